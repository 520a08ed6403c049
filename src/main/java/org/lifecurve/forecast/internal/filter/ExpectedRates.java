package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.AgeBands;

/** Where one sex's mortality is expected to go at each age: from its level, at a pace, with an excess that fades. */
public final class ExpectedRates {
    /** Over these ages a fall that was not measured there dies away, as national tables show none past them. */
    private static final AgeRange TAPER = new AgeRange(95, 110);

    private final BandLevels bands;
    private final double[] excess;
    private final double fade;
    private final Pace pace;
    private final double[][] byAge;

    /**
     * The yearly change in each band's log mortality: a part that lasts, and a part that passes.
     *
     * @param ownWeight the share of the pace that is the window's own trend, which no age tapers
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Pace(double[] lasting, double[] passing, double persistence, double ownWeight) {}

    public ExpectedRates(BandLevels bands, double[] level, double[] excess, double fade, Pace pace) {
        this.bands = bands;
        this.excess = excess;
        this.fade = fade;
        this.pace = pace;
        this.byAge = Stream.of(level, excess, pace.lasting(), pace.passing())
                .map(bands::byAge)
                .toArray(double[][]::new);
    }

    public BandLevels bands() {
        return bands;
    }

    public Pace pace() {
        return pace;
    }

    /** The share by which the excess raised the deaths of the origin's life table. */
    public double excess() {
        double[] deaths = AgeBands.sums(bands.lives()::deaths);
        return MathArrays.linearCombination(
                        deaths, Arrays.stream(excess).map(Math::expm1).toArray())
                / Arrays.stream(deaths).sum();
    }

    /** The state in each band, under the band's first age. */
    public void addTerms(Terms terms) {
        int first = bands.firstBand();
        List<AgeInterval> rows = AgeBands.ALL.stream()
                .skip(first)
                .map(band -> AgeInterval.single(band.first()))
                .toList();
        UnaryOperator<double[]> seen = values -> Arrays.copyOfRange(values, first, values.length);
        terms.byAge("pace", rows, seen.apply(MathArrays.ebeAdd(pace.lasting(), pace.passing())))
                .byAge("lasting_pace", rows, seen.apply(pace.lasting()))
                .byAge("excess", rows, seen.apply(excess));
    }

    /** The ln q by age, so many years after the origin, with or without what is left of the excess. */
    double[] logRates(int years, boolean withExcess) {
        double passed = (1 - Math.pow(pace.persistence(), years)) / (1 - pace.persistence());
        double left = withExcess ? Math.pow(fade, years) : 0;
        double[] logRates = new double[CurveSlopes.LAST_AGE + 1];
        for (int age = bands.ages().first(); age < logRates.length; age++) {
            double tapered = Math.max(0, age - TAPER.first()) / (double) (TAPER.last() - TAPER.first());
            double fall = (byAge[2][age] * years + byAge[3][age] * passed) * (1 - tapered * (1 - pace.ownWeight()));
            double hazard = bands.lives().hazard(age) * Math.exp(byAge[0][age] + byAge[1][age] * left + fall);
            logRates[age] = CurveSlopes.log(AgeSchedule.probability(hazard));
        }
        return logRates;
    }
}
