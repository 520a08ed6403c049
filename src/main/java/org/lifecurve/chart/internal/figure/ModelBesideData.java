package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        return of(
                fit,
                fit.law().title() + (fit.verdict().has(Verdict.Flag.OLD_AGE_HUMP) ? " with its hump in old age" : ""));
    }

    public static ModelBesideData of(Fit fit, String name) {
        return new ModelBesideData(fit.observed(), name, new Input.Formula(fit), fit.ages(), fit.residuals());
    }

    /** Over the table's rows within the ages chosen, or those usual for the law. */
    public static ModelBesideData of(Rates observed, String name, Curve curve, FigureSettings view) {
        return of(
                observed,
                name,
                new Input.Formula(curve),
                rows(
                        view.rules().probabilities(observed),
                        row -> row.start() >= curve.firstAge()
                                && view.scored(curve.law()).contains(row),
                        curve::q));
    }

    /** Over the table's rows within these ages that the projected table can match without splitting a group. */
    public static ModelBesideData of(
            Rates observed, String name, LifeTable projected, AgeRange wanted, FigureSettings view) {
        return of(observed, name, projected, wanted, false, view);
    }

    /** The same, or over every row that the table spans if its groups may be split. */
    public static ModelBesideData of(
            Rates observed, String name, LifeTable projected, AgeRange wanted, boolean splitting, FigureSettings view) {
        Survival survival = Survival.of(projected);
        List<AgeInterval> own = projected.intervals();
        Predicate<AgeInterval> matched = row -> wanted.contains(row)
                && (splitting
                        ? !row.isOpen()
                                && projected.reaches(row.start())
                                && row.start() >= projected.firstAge()
                                && row.end() <= own.get(own.size() - 1).end()
                        : own.stream().anyMatch(first -> first.start() == row.start())
                                && own.stream().anyMatch(last -> last.end() == row.end()));
        List<Residual> rows = rows(
                view.rules().probabilities(observed),
                matched,
                row -> survival.probabilityOfDying(row.start(), row.width()));
        return of(observed, name, new Input.Tabulated(projected), rows);
    }

    @Override
    public Label label() {
        return observed.label();
    }

    /** The residuals whose squares sum to S², whichever loss was minimised: one for each row, and NaN where q is 0. */
    Points residuals() {
        return new Points(
                YearlyRates.middles(rows.stream().map(Residual::interval).toList()),
                rows.stream().mapToDouble(ModelBesideData::residual).toArray());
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
        Map<AgeInterval, Double> z = new LinkedHashMap<>();
        model.findFit()
                .ifPresentOrElse(
                        fit -> Graduation.of(fit).deviations().forEach(row -> z.put(row.interval(), row.z())),
                        () -> ActualToExpected.of(observed, model.table(rules), ages)
                                .byAge()
                                .forEach(row -> z.put(
                                        row.interval(), (row.actual() - row.expected()) / Math.sqrt(row.expected()))));
        return new Points(
                YearlyRates.middles(List.copyOf(z.keySet())),
                z.values().stream().mapToDouble(Double::doubleValue).toArray());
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

    private static ModelBesideData of(Rates observed, String name, Input model, List<Residual> rows) {
        if (rows.isEmpty()) {
            throw new BadInputException(observed.describe() + " has no rate above zero at the ages of " + name + ".")
                    .withRemedy("Choose others", "ages");
        }
        AgeRange ages = new AgeRange(
                rows.get(0).interval().start(),
                rows.get(rows.size() - 1).interval().end() - 1);
        return new ModelBesideData(observed, name, model, ages, rows);
    }
}
