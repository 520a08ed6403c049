package org.lifecurve.report.internal.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.Attempt;
import org.lifecurve.Comparing;
import org.lifecurve.References;
import org.lifecurve.Tabulator;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.write.layout.ComparisonRows;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.ActualToExpected;

/** Actual deaths against those that a standard table expects, or else the graduation. */
final class ExperienceSection {
    private static final double LEVEL = 0.95;

    private ExperienceSection() {}

    static Section of(Material material) {
        Optional<References> standards = material.plan().basis().standards();
        Comparing comparing =
                new Comparing(Tabulator.STANDARD, Tabulator.of(material.plan().rules()), Optional.empty());
        NoteList notes = material.notes();
        Map<ReportedTable, Comparing.Experience> found = new LinkedHashMap<>();
        for (ReportedTable table : material.featured(material.latest()).stream()
                .filter(each -> standards.isPresent() || each.isGraduated())
                .toList()) {
            Attempt.of(() -> comparing.deathsToShow(
                            table.input(),
                            standards
                                    .map(all ->
                                            all.matching(table.label(), false).get(0))
                                    .orElseGet(() -> Input.of(
                                            table.best().orElseThrow().curve().withLabel(Label.of("the graduation")))),
                            note -> {
                                if (note.table().stream().allMatch(table.label()::equals)) {
                                    notes.add(table.name(), note);
                                } else if (standards.isPresent()) {
                                    notes.add("The standard", note);
                                }
                            }))
                    .orElse(why -> notes.add(
                            table.name(), why.withWeight(Note.Weight.WARNING).withPlace("no expected deaths")))
                    .ifPresent(experience -> found.put(table, experience));
        }
        Section section = new Section("experience", "Actual against expected deaths");
        Function<Comparing.Experience, String> against = experience ->
                standards.map(all -> all.names().name(experience.reference())).orElse("the graduation");
        Consumer<Comparing.Experience> draw = experience -> section.figure(
                "Actual deaths as a share of those expected, by age.",
                () -> material.figures()
                        .withLevel(LEVEL)
                        .deaths(experience.deaths(), experience.groups(), experience.reference()));
        if (standards.isPresent() && !found.isEmpty()) {
            section.finding("As a share of those that the standard table expects, deaths are "
                    + material.each(
                            List.copyOf(found.keySet()),
                            table -> ratio(Objects.requireNonNull(found.get(table))
                                    .deaths()
                                    .total()))
                    + ".");
            found.values().forEach(draw);
        } else if (!found.isEmpty()) {
            notes.add(Note.information(
                            "no-standard", "With no standard table, the expected deaths are the graduation's own.")
                    .withRemedy("Give a standard", "against"));
        }
        section.fold("The deaths in each group of ages");
        found.values().stream().filter(experience -> standards.isEmpty()).forEach(draw);
        found.forEach((table, experience) -> section.table(PageTable.of(
                table.name() + " against " + against.apply(experience) + ", with " + Numerals.percent(LEVEL)
                        + " limits on the ratio.",
                ComparisonRows.forPeople(
                        ComparisonRows.deaths(experience.deaths(), experience.groups(), experience.reference(), LEVEL),
                        experience.reference(),
                        material.names()::name))));
        return section.notes(notes, "lifecurve compare");
    }

    private static String ratio(ActualToExpected.Deaths total) {
        return Numerals.percent(total.ratio(), 3)
                + (Double.isFinite(total.lower(LEVEL))
                        ? " (" + Numerals.percent(LEVEL) + " limits " + Numerals.percent(total.lower(LEVEL), 3) + " to "
                                + Numerals.percent(total.upper(LEVEL), 3) + ")"
                        : "");
    }
}
