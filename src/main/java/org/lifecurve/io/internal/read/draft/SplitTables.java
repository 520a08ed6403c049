package org.lifecurve.io.internal.read.draft;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.draft.AgeValues.Span;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;

/** Puts together what the headings of a file took apart: columns that agree as one table are one table. */
final class SplitTables {
    // Survivors are printed to five figures, and q to three or more.
    private static final double ROUNDING = 0.002;
    private static final int FEWEST_ROWS = 5;

    private SplitTables() {}

    static List<Draft> join(List<Draft> drafts) {
        List<TableDraft> tables = drafts.stream()
                .filter(TableDraft.class::isInstance)
                .map(TableDraft.class::cast)
                .toList();
        Set<Draft> gone = new HashSet<>();
        joinExpectations(drafts, tables, gone);
        if (tables.stream().anyMatch(table -> table.identity().groups().containsKey(Identity.HEADING))) {
            for (List<TableDraft> besides : tables.stream()
                    .filter(table -> !gone.contains(table) && !table.hasFailed())
                    .collect(Collectors.groupingBy(table -> table.identity().withoutGroup(Identity.HEADING)))
                    .values()) {
                besides.stream()
                        .filter(table -> table.fields().contains(Field.LX))
                        .findFirst()
                        .ifPresent(survivors -> joinColumns(survivors, besides, gone));
            }
        }
        return gone.isEmpty()
                ? drafts
                : drafts.stream().filter(draft -> !gone.contains(draft)).toList();
    }

    /** In a file that has anything else, values of ex only check the one table that they belong to. */
    private static void joinExpectations(List<Draft> drafts, List<TableDraft> tables, Set<Draft> gone) {
        List<TableDraft> alone =
                tables.stream().filter(TableDraft::hasOnlyExpectations).toList();
        if (!alone.isEmpty() && alone.size() < drafts.size()) {
            Map<Identity, List<TableDraft>> owners = tables.stream()
                    .filter(table -> !table.hasOnlyExpectations())
                    .collect(Collectors.groupingBy(table -> table.identity().withOnlySubjects()));
            for (TableDraft printed : alone) {
                List<TableDraft> owner = owners.getOrDefault(printed.identity().withOnlySubjects(), List.of());
                if (owner.stream()
                                        .filter(table -> table.fields().contains(Field.QX))
                                        .count()
                                == 1
                        || owner.size() == 1) {
                    owner.get(0).takeExpectations(printed);
                }
            }
            gone.addAll(alone);
        }
    }

    private static void joinColumns(TableDraft survivors, List<TableDraft> besides, Set<Draft> gone) {
        Span span = survivors.byAge().span(note -> {});
        double[] alive = survivors.byAge().values(Field.LX, span);
        for (TableDraft other : besides) {
            IntFunction<AgeInterval> ages = span.intervals()::get;
            IntPredicate yearsLived = row -> {
                double mean = other.byAge().find(Field.LX, ages.apply(row).start())
                        / ages.apply(row).width();
                return mean >= alive[row + 1] - 1 && (row == 0 ? mean < alive[row] : mean <= alive[row] + 1);
            };
            IntPredicate sameDeaths = row -> Math.abs(alive[row]
                                    * (1
                                            - other.byAge()
                                                    .find(
                                                            Field.QX,
                                                            ages.apply(row).start()))
                            - alive[row + 1])
                    <= 1e-4 * alive[0] + ROUNDING * (alive[row] - alive[row + 1]);
            if (other.equals(survivors) || alive.length < FEWEST_ROWS) {
                continue;
            }
            if (other.fields().equals(Set.of(Field.LX))
                    && IntStream.range(0, alive.length - 1).allMatch(yearsLived)) {
                gone.add(other);
            } else if (Collections.disjoint(other.fields(), survivors.fields())
                    && IntStream.range(0, alive.length - 1).allMatch(sameDeaths)) {
                survivors.absorb(other);
                gone.add(other);
            }
        }
    }
}
