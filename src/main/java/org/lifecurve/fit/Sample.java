package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/**
 * The closed rows of a table within a range of ages, split by whether a loss can use them.
 *
 * @param loss the loss
 * @param rows the rows to fit, youngest first
 * @param leftOut the rows that the loss cannot use
 */
record Sample(Loss loss, List<Observation> rows, List<Observation> leftOut) {
    static final AgeRange EVERY_AGE = new AgeRange(0, AgeInterval.MAX_AGE);

    static Sample of(Rates rates, Loss loss, TableRules rules, AgeRange ages) {
        if (loss.isLikelihood() && !rates.hasCounts()) {
            throw new BadInputException("the " + loss + " loss needs deaths and exposures, and the table has only "
                    + rates.measure() + ". Give deaths with exposure, or use --loss s2 or --loss log-ratio.");
        }
        Rates defined = loss.isLikelihood() ? rates.withMeasure(Measure.DEATHS) : rates;
        // A table given as q needs no rule, and a batch of them should not pay for one.
        boolean ready = defined.measure() == Measure.QX && !defined.hasCounts();
        Rates converted = ready ? defined : rules.probabilities(defined);
        double[] q = converted.values(Measure.QX);
        double[] deaths = rates.values(Measure.DEATHS);
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] ax = converted.values(Measure.AX);
        List<Observation> all = new ArrayList<>();
        for (int row = 0; row < q.length - (rules.opensLastRow() ? 1 : 0); row++) {
            AgeInterval interval = converted.intervals().get(row);
            if (ages.contains(interval)) {
                double lived = Double.isNaN(ax[row]) ? interval.width() / 2.0 : ax[row];
                all.add(new Observation(interval, q[row], deaths[row], exposure[row], lived));
            }
        }
        return split(loss, all);
    }

    static Sample split(Loss loss, List<Observation> all) {
        List<Observation> rows = new ArrayList<>(all.size());
        List<Observation> leftOut = new ArrayList<>();
        for (Observation row : all) {
            (row.suits(loss) ? rows : leftOut).add(row);
        }
        return new Sample(loss, rows, leftOut);
    }

    /** The ages in words, such as "age 5" or "ages 7, 9 and 10-14". */
    static String name(List<AgeInterval> ages) {
        return (ages.size() == 1 && ages.get(0).width() == 1 ? "age " : "ages ") + join(ages);
    }

    static String join(List<?> items) {
        int last = items.size() - 1;
        String others = items.subList(0, last).stream().map(Object::toString).collect(Collectors.joining(", "));
        return (last == 0 ? "" : others + " and ") + items.get(last);
    }

    int size() {
        return rows.size();
    }

    AgeRange ages() {
        return new AgeRange(
                rows.get(0).interval().start(), rows.get(size() - 1).interval().end() - 1);
    }

    boolean hasCounts() {
        return rows.stream().allMatch(Observation::hasCounts);
    }
}
