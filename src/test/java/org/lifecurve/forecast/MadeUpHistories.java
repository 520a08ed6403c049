package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** Histories whose future is known, since a formula made them. */
public final class MadeUpHistories {
    private MadeUpHistories() {}

    /** Heligman-Pollard with A, D and G falling by 3%, 1% and 1.5% a year, and its shape fixed. */
    public static Curve steady(int year) {
        int t = year - 2000;
        double a = 0.0006 * Math.pow(0.97, t);
        double d = 0.0008 * Math.pow(0.99, t);
        double g = 0.00005 * Math.pow(0.985, t);
        return Curve.of(Laws.HELIGMAN_POLLARD, a, 0.01, 0.1, d, 9, 21, g, 1.1).withLabel(label(year));
    }

    /** The q of {@link #steady} at ages 0 to 100. */
    public static Rates steadyRates(int year) {
        return times(year, age -> 1.0);
    }

    /** {@link #steadyRates} with normal errors of 3% at each age. */
    public static Rates noisy(int year) {
        Random random = new Random(7919L * year * year);
        return times(year, age -> Math.exp(0.03 * random.nextGaussian()));
    }

    public static Rates times(int year, IntFunction<Double> factorAtAge) {
        Curve curve = steady(year);
        double[] q = IntStream.rangeClosed(0, 100)
                .mapToDouble(age -> curve.q(age) * factorAtAge.apply(age))
                .toArray();
        return Rates.of(label(year), Measure.QX, 0, q);
    }

    /** {@link #steady} in the groups 0, 1-4, 5-9 and so on to 85-89. */
    static Rates grouped(int year) {
        List<AgeInterval> groups = new ArrayList<>(List.of(AgeInterval.single(0), new AgeInterval(1, 4)));
        IntStream.range(1, 18).forEach(group -> groups.add(new AgeInterval(5 * group, 5)));
        return Rates.builder(label(year), groups)
                .column(Measure.QX, groups.stream().mapToDouble(steady(year)::q).toArray())
                .build();
    }

    /** Poisson deaths under {@link #steady}, among this many people at each age to 90. */
    static Rates counted(int year, double people) {
        Well19937c random = new Well19937c(year);
        double[] deaths = IntStream.rangeClosed(0, 90)
                .mapToDouble(age ->
                        new PoissonDistribution(random, people * steady(year).force(age), 1e-12, 100_000).sample())
                .toArray();
        return Rates.builder(
                        label(year),
                        IntStream.rangeClosed(0, 90)
                                .mapToObj(AgeInterval::single)
                                .toList())
                .column(Measure.DEATHS, deaths)
                .column(
                        Measure.EXPOSURE,
                        IntStream.rangeClosed(0, 90).mapToDouble(age -> people).toArray())
                .build();
    }

    public static <T extends Labelled> History<T> annual(int first, int last, IntFunction<T> ofYear) {
        return of(ofYear, IntStream.rangeClosed(first, last).toArray());
    }

    static <T extends Labelled> History<T> of(IntFunction<T> ofYear, int... years) {
        return History.of(IntStream.of(years).mapToObj(ofYear).toList());
    }

    static Label label(int year) {
        return Label.of("made-up", year, Sex.MALE);
    }

    static double q(Projection projection, int year, int age) {
        return projection.rates(year).find(Measure.QX, age).orElseThrow();
    }
}
