package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.lifecurve.fit.internal.NormalEquations;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.rates.internal.Numerals;

/**
 * The actuary's tests of a graduation: whether actual deaths differ from those that a fit expects by more than chance.
 * Deaths are binomial under that loss and Poisson under the others, with their variance multiplied by any dispersion that was asked for and, for amounts, by {@link org.lifecurve.rates.Rates#varianceRatios()}. Immutable.
 */
public final class Graduation implements Remarked {
    /**
     * One row's deaths.
     *
     * @param interval the row's ages
     * @param actual the deaths observed
     * @param expected the deaths that the fit expects
     * @param variance their variance by chance
     */
    public record Deviation(AgeInterval interval, double actual, double expected, double variance) {
        /** The standardised deviation, (actual − expected)/√variance. */
        public double z() {
            return (actual - expected) / Math.sqrt(variance);
        }
    }

    /**
     * One test.
     *
     * @param name one of {@link Graduation#TESTS}
     * @param statistic the test's statistic
     * @param p the chance of one so extreme if the curve were true
     * @param meaning what the statistic is, in words
     */
    public record Outcome(String name, double statistic, double p, String meaning) {}

    /** The names of the tests, in the order of {@link #tests()}. */
    public static final List<String> TESTS = List.of(
            "chi-square",
            "standardised-deviations",
            "signs",
            "grouping-of-signs",
            "cumulative-deviations",
            "serial-correlation");

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int FEWEST_EXPECTED = 5;

    private final List<Deviation> deviations;
    private final double[] z;
    private final int degreesOfFreedom;
    private final double allowed;
    private final double inErrors;
    private final boolean estimated;
    private final boolean byAmounts;

    private Graduation(List<Deviation> deviations, Fit fit) {
        this.deviations = List.copyOf(deviations);
        degreesOfFreedom = fit.n() - fit.freeParameters();
        allowed = allowance(fit);
        inErrors = fit.isSmooth() ? 1 : fit.dispersion();
        byAmounts = fit.observed().weighting() == Weighting.AMOUNTS;
        estimated = fit.fitter().dispersion().isEstimated();
        z = deviations.stream().mapToDouble(Deviation::z).toArray();
    }

    /**
     * Tests a fit over the rows that it used.
     *
     * @throws BadInputException unless {@link Fit#hasCounts()}
     */
    public static Graduation of(Fit fit) {
        if (fit.sample().lacksVariance()) {
            throw BadInputException.of(Amounts.noVariance("the graduation cannot be tested"));
        }
        if (!fit.hasCounts()) {
            throw new BadInputException("the tests of a graduation need deaths and exposures at every fitted age.")
                    .withRemedy("Give them, or look at the residuals", "show", "residuals");
        }
        double unit = Sample.unit(fit.observed());
        List<Deviation> rows = deviations(fit.sample(), fit.curve(), allowance(fit));
        if (unit != 1) {
            rows.replaceAll(row -> {
                double actual = fit.observed()
                        .find(Measure.DEATHS, row.interval.start())
                        .orElseThrow();
                return new Deviation(row.interval, actual, unit * row.expected, unit * unit * row.variance);
            });
        }
        return new Graduation(rows, fit);
    }

    private static double allowance(Fit fit) {
        return fit.fitter().dispersion().inTests() ? fit.dispersion() : 1;
    }

    static List<Deviation> deviations(Sample sample, Curve curve, double dispersion) {
        Objective objective = new Objective(curve.law(), sample);
        objective.evaluate(curve.values());
        List<Deviation> deviations = new ArrayList<>();
        for (Observation row : sample.rows()) {
            double fitted = objective.fitted(deviations.size());
            double expected = row.expectedDeaths(sample.loss(), fitted);
            double variance = sample.loss() == Loss.BINOMIAL ? expected * (1 - fitted) : expected;
            deviations.add(
                    new Deviation(row.interval(), row.deaths(), expected, dispersion * row.variance() * variance));
        }
        return deviations;
    }

    /** Actual against expected deaths in each row, youngest first. */
    public List<Deviation> deviations() {
        return deviations;
    }

    /** The deaths observed in all the rows. */
    public double actualDeaths() {
        return deviations.stream().mapToDouble(Deviation::actual).sum();
    }

    /** The deaths that the fit expects in all the rows. */
    public double expectedDeaths() {
        return deviations.stream().mapToDouble(Deviation::expected).sum();
    }

    /** The dispersion that the deaths show: chi-square, with no allowance, over its degrees of freedom, if it has any. */
    public OptionalDouble observedDispersion() {
        return degreesOfFreedom > 0
                ? OptionalDouble.of(allowed * NormalEquations.dot(z, z) / degreesOfFreedom)
                : OptionalDouble.empty();
    }

    /** The six tests, less any that the rows are too few for. Chi-square makes no allowance for a dispersion that was taken from it. */
    public List<Outcome> tests() {
        List<Outcome> tests = new ArrayList<>();
        if (degreesOfFreedom > 0) {
            tests.add(chiSquare());
            tests.addAll(List.of(standardisedDeviations(), signs(), groupingOfSigns(), cumulative()));
            double r = z.length < 4 ? Double.NaN : serialCorrelation();
            if (!Double.isNaN(r)) {
                double p = NORMAL.cumulativeProbability(-r * Math.sqrt(z.length));
                tests.add(new Outcome("serial-correlation", r, p, "correlation of neighbouring deviations"));
            }
        }
        return List.copyOf(tests);
    }

    /** The test of this name, unless the rows are too few for it. */
    public Optional<Outcome> find(String name) {
        return tests().stream().filter(test -> test.name().equals(name)).findFirst();
    }

    /** That few expected deaths make the tests rough, and what the standard errors allow for. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>();
        if (deviations.stream().anyMatch(row -> expectedLives(row) < FEWEST_EXPECTED)) {
            notes.add(Note.information(
                    "few-expected-deaths",
                    "some ages expect fewer than " + FEWEST_EXPECTED + " deaths"
                            + (byAmounts ? ", once amounts are counted as the lives of like precision" : "")
                            + ", so the tests' p is rough."));
        }
        if (inErrors > 1 && (!estimated || chiSquare().p() < 0.05)) {
            notes.add(Note.information(
                    "dispersion-allowed",
                    "standard errors allow for deaths that stray from the curve with "
                            + Numerals.significant(inErrors, 3) + " times the variance of chance alone."));
        }
        return List.copyOf(notes);
    }

    private double expectedLives(Deviation row) {
        return byAmounts ? row.expected() * row.expected() * allowed / row.variance() : row.expected();
    }

    private Outcome chiSquare() {
        double sum = (estimated ? allowed : 1) * NormalEquations.dot(z, z);
        String meaning = "sum of squared deviations, on " + degreesOfFreedom + " degrees of freedom";
        return new Outcome("chi-square", sum, chiSquareTail(sum, degreesOfFreedom), meaning);
    }

    // From 32 rows on, the cells beyond 1 expect five deviations each; below that the cells are near the quartiles.
    private Outcome standardisedDeviations() {
        double[] cuts = z.length >= 32 ? new double[] {-1, 0, 1} : new double[] {-2.0 / 3, 0, 2.0 / 3};
        double sum = 0;
        for (int cell = 0; cell <= cuts.length; cell++) {
            double from = cell == 0 ? Double.NEGATIVE_INFINITY : cuts[cell - 1];
            double to = cell == cuts.length ? Double.POSITIVE_INFINITY : cuts[cell];
            double expected = z.length * (NORMAL.cumulativeProbability(to) - NORMAL.cumulativeProbability(from));
            double actual = (double) Arrays.stream(z)
                    .filter(value -> value > from && value <= to)
                    .count();
            sum += (actual - expected) * (actual - expected) / expected;
        }
        long outliers = Arrays.stream(z).filter(value -> Math.abs(value) > 3).count();
        String meaning = "chi-square of their spread against the normal, in 4 cells; " + outliers + " beyond 3";
        return new Outcome("standardised-deviations", sum, chiSquareTail(sum, cuts.length), meaning);
    }

    private Outcome signs() {
        int positive = positives();
        double tail = new BinomialDistribution(null, z.length, 0.5)
                .cumulativeProbability(Math.min(positive, z.length - positive));
        return new Outcome("signs", positive, Math.min(1, 2 * tail), "positive deviations among " + z.length);
    }

    // Stevens's test. The runs of positives fill some of the gaps around the negatives, which is hypergeometric.
    private Outcome groupingOfSigns() {
        int positive = positives();
        int groups = (int) IntStream.range(0, z.length)
                .filter(row -> z[row] > 0 && (row == 0 || z[row - 1] <= 0))
                .count();
        double p = positive == 0
                ? 1
                : new HypergeometricDistribution(null, z.length, z.length - positive + 1, positive)
                        .cumulativeProbability(groups);
        return new Outcome("grouping-of-signs", groups, p, "runs of positive deviations; too few is a fault");
    }

    private Outcome cumulative() {
        double standardised = (actualDeaths() - expectedDeaths())
                / Math.sqrt(deviations.stream().mapToDouble(Deviation::variance).sum());
        double p = 2 * NORMAL.cumulativeProbability(-Math.abs(standardised));
        return new Outcome(
                "cumulative-deviations", standardised, p, "all actual less all expected deaths, standardised");
    }

    private double serialCorrelation() {
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(z, z.length - 1), Arrays.copyOfRange(z, 1, z.length));
    }

    private int positives() {
        return (int) Arrays.stream(z).filter(value -> value > 0).count();
    }

    private static double chiSquareTail(double statistic, int degrees) {
        return statistic > 1e6 ? 0 : Gamma.regularizedGammaQ(degrees / 2.0, statistic / 2);
    }
}
