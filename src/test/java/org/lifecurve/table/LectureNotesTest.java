package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;
import static org.lifecurve.table.Examples.counts;
import static org.lifecurve.table.Examples.groups;
import static org.lifecurve.table.Examples.rates;
import static org.lifecurve.table.Examples.row;
import static org.lifecurve.table.Examples.single;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifetimeEstimate.Estimator;

/** Worked examples from four courses on life tables. Where a course prints no answer, the test shows the working. */
class LectureNotesTest {
    /** Slides on chapter 3 of Dickson, Hardy and Waters. Examples 2, 3 and 5 are among the command line's cases. */
    @Nested
    class ActuarialSlides {
        @Test
        void theUnitedStatesIn2004() {
            LifeTable table = single(Measure.QX, 0, 0.006799, 0.000483, 0.000297, 0.000224);
            assertThat(table.rows().stream().map(row -> Math.round(row.lx())))
                    .containsExactly(100_000L, 99_320L, 99_272L, 99_243L);
        }

        @Test
        void example1CompletesAnExtract() {
            LifeTable table = single(Measure.LX, 40, 24_983, 24_541, 24_175, 23_880, 23_656, 23_495);
            assertThat(table.rows().stream().mapToDouble(LifeTableRow::dx).toArray())
                    .containsExactly(new double[] {442, 366, 295, 224, 161}, within(1e-8));
            assertThat(row(table, 42).px()).isCloseTo(23_880.0 / 24_175, within(1e-15));
            assertThat(table.isClosed()).isFalse();
        }

        @Test
        void example4FindsASelectRadix() {
            // 3p[x]+1 = 0.9·3p[x+1] and 5p[x+1] = 0.8 give l[x] = 90000 / (5/6 · 0.9 · 0.8) = 150000.
            SelectRates rates = SelectRates.builder(LABEL, Measure.QX)
                    .value(50, 0, 1.0 / 6)
                    .value(50, 1, 0.1)
                    .value(50, 2, 0)
                    .ultimate(Rates.of(LABEL, Measure.LX, 53, 112_500, 100_000, 95_000, 90_000))
                    .build();
            assertThat(Query.of(SelectTable.of(rates)).value("l[50]")).isCloseTo(150_000, within(1e-7));
        }

        @Test
        void example6IsATemporarySelectExpectation() {
            SelectRates rates = SelectRates.builder(LABEL, Measure.LX)
                    .value(65, 0, 80_625)
                    .value(65, 1, 79_954)
                    .ultimate(Rates.of(LABEL, Measure.LX, 67, 78_839, 77_252, 75_578))
                    .build();
            assertThat(Query.of(SelectTable.of(rates)).value("e[65]:2"))
                    .isCloseTo((80_625 / 2.0 + 79_954 + 78_839 / 2.0) / 80_625, within(1e-13));
        }

        @Test
        void example7PutsFactorsOnDeMoivresLaw() {
            SelectTable table = SelectTable.of(
                    LifeTable.of(Curve.of(Laws.DE_MOIVRE, 80)), SelectionFactors.of(LABEL, 1 / 2.0, 2 / 3.0, 3 / 4.0));
            assertThat(Query.of(table).value("2|2q[35]+1"))
                    .isCloseTo((1 - 2 / 3.0 / 44) * (1 - 3 / 4.0 / 43) * 2 / 42, within(1e-13));
        }

        @Test
        void example8MixesTwoAssumptions() {
            // The curtate e50.5 = p50.5·(1 + e51.5), with a constant force before 51 and uniform deaths after it.
            Query query = Query.of(single(Measure.QX, 50, 0.02, 0.04));
            double surviving =
                    query.withFractional(Fractional.CONSTANT_FORCE).value("0.5p50.5") * query.value("0.5p51");
            assertThat(surviving * 23.4).isCloseTo(Math.sqrt(0.98) * 0.98 * 23.4, within(1e-12));
        }

        @Test
        void example9WorksBackFromTheUltimateSurvivors() {
            SelectTable table =
                    SelectTable.of(single(Measure.LX, 65, 82_358, 81_284), SelectionFactors.of(LABEL, 1, 0.96));
            assertThat(Query.of(table).value("l[64]+1")).isCloseTo(81_284 / (1 - 0.96 * 1074 / 82_358), within(1e-7));
        }
    }

    /** Rees's slides, on United Kingdom males in 1998. */
    @Nested
    class ReesSlides {
        @Test
        void theFirstAges() {
            Rates young =
                    counts(groups(0, 1, 2, 3).subList(0, 3), new double[] {2327, 190, 117}, 364_800, 375_100, 369_000);
            LifeTable table = LifeTable.of(young, TableRules.standard().withA0(AxRule.of(0.1)));
            assertThat(table.rows().stream().mapToDouble(LifeTableRow::qx).toArray())
                    .containsExactly(new double[] {0.006342, 0.000506, 0.000317}, within(1e-6));
            assertThat(table.rows().stream()
                            .mapToDouble(LifeTableRow::yearsLived)
                            .toArray())
                    .containsExactly(new double[] {99_429, 99_341, 99_300}, within(1.0));
        }

        @Test
        void theLastAgesAndTheirSurvivorship() {
            LifeTable table = LifeTable.of(
                    rates(groups(99, 100), Measure.MX, 0.382851, 0.469674),
                    TableRules.standard().withRadix(619));
            assertThat(row(table, 99).qx()).isCloseTo(0.321338, within(1e-6));
            assertThat(row(table, 99).yearsAhead()).isCloseTo(1414, within(0.5));
            assertThat(row(table, 99).ex()).isCloseTo(2.28, within(0.005));
            assertThat(row(table, 100).ex()).isCloseTo(2.13, within(0.005));
            assertThat(Survivorship.of(table))
                    .hasSize(2)
                    .allSatisfy(step -> assertThat(step.ratio()).isCloseTo(894.0 / (894 + 520), within(5e-4)));
        }

        @Test
        void theMedianIsInterpolatedBetweenSurvivors() {
            assertThat(Query.of(single(Measure.LX, 0, 100_000, 70_000, 52_000, 47_000))
                            .value("median"))
                    .isCloseTo(2 + 2000.0 / 5000, within(1e-12));
        }
    }

    /** Notes that follow Preston, Heuveline and Guillot. Austria is among the command line's tests. */
    @Nested
    class DemographyNotes {
        /** Table 7.3, Australia 2005-2007. The rate is recovered from the uniform column, and predicts the others. */
        @ParameterizedTest
        @CsvSource({
            "0.04401, 0.04400, 0.04408", "0.11392, 0.11379, 0.11430", "0.31259, 0.30961, 0.31345",
            "0.69202, 0.65290, 0.66950", "0.21814, 0.21718, 0.21906", "0.59841, 0.57425, 0.58731"
        })
        void threeRulesForAx(double uniform, double constantForce, double greville) {
            Rates rate = rates(List.of(new AgeInterval(60, 5)), Measure.MX, uniform / (5 - 2.5 * uniform));
            assertThat(q(rate, AxRule.UNIFORM)).isCloseTo(uniform, within(1e-12));
            assertThat(q(rate, AxRule.CONSTANT_FORCE)).isCloseTo(constantForce, within(1.5e-5));
            assertThat(q(rate, AxRule.GREVILLE)).isCloseTo(greville, within(1.5e-5));
        }

        @Test
        void coaleAndDemenyGiveAustriasAx() {
            LifeTable table = LifeTable.of(
                    rates(groups(0, 1, 5), Measure.MX, 0.008743, 0.00037, 0.01).withLabel(LABEL.withSex(Sex.MALE)));
            assertThat(row(table, 0).ax()).isCloseTo(0.068, within(5e-4));
            assertThat(row(table, 1).ax()).isCloseTo(1.626, within(5e-4));
        }

        private static double q(Rates rate, AxRule rule) {
            return row(LifeTable.of(rate, TableRules.standard().withAx(rule)), 60)
                    .qx();
        }
    }

    /** An Oxford lecture on lifetime models. England and Wales is among the command line's tests. */
    @Nested
    class OxfordLecture {
        @Test
        void theMachinesFailureRatesComeFromTheirLifetimes() {
            Lifetimes.Builder machines = Lifetimes.builder(LABEL);
            for (int i = 0; i < 1000; i++) {
                machines.add(0, i < 100 ? 0 : i < 500 ? 1 : i < 900 ? 2 : 3, i < 900);
            }
            assertThat(LifetimeEstimate.of(machines.build(), Estimator.DISCRETE, 1)
                            .rates()
                            .values(Measure.QX))
                    .containsExactly(new double[] {0.10, 0.44, 0.80}, within(0.005));
        }
    }
}
