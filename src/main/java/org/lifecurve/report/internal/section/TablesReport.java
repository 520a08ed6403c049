package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.Attempt;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.References;
import org.lifecurve.TableFits;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.HtmlPage;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.ReportDocument;
import org.lifecurve.report.internal.page.ReportFolder;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** The sections of a report on a user's tables, those that matter most first. */
public final class TablesReport {
    private static final int MOST_PROJECTED = 12;

    private TablesReport() {}

    public static ReportDocument write(ReportPlan plan, Mortality inputs, Job job) {
        PopulationNames names = inputs.names();
        NoteList notes = new NoteList(names, job);
        inputs.remarks().stream()
                .filter(note -> note.weight() != Note.Weight.FAILURE)
                .forEach(notes::add);
        Job reading = notes.listening(
                why -> notes.add(why.table().map(names::name).orElse(""), NoteList.because("left out", why)));
        Mortality source = inputs.withJob(reading).asRatesOrCurves();
        List<Input> usable = source.all();
        if (usable.isEmpty()) {
            throw new BadInputException(
                    "there are no death rates, lifetimes or parameters to report on. See what was understood with 'lifecurve read'.");
        }
        List<List<Input>> groups = source.withFitting(plan.fitting()).groups();
        Function<Input, ReportedTable> tables = tables(usable, groups, plan, names, job);
        List<String> places = groups.stream()
                .map(group -> names.place(group.get(group.size() - 1).label().table()))
                .distinct()
                .toList();
        List<Population> populations = groups.stream()
                .map(members -> Population.of(members.stream().map(tables).toList(), notes))
                .sorted(Comparator.comparing((Population each) ->
                                places.indexOf(names.place(each.last().label().table())))
                        .thenComparing(each -> each.label().sex()))
                .toList();
        List<ReportedTable> all = Stream.concat(
                        populations.stream().flatMap(each -> each.tables().stream()),
                        usable.stream().map(tables))
                .distinct()
                .toList();

        List<Note> failures = new ArrayList<>(unfitted(all));
        List<Population> projectable = projectable(populations, notes);
        NoteList projecting = new NoteList(names, job);
        List<ProjectedPopulation> outlooks = ProjectedPopulation.of(
                Population.among(source, projectable)
                        .withJob(projecting.listening(why -> failures.add(why.withPlace(
                                why.table().map(names::name).orElse("a history") + " could not be projected"))))
                        .project(plan.fullProjector())
                        .to(plan.targets())
                        .values(),
                plan.level(),
                job);
        List<Law> laws = Stream.of(
                        all.stream().flatMap(table -> table.trials().stream()).map(LawTrial::law),
                        all.stream().flatMap(table -> table.given().stream()).map(Curve::law),
                        outlooks.stream().map(outlook -> outlook.projection().law()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        Figures figures = Figures.standard()
                .withRules(plan.rules())
                .withLevel(plan.level())
                .withNames(names.and(
                                plan.basis().standards().map(References::names).orElse(PopulationNames.NONE))
                        .byTable());
        Material material = new Material(plan, source, populations, names, figures, new ResultFiles(laws, job), job);
        all.forEach(table -> table.addTo(material.results(), "given"));
        List<String> problems = Stream.concat(inputs.refusals().stream(), failures.stream())
                .map(job::word)
                .map(NoteList::withoutCells)
                .toList();
        return job.compute(() -> {
            List<Section> sections = List.of(
                    ExperienceSection.of(material),
                    ValuationSection.of(material),
                    ReconciliationSection.of(inputs.reconciliations()),
                    TrendSection.of(material, outlooks),
                    ProjectionSection.of(material, outlooks, projecting),
                    LifeTableSection.of(material, all),
                    FitSection.of(material),
                    BacktestSection.of(material, projectable),
                    InputSection.of(material, notes, problems),
                    RecordSection.of(plan.command(), plan.files(), material.results()));
            return new ReportDocument(
                    List.of(HtmlPage.opened(
                            ReportFolder.PAGE, title(populations, names), InputSection.summary(all), sections)),
                    material.results(),
                    failures);
        });
    }

    /** Each input's place in the report. A curve stands as it was given, and rates are fitted: a history's together, unless a law is named. */
    private static Function<Input, ReportedTable> tables(
            List<Input> inputs, List<List<Input>> groups, ReportPlan plan, PopulationNames names, Job job) {
        List<Input> observed =
                inputs.stream().filter(input -> input.findCurve().isEmpty()).toList();
        FitRequest request =
                new FitRequest(FitRequest.of(plan.fitting(), observed).fitters(), true, Optional.empty());
        List<Input> smooth = groups.stream()
                .filter(group -> plan.fitting().laws().isEmpty()
                        && group.size() > 1
                        && Attempt.of(() -> History.of(group)).failure().isEmpty())
                .flatMap(List::stream)
                .filter(input -> input.findCurve().isEmpty()
                        && request.fitters().apply(input).get(0).law().hasChildhood())
                .toList();
        Map<Rates, TableFits> fits = new HashMap<>();
        Consumer<TableFits> keep = table -> fits.put(table.input().rates(), table);
        Mortality.of(smooth)
                .withJob(job.quiet())
                .fits(request.withSmooth(true))
                .values()
                .forEach(keep);
        Mortality.of(observed.stream()
                        .filter(input -> !fits.containsKey(input.rates()))
                        .toList())
                .withJob(job.quiet())
                .fits(request)
                .values()
                .forEach(keep);
        return input -> input.findCurve()
                .map(curve -> ReportedTable.given(names.name(curve.label()), curve, plan.rules()))
                .orElseGet(() -> ReportedTable.fitted(
                        names.name(input.label()),
                        fits.getOrDefault(input.rates(), new TableFits(input, List.of())),
                        plan.rules()));
    }

    private static List<Population> projectable(List<Population> populations, NoteList notes) {
        List<Population> histories = populations.stream()
                .filter(each -> each.history().isPresent() && each.label().basis() == Basis.PERIOD)
                .filter(each -> each.last().reachesOldAge())
                .toList();
        if (histories.isEmpty()) {
            notes.add(Note.information(
                    "no-history",
                    "There is no projection or backtest: they need one population's period tables for two years or more, up to age "
                            + ReportedTable.OLD_AGE + " at least."));
        } else if (histories.size() > MOST_PROJECTED) {
            notes.add(Note.information(
                    "few-projected",
                    "Only the first " + MOST_PROJECTED + " histories are projected; lifecurve project does all."));
        }
        return histories.stream().limit(MOST_PROJECTED).toList();
    }

    private static List<Note> unfitted(List<ReportedTable> tables) {
        return tables.stream()
                .filter(table -> table.actual().isPresent() && table.fits().isEmpty())
                .map(table -> table.trials().stream()
                        .flatMap(trial -> trial.attempt().failure().stream())
                        .findFirst()
                        .orElse(Note.failure("no-law", "no law suits its ages."))
                        .withPlace(table.actual().orElseThrow().describe() + " could not be fitted")
                        .withTable(table.label()))
                .toList();
    }

    private static String title(List<Population> populations, PopulationNames names) {
        List<String> places = populations.stream()
                .map(each -> LegendNames.place(names.place(each.label().table())))
                .distinct()
                .toList();
        return "Mortality report: "
                + (places.size() <= 3
                        ? Numerals.list(places)
                        : places.get(0) + " and " + Numerals.count(places.size() - 1, "other"));
    }
}
