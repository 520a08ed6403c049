package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;
import static org.lifecurve.table.Examples.row;

import org.junit.jupiter.api.Test;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.table.LifetimeEstimate.Estimator;

/** Six lives, counted by hand. */
class LifetimeEstimateTest {
    private static final Lifetimes LIVES = Lifetimes.builder(LABEL)
            .add(60, 60.5, true)
            .add(60, 60.25, false)
            .add(60, 61.5, true)
            .add(60, 62, false)
            .add(60.5, 62.75, true)
            .add(61.25, 61.75, true)
            .build();

    @Test
    void aConstantForceUsesTheExactExposure() {
        LifetimeEstimate estimate = LifetimeEstimate.of(LIVES);
        assertThat(estimate.rates().values(Measure.DEATHS)).containsExactly(1, 2, 1);
        assertThat(estimate.rates().values(Measure.EXPOSURE)).containsExactly(3.25, 3, 0.75);
        LifeTable table = estimate.table(TableRules.standard());
        assertThat(row(table, 61).qx()).isCloseTo(1 - Math.exp(-2 / 3.0), within(1e-14));
        assertThat(table.expectation(62)).isCloseTo(0.75, within(1e-13));
    }

    @Test
    void theDiscreteEstimateCountsOnlyThosePresentAtEachBirthday() {
        LifetimeEstimate estimate = LifetimeEstimate.of(LIVES, Estimator.DISCRETE, 1);
        assertThat(estimate.rates().values(Measure.QX)).containsExactly(1 / 4.0, 1 / 3.0, 1);
        assertThat(estimate.remarks()).extracting(Note::kind).contains("part-years-ignored");
    }

    @Test
    void theActuarialEstimateCountsEntrantsAndTheCensoredByHalves() {
        LifetimeEstimate estimate = LifetimeEstimate.of(LIVES, Estimator.ACTUARIAL, 1);
        assertThat(estimate.rates().values(Measure.QX)).containsExactly(1 / 4.0, 2 / 3.5, 1);
        assertThat(estimate.relativeErrorOfSurvival(62).orElseThrow())
                .isCloseTo(Math.sqrt(1 / (4 * 3.0) + 2 / (3.5 * 1.5)), within(1e-15));
    }

    @Test
    void withoutCensoringGreenwoodIsTheBinomialError() {
        LifetimeEstimate estimate =
                LifetimeEstimate.of(Lifetimes.of(LABEL, 1, 3, 7, 8, 12, 13, 14, 19), Estimator.ACTUARIAL, 5);
        assertThat(0.5 * estimate.relativeErrorOfSurvival(10).orElseThrow())
                .isCloseTo(Math.sqrt(0.5 * 0.5 / 8), within(1e-15));
    }
}
