package org.lifecurve.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One population's mortality in one period, as its source gave it: consecutive age intervals, and one or more
 * {@link Measure}s for them. Nothing is converted here; a life table does that. Immutable.
 */
public final class Rates implements Labelled {
    private static final List<Measure> PREFERENCE =
            List.of(Measure.QX, Measure.MX, Measure.DEATHS, Measure.LX, Measure.DX);

    // Shared so that tens of thousands of tables do not each hold their own copies.
    private static final List<AgeInterval> SINGLE_AGES = IntStream.rangeClosed(0, AgeInterval.MAX_AGE)
            .mapToObj(AgeInterval::single)
            .toList();

    private final Label label;
    private final String source;
    private final List<AgeInterval> intervals;
    private final Map<Measure, double[]> columns;
    private final Measure measure;
    private final OptionalInt extendedFrom;
    // Null for lives.
    private final double @Nullable [] varianceRatios;

    private Rates(
            Label label,
            String source,
            List<AgeInterval> intervals,
            Map<Measure, double[]> columns,
            Measure measure,
            OptionalInt extendedFrom,
            double @Nullable [] varianceRatios) {
        this.varianceRatios = varianceRatios;
        this.label = label;
        this.source = source;
        this.intervals = intervals;
        this.columns = columns;
        this.measure = measure;
        this.extendedFrom = extendedFrom;
    }

    /** Rates of one measure for consecutive single ages, starting at {@code firstAge}. */
    public static Rates of(Label label, Measure measure, int firstAge, double... values) {
        List<AgeInterval> ages = IntStream.range(firstAge, firstAge + values.length)
                .mapToObj(AgeInterval::single)
                .toList();
        return builder(label, ages).column(measure, values).build();
    }

    /** Starts a table with these rows, which may come in any order. */
    public static Builder builder(Label label, List<AgeInterval> intervals) {
        return new Builder(label, intervals);
    }

    @Override
    public Label label() {
        return label;
    }

    /** The file or store entry that the rates came from, or nothing. */
    public String source() {
        return source;
    }

    @Override
    public String describe() {
        return label.describeIn(source);
    }

    /** The rows, youngest first, with no gap or overlap. Only the last can be open. */
    public List<AgeInterval> intervals() {
        return intervals;
    }

    /** The first age of the first row. */
    public int firstAge() {
        return intervals.get(0).start();
    }

    /** The oldest row. */
    public AgeInterval lastInterval() {
        return intervals.get(intervals.size() - 1);
    }

    /** The measure that defines the table: the first at hand of q, m, deaths, l and d, unless another was chosen. */
    public Measure measure() {
        return measure;
    }

    /** The age from which the rows are not data, but a life table's extension of it. Fits leave them out. */
    public OptionalInt extendedFrom() {
        return extendedFrom;
    }

    /** Whether the source gave this measure at any age. */
    public boolean has(Measure wanted) {
        return columns.containsKey(wanted);
    }

    /** Whether both deaths and exposures are known. */
    public boolean hasCounts() {
        return has(Measure.DEATHS) && has(Measure.EXPOSURE);
    }

    /** Whether the deaths and exposures count lives or money. */
    public Weighting weighting() {
        return varianceRatios == null ? Weighting.LIVES : Weighting.AMOUNTS;
    }

    /**
     * For each row, the variance of its deaths over their mean. That is 1 for lives. For amounts w, exposed for times t, it
     * is Σ w²t / Σ wt, or NaN if the source does not tell.
     */
    public double[] varianceRatios() {
        return varianceRatios != null
                ? varianceRatios.clone()
                : DoubleStream.generate(() -> 1).limit(intervals.size()).toArray();
    }

    /** Whether there are counts, and it is known how far chance moves them in every row that has exposure. */
    public boolean hasVariance() {
        double[] ratios = varianceRatios;
        double[] exposure = columns.get(Measure.EXPOSURE);
        return hasCounts()
                && exposure != null
                && (ratios == null
                        || IntStream.range(0, ratios.length)
                                .noneMatch(row -> exposure[row] > 0 && Double.isNaN(ratios[row])));
    }

    /** The value in the row that starts at this age; empty when there is no such row or the value is missing. */
    public OptionalDouble find(Measure wanted, int age) {
        double[] column = columns.get(wanted);
        for (int row = 0; column != null && row < column.length; row++) {
            if (intervals.get(row).start() == age && !Double.isNaN(column[row])) {
                return OptionalDouble.of(column[row]);
            }
        }
        return OptionalDouble.empty();
    }

    /** A copy of one column, in the order of {@link #intervals()}, with NaN wherever the value is missing. */
    public double[] values(Measure wanted) {
        double[] column = columns.get(wanted);
        if (column != null) {
            return column.clone();
        }
        double[] missing = new double[intervals.size()];
        Arrays.fill(missing, Double.NaN);
        return missing;
    }

    /** A copy under another label. */
    public Rates withLabel(Label newLabel) {
        return new Rates(newLabel, source, intervals, columns, measure, extendedFrom, varianceRatios);
    }

    /** A copy that is defined by another of its measures. */
    public Rates withMeasure(Measure chosen) {
        List<Measure> usable = usable(columns);
        if (!usable.contains(chosen)) {
            throw new BadInputException("there is no " + chosen + (chosen == Measure.DEATHS ? " with exposure" : "")
                    + " to use. Choose one of " + usable + ".");
        }
        new RowChecks(intervals, row -> "").checkDefining(chosen, values(chosen));
        return new Rates(label, source, intervals, columns, chosen, extendedFrom, varianceRatios);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rates that
                && label.equals(that.label)
                && measure == that.measure
                && intervals.equals(that.intervals)
                && Arrays.equals(varianceRatios, that.varianceRatios)
                && Arrays.stream(Measure.values()).allMatch(m -> Arrays.equals(columns.get(m), that.columns.get(m)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, measure, intervals, Arrays.hashCode(columns.get(measure)));
    }

    @Override
    public String toString() {
        return label + ": " + measure + " at ages " + intervals.get(0) + " to " + lastInterval();
    }

    private static List<Measure> usable(Map<Measure, double[]> columns) {
        return PREFERENCE.stream()
                .filter(m -> columns.containsKey(m) && (m != Measure.DEATHS || columns.containsKey(Measure.EXPOSURE)))
                .toList();
    }

    /** Collects a table's columns and checks them once, in {@link #build()}. */
    public static final class Builder {
        private final Label label;
        private final List<AgeInterval> intervals;
        private final Map<Measure, double[]> columns = new EnumMap<>(Measure.class);
        private String source = "";
        private int[] lines = new int[0];
        private OptionalInt extendedFrom = OptionalInt.empty();

        private double @Nullable [] varianceRatios;

        private Builder(Label label, List<AgeInterval> intervals) {
            this.label = label;
            this.intervals = List.copyOf(intervals);
        }

        /** Adds a measure, one value for each row, with NaN for a missing value. */
        public Builder column(Measure measure, double... values) {
            if (values.length != intervals.size()) {
                throw new BadInputException(measure + " has " + values.length + " values for " + intervals.size()
                        + " ages. Give one value for each age.");
            }
            columns.put(measure, values.clone());
            return this;
        }

        /** Says that the deaths and exposures are amounts, with each row's {@link Rates#varianceRatios()} or NaN. */
        public Builder amounts(double... ratios) {
            if (ratios.length != intervals.size()
                    || Arrays.stream(ratios).anyMatch(ratio -> ratio <= 0 || Double.isInfinite(ratio))) {
                throw new BadInputException("the amounts need a variance ratio above 0 for each of the "
                        + intervals.size() + " ages. Give NaN where it is not known.");
            }
            varianceRatios = ratios.clone();
            return this;
        }

        /** Marks the rows from this age on as an extension of the data. */
        public Builder extendedFrom(int age) {
            extendedFrom = OptionalInt.of(age);
            return this;
        }

        /** Names the file, and optionally each row's line in it, for messages. */
        public Builder source(String file, int... rowLines) {
            source = file;
            lines = rowLines.clone();
            return this;
        }

        /**
         * Sorts the rows by age and checks them.
         *
         * @throws BadInputException for a gap, overlap or repeat in the ages, a value outside its range, survivors
         *     that rise, or no measure that can define a table
         */
        public Rates build() {
            if (intervals.isEmpty()) {
                throw new BadInputException("the table has no rows. Give at least one age.");
            }
            int[] order = order();
            List<AgeInterval> sorted = new ArrayList<>(order.length);
            for (int row : order) {
                AgeInterval interval = intervals.get(row);
                sorted.add(interval.width() == 1 ? SINGLE_AGES.get(interval.start()) : interval);
            }
            RowChecks checks =
                    new RowChecks(sorted, row -> order[row] < lines.length ? "line " + lines[order[row]] + ", " : "");
            checks.checkAges();
            Map<Measure, double[]> kept = new EnumMap<>(Measure.class);
            columns.forEach((measure, values) -> {
                double[] column = new double[order.length];
                boolean known = false;
                for (int row = 0; row < column.length; row++) {
                    column[row] = values[order[row]];
                    known |= !Double.isNaN(column[row]);
                }
                checks.checkRange(measure, column);
                if (known) {
                    kept.put(measure, column);
                }
            });
            Measure defining = usable(kept).stream().findFirst().orElseThrow(() -> undefined(kept));
            checks.checkDefining(defining, Objects.requireNonNull(kept.get(defining)));
            return new Rates(label, source, List.copyOf(sorted), kept, defining, extendedFrom, sortedRatios(order));
        }

        private double @Nullable [] sortedRatios(int[] order) {
            double[] given = varianceRatios;
            return given == null
                    ? null
                    : Arrays.stream(order).mapToDouble(row -> given[row]).toArray();
        }

        private int[] order() {
            int[] order = new int[intervals.size()];
            Arrays.setAll(order, row -> intervals.get(row).start() * order.length + row);
            Arrays.sort(order);
            Arrays.setAll(order, place -> order[place] % order.length);
            return order;
        }

        private static BadInputException undefined(Map<Measure, double[]> kept) {
            if (kept.containsKey(Measure.DEATHS)) {
                return new BadInputException("there are deaths but no exposures. Add an exposure or population"
                        + " column, or give the exposures file as a second input.");
            }
            if (kept.containsKey(Measure.EXPOSURE)) {
                return new BadInputException("there are exposures but no deaths. Add a deaths column, or give the"
                        + " deaths file as a second input.");
            }
            return new BadInputException(
                    "the table has no values. Give one of qx, mx, deaths with exposure, lx or dx.");
        }
    }
}
