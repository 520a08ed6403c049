package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.Input;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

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
}
