package org.lifecurve.report.internal.section;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.FitRequest;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.internal.operation.Graduating;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;

/** The fit and the projection that a page leads with where the user chose none. The usual ones stay in the CSV files. */
final class Leaders {
    /** A table that ends younger cannot determine the pace of old age after the second bend. */
    private static final int OLD_AGE = 80;

    private Leaders() {}

    /** The tables, led by the law with bends if they span the whole of life, or by a likelihood fit if they are adults' deaths. A history's years are fitted together. */
    static List<ReportedTable> lead(List<ReportedTable> tables, ReportPlan plan, Job job) {
        if (!plan.laws().isEmpty()) {
            return tables;
        }
        Job quiet = job.quiet();
        List<Input> whole = tables.stream()
                .map(ReportedTable::input)
                .filter(input -> Fitting.spansWholeLife(input.rates())
                        && input.rates().lastInterval().start() >= OLD_AGE)
                .toList();
        FitRequest request = FitRequest.of(List.of(plan.fitter(Laws.HELIGMAN_POLLARD_BEND)));
        Map<Input, LawTrial> leads = new HashMap<>();
        List<Input> inHistories = Histories.of(whole, quiet).stream()
                .filter(history -> history.members().size() > 1)
                .flatMap(history -> history.members().stream())
                .toList();
        Fitting.fit(inHistories, request.withSmooth(true), quiet)
                .forEach(fits -> leads.put(fits.input(), fits.trials().get(0)));
        Fitting.fit(whole.stream().filter(input -> !leads.containsKey(input)).toList(), request, quiet)
                .forEach(fits -> leads.put(fits.input(), fits.trials().get(0)));
        List<Input> adults = tables.stream()
                .map(ReportedTable::input)
                .filter(input -> !leads.containsKey(input)
                        && input.rates().hasCounts()
                        && Graduating.findAdultAges(List.of(input)).isPresent())
                .toList();
        for (List<Input> population : Histories.populations(adults, Optional.empty(), quiet)) {
            graduate(population, plan, quiet)
                    .forEach(fits -> leads.put(fits.input(), fits.trials().get(0)));
        }
        return tables.stream()
                .map(table -> Optional.ofNullable(leads.get(table.input()))
                        .map(table::ledBy)
                        .orElse(table))
                .toList();
    }

    /** The same populations by joint-trend, or none unless it can carry on the page's own law for them all. */
    static List<ProjectedPopulation> jointTrend(List<ProjectedPopulation> usual, ReportPlan plan, Job job) {
        Projector projector = plan.fullProjector().withMethod(ProjectionMethod.JOINT_TREND);
        List<Population> populations =
                usual.stream().map(ProjectedPopulation::population).toList();
        if (plan.methodChosen()
                || populations.isEmpty()
                || !populations.stream()
                        .allMatch(each -> projector.law(each.mortality()).equals(Laws.HELIGMAN_POLLARD_BEND)
                                && each.last()
                                        .trendCurve()
                                        .filter(curve -> curve.law().equals(Laws.HELIGMAN_POLLARD_BEND))
                                        .isPresent())) {
            return List.of();
        }
        List<ProjectedPopulation> joint =
                ProjectedPopulation.of(populations, projector, plan.targets(), plan.level(), job);
        return joint.size() == usual.size() ? joint : List.of();
    }

    /** Every table at all its ages, by the law that the Bayesian criterion prefers for the one with the most deaths. */
    private static List<TableFits> graduate(List<Input> tables, ReportPlan plan, Job job) {
        AgeRange ages = Graduating.findAdultAges(tables).orElseThrow();
        // Gompertz goes by its other name, so that its row in a CSV file is told from the usual fit's.
        List<Fitter> candidates = Graduating.ADULT_LAWS.stream()
                .map(law -> plan.fitter(law.equals(Laws.GOMPERTZ) ? Laws.gompertzMakeham(0, 2) : law))
                .map(fitter -> fitter.withAges(fitter.ages().orElse(ages))
                        .withLoss(fitter.loss().isLikelihood() ? fitter.loss() : Loss.POISSON))
                .toList();
        Input fullest = Collections.max(
                tables,
                Comparator.comparingDouble(table -> Arrays.stream(table.rates().values(Measure.DEATHS))
                        .filter(Double::isFinite)
                        .sum()));
        return Fitting.fit(List.of(fullest), FitRequest.of(candidates), job).stream()
                .flatMap(table -> table.trials().stream())
                .filter(trial -> trial.fit().isPresent())
                .min(Comparator.comparingDouble(
                        trial -> trial.fit().orElseThrow().bic().orElse(Double.MAX_VALUE)))
                .map(best -> Fitting.fit(tables, FitRequest.of(List.of(best.fitter())), job))
                .orElse(List.of());
    }
}
