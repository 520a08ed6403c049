package org.lifecurve;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.SelectTable;
import org.lifecurve.table.TableRules;

/**
 * How an input becomes a life table.
 *
 * @param rules all but closing by a law, which is fitted to each table, and the scale and shift, which follow that
 * @param groups none for the table's own rows, a width, or the first ages of the groups
 * @param expands whether groups are first split into single ages
 */
public record Tabulator(
        TableRules rules,
        ClosingChoice closing,
        double scale,
        int shift,
        Optional<SelectionFactors> factors,
        OptionalInt selectedAt,
        List<Integer> groups,
        boolean expands) {
    public static final Tabulator STANDARD = of(TableRules.standard(), ClosingChoice.STANDARD);

    public Tabulator {
        // A bad choice should stop the request, rather than fail every table in it.
        rules.withScale(scale).withShift(shift);
    }

    /** With these rules, and this closing in place of theirs. */
    public static Tabulator of(TableRules rules, ClosingChoice closing) {
        TableRules closed = rules.withClosing(closing.withoutLaw());
        return new Tabulator(closed, closing, 1, 0, Optional.empty(), OptionalInt.empty(), List.of(), false);
    }

    /** With whatever closing the rules have. */
    public static Tabulator of(TableRules rules) {
        return new Tabulator(
                rules, ClosingChoice.STANDARD, 1, 0, Optional.empty(), OptionalInt.empty(), List.of(), false);
    }

    /** A copy that scales the rates, shifts the ages, and applies any selection factors. */
    public Tabulator adjusted(double newScale, int newShift, Optional<SelectionFactors> newFactors) {
        return new Tabulator(rules, closing, newScale, newShift, newFactors, selectedAt, groups, expands);
    }

    /** A copy for lives selected at this age, or for none the ultimate rates. */
    public Tabulator selected(OptionalInt age) {
        return new Tabulator(rules, closing, scale, shift, factors, age, groups, expands);
    }

    /** A copy with groups of one width, or from these first ages. */
    public Tabulator abridged(List<Integer> newGroups) {
        return new Tabulator(rules, closing, scale, shift, factors, selectedAt, List.copyOf(newGroups), expands);
    }

    public Tabulator expanded(boolean toSingleAges) {
        return new Tabulator(rules, closing, scale, shift, factors, selectedAt, groups, toSingleAges);
    }

    public boolean changesTheRates() {
        return expands || scale != 1 || shift != 0 || factors.isPresent();
    }

    /** The rules of an operation that makes tables of its own, to which no closing law can be fitted. */
    public TableRules rulesForProjection() {
        if (closing.law().isPresent()) {
            throw new BadInputException(
                            "a projection cannot be closed by a law of its own. Tabulate its rates afterwards.")
                    .withRemedy("Or choose another closing", "close");
        }
        return rules;
    }

    TableRules rulesFor(Input input) {
        return (closing.law().isEmpty() ? rules : rules.withClosing(closing.fittedTo(() -> input.table(rules))))
                .withScale(scale)
                .withShift(shift);
    }

    /** Refuses a request that suits none of the inputs, and notes what it leaves unsaid. */
    public void check(List<Input> inputs, Job job) {
        checkExpansion(inputs);
        if (selectedAt.isPresent()) {
            return;
        }
        if (factors.isPresent()) {
            throw new BadInputException("selection factors need an age at selection.").withRemedy("Give one", "select");
        }
        if (inputs.stream().anyMatch(input -> input.findSelect().isPresent())) {
            job.note(Note.information("ultimate-rates", "a select table gives its ultimate rates.")
                    .withRemedy("For lives selected at an age, give that age", "select"));
        }
    }

    /** The table of lives selected at an age, or else the ordinary or ultimate one. */
    public LifeTable table(Input input) {
        return grouped(ungrouped(input));
    }

    private LifeTable ungrouped(Input input) {
        LifeTable table = selectedAt.isEmpty()
                ? input.table(rulesFor(input))
                : findSelect(input)
                        .orElseThrow(() -> new BadInputException("the table has no select rates.")
                                .withRemedy("Give selection factors", "factors")
                                .withRemedy("Or no age at selection", "select"))
                        .selectedAt(selectedAt.getAsInt());
        return expands ? table.expanded() : table;
    }

    private LifeTable grouped(LifeTable table) {
        return switch (groups.size()) {
            case 0 -> table;
            case 1 -> table.abridged(groups.get(0));
            default -> table.abridged(groups);
        };
    }

    /** The table with its notes. One that stops at a fault in the rates is refused. */
    public LifeTable soundTable(Input input, Consumer<Note> notes) {
        LifeTable whole = ungrouped(input);
        whole.findFaultNote().ifPresent(Tabulator::refuse);
        LifeTable table = grouped(whole);
        table.remarks().forEach(notes);
        return table;
    }

    /** The table with its notes. One that has no expectation of life is refused. */
    public LifeTable closedTable(Input input, Consumer<Note> notes) {
        LifeTable table = table(input);
        table.findStopNote().ifPresent(Tabulator::refuse);
        table.remarks().forEach(notes);
        return table;
    }

    /** The period table that stands beside a cohort's, which should not fail with it. */
    public Optional<LifeTable> findPeriodOfBirth(Input input) {
        return input.findGeneration()
                .flatMap(Input.Generation::findPeriodOfBirth)
                .flatMap(period -> Attempt.find(() -> table(period)));
    }

    /** The estimate behind a table from lifetimes, whose errors belong only to its own rows and rates. */
    public Optional<LifetimeEstimate> findEstimate(Input input) {
        return input.findEstimate().filter(estimate -> groups.isEmpty() && !changesTheRates());
    }

    Optional<SelectTable> findSelect(Input input) {
        return factors.map(
                        chosen -> SelectTable.of(selected(OptionalInt.empty()).ungrouped(input), chosen))
                .or(() -> input.findSelect().map(rates -> SelectTable.of(rates, rulesFor(input))));
    }

    private void checkExpansion(List<Input> inputs) {
        Tabulator plain = expanded(false);
        Predicate<Input> isSingle = input -> Attempt.find(() -> plain.ungrouped(input))
                .filter(table -> table.expanded().rows().size() == table.rows().size())
                .isPresent();
        if (expands && !inputs.isEmpty() && inputs.stream().allMatch(isSingle)) {
            throw new BadInputException("the ages are single already, so there is nothing to expand.")
                    .withRemedy("Leave it out", "expand");
        }
    }

    /** The limits on the ex of each row of this input's table, from the paths of its projection; none if it has no paths, or has limits from counted deaths. */
    public List<ProjectedValue> limits(Input input, LifeTable table, double level) {
        Optional<Projection> projection = input.findProjection().filter(Projection::hasIntervals);
        if (projection.isEmpty()
                || !table.isClosed()
                || !Double.isNaN(table.rows().get(0).exStandardError())) {
            return List.of();
        }
        // Groups take the limits of the single ages, so that an ex has one interval however the table is set out.
        Map<Integer, ProjectedValue> byAge = projection.get().expectations(ungrouped(input), level);
        return table.intervals().stream()
                .map(ages -> Objects.requireNonNull(byAge.get(ages.start())))
                .toList();
    }

    private static void refuse(Note why) {
        throw BadInputException.of(why);
    }

    /** A rule that borrows ax from a bundled population or a file; empty if there is none of that name. */
    public static Optional<AxRule> findBorrowedAx(String name) {
        InputReader reader = InputReader.standard();
        List<String> bundled = TableStore.axNames();
        if (bundled.contains(name + "-male")) {
            return Optional.of(AxRule.borrowed(name, reader.readAx(name + "-male"), reader.readAx(name + "-female")));
        }
        return bundled.contains(name) || new File(name).isFile()
                ? Optional.of(AxRule.borrowed(name, reader.readAx(name)))
                : Optional.empty();
    }
}
