package org.lifecurve.forecast.internal.data;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.rates.internal.Amounts;

/** The people behind each year's rates, by single age. They say how much of a change in the rates is chance. */
public final class Lives {
    /** The size taken for curves that say nothing of their data, and for rates with no noise. */
    private static final double ENDLESS = 1e12;

    /** Long enough to measure the noise, and recent enough for the population to be of today's size. */
    private static final int YEARS_OF_NOISE = 15;

    private final double[] hazards;
    private final double[] survivors = new double[Curve.LAST_AGE + 1];
    private final AgeRange ages;
    private final double uncounted;

    /** The curve is one of the history's last years, whose survivors stand in where the people were not counted. */
    public Lives(List<ObservedYear> tables, Curve curve, AgeRange ages) {
        this.ages = ages;
        this.hazards = AgeSchedule.hazards(curve, ages.first());
        double alive = 1;
        for (int age = ages.first(); age < survivors.length; age++) {
            survivors[age] = Math.max(1e-9, alive * Math.exp(-hazards[age] / 2));
            alive *= Math.exp(-hazards[age]);
        }
        this.uncounted = sizeByNoise(TrendWindow.of(tables, YEARS_OF_NOISE).stream()
                .filter(table -> table.member().findObserved().isPresent())
                .toList());
    }

    /** The curve's hazard in each year of age. */
    public double hazard(int age) {
        return hazards[age];
    }

    /** The deaths at an age for each person who enters the curve's table. */
    public double deaths(int age) {
        return survivors[age] * hazards[age];
    }

    /** A year's exposure at each age: counted, or else implied by a curve's standard errors, or else by the noise in the rates. */
    public double[] in(ObservedYear table) {
        double[] lives = MathArrays.scale(uncounted, survivors);
        if (table.member().findObserved().isPresent()) {
            double[] exposure = Amounts.equivalentExposure(table.rates());
            for (int row = 0; row < exposure.length; row++) {
                int end = Math.min(table.ages(row).end(), lives.length);
                int start = Math.min(table.ages(row).start(), end);
                double scale =
                        exposure[row] / Arrays.stream(survivors, start, end).sum();
                for (int age = start; age < end && Double.isFinite(scale); age++) {
                    lives[age] = scale * survivors[age];
                }
            }
            return lives;
        }
        Curve curve = table.member().findCurve().orElseThrow();
        List<Double> errors = curve.rateErrors();
        if (!errors.isEmpty()) {
            double[] own = AgeSchedule.hazards(curve, curve.firstAge());
            double[] deaths = AgeBands.sums(age -> survivors[age] * own[age]);
            for (int age = 0; age < lives.length; age++) {
                int band = AgeBands.of(age);
                double scale = 1 / (Math.pow(errors.get(band), 2) * deaths[band]);
                lives[age] = Double.isFinite(scale) ? scale * survivors[age] : lives[age];
            }
        }
        return lives;
    }

    /** The people at a typical age in a year. */
    public double size(ObservedYear table) {
        return new Median()
                .evaluate(Arrays.copyOfRange(in(table), ages.first(), Math.min(ages.last(), Curve.LAST_AGE) + 1));
    }

    /** A change between years that neighbouring ages do not share is chance, whatever the trend or the curve's lack of fit. */
    private double sizeByNoise(List<ObservedYear> tables) {
        AgeRange reliable = new AgeRange(
                ages.first(), Math.max(ages.first(), Math.min(ages.last(), AgeSchedule.RELIABLE_BELOW - 1)));
        double squares = 0;
        double variance = 0;
        for (int t = 1; t < tables.size(); t++) {
            ObservedYear table = tables.get(t);
            double[] change = MathArrays.ebeSubtract(
                    table.ratiosTo(hazards, reliable), tables.get(t - 1).ratiosTo(hazards, reliable));
            int[] rows = table.rowsIn(reliable);
            for (int i = 1; i < rows.length; i++) {
                AgeInterval younger = table.ages(rows[i - 1]);
                AgeInterval older = table.ages(rows[i]);
                double difference = change[older.start()] - change[younger.start()];
                if (Double.isFinite(difference)) {
                    squares += difference * difference;
                    variance += 2 / (younger.width() * deaths(younger.start()))
                            + 2 / (older.width() * deaths(older.start()));
                }
            }
        }
        return squares > 0 ? Math.min(ENDLESS, variance / squares) : ENDLESS;
    }
}
