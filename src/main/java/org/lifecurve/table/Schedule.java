package org.lifecurve.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;

/**
 * The usable rows of a life table, and how they end.
 *
 * @param closing how the table was closed or, if it was not, why not and what to do
 */
record Schedule(List<RowRates> rows, Ending ending, String closing, List<String> notes) {
    enum Ending {
        CLOSED,
        STOPS_EARLY,
        FAULTY
    }

    Schedule {
        if (rows.isEmpty()) {
            throw new BadInputException(closing);
        }
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }

    /** The exact age at which the last row ends; infinite after an open group. */
    double endAge() {
        return rows.get(rows.size() - 1).endAge();
    }

    Schedule withRows(List<RowRates> newRows) {
        return new Schedule(newRows, ending, closing, notes);
    }

    Schedule withClosing(String words) {
        return new Schedule(rows, ending, words, notes);
    }

    Schedule withNotes(List<String> earlier) {
        List<String> all = new ArrayList<>(earlier);
        all.addAll(notes);
        return new Schedule(rows, ending, closing, all);
    }

    /** Gives each age the rates of the age that many years older. */
    Schedule shifted(int years) {
        List<RowRates> moved = new ArrayList<>();
        // A closed table's oldest rows are joined if they would pass the limit on ages.
        for (RowRates row : Grouping.at(rows, age -> age - years <= AgeInterval.MAX_AGE)) {
            int start = row.start() - years;
            if (start >= 0) {
                moved.add(row.withInterval(new AgeInterval(start, row.interval().width())));
            }
        }
        if (moved.isEmpty()) {
            throw new BadInputException("a shift of " + years + " years leaves no rows. Give a smaller --shift.");
        }
        return withRows(moved)
                .withNotes(List.of("age x has the rates of age x" + (years < 0 ? "" : "+") + years
                        + ". Other notes name the ages before the shift."));
    }

    List<AgeInterval> agesUnder(String rule) {
        return rows.stream()
                .filter(row -> row.rule().equals(rule))
                .map(RowRates::interval)
                .toList();
    }

    String describeRules() {
        Map<String, List<AgeInterval>> byRule = new LinkedHashMap<>();
        for (RowRates row : rows) {
            if (!row.interval().isOpen() && !row.isExtension()) {
                byRule.computeIfAbsent(row.rule(), unused -> new ArrayList<>()).add(row.interval());
            }
        }
        StringJoiner text = new StringJoiner("; ", "ax: ", ". ").setEmptyValue("");
        byRule.forEach((rule, ages) -> text.add(rule + " at " + Wording.ages(ages)));
        return text + (ending == Ending.CLOSED ? "Closing: " + closing + "." : "Not closed.");
    }
}
