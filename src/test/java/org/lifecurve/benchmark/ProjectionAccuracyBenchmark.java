package org.lifecurve.benchmark;

import static org.lifecurve.forecast.ProjectionMethod.LEE_CARTER;
import static org.lifecurve.forecast.ProjectionMethod.LEE_CARTER_OBSERVED;
import static org.lifecurve.forecast.ProjectionMethod.LEVEL_TREND;
import static org.lifecurve.forecast.ProjectionMethod.PARAMETER_TREND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.forecast.BacktestCase;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.JumpOff;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.forecast.RealHistories;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;

/** The figures for level-trend in docs/validation.md. */
public final class ProjectionAccuracyBenchmark {
    private static final int FIRST_ORIGIN = 1970;
    private static final int LAST_ORIGIN = 2010;
    private static final int SPARSE_STEP = 5;
    private static final Projector CENTRAL = Projector.standard().withSimulations(0);

    private final List<History<Rates>> histories = RealHistories.annual();
    private final List<BacktestCase> sparseRival = sparse(CENTRAL, LEE_CARTER);

    private ProjectionAccuracyBenchmark() {}

    /** One method's S², log error and error in years lived, each over a rival's on the same cases. */
    private record Ratios(double s2, double logError, double yearsLived) {
        static Ratios of(List<BacktestCase> ours, List<BacktestCase> rivals) {
            BacktestScore own = score(ours);
            BacktestScore rival = score(rivals);
            return new Ratios(
                    own.s2() / rival.s2(),
                    own.logError() / rival.logError(),
                    own.yearsLivedError().orElseThrow()
                            / rival.yearsLivedError().orElseThrow());
        }

        double product() {
            return s2 * logError * yearsLived;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f, %.2f, %.2f", s2, logError, yearsLived);
        }
    }

    public static void main(String[] args) {
        ProjectionAccuracyBenchmark benchmark = new ProjectionAccuracyBenchmark();
        benchmark.againstLeeCarter();
        benchmark.variants();
        benchmark.leavingACountryOut();
    }

    private void againstLeeCarter() {
        Backtester backtester =
                Backtester.standard().withMethods(List.of(LEVEL_TREND, LEE_CARTER, LEE_CARTER_OBSERVED));
        print("population | cases | against fitted | against observed | loses | e0 bias | q covered | e0 covered");
        List<BacktestCase> all = RealHistories.cases(backtester, histories, FIRST_ORIGIN, LAST_ORIGIN, 1);
        for (History<Rates> history : histories) {
            row(
                    history.label().toString(),
                    only(all, one -> one.label().equals(history.label().withYear(one.origin() + one.horizon()))));
        }
        row("pooled", all);
        List<History<Rates>> unitedStates = List.of(RealHistories.unitedStatesMales());
        row("United States male", RealHistories.cases(backtester, unitedStates, FIRST_ORIGIN, LAST_ORIGIN, 1));
        row("origins 1950-1965", RealHistories.cases(backtester, histories, 1950, 1965, SPARSE_STEP));
        row("origins 1800-1940", RealHistories.cases(backtester, histories, 1800, 1940, 2 * SPARSE_STEP));
        print("Lee-Carter's own intervals cover %.0f%% of the pooled q", coverage(by(all, LEE_CARTER)));
    }

    private void variants() {
        Map<String, Projector> variants = new LinkedHashMap<>();
        variants.put("the default", CENTRAL);
        variants.put("--trend-weight 1", CENTRAL.withTrendWeight(1));
        variants.put("--trend-weight 0", CENTRAL.withTrendWeight(0));
        variants.put("--jump-off fitted", CENTRAL.withJumpOff(JumpOff.FITTED));
        variants.put("--law heligman-pollard-adjusted", CENTRAL.withLaw(Laws.HELIGMAN_POLLARD_ADJUSTED));
        variants.put("--method parameter-trend", CENTRAL.withMethod(PARAMETER_TREND));
        variants.put("--method lee-carter", CENTRAL.withMethod(LEE_CARTER));
        print("%nvariant | against fitted, every fifth origin | the authors' targets");
        variants.forEach((name, projector) -> print(
                "%s | %s | %.2f",
                name,
                Ratios.of(sparse(projector, projector.method()), sparseRival),
                RealHistories.scoreOnTheAuthorsTargets(projector)));
    }

    private void leavingACountryOut() {
        Map<String, List<BacktestCase>> candidates = new LinkedHashMap<>();
        candidates().forEach((name, projector) -> candidates.put(name, sparse(projector, LEVEL_TREND)));
        print("%nleft out | chosen on the other two | against fitted, on the one left out");
        List<BacktestCase> heldOut = new ArrayList<>();
        for (String country :
                histories.stream().map(one -> one.label().table()).distinct().toList()) {
            Predicate<BacktestCase> own = one -> one.label().table().equals(country);
            Map.Entry<String, List<BacktestCase>> best = candidates.entrySet().stream()
                    .min(Comparator.comparingDouble(candidate -> Ratios.of(
                                    only(candidate.getValue(), own.negate()), only(sparseRival, own.negate()))
                            .product()))
                    .orElseThrow();
            List<BacktestCase> unseen = only(best.getValue(), own);
            heldOut.addAll(unseen);
            print("%s | %s | %s", country, best.getKey(), Ratios.of(unseen, only(sparseRival, own)));
        }
        print("pooled | | %s", Ratios.of(heldOut, sparseRival));
    }

    private static Map<String, Projector> candidates() {
        Map<String, Projector> candidates = new LinkedHashMap<>();
        for (int window : List.of(20, 30, 40)) {
            Projector projector = CENTRAL.withWindow(window);
            candidates.put("window " + window + ", own trend alone", projector.withTrendWeight(1));
            for (double childhood : List.of(2.0, 3.5, 5.0)) {
                Stream.of(1.0, 2.0, 3.0)
                        .forEach(later -> candidates.put(
                                "window " + window + ", standard " + childhood + "% and " + later + "%",
                                projector.withStandardDecline(childhood / 100, later / 100)));
            }
        }
        return candidates;
    }

    private List<BacktestCase> sparse(Projector projector, ProjectionMethod method) {
        return RealHistories.cases(
                Backtester.of(projector).withMethods(List.of(method)),
                histories,
                FIRST_ORIGIN,
                LAST_ORIGIN,
                SPARSE_STEP);
    }

    private static void row(String name, List<BacktestCase> cases) {
        List<BacktestCase> ours = by(cases, LEVEL_TREND);
        List<BacktestCase> observed = by(cases, LEE_CARTER_OBSERVED);
        long losses = IntStream.range(0, ours.size())
                .filter(i -> Math.abs(ours.get(i).yearsLivedError().orElseThrow())
                        > Math.abs(observed.get(i).yearsLivedError().orElseThrow()))
                .count();
        print(
                "%s | %d | %s | %s | %.0f%% | %+.1f | %.0f%% | %.0f%%",
                name,
                ours.size(),
                Ratios.of(ours, by(cases, LEE_CARTER)),
                Ratios.of(ours, observed),
                100.0 * losses / ours.size(),
                score(ours).e0Bias().orElseThrow(),
                coverage(ours),
                100 * score(ours).e0Coverage().orElseThrow());
    }

    private static double coverage(List<BacktestCase> cases) {
        return 100 * score(cases).coverage().orElseThrow();
    }

    private static BacktestScore score(List<BacktestCase> cases) {
        return BacktestScore.byMethod(cases).get(0);
    }

    private static List<BacktestCase> by(List<BacktestCase> cases, ProjectionMethod method) {
        return only(cases, one -> one.method() == method);
    }

    private static List<BacktestCase> only(List<BacktestCase> cases, Predicate<BacktestCase> kept) {
        return cases.stream().filter(kept).toList();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
