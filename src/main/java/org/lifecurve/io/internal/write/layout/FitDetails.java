package org.lifecurve.io.internal.write.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Estimate;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Graduation.Deviation;
import org.lifecurve.fit.Graduation.Outcome;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.fit.Residual;
import org.lifecurve.fit.internal.RankingTotals;
import org.lifecurve.fit.internal.RankingTotals.Total;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;

/**
 * What lies behind one fit's row: its parameters, rates, expectations, residuals, correlations, tests and rank. Intervals come from the bootstrap if there is one, and otherwise from the standard errors.
 */
public record FitDetails(Fit fit, @Nullable Bootstrap bootstrap, double level) {
    /** The laws over their shared ages, the best first. */
    public static Rows ranking(Ranking ranking) {
        List<Fit> byBic = ranking.byBic();
        return RowLayout.of(ranking.fits())
                .integer("rank", fit -> ranking.rank(fit.law()))
                .text("law", fit -> fit.law().name())
                .integer("parameters", Fit::freeParameters)
                .integer("first_age", fit -> fit.ages().first())
                .integer("last_age", fit -> fit.ages().last())
                .significant("s2", 5, Fit::s2)
                .significant("loss_value", 6, Fit::lossValue)
                .decimals("aic", 1, Fit::aic)
                .decimals("bic", 1, Fit::bic)
                .integer("bic_rank", fit -> fit.bic().isPresent() ? byBic.indexOf(fit) + 1 : null)
                .text("status", fit -> fit.verdict().status())
                .decimals("dispersion", 2, fit -> ranking.dispersion())
                .decimals("qaic", 1, fit -> ranking.quasiAic(fit.law()))
                .underEach(Fit::label);
    }

    /** The laws over many tables, the best first. */
    public static Rows summedRanking(RankingTotals totals) {
        List<Total> ranked = totals.totals();
        return RowLayout.of(ranked)
                .integer("rank", total -> ranked.indexOf(total) + 1)
                .text("law", Total::law)
                .integer("tables", Total::tables)
                .integer("wins", Total::wins)
                .decimals("mean_rank", 2, Total::meanRank)
                .significant("loss_value", 6, Total::loss)
                .decimals("aic", 1, Total::aic)
                .decimals("bic", 1, Total::bic)
                .decimals("qaic", 1, Total::quasiAic)
                .under(Label.of(""));
    }

    /** What people need of a ranking: not a loss that repeats S². */
    public static Rows briefRanking(Rows ranking, Loss loss) {
        return ranking.without(name -> loss == Loss.S2 && name.equals("loss_value"));
    }

    public boolean isResampled() {
        return bootstrap != null;
    }

    /** A sentence on the intervals' level and source. */
    public String describeIntervals() {
        String source = bootstrap == null
                ? "the standard errors"
                : bootstrap.curves().size() + " refits, resampling the " + (fit.hasCounts() ? "deaths" : "residuals");
        return "Intervals are " + Numerals.percent(level) + ", from " + source + ".";
    }

    /** The cells of {@link FitRows#withIntervals}. */
    public Map<String, Object> intervalCells() {
        Map<String, Object> cells = new HashMap<>();
        for (Parameter parameter : fit.law().parameters()) {
            interval(parameter.name()).ifPresent(estimate -> {
                cells.put(CurveColumns.of(parameter.name()) + "_lower", estimate.lower());
                cells.put(CurveColumns.of(parameter.name()) + "_upper", estimate.upper());
            });
        }
        return cells;
    }

    /** The fitted ages, from the first, in steps. */
    public List<Integer> ages(int step) {
        int first = fit.ages().first();
        return Lists.of((fit.ages().last() - first) / step + 1, i -> first + i * step);
    }

    /** One row for each parameter, with its value in a young-hump fit beside it if there is one. */
    public Rows parameters(Optional<Fit> youngHump) {
        List<Parameter> parameters = fit.law().parameters();
        return RowLayout.of(CurveColumns.parameterNames(List.of(fit.law())))
                .text("parameter", name -> name)
                .significant("value", 6, fit.curve()::value)
                .significant("se", 5, fit::standardError)
                .significant("lower", 5, name -> interval(name).map(Estimate::lower))
                .significant("upper", 5, name -> interval(name).map(Estimate::upper))
                .significant("young-hump", 6, name -> youngHump.map(Fit::curve).map(young -> young.value(name)))
                .text("meaning", name -> parameters.get(fit.law().indexOf(name)).meaning())
                .under(fit.label());
    }

    /** The curve's q at these ages. */
    public Rows rates(List<Integer> ages) {
        Function<Curve, double[]> rates =
                curve -> ages.stream().mapToDouble(curve::q).toArray();
        return byAge(Column.significant("qx", 5), ages, age -> fit.band(age, level), rates);
    }

    /** The curve's expectation of life at these ages, with intervals only from a bootstrap. */
    public Rows expectations(List<Integer> ages, Function<Curve, LifeTable> tabulation) {
        return byAge(Column.decimals("ex", 3), ages, age -> Optional.empty(), curve -> {
            LifeTable table = tabulation.apply(curve);
            return ages.stream().mapToDouble(table::expectation).toArray();
        });
    }

    /** Actual against formula in each fitted row, in deaths too where they are known. */
    public Rows residuals() {
        Map<AgeInterval, Deviation> deaths = new HashMap<>();
        if (fit.hasCounts()) {
            Graduation.of(fit).deviations().forEach(row -> deaths.put(row.interval(), row));
        }
        Function<Residual, Optional<Deviation>> counted = row -> Optional.ofNullable(deaths.get(row.interval()));
        return ofLaw(fit.residuals())
                .integer("age", row -> row.interval().start())
                .integer("width", row -> row.interval().width())
                .significant("qx_observed", 5, Residual::observed)
                .significant("qx_fitted", 5, Residual::fitted)
                .decimals("residual", 4, Residual::value)
                .decimals("actual", 1, row -> counted.apply(row).map(Deviation::actual))
                .decimals("expected", 2, row -> counted.apply(row).map(Deviation::expected))
                .decimals("z", 2, row -> counted.apply(row).map(Deviation::z))
                .under(fit.label());
    }

    /** The correlation matrix, with a column for each of these names; blank for those that the law lacks. */
    public Rows correlations(List<String> names) {
        List<String> own = CurveColumns.parameterNames(List.of(fit.law()));
        RowLayout<String> layout = ofLaw(own).text("parameter", parameter -> parameter);
        for (String name : names) {
            layout.decimals(
                    "with_" + name, 3, parameter -> own.contains(name) ? fit.correlation(parameter, name) : null);
        }
        return layout.under(fit.label());
    }

    /** The tests of the graduation. */
    public Rows tests() {
        return ofLaw(Graduation.of(fit).tests())
                .text("test", Outcome::name)
                .decimals("statistic", 3, Outcome::statistic)
                .decimals("p", 4, Outcome::p)
                .text("meaning", Outcome::meaning)
                .under(fit.label());
    }

    private <T> RowLayout<T> ofLaw(List<T> items) {
        return RowLayout.of(items).text("law", item -> fit.law().name());
    }

    private Optional<Estimate> interval(String name) {
        return bootstrap == null ? fit.interval(name, level) : Optional.of(bootstrap.parameter(name, level));
    }

    private Rows byAge(
            Column value,
            List<Integer> ages,
            IntFunction<Optional<Estimate>> band,
            Function<Curve, double[]> quantities) {
        double[] values = quantities.apply(fit.curve());
        List<Optional<Estimate>> limits = bootstrap == null
                ? Lists.map(ages, band::apply)
                : Lists.map(bootstrap.estimates(quantities, level), Optional::of);
        return ofLaw(IntStream.range(0, values.length).boxed().toList())
                .integer("age", ages::get)
                .column(value, i -> values[i])
                .column(value.withSuffix("_lower"), i -> limits.get(i).map(Estimate::lower))
                .column(value.withSuffix("_upper"), i -> limits.get(i).map(Estimate::upper))
                .under(fit.label());
    }
}
