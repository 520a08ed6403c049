package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.chart.Figures;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;

/** What the sections of a report on a user's tables are written from, and the files that they add to. */
record Material(
        ReportPlan plan,
        Mortality source,
        List<Population> populations,
        PopulationNames names,
        Figures figures,
        ResultFiles results,
        Job job) {
    /** How many populations have figures of their own, which keeps a report short. */
    static final int MOST_FEATURED = 4;

    static final int MOST_ROWS = 32;

    NoteList notes() {
        return new NoteList(names, job);
    }

    List<ReportedTable> tables() {
        return populations.stream().flatMap(each -> each.tables().stream()).toList();
    }

    /** The last table of each history, and every table of a set. */
    List<ReportedTable> latest() {
        return populations.stream()
                .flatMap(each -> each.history().isPresent() ? Stream.of(each.last()) : each.tables().stream())
                .toList();
    }

    List<Population> histories() {
        return populations.stream().filter(each -> each.history().isPresent()).toList();
    }

    /** Every table if they fit in a page's rows, and otherwise a sample of each of the first populations. */
    List<ReportedTable> sample() {
        int each = tables().size() <= MOST_ROWS ? MOST_ROWS : Math.max(2, MOST_ROWS / populations.size());
        return populations.stream()
                .flatMap(population -> spread(population.tables(), each).stream())
                .limit(MOST_ROWS)
                .toList();
    }

    /** Something said of each population. Where the title names their one place, only the sex is needed: 79.5 for men and 83.2 for women. */
    <T extends Labelled> String each(List<T> items, Function<T, String> said) {
        boolean onePlace = populations.stream()
                        .map(each -> names.place(each.label().table()))
                        .distinct()
                        .count()
                == 1;
        if (!onePlace
                || latest().stream()
                                .map(table -> table.label().sex())
                                .distinct()
                                .count()
                        < latest().size()) {
            return Numerals.list(items.stream()
                    .map(item -> said.apply(item) + " for " + names.name(item.label()))
                    .toList());
        }
        return Numerals.list(items.stream()
                .map(item -> said.apply(item)
                        + (latest().size() == 1
                                ? ""
                                : " for " + Prose.people(item.label().sex())))
                .toList());
    }

    /** The first few, which have figures. Beside men and women, the total of the same place is left to the tables. */
    <T extends Labelled> List<T> featured(List<T> items) {
        Predicate<Label> hasMen = total -> items.stream()
                .map(Labelled::label)
                .anyMatch(other ->
                        other.sex() == Sex.MALE && names.place(other.table()).equals(names.place(total.table())));
        return items.stream()
                .filter(item -> item.label().sex() != Sex.TOTAL || !hasMen.test(item.label()))
                .limit(MOST_FEATURED)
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
}
