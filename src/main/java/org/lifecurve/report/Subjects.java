package org.lifecurve.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.TableRules;

/** Turns whatever a user has into the subjects of a report. */
final class Subjects {
    static final List<Law> WHOLE_LIFE = List.of(Laws.HELIGMAN_POLLARD, Laws.HELIGMAN_POLLARD_ADJUSTED, Laws.GOMPERTZ);

    private static final List<Law> ADULT = List.of(Laws.GOMPERTZ, Laws.MAKEHAM, Laws.KANNISTO);
    private static final int FIRST_ADULT_AGE = 30;

    private Subjects() {}

    /** Fits each table by these laws, or with none by those that suit its ages. */
    static List<Subject> of(
            List<? extends Labelled> inputs,
            List<Law> laws,
            Function<Law, Fitter> fitters,
            TableRules rules,
            Consumer<String> note) {
        List<Labelled> usable = new ArrayList<>();
        Set<Label> withCurves = new HashSet<>();
        for (Labelled input : inputs) {
            if (input instanceof Curve && !withCurves.add(input.label())) {
                note.accept("Where a table has several rows of parameters, only the first is used.");
            } else {
                mortality(input, note).ifPresent(usable::add);
            }
        }
        if (usable.isEmpty()) {
            throw new BadInputException("there are no death rates, lifetimes or parameters to report on."
                    + " See what was understood with 'lifecurve read'.");
        }
        return usable.parallelStream()
                .map(input -> input instanceof Rates rates
                        ? Subject.fitted(
                                rates.label().toString(),
                                rates,
                                (laws.isEmpty() ? suiting(rates) : laws)
                                        .stream().map(fitters).toList(),
                                rules)
                        : Subject.given(input.label().toString(), (Curve) input, rules))
                .toList();
    }

    private static Optional<? extends Labelled> mortality(Labelled input, Consumer<String> note) {
        if (input instanceof Rates || input instanceof Curve) {
            return Optional.of(input);
        }
        if (input instanceof Lifetimes lifetimes) {
            return Attempt.of(() -> LifetimeEstimate.of(lifetimes).rates()).orElse(note);
        }
        Optional<Rates> ultimate = input instanceof SelectRates select ? select.ultimate() : Optional.empty();
        note.accept(input.describe()
                + (ultimate.isPresent()
                        ? " is a select table. Only its ultimate rates are used."
                        : " has no death rates by attained age, and is left out."));
        return ultimate;
    }

    private static List<Law> suiting(Rates rates) {
        long rows = rates.intervals().stream().filter(ages -> !ages.isOpen()).count();
        return rates.firstAge() < FIRST_ADULT_AGE
                        && rows > Laws.HELIGMAN_POLLARD.parameters().size()
                ? WHOLE_LIFE
                : ADULT;
    }
}
