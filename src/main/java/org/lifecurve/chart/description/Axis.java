package org.lifecurve.chart.description;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A titled range of values. */
public record Axis(String title, Scale scale, double low, double high) {
    private static final double PADDING = 0.03;

    /** How the values are spaced and read. */
    public enum Scale {
        LINEAR,
        /** Survivors, deaths and years of life, which are read from zero. */
        COUNT,
        /** Ages, years and horizons, which have no ticks between whole numbers. */
        WHOLE,
        /** Shares, read in per cent. */
        PERCENT,
        LOG;

        public boolean shows(double value) {
            return Double.isFinite(value) && (this != LOG || value > 0);
        }

        double straighten(double value) {
            return this == LOG ? Math.log10(value) : value;
        }

        double restore(double straight) {
            return this == LOG ? Math.pow(10, straight) : straight;
        }
    }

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
        low = scale == Scale.COUNT ? 0 : scale.restore(low - air);
        high = scale.restore(high + air);
        // A narrower log scale would not be recognised as one, and might hold no round number.
        return new Axis(title, scale == Scale.LOG && high < 4 * low ? Scale.LINEAR : scale, low, high);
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

    /** The value at a share of the axis. */
    public double valueAt(double share) {
        double from = scale.straighten(low);
        return scale.restore(from + share * (scale.straighten(high) - from));
    }
}
