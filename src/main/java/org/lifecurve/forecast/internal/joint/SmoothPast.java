package org.lifecurve.forecast.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.TrendYears;
import org.lifecurve.forecast.internal.trend.LackOfFit;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Amounts;

/** One population's smooth curves in the years behind its trend, and what they show at each age. */
public final class SmoothPast {
    /** The last age at which a curve is steered. Past it the law's own shape decides. */
    static final int LAST_AGE = 110;

    /** Long enough to measure an age's yearly noise, and recent enough for the population to be of today's size. */
    private static final int YEARS_OF_NOISE = 15;

    /** Changes over this many years show a level's wandering, where yearly ones show mostly noise. */
    private static final int LAG = 5;

    /** Below this many people at each age, most ages under 40 have no death in most years. */
    private static final double FEW_LIVES = 2000;

    /** Keeps the logarithm finite where a law gives no deaths. */
    private static final double LEAST_Q = 1e-12;

    private final List<ObservedYear> tables;
    private final TrendCoordinates coordinates;
    private final AgeRange ages;
    private final TimeSeries points;
    private final TimeSeries logRates;
    private final TimeSeries.Walk yearly;
    private final TimeSeries.Walk lasting;
    private final LackOfFit lackOfFit;
    private final double[] lives;
    private final List<Note> notes;

    public SmoothPast(TrendYears years, YearlyFits fits) {
        YearlyFits.Smooth smooth = fits.smooth(years.tables());
        List<Integer> fitted = smooth.curves().years();
        this.tables = years.tables().stream()
                .filter(table -> fitted.contains(table.year()))
                .toList();
        if (tables.size() < 2) {
            throw new BadInputException("a trend needs two years that "
                            + fits.law().title() + " can be fitted to, but there is only " + fitted.get(0) + ".")
                    .withRemedy("Give more years, or choose a simpler law", Setting.LAW);
        }
        this.coordinates = fits.coordinates();
        this.ages = smooth.ages();
        this.points = new TimeSeries(
                ObservedYear.years(tables),
                smooth.curves().members().stream()
                        .map(curve -> coordinates.of(curve.values()))
                        .toList());
        this.logRates = new TimeSeries(
                ObservedYear.years(tables),
                IntStream.range(0, points.size())
                        .mapToObj(t -> logRatesAt(points.point(t)))
                        .toList());
        this.yearly = logRates.walk(1);
        this.lasting = logRates.walk(Math.max(1, Math.min(LAG, logRates.span() / 3)));
        TimeSeries lately = points.window(YEARS_OF_NOISE);
        this.lackOfFit =
                LackOfFit.of(tables.subList(tables.size() - lately.size(), tables.size()), lately, coordinates, ages);
        this.lives = IntStream.rangeClosed(0, ages.last())
                .mapToDouble(age -> livesAt(Math.max(age, ages.first())))
                .toArray();
        this.notes =
                Stream.concat(years.notes().stream(), smooth.notes().stream()).toList();
    }

    public List<ObservedYear> tables() {
        return tables;
    }

    public TrendCoordinates coordinates() {
        return coordinates;
    }
    /** The ages that were fitted. */
    public AgeRange ages() {
        return ages;
    }

    public TimeSeries points() {
        return points;
    }

    public List<Note> notes() {
        return notes;
    }

    /** Each year's ln q by age, to {@link #LAST_AGE}. Ages below the first take its value. */
    TimeSeries logRates() {
        return logRates;
    }

    double[] lastPoint() {
        return points.point(points.size() - 1);
    }

    /** The standard deviation of the yearly step in ln q that lasts. */
    double wander(int age) {
        return Math.sqrt(Math.max(0, Math.pow(lasting.deviation(age), 2) - 2 * Math.pow(flutter(age), 2) / LAG));
    }

    /** The standard deviation of what a year adds to ln q and the next takes back, as a hard winter does. */
    double flutter(int age) {
        double excess = Math.pow(yearly.deviation(age), 2) - Math.pow(lasting.deviation(age), 2);
        return Math.sqrt(Math.max(0, excess) * LAG / (2 * (LAG - 1)));
    }

    /** The standard error of the yearly trend in ln q. */
    double trendError(int age) {
        return lasting.deviation(age) / Math.sqrt(logRates.span());
    }

    /** How far the recent rates lie from the curves, in ln q. */
    double misfit(int age) {
        return Math.log(lackOfFit.recent(age));
    }

    /** The people of one age: counted, or else judged by the noise in the rates, and so endless for a history of curves. */
    double lives(int age) {
        return lives[Math.min(age, ages.last())];
    }

    /** The people at a typical age. */
    public double size() {
        double[] sorted =
                Arrays.stream(lives, ages.first(), lives.length).sorted().toArray();
        return sorted[sorted.length / 2];
    }

    public boolean isSmall() {
        return size() < FEW_LIVES;
    }

    private double livesAt(int age) {
        ObservedYear last = tables.get(tables.size() - 1);
        if (last.member().observed().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        int row = last.schedule().rowAt(age);
        int width = Math.max(1, last.ages(row).width());
        double exposure = Amounts.equivalentExposure(last.rates())[row];
        double q = Math.exp(logRates.point(logRates.size() - 1)[Math.min(age, LAST_AGE)]);
        return (exposure > 0 ? exposure : 1 / (q * lackOfFit.noise(age))) / width;
    }

    private double[] logRatesAt(double[] point) {
        double[] q = new double[LAST_AGE + 1 - ages.first()];
        coordinates.law().tabulate(coordinates.values(point), ages.first(), q);
        return IntStream.rangeClosed(0, LAST_AGE)
                .mapToDouble(age -> log(q[Math.max(0, age - ages.first())]))
                .toArray();
    }

    static double log(double q) {
        return Math.log(Math.max(LEAST_Q, q));
    }
}
