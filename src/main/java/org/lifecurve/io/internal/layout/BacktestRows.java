package org.lifecurve.io.internal.layout;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestCase;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;

/** A backtest's scores by method and horizon, or its single forecasts. */
public final class BacktestRows {
    private static final List<String> BRIEF =
            List.of("method", "horizon", "cases", "s2", "log_error", "e0_error", "e0_bias", "e65_error", "coverage");

    private BacktestRows() {}

    public static Rows scores(Backtest backtest) {
        return scores(backtest.label(), backtest.scores());
    }

    /** The scores of several populations taken together. */
    public static Rows pooled(List<Backtest> backtests) {
        List<BacktestCase> cases =
                backtests.stream().flatMap(one -> one.cases().stream()).toList();
        return scores(Label.of("all " + backtests.size() + " populations"), BacktestScore.byHorizon(cases));
    }

    /** The columns of scores that people need. */
    public static Rows brief(Rows scores) {
        return scores.select(BRIEF);
    }

    /** What the columns of {@link #brief} mean. */
    public static List<String> legend(Backtest backtest) {
        IntSummaryStatistics origins =
                backtest.cases().stream().mapToInt(BacktestCase::origin).summaryStatistics();
        return List.of(
                "Origins " + origins.getMin() + " to " + origins.getMax() + " and ages "
                        + backtest.cases().get(backtest.cases().size() - 1).ages() + " for " + backtest.label() + ".",
                "s2 is the geometric mean, and an error the mean absolute one: in ln q, or in years of life.",
                "e0_bias is the forecast less the outcome. coverage is the share of q within their "
                        + Numerals.percent(backtest.level()) + " intervals.");
    }

    /** A row for each forecast, under the year that was forecast. Errors keep their signs. */
    public static Rows cases(Backtest backtest) {
        Rows rows = new Rows(
                Column.text("method"),
                Column.integer("origin"),
                Column.integer("horizon"),
                Column.significant("s2", 4),
                Column.decimals("log_error", 4),
                Column.decimals("e0_error", 2),
                Column.decimals("e65_error", 2),
                Column.decimals("years_lived_error", 2),
                Column.decimals("coverage", 2),
                Column.integer("zero_rates"));
        for (BacktestCase one : backtest.cases()) {
            rows.add(
                    one.label(),
                    one.method(),
                    one.origin(),
                    one.horizon(),
                    one.s2(),
                    one.logError(),
                    one.e0Error(),
                    one.e65Error(),
                    one.yearsLivedError(),
                    one.coverage(),
                    one.zeroRates());
        }
        return rows;
    }

    private static Rows scores(Label label, List<BacktestScore> scores) {
        Rows rows = new Rows(
                Column.text("method"),
                Column.integer("horizon"),
                Column.integer("cases"),
                Column.decimals("s2", 3),
                Column.decimals("log_error", 4),
                Column.decimals("e0_error", 2),
                Column.decimals("e0_bias", 2),
                Column.decimals("e65_error", 2),
                Column.decimals("years_lived_error", 2),
                Column.decimals("coverage", 2),
                Column.decimals("e0_coverage", 2));
        for (BacktestScore score : scores) {
            rows.add(
                    label,
                    score.method(),
                    score.horizon(),
                    score.cases().size(),
                    score.s2(),
                    score.logError(),
                    score.e0Error(),
                    score.e0Bias(),
                    score.e65Error(),
                    score.yearsLivedError(),
                    score.coverage(),
                    score.e0Coverage());
        }
        return rows;
    }
}
