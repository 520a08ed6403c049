package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/** One member of a history, whether it came as rates, a curve or a fit. */
record ObservedYear(int year, Labelled member, Rates rates, Schedule schedule) {
    static ObservedYear of(Labelled member, TableRules rules) {
        Rates rates = ratesOf(member);
        return new ObservedYear(member.label().year().orElseThrow(), member, rates, Schedule.of(rates, rules));
    }

    static Rates ratesOf(Labelled member) {
        if (member instanceof Curve curve) {
            return curve.rates();
        }
        if (member instanceof Fit fit) {
            return fit.observed();
        }
        if (member instanceof Rates rates) {
            return rates;
        }
        throw new BadInputException(
                member.describe() + " is neither rates by age nor a curve, so it cannot be projected. Leave it out.");
    }

    static Optional<Curve> curveOf(Labelled member) {
        if (member instanceof Fit fit) {
            return Optional.of(fit.curve());
        }
        return member instanceof Curve curve ? Optional.of(curve) : Optional.empty();
    }

    static int[] years(List<ObservedYear> tables) {
        return tables.stream().mapToInt(ObservedYear::year).toArray();
    }

    /** The rows within these ages that have a hazard. */
    int[] rowsIn(AgeRange ages) {
        return IntStream.range(0, schedule.size())
                .filter(row -> schedule.hasHazard(row) && ages.contains(ages(row)))
                .toArray();
    }

    AgeInterval ages(int row) {
        return schedule.rows().get(row);
    }

    double hazard(int row) {
        return Schedule.hazard(schedule.value(row));
    }

    /** A model's hazard over one row, from its hazards by single age. */
    double modelled(int row, double[] hazards) {
        double sum = 0;
        for (int age = ages(row).start(); age < ages(row).end(); age++) {
            sum += hazards[age];
        }
        return sum;
    }

    /** The observed hazard over a model's, by single age: each age has its row's ratio, or NaN. */
    double[] ratiosTo(double[] hazards, AgeRange ages) {
        double[] ratios = new double[ages.last() + 1];
        Arrays.fill(ratios, Double.NaN);
        for (int row : rowsIn(ages)) {
            double modelled = modelled(row, hazards);
            if (modelled > 0 && Double.isFinite(modelled)) {
                Arrays.fill(ratios, ages(row).start(), ages(row).end(), hazard(row) / modelled);
            }
        }
        return ratios;
    }

    /** The mean yearly hazard of each age's row, by single age, or NaN. */
    double[] hazardsByAge(AgeRange ages) {
        double[] ones = new double[ages.last() + 1];
        Arrays.fill(ones, 1);
        return ratiosTo(ones, ages);
    }
}
