package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.draft.AgeValues.Span;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;

/** Puts together what the headings and sheets of a file took apart: columns that agree as one table are one table. */
final class SplitTables {
    // Survivors are printed to five figures, and q to three or more.
    private static final double ROUNDING = 0.002;
    private static final int FEWEST_ROWS = 5;

    private SplitTables() {}

    static List<Draft> join(List<Draft> drafts) {
        List<TableDraft> tables = Draft.tables(drafts, table -> true);
        Set<Draft> gone = new HashSet<>();
        joinExpectations(drafts, tables, gone);
        if (Lists.any(tables, table -> table.identity.groups().containsKey(Identity.HEADING))) {
            Map<Identity, List<TableDraft>> populations = tables.stream()
                    .filter(table -> !gone.contains(table) && !table.hasFailed())
                    .collect(Collectors.groupingBy(table -> table.identity.withoutGroup(Identity.HEADING)));
            for (List<TableDraft> besides : populations.values()) {
                Lists.first(besides, table -> table.has(Field.LX))
                        .ifPresent(survivors -> joinColumns(survivors, besides, gone));
            }
        }
        return joinFragments(Lists.filter(drafts, draft -> !gone.contains(draft)));
    }

    /** In a file that has anything else, values of ex only check the one table that they belong to. */
    private static void joinExpectations(List<Draft> drafts, List<TableDraft> tables, Set<Draft> gone) {
        List<TableDraft> alone = Lists.filter(tables, TableDraft::hasOnlyExpectations);
        if (!alone.isEmpty() && alone.size() < drafts.size()) {
            Map<Identity, List<TableDraft>> owners = tables.stream()
                    .filter(table -> !table.hasOnlyExpectations())
                    .collect(Collectors.groupingBy(table -> table.identity.withOnlySubjects()));
            for (TableDraft printed : alone) {
                List<TableDraft> owner = owners.getOrDefault(printed.identity.withOnlySubjects(), List.of());
                if (Lists.count(owner, table -> table.has(Field.QX)) == 1 || owner.size() == 1) {
                    owner.get(0).takeExpectations(printed);
                }
            }
            gone.addAll(alone);
        }
    }

    private static void joinColumns(TableDraft survivors, List<TableDraft> besides, Set<Draft> gone) {
        Span span = survivors.byAge.span(note -> {});
        double[] alive = survivors.byAge.values(Field.LX, span);
        for (TableDraft other : besides) {
            IntPredicate yearsLived = row -> {
                AgeInterval ages = span.intervals().get(row);
                double mean = other.byAge.find(Field.LX, ages.start()) / ages.width();
                return mean >= alive[row + 1] - 1 && (row == 0 ? mean < alive[row] : mean <= alive[row] + 1);
            };
            IntPredicate sameDeaths = row -> {
                double q = other.byAge.find(Field.QX, span.intervals().get(row).start());
                double rounding = 1e-4 * alive[0] + ROUNDING * (alive[row] - alive[row + 1]);
                return Math.abs(alive[row] * (1 - q) - alive[row + 1]) <= rounding;
            };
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

    /** Drops each hint, such as a sheet's name or a column of flags, unless two drafts would collide without it. */
    private static List<Draft> joinFragments(List<Draft> drafts) {
        Map<String, List<Draft>> byName = new LinkedHashMap<>();
        drafts.forEach(draft -> byName.computeIfAbsent(draft.label().table(), name -> new ArrayList<>())
                .add(draft));
        Set<Draft> kept = new HashSet<>();
        for (List<Draft> named : byName.values()) {
            List<Draft> left = named;
            Set<String> hints = new LinkedHashSet<>();
            named.forEach(draft -> hints.addAll(draft.identity.hints().keySet()));
            for (String hint : hints) {
                left = collide(left, hint) ? left : without(left, hint);
            }
            kept.addAll(left);
        }
        return Lists.filter(drafts, kept::contains);
    }

    private static boolean collide(List<Draft> drafts, String hint) {
        Map<Identity, BitSet> taken = new HashMap<>();
        Set<Identity> whole = new HashSet<>();
        for (Draft draft : drafts) {
            boolean half = draft.isHalf(Field.DEATHS) || draft.isHalf(Field.EXPOSURE);
            BitSet cells = draft.cells();
            Identity shared = draft.identity.withoutHint(hint);
            BitSet others = taken.computeIfAbsent(shared, key -> new BitSet());
            if (others.intersects(cells) || (Identity.isSubject(hint) && !half && !whole.add(shared))) {
                return true;
            }
            others.or(cells);
        }
        return false;
    }

    private static List<Draft> without(List<Draft> drafts, String hint) {
        Map<Identity, Draft> joined = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            draft.identity = draft.identity.withoutHint(hint);
            Draft first = joined.putIfAbsent(draft.identity, draft);
            if (first != null) {
                first.absorb(draft);
            }
        }
        return List.copyOf(joined.values());
    }
}
