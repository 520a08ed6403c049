package org.lifecurve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/**
 * What to fit to each table.
 *
 * @param fitters one for each law, the leading one first; they may depend on the table
 * @param youngHumps whether to fit again with a young hump where the best fit has it in old age
 * @param smooth whether to fit all the years of each history together, with the fitters of its latest table
 */
public record FitRequest(
        Function<Input, List<Fitter>> fitters, boolean youngHumps, Optional<Resampling> resampling, boolean smooth) {
    /** A bootstrap of every fit. */
    public record Resampling(int replicates, long seed) {
        public Resampling {
            if (replicates < Bootstrap.MIN_REPLICATES || replicates > Bootstrap.MAX_REPLICATES) {
                throw new BadInputException("a bootstrap of " + replicates + " is past the limit: give from "
                                + Bootstrap.MIN_REPLICATES + " to 1,000,000 simulations.")
                        .withRemedy("1000 is usual", "bootstrap", "1000");
            }
        }
    }

    public FitRequest(Function<Input, List<Fitter>> fitters, boolean youngHumps, Optional<Resampling> resampling) {
        this(fitters, youngHumps, resampling, false);
    }

    public static FitRequest of(List<Fitter> fitters) {
        return new FitRequest(rates -> fitters, false, Optional.empty(), false);
    }

    /** The chosen laws, or else the one that suits each population of this batch. */
    public static FitRequest of(FitChoices choices, List<Input> batch) {
        Function<Labelled, List<Fitter>> fitters = choices.fittersAmong(batch.stream()
                .flatMap(input -> Attempt.find(input::mortality).stream())
                .toList());
        if (choices.isConstrained() && choices.laws().isEmpty() && !batch.isEmpty()) {
            // A parameter that the default law lacks should stop the request, rather than fail every table in it.
            choices.fitterFor(List.of(batch.get(0).mortality()));
        }
        return new FitRequest(input -> fitters.apply(input.mortality()), false, Optional.empty());
    }

    public FitRequest withResampling(Optional<Resampling> chosen) {
        return new FitRequest(fitters, youngHumps, chosen, smooth);
    }

    /** A copy that fits the years of each history together, or each alone. */
    public FitRequest withSmooth(boolean chosen) {
        return new FitRequest(fitters, youngHumps, resampling, chosen);
    }

    /** The laws chosen, and graduation by reference to the standard that goes with each table. */
    public static FitRequest byReference(FitChoices choices, References standards) {
        Function<Input, List<Fitter>> fitters = table -> {
            Input standard = standards.matching(table.label(), false).get(0);
            return of(byReference(choices, standard), List.of(table)).fitters.apply(table);
        };
        return new FitRequest(fitters, false, Optional.empty());
    }

    /** The same choices, with graduation by reference to this standard as their last law. */
    public static FitChoices byReference(FitChoices choices, Input standard) {
        Law law = Laws.reference(standard.table(TableRules.standard()).rates());
        int first = law.defaultAges().first();
        if (choices.ages().filter(ages -> ages.first() < first).isPresent()) {
            String ages = first + ":" + Math.max(first, choices.ages().get().last());
            throw new BadInputException("the standard " + standard.describe() + " starts at age " + first + ".")
                    .withRemedy("Fit from there", "ages", ages);
        }
        return choices.withLaws(
                Stream.concat(choices.laws().stream(), Stream.of(law)).toList());
    }

    /** The laws that these tables will be fitted by, which may differ between populations. */
    public List<Law> laws(List<Input> tables) {
        List<Attempt<List<Fitter>>> each = tables.parallelStream()
                .map(table -> Attempt.of(() -> fitters.apply(table)))
                .toList();
        List<Law> laws = each.stream()
                .flatMap(one -> one.result().stream())
                .flatMap(List::stream)
                .map(Fitter::law)
                .distinct()
                .toList();
        if (laws.isEmpty() && !each.isEmpty()) {
            throw BadInputException.of(each.get(0).failure().orElseThrow());
        }
        return laws;
    }
}
