package org.lifecurve.law.internal.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Graduation by reference to a standard table, μ = a + b·μ′(x + k), taken over each year of age. Between whole ages the logarithm of the standard's hazard follows a cubic spline, so a = 0, b = 1 and a whole k give its own q. */
public final class ReferenceLaw extends CataloguedLaw {
    public static final String NAME = "reference";

    private static final String FORMULA = "mu = a + b*standard(x+k), where the standard is ";
    private static final Pattern DEFINITION =
            Pattern.compile(Pattern.quote(FORMULA) + "(.*) with q from age (\\d{1,3}): ([-\\d.eE ]{1,5000})");

    // Past its end the standard goes on growing as it did over this many years.
    private static final int LAST_YEARS = 5;

    private final int firstAge;
    private final int lastAge;
    private final PolynomialSplineFunction logHazard;
    private final double lastGrowth;
    private final String definition;

    private ReferenceLaw(String standard, int firstAge, double[] q) {
        super(
                NAME,
                "the graduation by reference",
                FORMULA + standard,
                List.of(
                        Parameter.of("a", "mortality added at every age", -1, 1).withRole(Role.LEVEL, "constant"),
                        Parameter.of("b", "multiple of the standard's mortality", 0.001, 1000)
                                .withRole(Role.LEVEL, "standard"),
                        Parameter.of("k", "years added to the age", -10, 10)
                                .withRole(Role.SHAPE, "standard")
                                .withStarts(0, -2, 2, -5, 5, -8, 8)));
        if (q.length <= LAST_YEARS
                || firstAge + q.length > AgeInterval.MAX_AGE + 1
                || !Arrays.stream(q).allMatch(rate -> rate > 0 && rate < 1)) {
            throw new BadInputException(standard + " cannot be a standard, which needs a q between 0 and 1 at each of "
                    + (LAST_YEARS + 1) + " or more single ages. Fit a law to it first, and give that fit.");
        }
        this.firstAge = firstAge;
        lastAge = firstAge + q.length - 1;
        double[] ages = new double[q.length];
        Arrays.setAll(ages, row -> firstAge + row);
        double[] logs =
                Arrays.stream(q).map(rate -> Math.log(-Math.log1p(-rate))).toArray();
        logHazard = new SplineInterpolator().interpolate(ages, logs);
        lastGrowth = Math.max(0, logHazard.value(lastAge) - logHazard.value(lastAge - LAST_YEARS)) / LAST_YEARS;
        definition = formula() + " with q from age " + firstAge + ": "
                + Arrays.stream(q).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    public static Law of(Rates standard) {
        double[] all = standard.values(Measure.QX);
        double[] q = IntStream.range(0, all.length)
                .takeWhile(row -> !standard.intervals().get(row).isOpen() && all[row] != 1)
                .mapToDouble(row -> standard.intervals().get(row).width() == 1 ? all[row] : Double.NaN)
                .toArray();
        // A graduated standard may have no deaths at ages that it was never meant for.
        int unused = (int) Arrays.stream(q).takeWhile(rate -> rate == 0).count();
        return new ReferenceLaw(
                standard.label().toString().replaceAll("\\s+", " "),
                standard.firstAge() + unused,
                Arrays.copyOfRange(q, unused, q.length));
    }

    public static Law parse(String definition) {
        Matcher parts = DEFINITION.matcher(definition.strip());
        if (!parts.matches()) {
            throw damaged();
        }
        try {
            double[] q = Arrays.stream(parts.group(3).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new ReferenceLaw(parts.group(1), Integer.parseInt(parts.group(2)), q);
        } catch (NumberFormatException e) {
            throw damaged();
        }
    }

    @Override
    public double q(double[] values, double age) {
        double shifted = age + values[2];
        double standard = Math.exp(logHazard.value(Math.max(firstAge, Math.min(lastAge, shifted)))
                + lastGrowth * Math.max(0, shifted - lastAge));
        return -Math.expm1(-Math.max(0, values[0] + values[1] * standard));
    }

    @Override
    public AgeRange defaultAges() {
        return new AgeRange(firstAge, Math.max(firstAge + LAST_YEARS, Math.min(lastAge, 110)));
    }

    @Override
    public boolean isForGraduation() {
        return true;
    }

    @Override
    public boolean hasChildhood() {
        return firstAge == 0;
    }

    @Override
    public Optional<String> findDefinition() {
        return Optional.of(definition);
    }

    private static BadInputException damaged() {
        return new BadInputException("the standard table saved with this fit is damaged. Fit it again.");
    }
}
