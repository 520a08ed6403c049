package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lifecurve.rates.internal.AgeBands;

/** The project's targets for the default method. */
class AccuracyTest {
    /** The bounds are the errors of the trial in the shared methods, and the coverage asked of any interval. */
    @Test
    @Tag("slow")
    void theDefaultMatchesTheTrialInEveryEraWithHonestIntervals() {
        double[][] trial = {{0.58, 0.66}, {0.77, 0.70}, {0.86, 0.82}, {0.49, 0.45}};
        Eras eras = Eras.of(Eras.COUNTRIES);
        List<Eras.Case> cases = eras.cases(Projector.standard());
        List<Eras.Case> rival = eras.cases(Projector.standard()
                .withMethod(ProjectionMethod.LEE_CARTER_OBSERVED)
                .withSimulations(0));

        for (int i = 0; i < 2 * trial.length; i++) {
            int era = i / 2;
            int measure = i % 2;
            assertThat(Eras.ratio(cases, rival, one -> one.era() == era, measure))
                    .isLessThan(trial[era][measure] + 0.005);
            assertThat(Eras.mean(cases, one -> one.era() == era, one -> one.covered()[measure]))
                    .isBetween(0.7, 0.92);
        }
        assertThat(IntStream.range(0, AgeBands.COUNT)
                        .mapToObj(band -> Eras.mean(cases, one -> true, one -> one.covered()[2 + band])))
                .allSatisfy(share -> assertThat(share).isBetween(0.7, 0.9));
    }

    @Test
    void theDefaultBeatsForfarAndSmithsJudgment() {
        assertThat(RealHistories.scoreOnTheAuthorsTargets(Projector.standard())).isLessThan(1.8);
    }
}
