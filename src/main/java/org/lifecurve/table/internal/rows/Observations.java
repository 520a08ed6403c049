package org.lifecurve.table.internal.rows;

import java.util.Arrays;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** What an input says of each row before any assumption is made: either its q or its m, with NaN where it is silent. */
public final class Observations {
    private Observations() {}

    public static boolean areCentralRates(Rates rates) {
        return rates.measure() == Measure.MX || rates.measure() == Measure.DEATHS;
    }

    static double[] of(Rates rates) {
        return switch (rates.measure()) {
            case DEATHS -> deathRates(rates);
            case LX -> fromSurvivors(rates.values(Measure.LX), rates.values(Measure.DX));
            case DX -> fromSurvivors(survivorsOfDeaths(rates), rates.values(Measure.DX));
            default -> rates.values(rates.measure());
        };
    }

    /** The rate of the last row as an open group: from the counts or the mx column, or else 1/ax. */
    public static double openRate(Rates rates) {
        int last = rates.intervals().size() - 1;
        double counted = deathRates(rates)[last];
        double stated = rates.values(Measure.MX)[last];
        if (!Double.isNaN(counted) && (rates.measure() == Measure.DEATHS || Double.isNaN(stated))) {
            return counted;
        }
        double years = rates.values(Measure.AX)[last];
        return Double.isNaN(stated) && years > 0 && rates.lastInterval().isOpen() ? 1 / years : stated;
    }

    /** Without survivors, the deaths are taken to be all there are. */
    public static double[] survivorsOfDeaths(Rates rates) {
        double[] deaths = rates.values(Measure.DX);
        double radix = rates.values(Measure.LX)[0];
        double total = Arrays.stream(deaths).sum();
        double alive = radix > total ? radix - total : 0;
        double[] survivors = new double[deaths.length];
        for (int row = deaths.length - 1; row >= 0; row--) {
            alive += deaths[row];
            survivors[row] = alive;
        }
        return survivors;
    }

    private static double[] deathRates(Rates rates) {
        double[] deaths = rates.values(Measure.DEATHS);
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] m = new double[deaths.length];
        Arrays.setAll(m, row -> exposure[row] > 0 ? deaths[row] / exposure[row] : Double.NaN);
        return m;
    }

    private static double[] fromSurvivors(double[] survivors, double[] deaths) {
        double[] q = new double[survivors.length];
        for (int row = 0; row < q.length; row++) {
            double dying = row + 1 < q.length ? survivors[row] - survivors[row + 1] : deaths[row];
            q[row] = survivors[row] > 0 && dying <= survivors[row] ? dying / survivors[row] : Double.NaN;
        }
        return q;
    }
}
