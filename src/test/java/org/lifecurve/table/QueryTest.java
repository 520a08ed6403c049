package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;
import static org.lifecurve.table.Examples.groups;
import static org.lifecurve.table.Examples.rates;
import static org.lifecurve.table.Examples.single;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;

class QueryTest {
    private static final Query DE_MOIVRE = Query.of(LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100)));

    /** With deaths spread evenly up to 100, every answer is a line of arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "10p60, 0.75", "p60, 0.975", "q60, 0.025", "0.5|1.6q60, 0.04", "39|5q60, 0.025", "50|q60, 0", "50p60, 0",
        "mu87.5, 0.08", "μ60, 0.025", "l65.5, 34500", "l100, 0", "5d60, 5000", "10L60, 350000", "T60, 800000",
        "20m70, 0.05", "e60, 20", "e60.5, 19.75", "e60:10, 8.75", "K60, 19.5", "K60:2, 1.925", "varK60, 133.25",
        "median, 50", "median65, 82.5", "quantile60:0.9, 96", "quantile:0.25, 25", "' 10 p 60 ', 0.75"
    })
    void deMoivresLawIsExactUnderEveryAssumption(String expression, double expected) {
        for (Fractional assumption : Fractional.values()) {
            assertThat(DE_MOIVRE.withFractional(assumption).value(expression)).isCloseTo(expected, within(1e-7));
        }
    }

    @Test
    void gompertzsLawMatchesItsClosedForms() {
        // With z = G·H^65/ln H: e = exp(z)·E1(z)/ln H by SciPy, and the median is 65 + ln(1 + ln 2/z)/ln H.
        Query query = Query.of(LifeTable.of(Curve.of(Laws.GOMPERTZ, 3e-5, 1.1)));
        assertThat(query.value("e65")).isCloseTo(17.6290654759, within(1e-8));
        assertThat(query.value("median65")).isCloseTo(82.8686580475, within(1e-8));
        assertThat(query.value("mu65.5")).isCloseTo(3e-5 * Math.pow(1.1, 65.5), within(1e-15));
    }

    @Test
    void makehamsLawGivesItsAnnuitiesAndInsurances() {
        // Summed separately in NumPy from the closed form of survival.
        Query query = Query.of(LifeTable.of(Curve.of(Laws.MAKEHAM, 0.00022, 2.7e-6, 1.124)))
                .withInterest(0.05);
        assertThat(query.value("a65")).isCloseTo(13.5498, within(5e-5));
        assertThat(query.value("A65")).isCloseTo(0.35477, within(5e-6));
        assertThat(query.value("a65:10")).isCloseTo(7.8435, within(5e-5));
        assertThat(query.value("10E65")).isCloseTo(0.55305, within(5e-6));
        assertThat(query.value("10|a65")).isCloseTo(13.5498 - 7.8435, within(1e-4));
        assertThat(query.value("A65:10")).isCloseTo(1 - 7.8435 * 0.05 / 1.05 - 0.55305, within(1e-5));
    }

    @Test
    void anOpenGroupHasAConstantForce() {
        Query query = Query.of(LifeTable.of(rates(groups(85), Measure.MX, 0.2)));
        assertThat(query.value("e97.3")).isCloseTo(5, within(1e-12));
        assertThat(query.value("K85")).isCloseTo(1 / Math.expm1(0.2), within(1e-12));
        assertThat(query.value("a85")).isCloseTo(1 / (1 - Math.exp(-0.2) / 1.04), within(1e-12));
        assertThatThrownBy(() -> query.withInterest(-0.5).value("a85")).hasMessageContaining("no finite value");
    }

    @ParameterizedTest
    @CsvSource({"UDD, 0.2105263158", "CONSTANT_FORCE, 0.2231435513", "BALDUCCI, 0.2352941176"})
    void theForceWithinAYearFollowsTheAssumption(Fractional assumption, double expected) {
        // q/(1 − t·q), −ln p and q/(1 − (1 − t)·q), at q = 0.2 and t = 0.25.
        assertThat(Query.of(single(Measure.QX, 60, 0.2))
                        .withFractional(assumption)
                        .value("mu60.25"))
                .isCloseTo(expected, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5x30; no function 'x'",
                "5p; needs an age",
                "5e65; no number before",
                "p30:5; no number after",
                "2|p30; cannot be deferred",
                "quantile65; share between 0 and 1",
                "quantile65:90; share between",
                "a65:2.5; whole years",
                "e151; limit of 150",
                "-1p30; none of the known forms",
                "e6 5; none of the known forms",
                "q[30; none of the known forms",
                "''; none of the known forms"
            })
    void aMalformedExpressionIsNamedWithAnExample(String text, String problem) {
        assertThatThrownBy(() -> Expression.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'" + text + "'", problem, "Write it as in");
    }

    @ParameterizedTest
    @CsvSource({
        "p54, starts at 55",
        "3p55, beyond age 57",
        "e55, close open",
        "median55, beyond age 57",
        "q[55], selection factors"
    })
    void aQuestionOutsideTheTableIsRefused(String expression, String problem) {
        assertThatThrownBy(() -> Query.of(single(Measure.QX, 55, 0.01, 0.02)).value(expression))
                .hasMessageStartingWith(expression + ": ")
                .hasMessageContaining(problem);
    }

    @Test
    void nobodyCanBeAskedAboutPastTheLastDeath() {
        assertThatThrownBy(() -> DE_MOIVRE.value("e100")).hasMessageContaining("nobody in the table reaches age 100");
    }

    @Test
    void aSelectLifeSharesTheUltimateTablesClosing() {
        SelectRates rates = SelectRates.builder(LABEL, Measure.QX)
                .value(84, 0, 0.1)
                .value(84, 1, 0.1)
                .value(85, 0, 0.2)
                .ultimate(rates(groups(85), Measure.MX, 0.25))
                .build();
        SelectTable table = SelectTable.of(rates);
        assertThat(Query.of(table).value("e[84]")).isCloseTo(0.95 + 0.9 * 0.95 + 0.81 * 4, within(1e-13));
        assertThat(Query.of(table).value("e[85]")).isCloseTo(0.9 + 0.8 * 4, within(1e-13));
        assertThat(table.selectedAt(85).remarks()).extracting(Note::kind).contains("short-select-period");
        assertThatThrownBy(() -> table.selectedAt(83)).hasMessageContaining("ages 84 and 85");
    }

    @Test
    void selectRatesAreScaledAndShiftedWithTheUltimateOnes() {
        SelectRates rates = SelectRates.builder(LABEL, Measure.QX)
                .value(60, 0, 0.1)
                .ultimate(Rates.of(LABEL, Measure.QX, 61, 0.4, 1))
                .build();
        Query query = Query.of(
                SelectTable.of(rates, TableRules.standard().withScale(0.5).withShift(-2)));
        assertThat(query.value("2p[62]")).isCloseTo(0.95 * 0.8, within(1e-15));
    }

    @Test
    void livesOlderThanTheFactorsTakeTheOldestRow() {
        SelectionFactors factors = SelectionFactors.builder(LABEL)
                .value(69, 0, 0.9)
                .value(70, 0, 0.5)
                .build();
        SelectTable table = SelectTable.of(LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100)), factors);
        assertThat(Query.of(table).value("q[80]")).isCloseTo(0.5 / 20, within(1e-14));
        assertThat(Query.of(table).value("q[99]")).isEqualTo(1);
        assertThat(table.selectedAt(80).remarks()).extracting(Note::kind).contains("oldest-factors-used");
    }
}
