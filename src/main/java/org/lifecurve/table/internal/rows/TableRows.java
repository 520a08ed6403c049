package org.lifecurve.table.internal.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/**
 * The usable rows of a life table, and how they end.
 *
 * @param closing how the table was closed or, if it was not, why not and what to do
 */
public record TableRows(List<RowRates> rows, Ending ending, Note closing, List<Note> notes) {
    public enum Ending {
        CLOSED,
        STOPS_EARLY,
        FAULTY
    }

    public TableRows {
        if (rows.isEmpty()) {
            throw BadInputException.of(closing);
        }
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }

    public static TableRows closed(List<RowRates> rows, String how, List<Note> notes) {
        return new TableRows(rows, Ending.CLOSED, Note.information("closing", how), notes);
    }

    /** The exact age at which the last row ends; infinite after an open group. */
    public double endAge() {
        return rows.get(rows.size() - 1).endAge();
    }

    public TableRows withRows(List<RowRates> newRows) {
        return new TableRows(newRows, ending, closing, notes);
    }

    public TableRows withEachRow(UnaryOperator<RowRates> change) {
        return withRows(rows.stream().map(change).toList());
    }

    public TableRows withClosing(Note account) {
        return new TableRows(rows, ending, account, notes);
    }

    public TableRows withClosing(String how) {
        return closed(rows, how, notes);
    }

    public TableRows withNote(Note earlier) {
        return withNotes(List.of(earlier));
    }

    public TableRows withNotes(List<Note> earlier) {
        List<Note> all = new ArrayList<>(earlier);
        all.addAll(notes);
        return new TableRows(rows, ending, closing, all);
    }

    /** Gives each age the rates of the age that many years older. */
    public TableRows shifted(int years) {
        List<RowRates> moved = new ArrayList<>();
        // A closed table's oldest rows are joined if they would pass the limit on ages.
        for (RowRates row : Grouping.at(rows, age -> age - years <= AgeInterval.MAX_AGE)) {
            int start = row.start() - years;
            if (start >= 0) {
                moved.add(row.withInterval(new AgeInterval(start, row.interval().width())));
            }
        }
        if (moved.isEmpty()) {
            throw new BadInputException("a shift of " + years + " years leaves no rows.")
                    .withRemedy("Give a smaller one", "shift");
        }
        String text = "age x has the rates of age x" + (years < 0 ? "" : "+") + years
                + ". Other notes name the ages before the shift.";
        return withRows(moved).withNote(Note.information("shifted", text));
    }

    public List<AgeInterval> agesUnder(String rule) {
        return rows.stream()
                .filter(row -> row.rule().equals(rule))
                .map(RowRates::interval)
                .toList();
    }

    public String describeRules() {
        Map<String, List<AgeInterval>> byRule = new LinkedHashMap<>();
        for (RowRates row : rows) {
            if (!row.interval().isOpen() && !row.isExtension()) {
                byRule.computeIfAbsent(row.rule(), unused -> new ArrayList<>()).add(row.interval());
            }
        }
        StringJoiner text = new StringJoiner("; ", "ax: ", ". ").setEmptyValue("");
        byRule.forEach((rule, ages) -> text.add(rule + " at " + Wording.ages(ages)));
        return text + (ending == Ending.CLOSED ? "Closing: " + closing.text() + "." : "Not closed.");
    }
}
