package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Parameter.Role;

/** What every law must do. A law's test extends this, and gives a curve and some of its q found independently. */
abstract class LawContract {
    private Law law;

    /** A curve like one that real data would give. */
    abstract Curve typical();

    /** Its q by age, from the formula written out in Python, with any force integrated by SciPy's quad. */
    abstract Map<Integer, Double> expectedQ();

    @Example
    void givesTheProbabilitiesOfItsFormula() {
        expectedQ().forEach((age, q) -> assertThat(typical().q(age)).isCloseTo(q, withinPercentage(1e-5)));
    }

    @Example
    void statesEachParameterInItsFormula() {
        assertThat(law().name()).matches("[a-z0-9-]+");
        assertThat(law().parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
        for (Parameter parameter : law().parameters()) {
            assertThat(law().formula()).contains(parameter.name());
            assertThat(parameter.meaning()).isNotBlank();
            assertThat(parameter.starts())
                    .allSatisfy(start -> assertThat(start).isBetween(parameter.lower(), parameter.upper()));
        }
    }

    @Example
    void givesNoDeathsWithoutItsTerms() {
        Curve curve = typical();
        for (String term : curve.termNames()) {
            assertThat(typical().term(term, 20))
                    .isPositive()
                    .isLessThanOrEqualTo(typical().q(20));
            curve = curve.without(term);
        }
        assertThat(curve.q(20))
                .isEqualTo(curve.termNames().isEmpty() ? typical().q(20) : 0);
    }

    @Property(tries = 100, seed = "1")
    void keepsQWithinZeroAndOneAnywhereInItsBounds(@ForAll Random random) {
        double[] values = law().parameters().stream()
                .mapToDouble(parameter -> anywhere(parameter, random))
                .toArray();
        double[] q = new double[151];
        law().tabulate(values, 0, q);
        assertThat(Arrays.stream(q).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(q).max().orElseThrow()).isLessThanOrEqualTo(1);
    }

    @Property(tries = 10, seed = "2")
    void hasTheJacobianOfItsDifferences(@ForAll Random random) {
        double[] values = nearTypical(random).values();
        int firstAge = random.nextBoolean() ? 0 : random.nextInt(60);
        double[] q = new double[91 - firstAge];
        double[][] jacobian = new double[values.length][q.length];
        law().differentiate(values, firstAge, q, jacobian);
        for (int row = 0; row < q.length; row++) {
            int age = firstAge + row;
            assertThat(q[row]).isCloseTo(law().q(values, age), within(1e-10 * q[row]));
            for (int i = 0; i < values.length; i++) {
                double difference = (q(values, i, 1 + 1e-6, age) - q(values, i, 1 - 1e-6, age)) / 2e-6;
                assertThat(jacobian[i][row] * values[i])
                        .as("%s at age %d", law().parameters().get(i), age)
                        .isCloseTo(difference, within(1e-5 * Math.abs(difference) + 1e-7 * q[row]));
            }
        }
    }

    @Property(tries = 10, seed = "3")
    void isRecoveredFromItsOwnCurve(@ForAll Random random) {
        Curve truth = nearTypical(random);
        Fit fit = Fitter.of(law()).fit(truth.rates());
        for (Parameter parameter : law().parameters()) {
            assertThat(fit.curve().value(parameter.name()))
                    .as(parameter.name())
                    .isCloseTo(truth.value(parameter.name()), withinPercentage(0.01));
        }
        assertThat(fit.verdict().status()).as("%s", fit.remarks()).isEqualTo("ok");
    }

    @Property(tries = 10, seed = "4")
    void returnsFromItsCoordinates(@ForAll Random random) {
        double[] values = nearTypical(random).values();
        double[] back = law().fromCoordinates(law().toCoordinates(values));
        for (int i = 0; i < values.length; i++) {
            assertThat(back[i]).isCloseTo(values[i], withinPercentage(1e-9));
        }
    }

    private Law law() {
        if (law == null) {
            law = typical().law();
        }
        return law;
    }

    private double q(double[] values, int parameter, double factor, int age) {
        double[] moved = values.clone();
        moved[parameter] *= factor;
        return law().q(moved, age);
    }

    // Levels move by up to a factor of 1.6 either way, and shapes, to which q is far more sensitive, by a tenth.
    private Curve nearTypical(Random random) {
        List<Parameter> parameters = law().parameters();
        double[] values = typical().values();
        for (int i = 0; i < values.length; i++) {
            Role role = parameters.get(i).role();
            double spread = role == Role.LEVEL ? 0.5 : role == Role.GROWTH ? 0.01 : 0.1;
            values[i] *= Math.exp(random.nextDouble(-spread, spread));
        }
        return Curve.of(law(), values);
    }

    // A third of the values lie on a bound.
    private static double anywhere(Parameter parameter, Random random) {
        double fraction = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
        double from = parameter.scale().position(parameter.lower());
        return parameter.scale().value(from + fraction * (parameter.scale().position(parameter.upper()) - from));
    }
}
