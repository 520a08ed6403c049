package org.lifecurve.forecast.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.checks.DamagedYears;

/** One population's years, and what has been worked out from them, which the origins of a backtest share. */
public final class ObservedHistory implements Labelled {
    private final History<? extends Labelled> given;
    private final History<? extends Labelled> source;
    private final List<Note> notes;
    private final TableRules rules;
    private final Set<Integer> excluded;
    private final Map<Object, FutureTask<?>> memory;

    /** A history less its damaged years. If the last is one, the projection starts from the year before. */
    public static ObservedHistory of(History<? extends Labelled> whole, TableRules rules, Set<Integer> excluded) {
        List<Rates> observed = whole.members().stream()
                .flatMap(member -> Input.of(member).findObserved().stream())
                .filter(rates -> !excluded.contains(rates.label().year().orElseThrow()))
                .toList();
        Optional<DamagedYears> damaged = Optional.of(observed)
                .filter(tables -> !tables.isEmpty())
                .map(History::<Rates>of)
                .map(DamagedYears::of)
                .filter(found -> !found.years().isEmpty());
        return new ObservedHistory(
                whole,
                damaged.<History<? extends Labelled>>map(
                                found -> whole.withYears(year -> !found.years().contains(year)))
                        .orElse(whole),
                damaged.map(DamagedYears::remarks).orElse(List.of()),
                rules,
                excluded,
                new ConcurrentHashMap<>());
    }

    private ObservedHistory(
            History<? extends Labelled> source,
            History<? extends Labelled> given,
            List<Note> notes,
            TableRules rules,
            Set<Integer> excluded,
            Map<Object, FutureTask<?>> memory) {
        this.source = source;
        this.given = given;
        this.notes = notes;
        this.rules = rules;
        this.excluded = excluded;
        this.memory = memory;
    }

    @Override
    public Label label() {
        return given.label();
    }

    /** The history as it came, damaged years and all. */
    public History<? extends Labelled> source() {
        return source;
    }

    /** The warning that names its damaged years, if it has any. */
    public List<Note> notes() {
        return notes;
    }

    public History<? extends Labelled> given() {
        return given;
    }

    /** The last year, even if it is left out. */
    public int origin() {
        return given.lastYear();
    }

    public ObservedHistory upTo(int year) {
        History<? extends Labelled> cut = given.withYears(known -> known <= year);
        return new ObservedHistory(cut, cut, List.of(), rules, excluded, memory);
    }

    /** The years that are not left out, oldest first. */
    public List<ObservedYear> tables() {
        List<ObservedYear> tables = given.members().stream()
                .filter(member -> !excluded.contains(member.label().year().orElseThrow()))
                .map(member -> remember(member.label().year(), () -> ObservedYear.of(member, rules)))
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException("every year from " + given.firstYear() + " to " + origin() + " is left out.")
                    .withRemedy("Keep some", "exclude");
        }
        return tables;
    }

    public ObservedYear last() {
        List<ObservedYear> tables = tables();
        return tables.get(tables.size() - 1);
    }

    /** Whether the other's last table starts at the same age, and is a curve only if this one's is, so that one law can serve both. */
    public boolean isLike(ObservedHistory other) {
        Input own = Input.of(given.last());
        Input theirs = Input.of(other.given.last());
        return own.findCurve().isPresent() == theirs.findCurve().isPresent()
                && own.rates().firstAge() == theirs.rates().firstAge();
    }

    /** Works something out once. The key must name the work, and the years that it depends on. */
    @SuppressWarnings("unchecked")
    public <T> T remember(Object key, Supplier<T> work) {
        // The work is done outside the map, since it may remember something itself. Another thread waits for it.
        FutureTask<?> task = memory.computeIfAbsent(key, unused -> new FutureTask<>(work::get));
        task.run();
        try {
            return (T) task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
