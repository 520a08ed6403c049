package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Input;
import org.lifecurve.PopulationNames;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/**
 * Tables that belong together: a history where each has a year of its own, and otherwise a set, such as of areas.
 *
 * @param whyNoHistory what keeps several tables from being a history
 */
public record Population(
        String name,
        List<ReportedTable> subjects,
        Optional<History<ReportedTable>> history,
        Optional<Note> whyNoHistory) {
    /** How many populations have figures of their own, which keeps a report short. */
    static final int MOST_FEATURED = 4;

    public static Population of(List<ReportedTable> subjects, PopulationNames names) {
        ReportedTable first = subjects.get(0);
        if (subjects.size() == 1) {
            return new Population(first.name(), subjects, Optional.empty(), Optional.empty());
        }
        try {
            History<ReportedTable> history = History.of(subjects);
            return new Population(
                    names.name(history.label()), history.members(), Optional.of(history), Optional.empty());
        } catch (BadInputException e) {
            boolean severalYears = subjects.stream()
                            .map(each -> each.label().year())
                            .distinct()
                            .count()
                    > 1;
            return new Population(
                    first.name() + " and " + Numerals.count(subjects.size() - 1, "other"),
                    subjects,
                    Optional.empty(),
                    severalYears ? Optional.of(e.note()) : Optional.empty());
        }
    }

    static List<Population> featured(List<Population> populations) {
        return populations.stream().limit(MOST_FEATURED).toList();
    }

    /** The last table of each of the first histories, and the first tables of a set. */
    static List<ReportedTable> featuredTables(List<Population> populations) {
        return populations.stream()
                .flatMap(each -> each.history.isPresent() ? Stream.of(each.last()) : each.subjects.stream())
                .limit(MOST_FEATURED)
                .toList();
    }

    static List<Population> withHistories(List<Population> populations) {
        return populations.stream().filter(each -> each.history.isPresent()).toList();
    }

    static List<ReportedTable> subjectsOf(List<Population> populations) {
        return populations.stream().flatMap(each -> each.subjects.stream()).toList();
    }

    /** Every subject if they fit in this many rows, and otherwise a sample of each of the first populations. */
    static List<ReportedTable> sample(List<Population> populations, int rows) {
        List<ReportedTable> all = subjectsOf(populations);
        int each = Math.max(2, rows / populations.size());
        return all.size() <= rows
                ? all
                : populations.stream()
                        .flatMap(population -> spread(population.subjects, each).stream())
                        .limit(rows)
                        .toList();
    }

    /** Up to this many items, evenly spaced, ending with the last. */
    static <T> List<T> spread(List<T> items, int most) {
        int last = items.size() - 1;
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(most == 1 ? last : Math.round((float) i * last / (most - 1))))
                        .toList();
    }

    public Population withName(String newName) {
        return new Population(newName, subjects, history, whyNoHistory);
    }

    ReportedTable last() {
        return subjects.get(subjects.size() - 1);
    }

    public History<Input> inputs() {
        return history.orElseThrow().map(ReportedTable::input);
    }

    History<Labelled> mortality() {
        return history.orElseThrow().map(ReportedTable::mortality);
    }
}
