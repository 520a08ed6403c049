package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/**
 * Moves a table by the age reached in the year to exact ages. Its row x runs from exact age x − 1/2 to x + 1/2, and its
 * row 0 from birth to 1/2, so each exact age takes the later part of one row and the earlier part of the next.
 */
final class AgesReached {
    private AgesReached() {}

    static Rates toExactAges(Rates reached, Notes notes) {
        List<AgeInterval> ages = reached.intervals();
        if (ages.size() < 3 || ages.stream().anyMatch(age -> age.width() > 1) || reached.measure() == Measure.DX) {
            notes.warn(
                    "ages-reached",
                    "its ages are those reached in the year, but only single ages can be converted. They are read as exact ages, which adds about half a year to each ex.");
            return reached;
        }
        notes.inform("ages-reached", "its ages are those reached in the year, and are converted to exact ages.");
        Rates.Builder exact = Rates.builder(reached.label(), ages).source(reached.source());
        if (reached.measure() == Measure.DEATHS) {
            return exact.column(Measure.DEATHS, shifted(reached.values(Measure.DEATHS), ages))
                    .column(Measure.EXPOSURE, shifted(reached.values(Measure.EXPOSURE), ages))
                    .build();
        }
        double[] given = reached.values(reached.measure());
        double[] hazards = new double[given.length];
        Arrays.setAll(hazards, row -> switch (reached.measure()) {
            case QX -> -Math.log1p(-given[row]);
            case LX -> row + 1 < given.length ? Math.log(given[row] / given[row + 1]) : Double.POSITIVE_INFINITY;
            default -> ages.get(row).start() == 0 ? given[row] / 2 : given[row];
        });
        double[] moved = shifted(hazards, ages);
        if (reached.measure() == Measure.MX) {
            return exact.column(Measure.MX, moved).build();
        }
        Arrays.setAll(moved, row -> -Math.expm1(-moved[row]));
        return exact.column(Measure.QX, moved).build();
    }

    /** Values that add up over ages. Where the next row is open or unknown, the trend of the last two carries on. */
    private static double[] shifted(double[] values, List<AgeInterval> ages) {
        double[] yearly = values.clone();
        yearly[0] *= ages.get(0).start() == 0 ? 2 : 1;
        int last = values.length - 1;
        yearly[last] = ages.get(last).isOpen() ? Double.NaN : yearly[last];
        double[] moved = new double[values.length];
        Arrays.setAll(moved, row -> {
            if (!Double.isFinite(yearly[row])) {
                return values[row];
            }
            double own = ages.get(row).start() == 0 ? values[row] : values[row] * laterShare(yearly, row);
            return row < last && Double.isFinite(yearly[row + 1])
                    ? own + values[row + 1] * (1 - laterShare(yearly, row + 1))
                    : own / (1 - laterShare(yearly, row));
        });
        return moved;
    }

    /** The halves of a row are half a year apart, and its neighbours two years. */
    private static double laterShare(double[] yearly, int row) {
        int before = Math.max(0, row - 1);
        int after = row + 1 < yearly.length && Double.isFinite(yearly[row + 1]) ? row + 1 : row;
        double ratio = Math.pow(yearly[after] / yearly[before], 0.5 / (after - before));
        return ratio > 0 && Double.isFinite(ratio) ? ratio / (1 + ratio) : 0.5;
    }
}
