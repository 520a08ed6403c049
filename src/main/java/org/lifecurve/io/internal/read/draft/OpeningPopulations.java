package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.lifecurve.io.internal.read.words.Field;

/** Turns counts on 1 January into exposures: the mean of a year's count and the next one's, at each age. */
final class OpeningPopulations {
    private static final Field COUNT = Field.OPENING_POPULATION;

    private OpeningPopulations() {}

    /** The drafts with their counts averaged, and without those that only end a year. */
    static List<Draft> averaged(List<Draft> drafts, Notes notes) {
        List<TableDraft> counted = new ArrayList<>(Draft.tables(drafts, table -> table.has(COUNT)));
        counted.sort(Comparator.comparingInt(Draft::year));
        if (counted.isEmpty()) {
            return drafts;
        }
        Map<Identity, TableDraft> endings = new HashMap<>();
        for (TableDraft table : counted) {
            if (table.label().year().isPresent() && !border(table).equals("+")) {
                endings.put(population(table, -1), table);
            }
        }
        boolean averaged = counted.stream().anyMatch(table -> endings.containsKey(population(table, 0)));
        Set<Draft> unused = new HashSet<>();
        Map<TableDraft, ToDoubleBiFunction<Integer, Double>> means = new LinkedHashMap<>();
        for (TableDraft table : counted) {
            TableDraft end = endings.get(population(table, 0));
            if (table.has(Field.POPULATION) || !averaged) {
                means.put(table, (age, count) -> count);
            } else if (end == null || border(table).equals("-")) {
                unused.add(table);
            } else {
                if (end.hasFailed()) {
                    table.fail("the count that ends its year, in " + end.year()
                            + ", cannot be read. Correct that year's rows.");
                }
                means.put(table, (age, count) -> (count + end.byAge.find(COUNT, age)) / 2);
            }
        }
        // Oldest first, so that each count ends one year before it is replaced.
        means.forEach((table, mean) -> {
            if (!table.has(Field.POPULATION)) {
                table.convert(COUNT, Field.POPULATION, mean);
            }
            table.identity = table.identity.withoutHint(Identity.BORDER);
        });
        if (averaged) {
            notes.inform(
                    "january-population",
                    "the people are counted on 1 January, so a year's exposure is the mean of its count and the next. A year with no next count is left out.");
        } else {
            notes.warn(
                    "january-population",
                    "the people are counted on 1 January, and stand in for the whole year's exposure. Add the next year's count, and the two are averaged.");
        }
        return drafts.stream().filter(draft -> !unused.contains(draft)).toList();
    }

    private static String border(Draft draft) {
        return draft.identity.hints().getOrDefault(Identity.BORDER, "");
    }

    /** Whose count it is, with its year moved. Hints such as a sheet's name may differ from year to year. */
    private static Identity population(Draft draft, int years) {
        Map<String, String> hints = new HashMap<>(draft.identity.hints());
        hints.keySet().removeAll(Set.of(Identity.BORDER, Identity.SHEET));
        return new Identity(draft.label().withYear(draft.year() + years), draft.identity.groups(), hints);
    }
}
