package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.Comparing;
import org.lifecurve.Input;
import org.lifecurve.References;
import org.lifecurve.Tabulator;
import org.lifecurve.chart.Figures;
import org.lifecurve.io.internal.layout.ComparisonRows;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.ActualToExpected;

/** Actual deaths against those that a standard table expects, or else the graduation. */
final class ExperienceSection {
    private static final double LEVEL = 0.95;

    private ExperienceSection() {}

    static Section of(List<Population> populations, ReportPlan plan, Figures figures, NoteList notes) {
        Section section = new Section("experience", "Actual against expected deaths");
        Optional<References> standards = plan.basis().standards();
        Comparing comparing = new Comparing(Tabulator.STANDARD, Tabulator.of(plan.rules()), Optional.empty());
        for (ReportedTable table : Population.featuredTables(populations).stream()
                .filter(each -> standards.isPresent() || each.isGraduated())
                .toList()) {
            Attempt.of(() -> {
                        Input standard = standards
                                .map(all -> all.matching(table.label(), false).get(0))
                                .orElseGet(() -> Input.of(
                                        table.best().orElseThrow().curve().withLabel(Label.of("the graduation"))));
                        return comparing.deathsToShow(table.input(), standard, note -> notes.add(table.name(), note));
                    })
                    .orElse(why -> notes.add(
                            table.name(), why.withWeight(Note.Weight.WARNING).withPlace("no expected deaths")))
                    .ifPresent(experience -> {
                        String against = standards
                                .map(all -> all.names().name(experience.reference()))
                                .orElse("the graduation");
                        ActualToExpected.Deaths total = experience.deaths().total();
                        section.table(PageTable.of(
                                        table.name() + " against " + against + ", with " + Numerals.percent(LEVEL)
                                                + " limits on the ratio.",
                                        ComparisonRows.forPeople(
                                                ComparisonRows.deaths(
                                                        experience.deaths(),
                                                        experience.groups(),
                                                        experience.reference(),
                                                        LEVEL),
                                                experience.reference(),
                                                Object::toString)))
                                .figure(
                                        table.fileName("experience"),
                                        table.name() + ": actual against expected deaths by age.",
                                        () -> figures.deaths(
                                                experience.deaths(), experience.groups(), experience.reference()));
                        if (standards.isPresent()) {
                            section.finding(table.name() + ": actual deaths are " + Numerals.percent(total.ratio(), 3)
                                    + " of those expected by " + against
                                    + (Double.isFinite(total.lower(LEVEL))
                                            ? " (" + Numerals.percent(LEVEL) + " limits "
                                                    + Numerals.percent(total.lower(LEVEL), 3) + " to "
                                                    + Numerals.percent(total.upper(LEVEL), 3) + ")."
                                            : "."));
                        } else {
                            notes.add(Note.information(
                                            "no-standard",
                                            "With no standard table, the expected deaths are the graduation's own.")
                                    .withRemedy("Give a standard", Setting.AGAINST));
                        }
                    });
        }
        return section.notes(notes, "lifecurve compare");
    }
}
