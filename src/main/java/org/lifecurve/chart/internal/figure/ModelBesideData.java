package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Residual;
import org.lifecurve.fit.Verdict;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Survival;
import org.lifecurve.table.TableRules;

/** A model beside the rows that it stands for: a fit, a curve from elsewhere, or projected rates. */
public record ModelBesideData(Rates observed, String name, Input model, AgeRange ages, List<Residual> rows)
        implements Labelled {
    public static final String RESIDUAL = "Formula ÷ actual − 1";

    public static ModelBesideData of(Fit fit) {
        String hump = fit.verdict().has(Verdict.Flag.OLD_AGE_HUMP) ? " with its hump in old age" : "";
        return new ModelBesideData(
                fit.observed(), fit.law().title() + hump, Input.of(fit), fit.ages(), fit.residuals());
    }

    /** Over the observed rows within these ages that the model can match, splitting a table's groups only if allowed. */
    public static ModelBesideData of(
            Rates observed, String name, Input model, AgeRange wanted, boolean splitting, TableRules rules) {
        Input drawn = model.isFormula() ? model : Input.of(model.table(rules));
        ToDoubleFunction<AgeInterval> q =
                model.findCurve().map(ModelBesideData::onCurve).orElseGet(() -> onTable(drawn.table(rules), splitting));
        Rates probabilities = rules.probabilities(observed);
        List<Residual> rows = new ArrayList<>();
        for (AgeInterval row : probabilities.intervals()) {
            double actual = probabilities.find(Measure.QX, row.start()).orElse(0);
            double expected = wanted.contains(row) && actual > 0 ? q.applyAsDouble(row) : Double.NaN;
            if (!Double.isNaN(expected)) {
                rows.add(new Residual(row, actual, expected, expected / actual - 1));
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(observed.describe() + " has no rate above zero at the ages of " + name + ".")
                    .withRemedy("Choose others", "ages");
        }
        int end = rows.get(rows.size() - 1).interval().end();
        return new ModelBesideData(
                observed, name, drawn, new AgeRange(rows.get(0).interval().start(), end - 1), rows);
    }

    @Override
    public Label label() {
        return observed.label();
    }

    /** The residuals whose squares sum to S², whichever loss was minimised: one for each row, and NaN where q is 0. */
    Points residuals() {
        return Points.of(rows, row -> YearlyRates.middle(row.interval()), ModelBesideData::residual);
    }

    static double residual(Residual row) {
        return row.observed() > 0 ? row.fitted() / row.observed() - 1 : Double.NaN;
    }

    /** Actual less expected deaths, in standard deviations. */
    Points deviations(TableRules rules) {
        if (!observed.hasCounts()) {
            throw new BadInputException("standardised residuals need deaths and exposures, and " + observed.describe()
                    + " has only rates. Draw the relative ones.");
        }
        if (model.findFit().isPresent()) {
            var deviations = Graduation.of(model.findFit().get()).deviations();
            return Points.of(deviations, row -> YearlyRates.middle(row.interval()), row -> row.z());
        }
        return Points.of(
                ActualToExpected.of(observed, model.table(rules), ages).byAge(),
                row -> YearlyRates.middle(row.interval()),
                row -> (row.actual() - row.expected()) / Math.sqrt(row.expected()));
    }

    private static ToDoubleFunction<AgeInterval> onCurve(Curve curve) {
        return row -> row.start() < curve.firstAge() ? Double.NaN : curve.q(row);
    }

    private static ToDoubleFunction<AgeInterval> onTable(LifeTable table, boolean splitting) {
        Survival survival = Survival.of(table);
        List<AgeInterval> own = table.intervals();
        int end = own.get(own.size() - 1).end();
        Predicate<AgeInterval> matched = splitting
                ? row -> row.start() >= table.firstAge() && table.reaches(row.start()) && row.end() <= end
                : row -> table.find(row.start()).isPresent() && own.stream().anyMatch(last -> last.end() == row.end());
        return row -> matched.test(row) ? survival.probabilityOfDying(row.start(), row.width()) : Double.NaN;
    }
}
