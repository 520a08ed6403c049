package org.lifecurve.analysis.internal.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.References;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.TableRules;

/** Fitting the experience of adults: by reference to a standard table, or by the laws that suit it. */
public final class Graduating {
    /** Laws for adult ages, from the plainest to one that slows at the oldest. */
    public static final List<Law> ADULT_LAWS =
            List.of(Laws.GOMPERTZ, Laws.gompertzMakeham(1, 2), Laws.gompertzMakeham(1, 3), Laws.PERKS);

    // A table that starts here has no childhood, and too little of the hump's rise to place it.
    private static final int FIRST_ADULT_AGE = 18;

    private Graduating() {}

    /** The ages that hold data, if every table is of adults alone. */
    public static Optional<AgeRange> findAdultAges(List<Input> inputs) {
        List<AgeInterval> rows = new ArrayList<>();
        for (Input input : inputs) {
            Optional<Rates> table = input.findCurve().isPresent()
                    ? Optional.empty()
                    : Attempt.of(input::rates).result();
            if (table.isEmpty() || table.get().firstAge() < FIRST_ADULT_AGE) {
                return Optional.empty();
            }
            table.get().intervals().stream()
                    .filter(row -> !row.isOpen()
                            && (!table.get().hasCounts()
                                    || table.get()
                                                    .find(Measure.EXPOSURE, row.start())
                                                    .orElse(0)
                                            > 0))
                    .forEach(rows::add);
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new AgeRange(
                        rows.stream().mapToInt(AgeInterval::start).min().orElseThrow(),
                        rows.stream().mapToInt(AgeInterval::end).max().orElseThrow() - 1));
    }

    /** The laws chosen, and graduation by reference to the standard that goes with each table. */
    public static FitRequest byReference(FitChoices choices, References standards) {
        return new FitRequest(
                table -> FitRequest.of(
                                byReference(
                                        choices,
                                        standards.matching(table.label(), false).get(0)),
                                List.of(table))
                        .fitters()
                        .apply(table),
                false,
                Optional.empty());
    }

    public static FitChoices byReference(FitChoices choices, Input standard) {
        Law law = Laws.reference(standard.table(TableRules.standard()).rates());
        int first = law.defaultAges().first();
        if (choices.ages().filter(ages -> ages.first() < first).isPresent()) {
            throw new BadInputException("the standard " + standard.describe() + " starts at age " + first + ".")
                    .withRemedy(
                            "Fit from there",
                            Setting.AGES,
                            first + ":" + Math.max(first, choices.ages().get().last()));
        }
        return choices.withLaws(
                Stream.concat(choices.laws().stream(), Stream.of(law)).toList());
    }
}
