package org.lifecurve.analysis.internal.fitting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fitter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;

/**
 * What to fit to each table.
 *
 * @param fitters one for each law, the leading one first; they may depend on the table
 * @param youngHumps whether to fit again with a young hump where the best fit has it in old age
 * @param smooth whether to fit all the years of each history together, with the fitters of its latest table
 */
public record FitRequest(
        Function<Rates, List<Fitter>> fitters, boolean youngHumps, Optional<Resampling> resampling, boolean smooth) {
    /** A bootstrap of every fit. */
    public record Resampling(int replicates, long seed) {
        public Resampling {
            if (replicates < Bootstrap.MIN_REPLICATES || replicates > Bootstrap.MAX_REPLICATES) {
                throw new BadInputException("a bootstrap of " + replicates + " is past the limit: give from "
                                + Bootstrap.MIN_REPLICATES + " to 1,000,000 simulations.")
                        .withRemedy("1000 is usual", Setting.BOOTSTRAP, "1000");
            }
        }
    }

    public FitRequest(Function<Rates, List<Fitter>> fitters, boolean youngHumps, Optional<Resampling> resampling) {
        this(fitters, youngHumps, resampling, false);
    }

    public static FitRequest of(List<Fitter> fitters) {
        return new FitRequest(rates -> fitters, false, Optional.empty(), false);
    }

    /** The fitters are made once for counts and once for rates, so that a batch shares what they tabulate. */
    public static FitRequest of(FitChoices choices) {
        Map<Boolean, List<Fitter>> made = new ConcurrentHashMap<>();
        return new FitRequest(
                rates -> made.computeIfAbsent(rates.hasCounts(), unused -> choices.fitters(rates)),
                false,
                Optional.empty());
    }

    public FitRequest withResampling(Optional<Resampling> chosen) {
        return new FitRequest(fitters, youngHumps, chosen, smooth);
    }

    public FitRequest withSmooth(boolean chosen) {
        return new FitRequest(fitters, youngHumps, resampling, chosen);
    }
}
