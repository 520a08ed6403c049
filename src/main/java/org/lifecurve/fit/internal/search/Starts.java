package org.lifecurve.fit.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;

/** Starting values read off the data: shapes are given, and each term's level is raised until it touches the rates. */
final class Starts {
    private static final int HALTON_DIMENSIONS = 40;
    private static final double TOUCH = 0.8;
    private static final int SCREENED_FOR_EACH = 8;

    // Where a level that may be negative begins to rise from.
    private static final double FAINT = 1e-6;

    private final SearchBounds box;
    private final Law law;
    private final int firstAge;
    private final double[] observed;
    private final double[] q;
    private final int[] levels;

    Starts(SearchBounds box, Sample sample) {
        this.box = box;
        law = box.law();
        firstAge = sample.ages().first();
        observed = yearlyRates(sample);
        q = new double[observed.length];
        levels = IntStream.range(0, law.parameters().size())
                .filter(i -> law.parameters().get(i).role() == Role.LEVEL)
                .toArray();
    }

    /** Each parameter's likeliest value, with the levels read off the data. */
    double[] typical() {
        return levelled(likeliest());
    }

    /**
     * The humps that are too far from a typical fit for a linear model to judge: a spike where its hump is, as a war
     * leaves in a cohort; a broad rise that carries middle age; and one that takes over old age from a flattened term.
     */
    List<double[]> unusualHumps(HumpShapes shapes, Minimum typical) {
        int lastAge = firstAge + observed.length - 1;
        double[] spike = shapes.narrowest(typical.values());
        spike[shapes.level()] = touchingLevel(spike, shapes.level());
        double[] broad = shapes.broadest(likeliest());
        broad[shapes.age()] = box.clamp(shapes.age(), 0.9 * lastAge);
        double[] late = likeliest();
        late[shapes.age()] = box.clamp(shapes.age(), 1.2 * lastAge);
        law.find(Role.GROWTH, Law.OLD).ifPresent(growth -> late[growth] = box.typicalValues(growth)[0]);
        return List.of(spike, levelled(broad), levelled(late));
    }

    /** Shapes spread evenly over the typical values, or over the bounds where there are none. */
    List<double[]> spread(int count) {
        int size = law.parameters().size();
        HaltonSequenceGenerator halton = new HaltonSequenceGenerator(Math.min(size, HALTON_DIMENSIONS));
        halton.skipTo(size);
        List<double[]> spread = new ArrayList<>();
        for (int start = 0; start < count; start++) {
            double[] fractions = halton.nextVector();
            double[] values = new double[size];
            for (int i = 0; i < size; i++) {
                values[i] = pick(i, fractions[i % fractions.length]);
            }
            spread.add(levelled(values));
        }
        return spread;
    }

    /** The same for a law with no levels to read off the data: of many more starts, those nearest to the rates. */
    List<double[]> screened(int count) {
        List<double[]> all = spread(SCREENED_FOR_EACH * count);
        double[] distances = all.stream().mapToDouble(this::distance).toArray();
        Set<Double> seen = new HashSet<>();
        return IntStream.range(0, all.size())
                .filter(start -> seen.add(distances[start]))
                .boxed()
                .sorted(Comparator.comparingDouble(start -> distances[start]))
                .limit(count)
                .map(all::get)
                .toList();
    }

    // On the log scale, since S² would count a curve that has vanished as a fair fit.
    private double distance(double[] values) {
        law.tabulate(values, firstAge, q);
        double sum = 0;
        for (int age = 0; age < q.length; age++) {
            sum += observed[age] < 1 ? Math.abs(Math.log(Math.max(FAINT * FAINT, q[age]) / observed[age])) : 0;
        }
        return sum;
    }

    private double[] likeliest() {
        double[] values = new double[law.parameters().size()];
        Arrays.setAll(values, box::likeliest);
        return values;
    }

    private double pick(int index, double fraction) {
        if (law.parameters().get(index).starts().isEmpty()) {
            return box.between(index, fraction);
        }
        double[] typical = box.typicalValues(index);
        return typical[(int) (fraction * typical.length)];
    }

    private double[] levelled(double[] shapes) {
        double[] values = shapes.clone();
        for (int level : levels) {
            values[level] = touchingLevel(shapes, level);
        }
        return values;
    }

    // The level at which the term alone reaches the observed rate at one age and lies below it at the others.
    private double touchingLevel(double[] shapes, int level) {
        double[] alone = shapes.clone();
        for (int other : levels) {
            alone[other] = 0;
        }
        alone[level] = box.lower(level) < 0 ? box.clamp(level, FAINT) : box.between(level, 0.3);
        for (int round = 0; round < 4 && !box.isFixed(level); round++) {
            law.tabulate(alone, firstAge, q);
            double excess = 0;
            for (int age = 0; age < q.length; age++) {
                excess = q[age] > excess * observed[age] ? q[age] / observed[age] : excess;
            }
            alone[level] = box.clamp(level, excess > 0 ? alone[level] * TOUCH / excess : alone[level]);
            if (Math.abs(excess / TOUCH - 1) < 0.1) {
                break;
            }
        }
        return alone[level];
    }

    // The highest yearly q that each age could have, so that neither a chance dip nor a group's mean holds a term down.
    private static double[] yearlyRates(Sample sample) {
        int firstAge = sample.ages().first();
        double[] rates = new double[sample.ages().last() - firstAge + 1];
        Arrays.fill(rates, 1);
        List<Observation> rows = sample.rows();
        for (int row = 0; row < rows.size(); row++) {
            double highest =
                    Math.max(yearlyRate(rows.get(row)), yearlyRate(rows.get(Math.min(row + 1, rows.size() - 1))));
            AgeInterval ages = rows.get(row).interval();
            Arrays.fill(rates, ages.start() - firstAge, ages.end() - firstAge, highest);
        }
        return rates;
    }

    private static double yearlyRate(Observation row) {
        return row.q() > 0
                ? -Math.expm1(Math.log1p(-row.q()) / row.interval().width())
                : Math.min(1, 0.5 / (row.hasCounts() ? row.exposure() : row.weight()));
    }
}
