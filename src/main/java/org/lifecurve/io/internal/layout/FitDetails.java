package org.lifecurve.io.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Estimate;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.fit.Residual;
import org.lifecurve.fit.internal.RankingTotals;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;

/** What lies behind one fit's row: its parameters, rates, expectations, residuals, correlations, tests and rank. */
public final class FitDetails {
    private static final Column LAW = Column.text("law");
    private static final Column AGE = Column.integer("age");

    private final Fit fit;
    private final @Nullable Bootstrap bootstrap;
    private final double level;

    /** Intervals come from the bootstrap if there is one, and otherwise from the standard errors. */
    public FitDetails(Fit fit, @Nullable Bootstrap bootstrap, double level) {
        this.fit = fit;
        this.bootstrap = bootstrap;
        this.level = level;
    }

    /** The laws over their shared ages, the best first. */
    public static Rows ranking(Ranking ranking) {
        Rows rows = new Rows(
                Column.integer("rank"),
                LAW,
                Column.integer("parameters"),
                Column.integer("first_age"),
                Column.integer("last_age"),
                Column.significant("s2", 5),
                Column.significant("loss_value", 6),
                Column.decimals("aic", 1),
                Column.decimals("bic", 1),
                Column.integer("bic_rank"),
                Column.text("status"),
                Column.decimals("dispersion", 2),
                Column.decimals("qaic", 1));
        List<Fit> byBic = ranking.byBic();
        for (Fit fit : ranking.fits()) {
            rows.add(
                    fit.label(),
                    ranking.rank(fit.law()),
                    fit.law().name(),
                    fit.freeParameters(),
                    fit.ages().first(),
                    fit.ages().last(),
                    fit.s2(),
                    fit.lossValue(),
                    fit.aic(),
                    fit.bic(),
                    fit.bic().isPresent() ? byBic.indexOf(fit) + 1 : null,
                    fit.verdict().status(),
                    ranking.dispersion(),
                    ranking.quasiAic(fit.law()));
        }
        return rows;
    }

    /** The laws over many tables, the best first. */
    public static Rows summedRanking(RankingTotals totals) {
        Rows rows = new Rows(
                Column.integer("rank"),
                LAW,
                Column.integer("tables"),
                Column.integer("wins"),
                Column.decimals("mean_rank", 2),
                Column.significant("loss_value", 6),
                Column.decimals("aic", 1),
                Column.decimals("bic", 1),
                Column.decimals("qaic", 1));
        for (RankingTotals.Total total : totals.totals()) {
            rows.add(
                    Label.of(""),
                    rows.rows().size() + 1,
                    total.law(),
                    total.tables(),
                    total.wins(),
                    total.meanRank(),
                    total.loss(),
                    total.aic(),
                    total.bic(),
                    total.quasiAic());
        }
        return rows;
    }

    /** What people need of a ranking: not a loss that repeats S². */
    public static Rows briefRanking(Rows ranking, Loss loss) {
        return without(ranking, name -> loss == Loss.S2 && name.equals("loss_value"));
    }

    /** A copy with some columns left out, by name. */
    public static Rows without(Rows rows, Predicate<String> dropped) {
        return rows.select(rows.columns().stream()
                .map(Column::name)
                .filter(dropped.negate())
                .toList());
    }

    public Fit fit() {
        return fit;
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
                cells.put(FitRows.column(parameter.name()) + "_lower", estimate.lower());
                cells.put(FitRows.column(parameter.name()) + "_upper", estimate.upper());
            });
        }
        return cells;
    }

    /** The fitted ages, from the first, in steps. */
    public List<Integer> ages(int step) {
        return IntStream.iterate(fit.ages().first(), age -> age <= fit.ages().last(), age -> age + step)
                .boxed()
                .toList();
    }

    /** One row for each parameter, with its value in a young-hump fit beside it if there is one. */
    public Rows parameters(Optional<Fit> youngHump) {
        Rows rows = new Rows(
                Column.text("parameter"),
                Column.significant("value", 6),
                Column.significant("se", 5),
                Column.significant("lower", 5),
                Column.significant("upper", 5),
                Column.significant("young-hump", 6),
                Column.text("meaning"));
        for (Parameter parameter : fit.law().parameters()) {
            String name = parameter.name();
            Optional<Estimate> interval = interval(name);
            rows.add(
                    fit.label(),
                    name,
                    fit.curve().value(name),
                    fit.standardError(name),
                    interval.map(Estimate::lower).orElse(null),
                    interval.map(Estimate::upper).orElse(null),
                    youngHump.map(young -> young.curve().value(name)).orElse(null),
                    parameter.meaning());
        }
        return rows;
    }

    /** The curve's q at these ages. */
    public Rows rates(List<Integer> ages) {
        return byAge(
                Column.significant("qx", 5),
                ages,
                fit::band,
                curve -> ages.stream().mapToDouble(curve::q).toArray());
    }

    /** The curve's expectation of life at these ages, with intervals only from a bootstrap. */
    public Rows expectations(List<Integer> ages, Function<Curve, LifeTable> tabulation) {
        return byAge(Column.decimals("ex", 3), ages, (age, confidence) -> Optional.empty(), curve -> {
            LifeTable table = tabulation.apply(curve);
            return ages.stream().mapToDouble(table::expectation).toArray();
        });
    }

    /** Actual against formula in each fitted row, in deaths too where they are known. */
    public Rows residuals() {
        Rows rows = new Rows(
                LAW,
                AGE,
                Column.integer("width"),
                Column.significant("qx_observed", 5),
                Column.significant("qx_fitted", 5),
                Column.decimals("residual", 4),
                Column.decimals("actual", 1),
                Column.decimals("expected", 2),
                Column.decimals("z", 2));
        List<Graduation.Deviation> deviations =
                fit.hasCounts() ? Graduation.of(fit).deviations() : List.of();
        for (Residual residual : fit.residuals()) {
            Optional<Graduation.Deviation> deaths = deviations.isEmpty()
                    ? Optional.empty()
                    : Optional.of(deviations.get(rows.rows().size()));
            rows.add(
                    fit.label(),
                    fit.law().name(),
                    residual.interval().start(),
                    residual.interval().width(),
                    residual.observed(),
                    residual.fitted(),
                    residual.value(),
                    deaths.map(Graduation.Deviation::actual).orElse(null),
                    deaths.map(Graduation.Deviation::expected).orElse(null),
                    deaths.map(Graduation.Deviation::z).orElse(null));
        }
        return rows;
    }

    /** The correlation matrix, with a column for each of these names; blank for those that the law lacks. */
    public Rows correlations(List<String> names) {
        List<Column> columns = new ArrayList<>(List.of(LAW, Column.text("parameter")));
        names.forEach(name -> columns.add(Column.decimals("with_" + name, 3)));
        Rows rows = new Rows(columns);
        List<String> own = fit.law().parameters().stream().map(Parameter::name).toList();
        for (String parameter : own) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(fit.law().name(), parameter));
            names.forEach(name -> cells.add(own.contains(name) ? fit.correlation(parameter, name) : null));
            rows.add(fit.label(), cells);
        }
        return rows;
    }

    /** The tests of the graduation. */
    public Rows tests() {
        Rows rows = new Rows(
                LAW,
                Column.text("test"),
                Column.decimals("statistic", 3),
                Column.decimals("p", 4),
                Column.text("meaning"));
        for (Graduation.Outcome test : Graduation.of(fit).tests()) {
            rows.add(fit.label(), fit.law().name(), test.name(), test.statistic(), test.p(), test.meaning());
        }
        return rows;
    }

    private Optional<Estimate> interval(String name) {
        return bootstrap == null ? fit.interval(name, level) : Optional.of(bootstrap.parameter(name, level));
    }

    private interface Band {
        Optional<Estimate> at(int age, double level);
    }

    private Rows byAge(Column value, List<Integer> ages, Band band, Function<Curve, double[]> quantities) {
        Rows rows = new Rows(
                LAW,
                AGE,
                value,
                new Column(value.name() + "_lower", value.style(), value.digits()),
                new Column(value.name() + "_upper", value.style(), value.digits()));
        double[] values = quantities.apply(fit.curve());
        List<Estimate> resampled = bootstrap == null ? List.of() : bootstrap.estimates(quantities, level);
        for (int i = 0; i < values.length; i++) {
            Optional<Estimate> interval =
                    bootstrap == null ? band.at(ages.get(i), level) : Optional.of(resampled.get(i));
            rows.add(
                    fit.label(),
                    fit.law().name(),
                    ages.get(i),
                    values[i],
                    interval.map(Estimate::lower).orElse(null),
                    interval.map(Estimate::upper).orElse(null));
        }
        return rows;
    }
}
