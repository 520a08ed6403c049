package org.lifecurve.analysis.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.SelectTable;

/** The one way from an input to its life table. */
public final class Tabulating {
    private Tabulating() {}

    /** Refuses a request that suits none of the inputs, and notes what it leaves unsaid. */
    public static void check(List<Input> inputs, TableRequest request, Job job) {
        checkExpansion(inputs, request);
        if (request.selectedAt().isPresent()) {
            return;
        }
        if (request.factors().isPresent()) {
            throw new BadInputException("selection factors need an age at selection.")
                    .withRemedy("Give one", Setting.SELECT);
        }
        if (inputs.stream().anyMatch(input -> input.findSelect().isPresent())) {
            job.note(Note.information("ultimate-rates", "a select table gives its ultimate rates.")
                    .withRemedy("For lives selected at an age, give that age", Setting.SELECT));
        }
    }

    /** The table of lives selected at an age, or else the ordinary or ultimate one. */
    public static LifeTable table(Input input, TableRequest request) {
        LifeTable table = request.selectedAt().isEmpty()
                ? input.table(request.rulesFor(input))
                : findSelect(input, request)
                        .orElseThrow(() -> new BadInputException("the table has no select rates.")
                                .withRemedy("Give selection factors", Setting.FACTORS)
                                .withRemedy("Or no age at selection", Setting.SELECT))
                        .selectedAt(request.selectedAt().getAsInt());
        table = request.expands() ? table.expanded() : table;
        return switch (request.groups().size()) {
            case 0 -> table;
            case 1 -> table.abridged(request.groups().get(0));
            default -> table.abridged(request.groups());
        };
    }

    /** The table with its notes. One that stops at a fault in the rates is refused. */
    public static LifeTable soundTable(Input input, TableRequest request, Consumer<Note> notes) {
        table(input, request.abridged(List.of())).findFaultNote().ifPresent(Tabulating::refuse);
        LifeTable table = table(input, request);
        table.remarks().forEach(notes);
        return table;
    }

    /** The table with its notes. One that has no expectation of life is refused. */
    public static LifeTable closedTable(Input input, TableRequest request, Consumer<Note> notes) {
        LifeTable table = table(input, request);
        if (!table.isClosed()) {
            refuse(table.remarks().get(table.remarks().size() - 1));
        }
        table.remarks().forEach(notes);
        return table;
    }

    /** The period table that stands beside a cohort's, which should not fail with it. */
    public static Optional<LifeTable> findPeriodOfBirth(Input input, TableRequest request) {
        return input.findGeneration()
                .flatMap(Input.Generation::findPeriodOfBirth)
                .flatMap(period -> Attempt.of(() -> table(period, request)).result());
    }

    /** The estimate behind a table from lifetimes, whose errors belong only to its own rows and rates. */
    public static Optional<LifetimeEstimate> findEstimate(Input input, TableRequest request) {
        return input.findEstimate().filter(estimate -> request.groups().isEmpty() && !request.changesTheRates());
    }

    static Optional<SelectTable> findSelect(Input input, TableRequest request) {
        return request.factors()
                .map(factors -> SelectTable.of(
                        table(input, request.selected(OptionalInt.empty()).abridged(List.of())), factors))
                .or(() -> input.findSelect().map(rates -> SelectTable.of(rates, request.rulesFor(input))));
    }

    static void checkExpansion(List<Input> inputs, TableRequest request) {
        Predicate<Input> isSingle = input -> Attempt.of(
                        () -> table(input, request.expanded(false).abridged(List.of())))
                .result()
                .filter(table -> table.expanded().rows().size() == table.rows().size())
                .isPresent();
        if (request.expands() && !inputs.isEmpty() && inputs.stream().allMatch(isSingle)) {
            throw new BadInputException("the ages are single already, so there is nothing to expand.")
                    .withRemedy("Leave it out", Setting.EXPAND);
        }
    }

    private static void refuse(Note why) {
        throw BadInputException.of(why);
    }
}
