package org.lifecurve.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;

/**
 * Tables that belong together: a history where each has a year of its own, and otherwise a set, such as of areas.
 *
 * @param whyNoHistory what keeps several tables from being a history
 */
record Population(String name, List<Subject> subjects, Optional<History<Subject>> history, String whyNoHistory) {
    /** How many populations have figures of their own, which keeps a report short. */
    static final int MOST_FEATURED = 4;

    static Population of(List<Subject> subjects) {
        Subject first = subjects.get(0);
        if (subjects.size() == 1) {
            return new Population(first.name(), subjects, Optional.empty(), "");
        }
        try {
            History<Subject> history = History.of(subjects);
            return new Population(history.label().toString(), history.members(), Optional.of(history), "");
        } catch (BadInputException e) {
            boolean severalYears = subjects.stream()
                            .map(each -> each.label().year())
                            .distinct()
                            .count()
                    > 1;
            return new Population(
                    first.name() + " and " + Prose.count(subjects.size() - 1, "other"),
                    subjects,
                    Optional.empty(),
                    severalYears ? String.valueOf(e.getMessage()) : "");
        }
    }

    static List<Population> featured(List<Population> populations) {
        return populations.stream().limit(MOST_FEATURED).toList();
    }

    static List<Population> withHistories(List<Population> populations) {
        return populations.stream().filter(each -> each.history.isPresent()).toList();
    }

    static List<Subject> subjectsOf(List<Population> populations) {
        return populations.stream().flatMap(each -> each.subjects.stream()).toList();
    }

    /** Every subject if they fit in this many rows, and otherwise a sample of each of the first populations. */
    static List<Subject> sample(List<Population> populations, int rows) {
        List<Subject> all = subjectsOf(populations);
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

    Population withName(String newName) {
        return new Population(newName, subjects, history, whyNoHistory);
    }

    Subject last() {
        return subjects.get(subjects.size() - 1);
    }

    History<Labelled> mortality() {
        return history.orElseThrow().map(Subject::mortality);
    }
}
