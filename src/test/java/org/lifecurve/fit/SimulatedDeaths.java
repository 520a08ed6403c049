package org.lifecurve.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.lifecurve.fit.internal.uncertainty.RandomCounts;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Poisson deaths at ages 0 to 85 in the stationary population of a known curve. */
public final class SimulatedDeaths {
    /** The curve in cases/parameters.csv. */
    public static final Curve TRUTH = Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-5, 1.1);

    /** A small table whose Gompertz fits and tests were worked independently, with SciPy's Nelder-Mead and stats. */
    static final Rates SIXTIES =
            counts(60, new double[] {52, 61, 58, 77, 70, 95, 88, 110, 131, 122, 150, 171}, new double[] {
                5200, 5100, 5050, 4900, 4800, 4700, 4550, 4400, 4300, 4100, 3950, 3800
            });

    private static final int AGES = 86;

    private SimulatedDeaths() {}

    public static Rates of(double births, long seed) {
        return of(TRUTH, AGES, births, seed);
    }

    /** The same for any curve, at this many ages from 0. */
    public static Rates of(Curve truth, int ages, double births, long seed) {
        RandomCounts random = new RandomCounts(new MersenneTwister(seed));
        double[] deaths = new double[ages];
        double[] exposure = new double[ages];
        for (int age = 0; age < ages; age++) {
            double dying = births * truth.survival(0, age) * truth.q(age);
            exposure[age] = dying / truth.force(age);
            deaths[age] = random.poisson(dying);
        }
        return counts(0, deaths, exposure);
    }

    /** Deaths and exposures at single ages from the first. */
    static Rates counts(int firstAge, double[] deaths, double[] exposure) {
        return Rates.builder(
                        Label.of("counts"),
                        IntStream.range(firstAge, firstAge + deaths.length)
                                .mapToObj(AgeInterval::single)
                                .toList())
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure)
                .build();
    }
}
