package org.lifecurve.forecast.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/** One year's mortality in the form that is projected: q in each closed row, m in an open one, NaN if unknown. */
public final class AgeSchedule {
    /** From this age a rate of 0, or none, shows that the population has run out, and is not a fault in the data. */
    private static final int SPARSE_FROM = 90;

    /** Where a table does run out, the rates just before are too noisy to close it on. */
    public static final int RELIABLE_BELOW = 100;

    private static final int PAST_CHILDHOOD = 5;

    private final List<AgeInterval> rows;
    private final double[] values;
    private final double[] givenAx;

    private AgeSchedule(List<AgeInterval> rows, double[] values, double[] givenAx) {
        this.rows = rows;
        this.values = values;
        this.givenAx = givenAx;
    }

    public static AgeSchedule of(Rates rates, TableRules rules) {
        Rates converted = rules.probabilities(rates);
        double[] values = converted.values(Measure.QX);
        double[] ax = rates.values(Measure.AX);
        double[] used = converted.values(Measure.AX);
        for (int row = 0; row < ax.length; row++) {
            // Where m is too high for n/2, q alone would not give the same table back.
            AgeInterval ages = rates.intervals().get(row);
            if (Double.isNaN(ax[row]) && ages.start() >= PAST_CHILDHOOD && used[row] != ages.width() / 2.0) {
                ax[row] = used[row];
            }
        }
        if (rates.lastInterval().isOpen()) {
            values[values.length - 1] = converted.values(Measure.MX)[values.length - 1];
            ax[values.length - 1] = Double.NaN;
        }
        return new AgeSchedule(rates.intervals(), values, ax);
    }

    /** A curve's own rates at its single ages, with its force in an open row at the last. */
    public static AgeSchedule of(Curve curve) {
        int first = curve.firstAge();
        List<AgeInterval> rows = IntStream.rangeClosed(first, curve.ages().last())
                .mapToObj(age -> age < Curve.LAST_AGE ? AgeInterval.single(age) : AgeInterval.open(age))
                .toList();
        double[] values = rows.stream()
                .mapToDouble(row -> !row.isOpen()
                        ? curve.q(row)
                        : Double.isFinite(curve.force(row.start()))
                                ? curve.force(row.start())
                                : curve.force(row.start() - 1))
                .toArray();
        double[] noAx = new double[values.length];
        Arrays.fill(noAx, Double.NaN);
        return new AgeSchedule(rows, values, noAx);
    }

    /** A curve's {@link #boundedHazard} in each year of age, indexed by age; 0 below the first. */
    public static double[] hazards(Curve curve, int first) {
        double[] q = new double[Curve.LAST_AGE + 1 - first];
        curve.law().tabulate(curve.values(), first, q);
        double[] hazards = new double[Curve.LAST_AGE + 1];
        Arrays.setAll(hazards, age -> age < first ? 0 : boundedHazard(q[age - first]));
        return hazards;
    }

    /** The hazard, kept from 0 and from infinity so that it has a logarithm. */
    public static double boundedHazard(double q) {
        return q > 1e-12 ? hazard(Math.min(1 - 1e-9, q)) : 1e-12;
    }

    /** Each curve's rates at these ages, by the year of its label. */
    public static Map<Integer, AgeSchedule> byYear(List<Curve> curves, AgeRange ages) {
        return curves.stream()
                .collect(Collectors.toMap(
                        curve -> curve.label().year().orElseThrow(),
                        curve -> of(curve).below(ages.last() + 1)));
    }

    public static double hazard(double q) {
        return -Math.log1p(-q);
    }

    public static double probability(double hazard) {
        return -Math.expm1(-hazard);
    }

    public List<AgeInterval> rows() {
        return rows;
    }

    public int size() {
        return values.length;
    }

    public double value(int row) {
        return values[row];
    }

    /** The row that holds an age, or the nearest. */
    public int rowAt(int age) {
        int row = 0;
        while (row < size() - 1 && rows.get(row).end() <= age) {
            row++;
        }
        return row;
    }

    /** Whether the row is closed and has a q below 1, which may be 0. */
    public boolean hasHazard(int row) {
        return !rows.get(row).isOpen() && values[row] < 1;
    }

    /** Whether the row is closed and nobody survives it. */
    public boolean endsAt(int row) {
        return !rows.get(row).isOpen() && values[row] == 1;
    }

    /** The value for other ages: that of the same row, or q over the rows that make them up; otherwise NaN. */
    public double over(AgeInterval ages) {
        int end = rows.get(0).start();
        double hazard = 0;
        boolean started = false;
        for (int row = 0; row < size() && end < ages.end(); row++) {
            AgeInterval own = rows.get(row);
            if (own.equals(ages)) {
                return values[row];
            }
            started |= own.start() == ages.start();
            hazard += started ? hazard(values[row]) : 0;
            end = own.end();
        }
        return started && end == ages.end() && !ages.isOpen() ? probability(hazard) : Double.NaN;
    }

    /** A copy with new values. A q that was 1 stays 1, as it marks the end of the table, and none rises above 1. */
    public AgeSchedule with(IntToDoubleFunction valueOfRow) {
        double[] changed = new double[size()];
        for (int row = 0; row < changed.length; row++) {
            double value = endsAt(row) ? 1 : valueOfRow.applyAsDouble(row);
            changed[row] = rows.get(row).isOpen() ? value : Math.min(1, value);
        }
        return new AgeSchedule(rows, changed, givenAx);
    }

    /** A copy with each row's hazard multiplied. */
    public AgeSchedule times(IntToDoubleFunction ratioOfRow) {
        return with(row -> rows.get(row).isOpen()
                ? values[row] * ratioOfRow.applyAsDouble(row)
                : probability(hazard(values[row]) * ratioOfRow.applyAsDouble(row)));
    }

    /** The rows before the first at the oldest ages that has no deaths or no rate. */
    public AgeSchedule withoutSparseAges() {
        return IntStream.range(1, size())
                .filter(row -> rows.get(row).start() >= SPARSE_FROM && !(values[row] > 0))
                .mapToObj(row -> below(Math.min(rows.get(row).start(), RELIABLE_BELOW)))
                .findFirst()
                .orElse(this);
    }

    /** The rows that start below an age. */
    public AgeSchedule below(int age) {
        int count = (int) rows.stream().filter(row -> row.start() < age).count();
        return new AgeSchedule(rows.subList(0, count), Arrays.copyOf(values, count), Arrays.copyOf(givenAx, count));
    }

    /** The rates, as far as the first row that nobody survives. */
    public Rates toRates(Label label) {
        int count = IntStream.range(0, size()).filter(this::endsAt).findFirst().orElse(size() - 1) + 1;
        double[] q = Arrays.copyOf(values, count);
        double[] m = new double[count];
        Arrays.fill(m, Double.NaN);
        if (rows.get(count - 1).isOpen()) {
            m[count - 1] = q[count - 1];
            q[count - 1] = 1;
        }
        return Rates.builder(label, rows.subList(0, count))
                .column(Measure.QX, q)
                .column(Measure.MX, m)
                .column(Measure.AX, Arrays.copyOf(givenAx, count))
                .build();
    }
}
