package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.Lives;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.internal.AgeBands;

/** One sex's history as the filter sees it: each band's death rate in each year, as a ratio to that of one recent curve. */
public final class BandLevels {
    /** A band is seen if the rates cover this share of its deaths. */
    private static final double SEEN = 0.3;

    /** The share by which an open group's rate rises, for each share by which the mortality at its ages does. */
    private static final double ELASTICITY = 0.7;

    /** A band that the data does not reach follows the one below, as surely as if it had this many deaths of its own. */
    private static final double DEATHS_OF_A_COPY = 1000;

    private static final int YEARS_OF_GROWTH = 10;

    /** Faster growth than this is a change in who is counted. */
    private static final double FASTEST_GROWTH = 0.07;

    private final Curve anchor;
    private final AgeRange ages;
    private final Lives lives;
    private final NavigableMap<Integer, Year> years = new TreeMap<>();
    private final int[] knotBelow = new int[Curve.LAST_AGE + 1];
    private final double[] shareAbove = new double[Curve.LAST_AGE + 1];
    private final DMatrixRMaj knotsByBand = CommonOps_DDRM.identity(AgeBands.COUNT);

    /** The deaths in each band, and those that the anchor would give. A band that was not seen expects none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Year(double[] deaths, double[] expected) {
        double level(int band) {
            return Math.log(deaths[band] / expected[band]);
        }
    }

    /** @param ages those that were fitted; an open group counts too, if it starts within the chosen ones */
    public BandLevels(List<ObservedYear> tables, Curve anchor, AgeRange ages, Optional<AgeRange> chosen) {
        this.anchor = anchor;
        this.ages = ages;
        this.lives = new Lives(tables, anchor, ages);
        double[] hazards = AgeSchedule.hazards(anchor, ages.first());
        double[] deaths = AgeBands.sums(lives::deaths);
        for (ObservedYear table : tables) {
            double[] ratios = ratios(table, growthOfOpenGroup(table, tables), hazards, chosen);
            double[] people = lives.in(table);
            double[] covered = AgeBands.sums(age -> ratios[age] >= 0 ? lives.deaths(age) : 0);
            IntToDoubleFunction expected =
                    age -> ratios[age] >= 0 && covered[AgeBands.of(age)] > SEEN * deaths[AgeBands.of(age)]
                            ? people[age] * hazards[age]
                            : 0;
            years.put(
                    table.year(),
                    new Year(
                            AgeBands.sums(age -> ratios[age] > 0 ? ratios[age] * expected.applyAsDouble(age) : 0),
                            AgeBands.sums(expected)));
        }
        followFromBelow();
        placeKnots(deaths);
    }

    public Curve anchor() {
        return anchor;
    }

    public AgeRange ages() {
        return ages;
    }

    public Lives lives() {
        return lives;
    }

    NavigableMap<Integer, Year> years() {
        return years;
    }

    /**
     * The changes in log mortality that go with these changes in the bands: a broken line through the bands' centres, whose mean in each band is the band's own.
     * They are put in {@code changes} from {@code offset} on.
     */
    public void atAges(double[] byBand, int first, int end, double[] changes, int offset) {
        double[] knots = new double[AgeBands.COUNT + 1];
        for (int knot = knotBelow[first]; knot <= Math.min(knotBelow[end - 1] + 1, AgeBands.COUNT - 1); knot++) {
            for (int band = 0; band < byBand.length; band++) {
                knots[knot] += knotsByBand.data[knot * byBand.length + band] * byBand[band];
            }
        }
        for (int age = first; age < end; age++) {
            int below = knotBelow[age];
            changes[offset + age - first] = knots[below] + shareAbove[age] * (knots[below + 1] - knots[below]);
        }
    }

    /** The same at every age that a curve is steered at, indexed by age. */
    double[] byAge(double[] byBand) {
        double[] changes = new double[CurveSlopes.LAST_AGE + 1];
        atAges(byBand, 0, changes.length, changes, 0);
        return changes;
    }

    /** Whether the levels lie on straight lines, as no real population's do: they came from a formula. */
    public boolean isRuled() {
        List<double[]> levels = years.values().stream()
                .map(year -> IntStream.range(firstBand(), AgeBands.COUNT)
                        .mapToDouble(year::level)
                        .toArray())
                .toList();
        TimeSeries.Walk walk =
                new TimeSeries(years.keySet().stream().mapToInt(year -> year).toArray(), levels).walk(1);
        return years.size() > 2
                && IntStream.range(0, walk.width())
                                .mapToDouble(walk::deviation)
                                .average()
                                .orElse(1)
                        < 0.001;
    }

    int firstBand() {
        return AgeBands.of(ages.first());
    }

    private double[] ratios(ObservedYear table, double growth, double[] hazards, Optional<AgeRange> chosen) {
        int end = AgeSchedule.RELIABLE_BELOW;
        // A curve is tabulated, and so projected, past the ages at which it was fitted.
        int last = table.member().findObserved().isEmpty() ? end : Math.min(ages.last(), Curve.LAST_AGE - 1);
        double[] ratios = table.ratiosTo(hazards, new AgeRange(ages.first(), Math.max(ages.first(), last)));
        double[] all = IntStream.range(0, end)
                .mapToDouble(age -> age < ratios.length ? ratios[age] : Double.NaN)
                .toArray();
        AgeInterval open = table.rates().lastInterval();
        double rate = table.schedule().over(open);
        if (open.isOpen()
                && rate >= 0
                && table.rates().extendedFrom().isEmpty()
                && open.start() < end
                && open.start() <= ages.last() + 1
                && open.start() <= chosen.map(AgeRange::last).orElse(end)) {
            Arrays.fill(all, open.start(), end, ratioInOpenGroup(open.start(), rate, growth));
        }
        return all;
    }

    /** The factor on the anchor that gives the open group its rate. A group that has been growing is younger than its life table's, and so dies more slowly (Horiuchi and Coale). */
    private double ratioInOpenGroup(int first, double rate, double growth) {
        double ratio = rate > 0 ? 1 : 0;
        for (int round = 0; round < 8 && ratio > 0; round++) {
            double deaths = 0;
            double exposure = 0;
            for (int age = Curve.LAST_AGE; age >= first; age--) {
                double p = Math.exp(-ratio * lives.hazard(age));
                deaths = 1 - p + p * Math.exp(-growth) * deaths;
                exposure = (1 + p) / 2 + p * Math.exp(-growth) * exposure;
            }
            ratio = Math.min(100, ratio * Math.pow(rate * exposure / deaths, 1 / ELASTICITY));
        }
        return ratio;
    }

    /** The yearly growth in its log exposure over the decade before, or the first one; 0 for rates with no counts, as in a life table. */
    private static double growthOfOpenGroup(ObservedYear table, List<ObservedYear> tables) {
        int from = Math.max(table.year() - YEARS_OF_GROWTH, tables.get(0).year());
        AgeInterval open = table.rates().lastInterval();
        SimpleRegression line = new SimpleRegression();
        tables.stream()
                .filter(other -> other.year() >= from
                        && other.year() <= from + YEARS_OF_GROWTH
                        && other.rates().lastInterval().equals(open))
                .forEach(other -> other.rates().find(Measure.EXPOSURE, open.start()).stream()
                        .filter(people -> people > 0)
                        .forEach(people -> line.addData(other.year(), Math.log(people))));
        return line.getN() > 1 ? Math.max(-FASTEST_GROWTH, Math.min(FASTEST_GROWTH, line.getSlope())) : 0;
    }

    private void followFromBelow() {
        Year last = years.lastEntry().getValue();
        for (int band = firstBand() + 1; band < AgeBands.COUNT; band++) {
            if (last.expected()[band] == 0) {
                for (Year year : years.values()) {
                    double below = year.expected()[band - 1];
                    year.expected()[band] = Math.min(below, DEATHS_OF_A_COPY);
                    year.deaths()[band] = below > 0 ? year.deaths()[band - 1] / below * year.expected()[band] : 0;
                }
            }
        }
    }

    private void placeKnots(double[] deaths) {
        double[] centres = MathArrays.ebeDivide(AgeBands.sums(age -> age * lives.deaths(age)), deaths);
        DMatrixRMaj means = CommonOps_DDRM.identity(AgeBands.COUNT);
        IntStream.range(0, AgeBands.COUNT).filter(band -> deaths[band] > 0).forEach(band -> means.set(band, band, 0));
        for (int age = 0, below = firstBand(); age <= Curve.LAST_AGE; age++) {
            below += below + 1 < centres.length && age >= centres[below + 1] ? 1 : 0;
            int above = Math.min(below + 1, centres.length - 1);
            knotBelow[age] = below;
            shareAbove[age] =
                    above == below ? 0 : Math.max(0, age - centres[below]) / (centres[above] - centres[below]);
            if (age >= ages.first() && age < AgeBands.END) {
                double weight = lives.deaths(age) / deaths[AgeBands.of(age)];
                means.add(AgeBands.of(age), below, weight * (1 - shareAbove[age]));
                means.add(AgeBands.of(age), above, weight * shareAbove[age]);
            }
        }
        CommonOps_DDRM.invert(means, knotsByBand);
    }
}
