package org.lifecurve.table.internal.rows;

import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/** A curve as the rows of a table. A force of mortality gives its own ax, unless a rule has been chosen. */
public final class CurveRows {
    private CurveRows() {}

    public static List<RowRates> of(Curve curve, TableRules rules) {
        Rates rates = curve.rates();
        return ExactForce.find(curve, rules.scale(), 0)
                .map(force -> Conversion.of(integrated(rates, force), rules, 1, "exact"))
                .orElseGet(() -> Conversion.of(rates, rules));
    }

    private static Rates integrated(Rates rates, ExactForce force) {
        List<AgeInterval> ages = rates.intervals();
        double[] q = new double[ages.size()];
        double[] a = new double[ages.size()];
        for (int row = 0; row < q.length; row++) {
            int age = ages.get(row).start();
            if (ages.get(row).isOpen()) {
                double years = force.years(age, Double.POSITIVE_INFINITY);
                q[row] = 1;
                a[row] = Double.isFinite(years) ? years : Double.NaN;
            } else {
                q[row] = row == q.length - 1 && rates.values(Measure.QX)[row] == 1
                        ? 1
                        : -Math.expm1(-force.hazard(age, age + 1));
                a[row] = Math.min(1, Math.max(0, force.ax(age, q[row])));
            }
        }
        return Rates.builder(rates.label(), ages)
                .column(Measure.QX, q)
                .column(Measure.AX, a)
                .build();
    }
}
