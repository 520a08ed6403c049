package org.lifecurve.chart.internal.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A titled range of values, and the round numbers that mark it. */
public record Axis(String title, Scale scale, double low, double high) {
    private static final double PADDING = 0.03;
    private static final int MOST_TICKS = 20;
    private static final int ROOM_FOR_A_DECADE = 35;

    public enum Scale {
        LINEAR,
        /** Survivors, deaths and years of life, which are read from zero. */
        COUNT,
        /** Ages, years and horizons, which have no ticks between whole numbers. */
        WHOLE,
        /** Shares, read in per cent. */
        PERCENT,
        LOG;

        boolean shows(double value) {
            return Double.isFinite(value) && (this != LOG || value > 0);
        }

        double straighten(double value) {
            return this == LOG ? Math.log10(value) : value;
        }

        double restore(double straight) {
            return this == LOG ? Math.pow(10, straight) : straight;
        }
    }

    public record Tick(double value, String label) {}

    /** An axis that holds every value that the scale can show, with a little air at each end. */
    public static Axis around(String title, Scale scale, DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(scale::shows).map(scale::straighten).summaryStatistics();
        double low = range.getCount() == 0 || scale == Scale.COUNT ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double air = PADDING * (high - low);
        if (high - low <= 1e-4 * Math.max(Math.abs(high), scale == Scale.LOG ? 1 : 0)) {
            air = switch (scale) {
                case WHOLE -> 1;
                case LOG -> 0.1;
                case LINEAR, COUNT, PERCENT -> high == 0 ? 0.01 : 0.05 * Math.abs(high);
            };
        }
        return new Axis(title, scale, scale == Scale.COUNT ? 0 : scale.restore(low - air), scale.restore(high + air));
    }

    /** An axis of ages or years from the first of these to the last. */
    public static Axis across(String title, double... ascending) {
        return new Axis(title, Scale.WHOLE, ascending[0], ascending[ascending.length - 1]);
    }

    /** How far along the axis a value lies: 0 at its low end and 1 at its high end. */
    public double share(double value) {
        double from = scale.straighten(low);
        return (scale.straighten(value) - from) / (scale.straighten(high) - from);
    }

    public double valueAt(double share) {
        double from = scale.straighten(low);
        return scale.restore(from + share * (scale.straighten(high) - from));
    }

    boolean spansDecades() {
        return scale == Scale.LOG && high / low > 8;
    }

    /** Round values that are at least a {@code most}-th of the axis apart, or closer if that would leave only one. */
    public List<Tick> ticks(int most) {
        boolean decades = spansDecades();
        List<Double> values = decades ? decades(most) : steps(most);
        if (values.size() < 2 && most < MOST_TICKS) {
            return ticks(most + 1);
        }
        DoubleFunction<String> format = format(values, decades);
        return values.stream()
                .map(value -> new Tick(value, format.apply(value)))
                .toList();
    }

    /** Each multiple of each power of ten, which shows that a scale is logarithmic, if this length has room for them. */
    double[] minorTicks(double length) {
        if (!spansDecades() || length / Math.log10(high / low) < ROOM_FOR_A_DECADE) {
            return new double[0];
        }
        return multiples(Math.floor(Math.log10(low)), Math.log10(high), 1)
                .flatMap(exponent -> multiples(1, 9, 1).map(multiple -> multiple * Math.pow(10, exponent)))
                .filter(value -> value >= low && value <= high)
                .toArray();
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below this size. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
    }

    private List<Double> steps(int most) {
        double step = step(most);
        return multiples(low, high, step).boxed().toList();
    }

    private double step(int most) {
        double least = scale == Scale.LOG ? high - valueAt(1 - 1.0 / most) : (high - low) / most;
        return Math.max(scale == Scale.WHOLE ? 1 : 0, roundStep(least));
    }

    private List<Double> decades(int most) {
        double span = Math.log10(high / low);
        boolean between = span / most <= Math.log10(2) && span < 3;
        List<Double> values = new ArrayList<>();
        multiples(Math.floor(Math.log10(low)), Math.log10(high), Math.ceil(span / most))
                .map(exponent -> Math.pow(10, exponent))
                .flatMap(power -> between ? DoubleStream.of(power, 2 * power, 5 * power) : DoubleStream.of(power))
                .filter(value -> value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9))
                .forEach(values::add);
        return values;
    }

    private static DoubleStream multiples(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(multiple -> multiple * step);
    }

    private DoubleFunction<String> format(List<Double> values, boolean decades) {
        if (values.stream().map(Math::abs).anyMatch(size -> size > 0 && (size < 0.99e-6 || size > 1e8))) {
            return FigureNumerals::power;
        }
        if (scale == Scale.PERCENT) {
            return FigureNumerals::percent;
        }
        if (scale == Scale.COUNT && high > 1000) {
            return FigureNumerals::grouped;
        }
        if (decades || values.size() < 2) {
            return value -> FigureNumerals.significant(value, 9);
        }
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(values.get(1) - values.get(0)) - 1e-6));
        return value -> FigureNumerals.fixed(value, decimals);
    }
}
