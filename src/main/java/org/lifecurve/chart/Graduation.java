package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Residual;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** A curve beside the rows that it stands for, whether it was fitted here or printed elsewhere. */
record Graduation(Rates observed, Curve curve, AgeRange ages, List<Residual> rows) implements Labelled {
    static final String RESIDUAL = "Formula ÷ actual − 1";

    static Graduation of(Fit fit) {
        return new Graduation(fit.observed(), fit.curve(), fit.ages(), fit.residuals());
    }

    /** Over the table's rows within the ages chosen, or those usual for the law. */
    static Graduation of(Rates observed, Curve curve, View view) {
        AgeRange wanted = view.chosen() != null ? view.chosen() : curve.law().defaultAges();
        Rates probabilities = view.rules().probabilities(observed);
        List<Residual> rows = new ArrayList<>();
        for (AgeInterval interval : probabilities.intervals()) {
            double actual = probabilities.find(Measure.QX, interval.start()).orElse(0);
            if (wanted.contains(interval) && actual > 0) {
                rows.add(new Residual(interval, actual, curve.q(interval), curve.q(interval) / actual - 1));
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException("the table has no rate at ages " + wanted
                    + " to compare the curve with. Choose others with --ages.");
        }
        AgeRange ages = new AgeRange(
                rows.get(0).interval().start(),
                rows.get(rows.size() - 1).interval().end() - 1);
        return new Graduation(observed, curve, ages, rows);
    }

    @Override
    public Label label() {
        return observed.label();
    }

    /** The residuals whose squares sum to S², whichever loss was minimised: one for each row, and NaN where q is 0. */
    Series residuals() {
        return new Series(
                Profile.middles(rows.stream().map(Residual::interval).toList()),
                rows.stream()
                        .mapToDouble(row -> row.observed() > 0 ? row.fitted() / row.observed() - 1 : Double.NaN)
                        .toArray());
    }
}
