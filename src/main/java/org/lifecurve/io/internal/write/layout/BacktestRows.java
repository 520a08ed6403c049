package org.lifecurve.io.internal.write.layout;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestCase;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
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
        return RowLayout.of(backtest.cases())
                .text("method", BacktestCase::method)
                .integer("origin", BacktestCase::origin)
                .integer("horizon", BacktestCase::horizon)
                .significant("s2", 4, BacktestCase::s2)
                .decimals("log_error", 4, BacktestCase::logError)
                .decimals("e0_error", 2, BacktestCase::e0Error)
                .decimals("e65_error", 2, BacktestCase::e65Error)
                .decimals("years_lived_error", 2, BacktestCase::yearsLivedError)
                .decimals("coverage", 2, BacktestCase::coverage)
                .integer("zero_rates", BacktestCase::zeroRates)
                .underEach(BacktestCase::label);
    }

    private static Rows scores(Label label, List<BacktestScore> scores) {
        return RowLayout.of(scores)
                .text("method", BacktestScore::method)
                .integer("horizon", BacktestScore::horizon)
                .integer("cases", score -> score.cases().size())
                .decimals("s2", 3, BacktestScore::s2)
                .decimals("log_error", 4, BacktestScore::logError)
                .decimals("e0_error", 2, BacktestScore::e0Error)
                .decimals("e0_bias", 2, BacktestScore::e0Bias)
                .decimals("e65_error", 2, BacktestScore::e65Error)
                .decimals("years_lived_error", 2, BacktestScore::yearsLivedError)
                .decimals("coverage", 2, BacktestScore::coverage)
                .decimals("e0_coverage", 2, BacktestScore::e0Coverage)
                .under(label);
    }
}
