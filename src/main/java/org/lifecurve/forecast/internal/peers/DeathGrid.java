package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/** Rates, deaths and exposures by row of age and by year. A cell that is missing has a rate of NaN, and no deaths or exposure. */
public final class DeathGrid {
    /** With fewer, a model of age and year has nothing left over to fit. */
    public static final int FEWEST = 3;

    private final String model;
    private final List<AgeInterval> rows;
    private final int[] years;
    private final boolean counted;
    private final double[][] rates;
    private final double[][] deaths;
    private final double[][] exposure;

    /** The rows of the last table within these ages, less any of the oldest that have deaths in under half of the years. */
    public static DeathGrid of(String model, List<ObservedYear> tables, AgeRange ages, TableRules rules) {
        ObservedYear last = tables.get(tables.size() - 1);
        List<AgeInterval> rows = last.rates().intervals().stream()
                .filter(row -> ages.contains(row)
                        && row.start() < last.rates().extendedFrom().orElse(Integer.MAX_VALUE))
                .toList();
        DeathGrid all = new DeathGrid(model, tables, rows, rules);
        int end = rows.size();
        while (end > 0
                && 2
                                * Arrays.stream(all.rates[end - 1])
                                        .filter(rate -> rate > 0)
                                        .count()
                        < tables.size()) {
            end--;
        }
        if (end < FEWEST) {
            throw new BadInputException(model + " needs deaths in " + FEWEST + " rows of ages at " + ages
                            + ", and there are " + end + ".")
                    .withRemedy("Choose other ages", "ages");
        }
        if (tables.size() < FEWEST) {
            throw new BadInputException(model + " needs " + FEWEST + " years, and there are " + tables.size() + ".")
                    .withRemedy("Give more years, or widen the window", "window");
        }
        return end == rows.size() ? all : new DeathGrid(model, tables, rows.subList(0, end), rules);
    }

    /** These rows of each table, wherever it has them. */
    public DeathGrid(String model, List<ObservedYear> tables, List<AgeInterval> rows, TableRules rules) {
        this.model = model;
        this.rows = rows;
        this.years = ObservedYear.years(tables);
        this.counted = tables.stream().allMatch(table -> table.rates().hasVariance());
        this.rates = new double[rows.size()][years.length];
        this.deaths = new double[rows.size()][years.length];
        this.exposure = new double[rows.size()][years.length];
        for (int t = 0; t < years.length; t++) {
            Rates table = tables.get(t).rates();
            double[] m = counted
                    ? MathArrays.ebeDivide(table.values(Measure.DEATHS), table.values(Measure.EXPOSURE))
                    : rules.probabilities(table).values(Measure.MX);
            double[] lives = Amounts.equivalentExposure(table);
            for (int row = 0; row < rows.size(); row++) {
                int own = table.intervals().indexOf(rows.get(row));
                boolean known = own >= 0 && Double.isFinite(m[own]);
                rates[row][t] = known ? m[own] : Double.NaN;
                exposure[row][t] = known && counted ? lives[own] : 0;
                deaths[row][t] = known && counted ? lives[own] * m[own] : 0;
            }
        }
    }

    public List<AgeInterval> rows() {
        return rows;
    }

    public AgeRange ages() {
        return new AgeRange(rows.get(0).start(), rows.get(rows.size() - 1).end() - 1);
    }

    public int size() {
        return rows.size();
    }

    public int yearCount() {
        return years.length;
    }

    public int year(int t) {
        return years[t];
    }

    public double rate(int row, int t) {
        return rates[row][t];
    }

    public double exposure(int row, int t) {
        return exposure[row][t];
    }

    double deaths(int row, int t) {
        return deaths[row][t];
    }

    double deathsAt(int row) {
        return Arrays.stream(deaths[row]).sum();
    }

    double deathsIn(int t) {
        return Arrays.stream(deaths).mapToDouble(row -> row[t]).sum();
    }

    boolean isCounted() {
        return counted;
    }

    public long missing() {
        return Arrays.stream(rates)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
    }

    /** One or more indices, each with a value for every year. */
    TimeSeries series(double[]... indices) {
        return new TimeSeries(
                years,
                IntStream.range(0, years.length)
                        .mapToObj(t -> Arrays.stream(indices)
                                .mapToDouble(index -> index[t])
                                .toArray())
                        .toList());
    }

    /** The standard error of the level of a usual year's deaths; 0 if they are not known. */
    double noise() {
        return counted
                ? Math.sqrt(years.length
                        / IntStream.range(0, years.length)
                                .mapToDouble(this::deathsIn)
                                .sum())
                : 0;
    }

    /** Refuses a grid to which no likelihood can be fitted: one without counts, or with a year that has no deaths. */
    void requireCounts() {
        if (!counted) {
            throw new BadInputException(model + " needs deaths and exposures in every year, and there are only rates.")
                    .withRemedy("Give both, or use a method that takes rates", "method", "lee-carter");
        }
        for (int t = 0; t < years.length; t++) {
            if (deathsIn(t) == 0) {
                throw new BadInputException(model + " needs deaths in every year, and " + years[t]
                                + " has none at ages " + ages() + ".")
                        .withRemedy("Leave it out", "exclude", String.valueOf(years[t]));
            }
        }
    }

    void requireDeathsInEachRow() {
        List<Integer> empty = IntStream.range(0, size())
                .filter(row -> Arrays.stream(rates[row]).noneMatch(rate -> rate > 0))
                .mapToObj(row -> rows.get(row).start())
                .toList();
        if (!empty.isEmpty()) {
            throw new BadInputException(model + " needs a death at each age in some year, and there is none at "
                            + Numerals.runs(empty) + ".")
                    .withRemedy("Choose other ages", "ages")
                    .withRemedy("Or use a law, which spans them", "method", "joint-trend");
        }
    }

    void requireSingleAges() {
        if (rows.stream().anyMatch(row -> row.width() != 1)) {
            throw new BadInputException(model + " needs single ages, and these are groups.")
                    .withRemedy("Use a method that takes groups", "method", "poisson-lee-carter");
        }
    }

    BadInputException undetermined() {
        return new BadInputException(model + " cannot be fitted: the deaths at ages " + ages()
                        + " are too few, or their years too far apart, to determine its terms.")
                .withRemedy("Choose other ages", "ages")
                .withRemedy("Or use a law", "method", "joint-trend");
    }
}
