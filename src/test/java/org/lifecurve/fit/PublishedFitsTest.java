package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lifecurve.TestData;
import org.lifecurve.fit.Verdict.Flag;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Rates;

/** Fits of real tables against Forfar and Smith's, and against the lowest S² of 500 to 1,000 random starts. */
class PublishedFitsTest {
    private static final Fitter HELIGMAN_POLLARD = Fitter.of(Laws.HELIGMAN_POLLARD);

    // For the other tables, the archive's copy is not the one that the authors used.
    @Test
    void s2IsWithinHalfAPercentOfThePrintedValueOrLower() {
        List<Map<String, String>> printed = TestData.rows(TestData.reference("forfar-smith-fits.csv")).stream()
                .filter(row -> row.get("table").matches("elt(1|3|4|5|7|8|11|12|13|14)-.*"))
                .toList();
        assertThat(printed)
                .hasSizeGreaterThanOrEqualTo(30)
                .allSatisfy(row -> assertThat(Fitter.of(Laws.named(row.get("law")))
                                .fit(load(row.get("table")))
                                .s2())
                        .isLessThan(1.005 * number(row, "s2")));
    }

    @Test
    void theMinimumIsFoundWhereThePrintedFitMissedIt() {
        assertThat(HELIGMAN_POLLARD.fit(load("elt14-male")).s2()).isCloseTo(0.6442, within(5e-5));
        assertThat(Fitter.of(Laws.HELIGMAN_POLLARD_ADJUSTED)
                        .fit(load("elt12-male"))
                        .s2())
                .isCloseTo(0.2873, within(5e-5));
    }

    // The authors' forced fit has F = 19.88 and S² = 0.3639.
    @Test
    void elt12FemalesHaveAnOldHumpAndNoYoungMinimum() {
        Fit best = HELIGMAN_POLLARD.fit(load("elt12-female"));
        assertThat(best.curve().value("F")).isCloseTo(408.5, withinPercentage(0.5));
        assertThat(best.verdict().flags()).contains(Flag.OLD_AGE_HUMP);
        Fit young = best.youngHump().orElseThrow();
        assertThat(young.curve().value("F")).isEqualTo(20);
        assertThat(young.s2()).isBetween(0.98 * 0.3639, 0.3639);
    }

    @Test
    void elt10StartsTooLateToDetermineChildhood() {
        assertThat(HELIGMAN_POLLARD.fit(load("elt10-male")).verdict().undetermined())
                .contains("A", "B", "C");
    }

    @Test
    void gompertzMatchesItsReference() {
        assertThat(TestData.rows(TestData.reference("gompertz-elt.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    AgeRange ages = new AgeRange((int) number(row, "first_age"), (int) number(row, "last_age"));
                    Fit fit = Fitter.of(Laws.GOMPERTZ).withAges(ages).fit(load(row.get("table")));
                    assertThat(fit.curve().value("G")).isCloseTo(number(row, "G"), withinPercentage(0.01));
                    assertThat(fit.curve().value("H")).isCloseTo(number(row, "H"), within(2e-6));
                    assertThat(fit.s2()).isCloseTo(number(row, "s2"), withinPercentage(0.01));
                });
    }

    @Test
    void everyNationalTableReachesItsBestKnownS2() {
        Map<Law, Fitter> fitters = Map.of(
                Laws.HELIGMAN_POLLARD,
                HELIGMAN_POLLARD,
                Laws.HELIGMAN_POLLARD_ADJUSTED,
                Fitter.of(Laws.HELIGMAN_POLLARD_ADJUSTED));
        TableStore store = TableStore.of(TestData.shared("soa"));
        assertThat(TestData.rows(TestData.reference("best-known-soa.csv")))
                .hasSize(368)
                .allSatisfy(row -> assertThat(fitters.get(Laws.named(row.get("law")))
                                .fit(store.load("soa:" + row.get("soa_id")))
                                .s2())
                        .isCloseTo(number(row, "s2"), withinPercentage(0.1)));
    }

    @Test
    void everyYearInEnglandAndWalesReachesItsBestKnownS2() {
        List<Rates> tables = InputReader.standard()
                .read(TestData.shared("hmd/GBRTENW/mltper_1x1.txt"), TestData.shared("hmd/GBRTENW/fltper_1x1.txt"))
                .tables();
        assertThat(TestData.rows(TestData.reference("best-known-hmd-england-wales.csv")))
                .hasSize(356)
                .allSatisfy(row -> {
                    Rates table = tables.stream()
                            .filter(rates -> rates.label().sex().toString().equals(row.get("sex"))
                                    && rates.label().year().orElseThrow() == Integer.parseInt(row.get("year")))
                            .findFirst()
                            .orElseThrow();
                    assertThat(HELIGMAN_POLLARD.fit(table).s2()).isCloseTo(number(row, "s2"), withinPercentage(0.1));
                });
    }

    private static Rates load(String name) {
        return TableStore.of(TestData.shared("soa")).load(name);
    }
}
