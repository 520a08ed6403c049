package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.forecast.MadeUpHistories.label;
import static org.lifecurve.forecast.MadeUpHistories.q;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** Expected values are worked by hand, with q = m / (1 + m/2) and L = l/m in the open group. */
class ScenarioTest {
    private static final History<Rates> RATES = History.of(List.of(
            Rates.builder(label(2000), List.of(AgeInterval.single(80), AgeInterval.single(81), AgeInterval.open(82)))
                    .column(Measure.MX, 0.1, 0.2, 0.5)
                    .build()));
    private static final History<Rates> PROBABILITIES =
            History.of(List.of(Rates.of(label(2000), Measure.QX, 60, 0.01, 0.02, 0.04)));
    private static final Projector STANDARD = Projector.standard();

    @Test
    void aDeclineOfTwoPerCentMultipliesM() {
        LifeTable table = STANDARD.withDecline(0.02).project(RATES).table(2010);

        // 0.98^10 = 0.8170728069
        assertThat(table.rows().stream().mapToDouble(LifeTableRow::mx).toArray())
                .containsExactly(new double[] {0.08170728069, 0.16341456138, 0.40853640344}, within(1e-10));
        assertThat(table.rows().get(0).qx()).isCloseTo(0.08170728069 / 1.040853640345, within(1e-10));
    }

    @Test
    void theCohortOfADeclineMeetsALowerRateEachYear() {
        History<Rates> joined = STANDARD.withDecline(0.02).project(RATES).joined(2002);

        LifeTable cohort = Cohort.of(joined, 1920).table();

        // Aged 80 in 2000, it meets m = 0.1, then 0.2·0.98 = 0.196, then 0.5·0.98² = 0.4802.
        double p80 = 0.95 / 1.05;
        double p81 = 0.902 / 1.098;
        assertThat(joined.years()).containsExactly(2000, 2001, 2002);
        assertThat(cohort.rows().get(1).px()).isCloseTo(p81, within(1e-12));
        assertThat(cohort.expectation(80))
                .isCloseTo((1 + p80) / 2 + p80 * (1 + p81) / 2 + p80 * p81 / 0.4802, within(1e-10));
    }

    @Test
    void noChangeKeepsATableWhoseRatesAreTooHighForUniformDeaths() {
        Rates high = Rates.builder(
                        label(2000), List.of(new AgeInterval(85, 5), new AgeInterval(90, 5), AgeInterval.open(95)))
                .column(Measure.MX, 0.2, 0.5, 0.7)
                .build();

        Projection projection = STANDARD.withMethod(ProjectionMethod.NO_CHANGE).project(History.of(List.of(high)));

        assertThat(projection.table(2030).expectation(90))
                .isCloseTo(LifeTable.of(high).expectation(90), within(1e-10));
        assertThat(projection.remarks()).map(Note::kind).contains("no-intervals");
    }

    @Test
    void aScaleByAgeImprovesEachAgeAndLendsItsNearestToTheRest() {
        Projection projection = STANDARD.withScale(ImprovementScale.byAge(Label.of("scale"), 60, 0.01, 0.03))
                .project(PROBABILITIES);

        assertThat(projection.rates(2002).values(Measure.QX))
                .containsExactly(new double[] {0.009801, 0.018818, 0.037636}, within(1e-12));
        assertThat(projection.remarks()).map(Note::kind).contains("scale-ages");
    }

    @Test
    void aScaleByYearStartsWithTheYearAfterTheTable() {
        ImprovementScale scale =
                ImprovementScale.byAgeAndYear(Label.of("scale"), 60, 2000, new double[][] {{0.5, 0.1, 0.2}});

        assertThat(q(STANDARD.withScale(scale).project(PROBABILITIES), 2003, 60))
                .isCloseTo(0.01 * 0.9 * 0.8 * 0.8, within(1e-12));
    }

    @Test
    void eachSexTakesItsOwnScale() {
        ImprovementScale female = ImprovementScale.byAge(Label.of("f").withSex(Sex.FEMALE), 60, 0.5);
        ImprovementScale male = ImprovementScale.byAge(Label.of("m").withSex(Sex.MALE), 60, 0.1);

        assertThat(q(STANDARD.withScales(List.of(female, male)).project(PROBABILITIES), 2001, 60))
                .isCloseTo(0.009, within(1e-12));
        assertThatThrownBy(() -> STANDARD.withScale(female).project(PROBABILITIES))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.note().kind()).isEqualTo("scale-of-other-sex"));
        assertThat(q(
                        STANDARD.withScale(female)
                                .accepting(Set.of(Refusal.SCALE_OF_OTHER_SEX))
                                .project(PROBABILITIES),
                        2001,
                        60))
                .isCloseTo(0.005, within(1e-12));
        assertThatThrownBy(() -> STANDARD.withScales(List.of(male, male)).project(PROBABILITIES))
                .hasMessageContaining("one for each sex");
    }

    @Test
    void improvementConvergesInAStraightLineToTheLongTermRate() {
        Projection projection = STANDARD.withScale(ImprovementScale.byAge(Label.of("scale"), 60, 0.05))
                .withLongTermRate(0.015, 4)
                .project(PROBABILITIES);

        assertThat(q(projection, 2002, 60) / q(projection, 2001, 60)).isCloseTo(Math.sqrt(0.95 * 0.985), within(1e-12));
        assertThat(q(projection, 2004, 60) / q(projection, 2003, 60)).isCloseTo(0.985, within(1e-12));
        assertThat(q(projection, 2100, 60) / q(projection, 2099, 60)).isCloseTo(0.985, within(1e-12));
    }

    @Test
    void aRiseNeverTakesQAboveOne() {
        Projection projection = STANDARD.withDecline(-0.09).project(PROBABILITIES);

        assertThat(q(projection, 2200, 60)).isBetween(0.99, 1.0);
    }
}
