package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Residual;
import org.lifecurve.fit.Verdict;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Survival;

/** A model beside the rows that it stands for: a fit, a curve from elsewhere, or projected rates. */
record Graduation(Rates observed, String name, Labelled model, AgeRange ages, List<Residual> rows) implements Labelled {
    static final String RESIDUAL = "Formula ÷ actual − 1";

    static Graduation of(Fit fit) {
        return of(
                fit,
                fit.law().name() + (fit.verdict().has(Verdict.Flag.OLD_AGE_HUMP) ? " with its hump in old age" : ""));
    }

    static Graduation of(Fit fit, String name) {
        return new Graduation(fit.observed(), name, fit.curve(), fit.ages(), fit.residuals());
    }

    /** Over the table's rows within the ages chosen, or those usual for the law. */
    static Graduation of(Rates observed, String name, Curve curve, View view) {
        return of(
                observed,
                name,
                curve,
                rows(view.rules().probabilities(observed), view.scored(curve.law())::contains, curve::q));
    }

    /** Over the table's rows within these ages that the projected table can match without splitting a group. */
    static Graduation of(Rates observed, String name, LifeTable projected, AgeRange wanted, View view) {
        Survival survival = Survival.of(projected);
        List<AgeInterval> own = projected.intervals();
        Predicate<AgeInterval> matched = row -> wanted.contains(row)
                && own.stream().anyMatch(first -> first.start() == row.start())
                && own.stream().anyMatch(last -> last.end() == row.end());
        List<Residual> rows = rows(
                view.rules().probabilities(observed),
                matched,
                row -> survival.probabilityOfDying(row.start(), row.width()));
        return of(observed, name, projected.rates(), rows);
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

    private static List<Residual> rows(
            Rates probabilities, Predicate<AgeInterval> wanted, ToDoubleFunction<AgeInterval> model) {
        List<Residual> rows = new ArrayList<>();
        for (AgeInterval interval : probabilities.intervals()) {
            double actual = probabilities.find(Measure.QX, interval.start()).orElse(0);
            if (wanted.test(interval) && actual > 0) {
                double q = model.applyAsDouble(interval);
                rows.add(new Residual(interval, actual, q, q / actual - 1));
            }
        }
        return rows;
    }

    private static Graduation of(Rates observed, String name, Labelled model, List<Residual> rows) {
        if (rows.isEmpty()) {
            throw new BadInputException(observed.describe() + " has no rate above zero at the ages of " + name
                    + ". Choose others with --ages.");
        }
        AgeRange ages = new AgeRange(
                rows.get(0).interval().start(),
                rows.get(rows.size() - 1).interval().end() - 1);
        return new Graduation(observed, name, model, ages, rows);
    }
}
