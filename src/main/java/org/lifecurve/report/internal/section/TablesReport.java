package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.References;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.ReportDocument;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** The sections of a report on a user's tables, in order. */
public final class TablesReport {
    private static final int MOST_ROWS = 32;
    private static final int MOST_PROJECTED = 12;
    private static final String GIVEN = "given";

    private TablesReport() {}

    public static ReportDocument write(ReportPlan plan, Mortality inputs, Job job) {
        Supplier<NoteList> newNotes = () -> new NoteList(inputs.names(), job);
        NoteList notes = newNotes.get();
        inputs.remarks().stream()
                .filter(note -> note.weight() != Note.Weight.FAILURE)
                .forEach(notes::add);
        Job reading = notes.listening(
                why -> notes.add(why.table().map(inputs.names()::name).orElse(""), NoteList.because("left out", why)));
        List<Input> usable = usable(inputs, reading);
        Function<Input, ReportedTable> tables = tables(usable, plan, inputs.names(), job);
        Optional<Law> leading = plan.laws().stream().findFirst().or(() -> Histories.leadingLaw(usable, reading));
        List<Population> populations = Histories.populations(usable, leading, reading).stream()
                .map(members -> Population.of(members.stream().map(tables).toList(), inputs.names()))
                .toList();
        List<ReportedTable> subjects = Stream.concat(
                        Population.subjectsOf(populations).stream(),
                        usable.stream().map(tables))
                .distinct()
                .toList();
        List<ReportedTable> shown = Population.sample(populations, MOST_ROWS);
        List<Population> projectable = projectable(populations, notes);

        List<Note> failures = new ArrayList<>(unfitted(subjects));
        Projector projector = plan.fullProjector();
        NoteList usualNotes = newNotes.get();
        List<ProjectedPopulation> usual = ProjectedPopulation.of(
                projectable,
                projector,
                plan.targets(),
                plan.level(),
                usualNotes.listening(why -> failures.add(why.withPlace(
                        why.table().map(inputs.names()::name).orElse("a history") + " could not be projected"))));
        NoteList jointNotes = newNotes.get();
        List<ProjectedPopulation> joint = Leaders.jointTrend(
                usual,
                plan,
                jointNotes.listening(why -> usualNotes.add(NoteList.because("joint-trend is not used", why))));
        List<ProjectedPopulation> projected = joint.isEmpty() ? usual : joint;

        Figures figures = Figures.standard()
                .withRules(plan.rules())
                .withNames(inputs.names()
                        .and(plan.basis().standards().map(References::names).orElse(PopulationNames.NONE))
                        .byTable());
        ResultFiles results = new ResultFiles(
                lawsOf(subjects.stream().map(ReportedTable::withoutLead).toList(), projectable, projector),
                lawsOf(subjects, List.of(), projector),
                job);
        subjects.forEach(
                table -> results.addFits(table.label(), table.withoutLead().trials()));
        subjects.stream()
                .filter(ReportedTable::led)
                .forEach(table -> results.addFits(table.label(), table.trials().subList(0, 1)));
        ProjectionSection.record(joint.isEmpty() ? List.of() : usual, results);
        List<Section> sections = job.compute(() -> List.of(
                InputSection.of(
                        populations,
                        notes,
                        Stream.concat(inputs.refusals().stream(), failures.stream())
                                .map(job::word)
                                .map(NoteList::withoutCells)
                                .toList()),
                ReconciliationSection.of(inputs.reconciliations()),
                ExperienceSection.of(populations, plan, figures, newNotes.get()),
                FitSection.of("Fits", subjects, shown, newNotes.get()),
                ShapeSection.of(populations, figures),
                LawSection.of(populations, shown, figures),
                ExpectationSection.of(subjects, shown, GIVEN, subject -> List.of(), results),
                HumpSection.of(populations, shown, GIVEN, figures, results),
                TrendSection.of(populations, figures),
                ContributionSection.of(populations, plan.rules(), figures),
                SurfaceSection.of(populations, figures, place -> ""),
                new ProjectionSection(projected, plan.level(), joint.isEmpty() ? usualNotes : jointNotes)
                        .write("Projections", Timelines::recent, figures, results),
                CohortSection.of(projected, plan.basis(), plan.rules(), plan.level(), results),
                ValuationSection.of(populations, plan, newNotes.get()),
                BacktestSection.of(
                        projectable,
                        projector,
                        joint.isEmpty() ? projector.method() : ProjectionMethod.JOINT_TREND,
                        plan.level(),
                        figures,
                        results,
                        newNotes.get()),
                LifeTableSection.of(populations, subjects, figures, results, newNotes.get()),
                RecordSection.of(plan.command(), plan.files(), results)));
        return job.compute(() -> new ReportDocument(
                "Mortality report", subtitle(subjects, inputs.names()), sections, results, failures));
    }

    private static List<Input> usable(Mortality inputs, Job job) {
        List<Input> usable =
                Mortality.of(inputs.all()).withJob(job).asRatesOrCurves().all();
        if (usable.isEmpty()) {
            throw new BadInputException(
                    "there are no death rates, lifetimes or parameters to report on. See what was understood with 'lifecurve read'.");
        }
        return usable;
    }

    /** Each input's place in the report. Rates are fitted, and a curve stands as it was given. */
    private static Function<Input, ReportedTable> tables(
            List<Input> inputs, ReportPlan plan, PopulationNames names, Job job) {
        List<Input> observed =
                inputs.stream().filter(input -> input.findCurve().isEmpty()).toList();
        Map<Rates, ReportedTable> fitted = new HashMap<>();
        Leaders.lead(ReportedTable.fitted(observed, plan.sharedFitters(), names::name, plan.rules(), job), plan, job)
                .forEach(table -> fitted.put(table.actual().orElseThrow(), table));
        return input -> input.findCurve()
                .map(curve -> ReportedTable.given(names.name(curve.label()), curve, plan.rules()))
                .orElseGet(() -> Objects.requireNonNull(fitted.get(input.rates())));
    }

    private static List<Population> projectable(List<Population> populations, NoteList notes) {
        List<Population> histories = Population.withHistories(populations).stream()
                .filter(each -> each.last().label().basis() == Basis.PERIOD)
                .toList();
        if (histories.isEmpty()) {
            notes.add(
                    Note.information(
                            "no-history",
                            "There is no projection or backtest: they need one population's period tables for two years or more."));
        } else if (histories.size() > MOST_PROJECTED) {
            notes.add(Note.information(
                    "few-projected",
                    "Only the first " + MOST_PROJECTED + " histories are projected; lifecurve project does all."));
        }
        return histories.stream().limit(MOST_PROJECTED).toList();
    }

    private static List<Note> unfitted(List<ReportedTable> subjects) {
        return subjects.stream()
                .filter(subject ->
                        subject.actual().isPresent() && subject.fits().isEmpty())
                .map(subject -> subject.trials()
                        .get(0)
                        .attempt()
                        .failure()
                        .orElseThrow()
                        .withPlace(subject.actual().orElseThrow().describe() + " could not be fitted")
                        .withTable(subject.label()))
                .toList();
    }

    private static List<Law> lawsOf(List<ReportedTable> subjects, List<Population> projected, Projector projector) {
        Set<Law> laws = new LinkedHashSet<>();
        for (ReportedTable subject : subjects) {
            subject.trials().forEach(trial -> laws.add(trial.law()));
            subject.given().map(Curve::law).ifPresent(laws::add);
        }
        projected.forEach(population -> laws.add(projector.law(population.mortality())));
        return List.copyOf(laws);
    }

    private static String subtitle(List<ReportedTable> subjects, PopulationNames populations) {
        List<String> names = subjects.stream()
                .map(subject -> populations.title(subject.label().table()))
                .distinct()
                .toList();
        return names.size() <= Population.MOST_FEATURED
                ? Numerals.list(names)
                : names.get(0) + " and " + Numerals.count(names.size() - 1, "other");
    }
}
