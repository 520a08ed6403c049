package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

class PensionTest {
    private static final Curve STANDARD = Curve.of(Laws.MAKEHAM, 0.00022, 2.7e-6, 1.124);

    /** Dickson, Hardy and Waters' standard ultimate table at 5%. The values were summed independently from its force. */
    @ParameterizedTest
    @CsvSource({
        "'', 13.549790",
        "--payments 12, 13.086955",
        "--escalation 3%, 18.421851",
        "--guarantee 10, 13.814095",
        "--spouse TABLE --spouse-age 62 --reversion 50%, 14.678659"
    })
    void theStandardTableGivesTheIndependentValues(String terms, double value) {
        assertThat(number(run("TABLE -e a65 --interest 0.05 " + terms).get(0), "value"))
                .isCloseTo(value, within(1e-6));
    }

    @Property(tries = 40, seed = "14")
    void constantForcesGiveGeometricSums(
            @ForAll @DoubleRange(min = 0.03, max = 0.3) double own,
            @ForAll @DoubleRange(min = 0.03, max = 0.3) double other,
            @ForAll @IntRange(min = 1, max = 12) int payments,
            @ForAll @IntRange(min = 0, max = 9) int deferred) {
        Query query = Query.of(constant(own))
                .withPayments(payments)
                .withEscalation(0.02)
                .withSpouse(constant(other), 57.5, 0.4);
        DoubleUnaryOperator deferredAnnuity = force -> {
            double step = Math.exp(-force) / 1.04;
            return Math.pow(step, deferred)
                    * (1 - step)
                    / (payments * (1 - Math.pow(step, 1.0 / payments)))
                    / (1 - 1.02 * step);
        };
        double first = deferredAnnuity.applyAsDouble(own);
        double second = deferredAnnuity.applyAsDouble(other);
        double both = deferredAnnuity.applyAsDouble(own + other);
        assertThat(query.value(deferred + "|joint60")).isCloseTo(both, within(1e-9));
        assertThat(query.value(deferred + "|last60")).isCloseTo(first + second - both, within(1e-9));
        assertThat(query.value(deferred + "|a60"))
                .isCloseTo(first + 0.4 * (Math.exp(-own * deferred) * second - both), within(1e-9));
    }

    @Test
    void aTermInsideTheGuaranteeIsAnAnnuityCertain() {
        assertThat(Query.of(LifeTable.of(STANDARD)).withGuarantee(10).value("a90:5"))
                .isCloseTo((1 - Math.pow(1.04, -5)) * 1.04 / 0.04, within(1e-12));
    }

    @Test
    void eachLifeIsOnItsOwnCohortBesideThePeriodOfItsAge() {
        String member = "england-wales --sex male --cohort 1880 ";
        List<Map<String, String>> couple = run(member + "-e joint65 last65 a65 --spouse england-wales --spouse-age 60");
        double wife =
                number(run("england-wales --sex female --cohort 1885 -e a60").get(0), "value");
        assertThat(number(couple.get(0), "value") + number(couple.get(1), "value"))
                .isCloseTo(number(couple.get(2), "value") + wife, within(1e-9));
        assertThat(number(couple.get(2), "value_period_at_age"))
                .isCloseTo(
                        number(
                                run("england-wales --sex male --year 1945 -e a65")
                                        .get(0),
                                "value"),
                        within(1e-6));
    }

    @Test
    void theSpousesOwnPathsWidenTheLimits() {
        String member = "england-wales --sex male --cohort 1965 --method joint-trend --simulations 100 ";
        Map<String, String> both = run(member + "-e last105 --spouse england-wales --spouse-age 65")
                .get(0);
        // The member is all but dead, so nearly all of the spread is the spouse's.
        assertThat(number(both, "value_upper") - number(both, "value_lower")).isGreaterThan(0.3);
        assertThat(number(both, "value")).isBetween(number(both, "value_lower"), number(both, "value_upper"));
    }

    @Test
    void aSpouseFromTheMembersOwnFileIsCountedInTheSameWay() {
        String scheme = "docs/scheme.csv --period 2016:2018 --weight amounts ";
        List<Map<String, String>> couple =
                run(scheme + "--sex male -e joint65 last65 a65 --spouse docs/scheme.csv --spouse-age 62");
        assertThat(number(couple.get(0), "value") + number(couple.get(1), "value") - number(couple.get(2), "value"))
                .isCloseTo(number(run(scheme + "--sex female -e a62").get(0), "value"), within(1e-9));
    }

    private static LifeTable constant(double force) {
        return LifeTable.of(Rates.builder(Label.of("constant"), List.of(AgeInterval.open(0)))
                .column(Measure.MX, force)
                .build());
    }

    private static List<Map<String, String>> run(String words) {
        return Cli.run((Object[]) ("query "
                                + words.replace(
                                        "TABLE",
                                        TestData.smallCase("standard-ultimate.csv")
                                                .toString()) + " --format csv")
                        .split(" +"))
                .rows();
    }
}
