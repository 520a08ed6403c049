package org.lifecurve.analysis.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.table.LifetimeEstimate;

/**
 * Which inputs to read, and what to make of them.
 *
 * @param estimator how individual lifetimes become rates, if not in the usual way
 * @param without a term to leave out of every curve
 * @param pool how many consecutive years to add up; {@link #ALL_YEARS} for all
 * @param population the one population to keep
 */
public record InputRequest(
        InputReader reader,
        List<String> names,
        Optional<Function<Lifetimes, LifetimeEstimate>> estimator,
        Optional<String> without,
        OptionalInt pool,
        Optional<CohortRequest> cohorts,
        Optional<FutureRequest> future,
        Optional<String> population) {
    public static final int ALL_YEARS = 0;

    public static InputRequest of(InputReader reader, List<String> names) {
        return new InputRequest(
                reader,
                List.copyOf(names),
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** A copy for making histories, in which the English Life Tables have one table for 1841. */
    public InputRequest asHistories() {
        return new InputRequest(reader.asHistories(), names, estimator, without, pool, cohorts, future, population);
    }

    public InputRequest allowingDeathsAlone() {
        return new InputRequest(
                reader.allowingDeathsAlone(), names, estimator, without, pool, cohorts, future, population);
    }

    public InputRequest withEstimator(LifetimeEstimate.Estimator chosen, int width) {
        return new InputRequest(
                reader,
                names,
                Optional.of(lives -> LifetimeEstimate.of(lives, chosen, width)),
                without,
                pool,
                cohorts,
                future,
                population);
    }

    public InputRequest withoutTerm(String term) {
        return new InputRequest(reader, names, estimator, Optional.of(term), pool, cohorts, future, population);
    }

    public InputRequest withPool(int years) {
        return new InputRequest(reader, names, estimator, without, OptionalInt.of(years), cohorts, future, population);
    }

    public InputRequest withCohorts(CohortRequest chosen) {
        return new InputRequest(
                reader.asHistories(), names, estimator, without, pool, Optional.of(chosen), future, population);
    }

    public InputRequest withFuture(FutureRequest chosen) {
        return new InputRequest(
                reader.asHistories(), names, estimator, without, pool, cohorts, Optional.of(chosen), population);
    }

    public InputRequest withPopulation(String name) {
        return new InputRequest(reader, names, estimator, without, pool, cohorts, future, Optional.of(name));
    }

    /** A copy whose projection, if it has one, is changed in this way. */
    public InputRequest projecting(UnaryOperator<Projector> change) {
        return new InputRequest(
                reader,
                names,
                estimator,
                without,
                pool,
                cohorts.map(born -> new CohortRequest(
                        born.births(), born.between(), born.projector().map(change))),
                future.map(years -> new FutureRequest(years.years(), change.apply(years.projector()))),
                population);
    }
}
