package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Questions;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;

/** The expectation of life and an annuity on a graduated table, and how each moves with the assumptions. */
final class ValuationSection {
    // The steps by which actuaries usually show a sensitivity.
    private static final double LEVEL_STEP = 0.1;
    private static final double RATE_STEP = 0.005;
    private static final double INTEREST_STEP = 0.01;

    /** Shown where no improvement was chosen: the range of long-term rates in common use. */
    private static final List<Double> USUAL_RATES = List.of(0.01, 0.015, 0.02);

    private final ReportPlan plan;
    private final ValuationBasis basis;
    private final ReportedTable table;
    private final Input period;
    private final int age;
    private final NoteList notes;

    private ValuationSection(ReportPlan plan, ReportedTable table, NoteList notes) {
        this.plan = plan;
        this.basis = plan.basis();
        this.table = table;
        this.notes = notes;
        this.period = table.best().map(Input::of).orElseGet(table::input);
        this.age = Math.max(
                ProjectedPopulation.RETIREMENT,
                table.best().map(fit -> fit.ages().first()).orElse(0));
    }

    static Section of(List<Population> populations, ReportPlan plan, NoteList notes) {
        Section section = new Section("valuation", "Values and their sensitivity");
        for (ReportedTable table : Population.featuredTables(populations.stream()
                .filter(each -> each.subjects().size() == 1 || each.history().isEmpty())
                .toList())) {
            if (table.isGraduated() || plan.basis().chosen()) {
                Attempt.of(() -> new ValuationSection(plan, table, notes).addTo(section))
                        .orElse(why -> notes.add(
                                table.name(),
                                why.withWeight(Note.Weight.WARNING).withPlace("no values")));
            }
        }
        return section.notes(notes, "lifecurve query");
    }

    private Section addTo(Section section) {
        boolean dated = table.label().year().isPresent();
        if (!dated) {
            notes.add(
                    table.name(),
                    Note.warning("no-base-year", "the table has no year, so no improvement is allowed for.")
                            .withRemedy("Give it one", Setting.YEAR));
        }
        boolean improving = dated && (basis.improving() || basis.longTerm().isPresent());
        Projector projector = basis.improving()
                ? plan.projector()
                : plan.projector().withInitialRate(basis.longTerm().orElse(0));
        Input lives = improving ? cohort(projector, true) : period;
        Questions request = basis.at(age, plan.rules(), plan.level());
        List<Double> central = request.values(lives);
        String kind = improving
                ? "for those aged " + age + " in " + table.label().year().getAsInt() + ", with improvement"
                : "on period rates, with no improvement";
        Map<String, List<Double>> lines = new LinkedHashMap<>(Map.of("The basis", central));
        if (improving) {
            lines.put("Period rates, with no improvement", request.values(period));
        }
        for (int sign : List.of(-1, 1)) {
            lines.put(
                    "Mortality " + Numerals.percent(LEVEL_STEP) + (sign < 0 ? " lower" : " higher"),
                    request.on(request.table().adjusted(1 + sign * LEVEL_STEP, 0, Optional.empty()))
                            .values(lives));
        }
        List<Double> rates = basis.longTerm().isPresent()
                ? List.of(
                        basis.longTerm().getAsDouble() - RATE_STEP,
                        basis.longTerm().getAsDouble() + RATE_STEP)
                : USUAL_RATES;
        for (double rate : dated ? rates : List.<Double>of()) {
            lines.put(
                    "Long-term rate " + Numerals.percent(rate) + (improving ? "" : ", from the start"),
                    request.values(cohort(
                            (improving ? projector : projector.withInitialRate(rate))
                                    .withLongTermRate(rate, basis.convergence()),
                            false)));
        }
        for (int sign : List.of(-1, 1)) {
            double interest = basis.interest() + sign * INTEREST_STEP;
            lines.put(
                    "Interest " + Numerals.percent(interest),
                    request.valuing(interest, basis.pension()).values(lives));
        }
        PageTable values = new PageTable(
                table.name() + ", " + kind + ". The annuity is " + basis.annuityInWords()
                        + ". Each row changes one assumption"
                        + (basis.pension().spouse().isPresent() ? ", and leaves the spouse's mortality alone." : "."),
                Column.text("Assumption"),
                Column.decimals("e" + age, 2),
                Column.decimals("Annuity at " + age, 3),
                Column.decimals("Change in the annuity, %", 1));
        lines.forEach((name, own) -> values.row(name, own, 100 * (own.get(1) / central.get(1) - 1)));
        return section.table(values)
                .finding(table.name() + ", " + kind + ": e" + age + " is " + Numerals.decimals(central.get(0), 1)
                        + " years, and " + basis.annuityInWords() + " is worth " + Numerals.decimals(central.get(1), 2)
                        + ".");
    }

    private Input cohort(Projector projector, boolean heard) {
        List<Note> failures = new ArrayList<>();
        Job job = notes.listening(failures::add);
        return Mortality.of(List.of(period))
                .withJob(
                        heard
                                ? job
                                : job.heardBy((subject, note) -> {
                                    if (note.weight() == Note.Weight.FAILURE) {
                                        failures.add(note);
                                    }
                                }))
                .project(projector.withRules(plan.rules()).withSimulations(0))
                .cohort(table.label().year().orElseThrow() - age)
                .all()
                .stream()
                .findFirst()
                .orElseThrow(() -> BadInputException.of(failures.get(0)));
    }
}
