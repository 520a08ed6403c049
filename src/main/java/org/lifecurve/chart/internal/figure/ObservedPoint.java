package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.TableRules;

/** One row of observed rates as a yearly q at its middle age, with limits if its deaths and their variance are known, or else NaN. */
public record ObservedPoint(AgeInterval interval, double age, double q, double lower, double upper) {
    public static final double LEVEL = 0.95;
    private static final double NEGLIGIBLE = 1e-6;

    public static List<ObservedPoint> of(Rates rates, TableRules rules) {
        YearlyRates yearly = YearlyRates.of(rates, rules, new AgeRange(0, AgeInterval.MAX_AGE));
        double[] ratios = rates.varianceRatios();
        List<ObservedPoint> points = new ArrayList<>();
        for (int row = 0; row < yearly.intervals().size(); row++) {
            AgeInterval ages = yearly.intervals().get(row);
            double q = yearly.q().y()[row];
            double deaths = rates.find(Measure.DEATHS, ages.start()).orElse(Double.NaN);
            double exposure = rates.find(Measure.EXPOSURE, ages.start()).orElse(Double.NaN);
            double lower = Double.NaN;
            double upper = Double.NaN;
            if (deaths >= 0 && exposure > 0 && q < 1) {
                double ratio = ratios[rates.intervals().indexOf(ages)];
                // The limits are on the deaths, and the hazard is in proportion to them.
                ActualToExpected.Deaths count = new ActualToExpected.Deaths(ages, exposure, deaths, 1, ratio);
                double hazardOfOne = deaths > 0 ? -Math.log1p(-q) / deaths : 1 / exposure;
                // The limit on one small amount rounds to 0, which a log scale could not draw.
                lower = Math.max(NEGLIGIBLE * q, -Math.expm1(-hazardOfOne * count.lower(LEVEL)));
                upper = -Math.expm1(-hazardOfOne * count.upper(LEVEL));
            }
            points.add(new ObservedPoint(ages, yearly.q().x()[row], q, lower, upper));
        }
        return points;
    }

    /** The same without limits, which are slow to find. */
    public static Points line(Rates rates, TableRules rules) {
        return YearlyRates.of(rates, rules, new AgeRange(0, AgeInterval.MAX_AGE))
                .q();
    }
}
