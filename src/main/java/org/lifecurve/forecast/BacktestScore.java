package org.lifecurve.forecast;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The mean errors of one method's forecasts. A mean is empty if none of its cases has that error. Immutable. */
public record BacktestScore(List<BacktestCase> cases) {

    /**
     * One score for each horizon and method among these cases, which may be of several populations: shortest horizon
     * first, and the methods in the order they appear.
     */
    public static List<BacktestScore> byHorizon(Collection<BacktestCase> cases) {
        return cases.stream()
                .map(BacktestCase::horizon)
                .distinct()
                .sorted()
                .flatMap(horizon -> byMethod(
                        cases.stream().filter(one -> one.horizon() == horizon).toList())
                        .stream())
                .toList();
    }

    /** One score for each method among these cases, with all their horizons pooled. */
    public static List<BacktestScore> byMethod(Collection<BacktestCase> cases) {
        return cases.stream()
                .map(BacktestCase::method)
                .distinct()
                .map(method -> new BacktestScore(
                        cases.stream().filter(one -> one.method() == method).toList()))
                .toList();
    }

    /** The method. */
    public ProjectionMethod method() {
        return cases.get(0).method();
    }

    /** The horizon, or the longest if several are pooled. */
    public int horizon() {
        return cases.stream().mapToInt(BacktestCase::horizon).max().orElseThrow();
    }

    /** The geometric mean of S². */
    public double s2() {
        return Math.exp(
                cases.stream().mapToDouble(one -> Math.log(one.s2())).average().orElseThrow());
    }

    /** The mean absolute error in ln q. */
    public double logError() {
        return cases.stream().mapToDouble(BacktestCase::logError).average().orElseThrow();
    }

    /** The mean absolute error in the expectation of life at birth, in years. */
    public OptionalDouble e0Error() {
        return known(BacktestCase::e0Error).map(Math::abs).average();
    }

    /** The mean error in the expectation of life at birth: negative if the forecasts were too short. */
    public OptionalDouble e0Bias() {
        return known(BacktestCase::e0Error).average();
    }

    /** The mean absolute error in the expectation of life at 65, in years. */
    public OptionalDouble e65Error() {
        return known(BacktestCase::e65Error).map(Math::abs).average();
    }

    /** The mean absolute error in the years lived within the scored ages. */
    public OptionalDouble yearsLivedError() {
        return known(BacktestCase::yearsLivedError).map(Math::abs).average();
    }

    /** The share of the scored q that fell within their intervals. */
    public OptionalDouble coverage() {
        return known(BacktestCase::coverage).average();
    }

    /** The share of the expectations of life at birth that fell within their intervals. */
    public OptionalDouble e0Coverage() {
        return known(BacktestCase::e0Coverage).average();
    }

    @Override
    public String toString() {
        return method() + ", " + horizon() + " years ahead: S2 " + s2() + " in " + cases.size() + " cases";
    }

    private DoubleStream known(Function<BacktestCase, OptionalDouble> measure) {
        return cases.stream().flatMapToDouble(one -> measure.apply(one).stream());
    }
}
