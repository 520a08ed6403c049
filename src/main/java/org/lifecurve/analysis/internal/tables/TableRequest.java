package org.lifecurve.analysis.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.TableRules;

/**
 * How an input becomes a life table.
 *
 * @param rules all but closing by a law, which is fitted to each table, and the scale and shift, which follow that
 * @param groups none for the table's own rows, a width, or the first ages of the groups
 * @param expands whether groups are first split into single ages
 */
public record TableRequest(
        TableRules rules,
        ClosingChoice closing,
        double scale,
        int shift,
        Optional<SelectionFactors> factors,
        OptionalInt selectedAt,
        List<Integer> groups,
        boolean expands) {
    public static final TableRequest STANDARD = of(TableRules.standard(), ClosingChoice.STANDARD);

    public TableRequest {
        // A bad choice should stop the request, rather than fail every table in it.
        rules.withScale(scale).withShift(shift);
    }

    public static TableRequest of(TableRules rules, ClosingChoice closing) {
        return new TableRequest(
                rules.withClosing(closing.withoutLaw()),
                closing,
                1,
                0,
                Optional.empty(),
                OptionalInt.empty(),
                List.of(),
                false);
    }

    /** With whatever closing the rules have. */
    public static TableRequest of(TableRules rules) {
        return new TableRequest(
                rules, ClosingChoice.STANDARD, 1, 0, Optional.empty(), OptionalInt.empty(), List.of(), false);
    }

    public TableRequest adjusted(double newScale, int newShift, Optional<SelectionFactors> newFactors) {
        return new TableRequest(rules, closing, newScale, newShift, newFactors, selectedAt, groups, expands);
    }

    public TableRequest selected(OptionalInt age) {
        return new TableRequest(rules, closing, scale, shift, factors, age, groups, expands);
    }

    public TableRequest abridged(List<Integer> newGroups) {
        return new TableRequest(rules, closing, scale, shift, factors, selectedAt, List.copyOf(newGroups), expands);
    }

    public TableRequest expanded(boolean toSingleAges) {
        return new TableRequest(rules, closing, scale, shift, factors, selectedAt, groups, toSingleAges);
    }

    public boolean changesTheRates() {
        return expands || scale != 1 || shift != 0 || factors.isPresent();
    }

    /** The rules of an operation that makes tables of its own, to which no closing law can be fitted. */
    public TableRules rulesForProjection() {
        if (closing.law().isPresent()) {
            throw new BadInputException(
                            "a projection cannot be closed by a law of its own. Tabulate its rates afterwards.")
                    .withRemedy("Or choose another closing", Setting.CLOSE);
        }
        return rules;
    }

    TableRules rulesFor(Input input) {
        return (closing.law().isEmpty() ? rules : rules.withClosing(closing.fittedTo(() -> input.table(rules))))
                .withScale(scale)
                .withShift(shift);
    }
}
