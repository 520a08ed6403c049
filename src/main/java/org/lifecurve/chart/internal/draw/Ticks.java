package org.lifecurve.chart.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.lifecurve.chart.description.Axis;

/**
 * The round values of an axis and their wording, for XChart's axes and for those of the surface.
 *
 * @param step the distance between them, or 1 on a log scale
 */
public record Ticks(Axis axis, double step, List<Double> values) {
    /** Values at least a {@code most}-th of the axis apart, or closer if that would leave only one. */
    public static Ticks of(Axis axis, int most) {
        double least = axis.scale() == Axis.Scale.WHOLE ? 1 : 0;
        double step = Math.max(least, roundStep((axis.high() - axis.low()) / most));
        Ticks ticks = axis.scale() == Axis.Scale.LOG
                ? new Ticks(axis, 1, decades(axis, most))
                : new Ticks(
                        axis,
                        step,
                        multiples(axis.low(), axis.high(), step).boxed().toList());
        return ticks.values.size() < 2 && most < 20 ? of(axis, most + 1) : ticks;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below this size. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double multiple = least / power * (1 - 1e-9);
        return power * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10);
    }

    public String label(double value) {
        if (values.stream().map(Math::abs).anyMatch(size -> size > 0 && (size < 0.99e-6 || size > 1e8))) {
            return FigureNumerals.power(value);
        } else if (axis.scale() == Axis.Scale.PERCENT) {
            return FigureNumerals.percent(value);
        } else if (axis.scale() == Axis.Scale.COUNT && axis.high() > 1000) {
            return FigureNumerals.grouped(value);
        }
        return axis.scale() == Axis.Scale.LOG
                ? FigureNumerals.significant(value, 6)
                : FigureNumerals.fixed(value, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-6)));
    }

    private static List<Double> decades(Axis axis, int most) {
        double span = Math.log10(axis.high() / axis.low());
        double[] within = span < 0.9
                ? new double[] {1, 2, 3, 5, 7}
                : span / most <= Math.log10(2) && span < 3 ? new double[] {1, 2, 5} : new double[] {1};
        return multiples(Math.floor(Math.log10(axis.low())), Math.log10(axis.high()), Math.ceil(span / most))
                .flatMap(exponent -> Arrays.stream(within).map(multiple -> multiple * Math.pow(10, exponent)))
                .filter(value -> value >= axis.low() && value <= axis.high())
                .boxed()
                .toList();
    }

    private static DoubleStream multiples(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(multiple -> multiple * step);
    }
}
