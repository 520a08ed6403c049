package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Ranking;
import org.lifecurve.io.internal.layout.FitDetails;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.table.LifetimeEstimate;

/** One input fitted with each law, or the reason why a law could not be. */
final class TableFits {
    private final Map<Law, FitDetails> details = new LinkedHashMap<>();
    private final Map<Law, Failure> failures = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Throws only if no law could be fitted. */
    TableFits(Labelled input, List<Fitter> fitters, Function<Fit, FitDetails> detail) {
        Rates rates = ratesOf(input);
        for (Fitter fitter : fitters) {
            try {
                FitDetails fitted = detail.apply(fitter.fit(rates));
                details.put(fitter.law(), fitted);
                fitted.notes()
                        .forEach(note ->
                                notes.add(fitters.size() > 1 ? fitter.law().name() + ": " + note : note));
            } catch (BadInputException e) {
                failures.put(fitter.law(), new Failure(input.label(), Errors.message(e)));
            }
        }
        if (details.isEmpty()) {
            throw new BadInputException(String.join(" Also, ", reasons()));
        }
    }

    List<FitDetails> details() {
        return List.copyOf(details.values());
    }

    List<Fit> fits() {
        return details.values().stream().map(FitDetails::fit).toList();
    }

    Optional<FitDetails> find(Law law) {
        return Optional.ofNullable(details.get(law));
    }

    Optional<Failure> findFailure(Law law) {
        return Optional.ofNullable(failures.get(law));
    }

    /** Why some of the laws could not be fitted. */
    List<String> reasons() {
        return failures.values().stream().map(Failure::reason).distinct().toList();
    }

    /** What a user should know besides the verdicts. */
    List<String> notes() {
        return notes.stream().distinct().toList();
    }

    Ranking ranking() {
        Ranking ranking = Ranking.of(fits());
        if (!fits().stream().allMatch(fit -> fit.ages().equals(ranking.ages()))) {
            notes.add("the laws' own ages differ, so their scores cannot be compared. To be ranked they were fitted"
                    + " again at ages " + ranking.ages() + "; --ages gives every law the same.");
        }
        return ranking;
    }

    /** The ranking, if there are several fits and they can be ranked. */
    Optional<Ranking> findRanking() {
        try {
            return details.size() > 1 ? Optional.of(ranking()) : Optional.empty();
        } catch (BadInputException e) {
            notes.add("the laws are not ranked on their shared ages: " + Errors.message(e));
            return Optional.empty();
        }
    }

    private Rates ratesOf(Labelled input) {
        if (input instanceof Rates rates) {
            return rates;
        }
        if (input instanceof Curve curve) {
            notes.add("this is a curve, so the rates fitted are its own.");
            return curve.rates();
        }
        if (input instanceof SelectRates select) {
            notes.add("this is a select table, and only its ultimate rates are fitted.");
            return select.ultimate()
                    .orElseThrow(() -> new BadInputException(
                            "this select table has no ultimate rates to fit. Give rates by age alone."));
        }
        if (input instanceof Lifetimes lifetimes) {
            LifetimeEstimate estimate = LifetimeEstimate.of(lifetimes);
            notes.addAll(estimate.notes());
            return estimate.rates();
        }
        throw new BadInputException("this holds factors or improvements, not mortality. Give rates or deaths to fit.");
    }
}
