package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.Attempt;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Questions;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;

/** The expectation of life and an annuity on a graduated table, and how each moves with the assumptions. */
final class ValuationSection implements Labelled {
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

    static Section of(Material material) {
        ReportPlan plan = material.plan();
        NoteList notes = material.notes();
        Section section = new Section("valuation", "Values and their sensitivity");
        Map<ValuationSection, List<Double>> values = new LinkedHashMap<>();
        material.populations().stream()
                .filter(each -> each.history().isEmpty())
                .flatMap(each -> each.tables().stream())
                .limit(Material.MOST_FEATURED)
                .filter(table -> plan.basis().chosen() || table.isValued())
                .map(table -> new ValuationSection(plan, table, notes))
                .forEach(one -> Attempt.of(() -> one.addTo(section))
                        .orElse(why -> notes.add(
                                one.table.name(),
                                why.withWeight(Note.Weight.WARNING).withPlace("no values")))
                        .ifPresent(central -> values.put(one, central)));
        values.keySet().stream()
                .collect(Collectors.groupingBy(ValuationSection::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, alike) -> {
                    Function<Integer, String> each = column -> material.each(
                            alike,
                            one -> Numerals.decimals(
                                            Objects.requireNonNull(values.get(one))
                                                    .get(column),
                                            column + 1)
                                    + (column == 0 ? " years" : ""));
                    section.finding("For " + kind + ", life expectancy is " + each.apply(0) + ". An annuity of "
                            + plan.basis().annuityInWords() + " is worth " + each.apply(1) + ".");
                });
        return section.fold("Notes").notes(notes, "lifecurve query");
    }

    @Override
    public Label label() {
        return table.label();
    }

    private boolean improves() {
        return table.label().year().isPresent()
                && (basis.improving() || basis.longTerm().isPresent());
    }

    private String kind() {
        return "those aged " + age
                + (improves()
                        ? " in " + table.label().year().getAsInt() + ", with improvement"
                        : ", on period rates with no improvement");
    }

    /** Gives the expectation of life and the annuity on the basis itself. */
    private List<Double> addTo(Section section) {
        boolean dated = table.label().year().isPresent();
        if (!dated && (basis.improving() || basis.longTerm().isPresent())) {
            notes.add(
                    table.name(),
                    Note.warning("no-base-year", "the table has no year, so no improvement is allowed for.")
                            .withRemedy("Give it one", "year"));
        }
        boolean improving = improves();
        Projector projector = basis.improving()
                ? plan.projector()
                : plan.projector().withInitialRate(basis.longTerm().orElse(0));
        Input lives = improving ? cohort(projector, true) : period;
        Questions request = basis.at(age, plan.rules(), plan.level());
        List<Double> central = request.values(lives);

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
                        table.name() + ", " + kind() + ". The annuity is " + basis.annuityInWords()
                                + ". Each row changes one assumption"
                                + (basis.pension().spouse().isPresent()
                                        ? ", and leaves the spouse's mortality alone."
                                        : "."),
                        "Assumption")
                .numbers(2, "e" + age)
                .numbers(3, "Annuity at " + age)
                .numbers(1, "Change in the annuity, %");
        lines.forEach((name, own) -> values.row(name, own, 100 * (own.get(1) / central.get(1) - 1)));
        section.table(values);
        return central;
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
