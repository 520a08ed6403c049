package org.lifecurve.table;

import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** A curve as the rows of a table. A force of mortality gives its own ax, unless a rule has been chosen. */
final class CurveRows {
    private CurveRows() {}

    static List<RowRates> of(Curve curve, TableRules rules) {
        Rates rates = curve.rates();
        return ExactForce.find(curve, rules.scale(), 0)
                .map(force -> Conversion.of(integrated(rates, force), rules, 1, "exact"))
                .orElseGet(() -> Conversion.of(rates, rules));
    }

    private static Rates integrated(Rates rates, ExactForce force) {
        List<AgeInterval> ages = rates.intervals();
        double[] q = new double[ages.size()];
        double[] a = new double[ages.size()];
        for (int age = 0; age < q.length; age++) {
            if (ages.get(age).isOpen()) {
                double years = force.years(age, Double.POSITIVE_INFINITY);
                q[age] = 1;
                a[age] = Double.isFinite(years) ? years : Double.NaN;
            } else {
                q[age] = age == q.length - 1 ? 1 : -Math.expm1(-force.hazard(age, age + 1));
                a[age] = Math.min(1, Math.max(0, force.ax(age, q[age])));
            }
        }
        return Rates.builder(rates.label(), ages)
                .column(Measure.QX, q)
                .column(Measure.AX, a)
                .build();
    }
}
