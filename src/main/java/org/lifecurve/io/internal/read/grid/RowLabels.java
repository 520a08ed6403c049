package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.io.internal.read.words.Sexes;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/**
 * Follows the columns that say whose row each is. As in a pivot table, a blank label repeats the one above it unless a
 * label to its left is filled.
 */
final class RowLabels {
    // Codes differ between publishers, so they part the tables but name no sex.
    private static final Pattern UNREAD_SEX = Pattern.compile("(?i)\\d|u|x|unk|unknown|other|not stated|divers");

    private static final Pattern BORDER = Pattern.compile("\\d{4}[-+]");

    private final List<HeadedColumn> columns;
    private final String[] cells;
    private final Identity surroundings;
    private final boolean hasYear;
    private Identity identity;
    private String problem = "";
    private boolean started;

    /** Columns of {@link Field#UNKNOWN} are hints. */
    RowLabels(List<HeadedColumn> columns, Identity surroundings) {
        this.columns = columns;
        this.cells = columns.stream().map(column -> "").toArray(String[]::new);
        this.surroundings = surroundings;
        this.identity = surroundings;
        this.hasYear = columns.stream().anyMatch(column -> column.field() == Field.YEAR);
    }

    /** Moves to a row, and tells whether any label changed. Where rows stand {@code alone}, a blank label is a missing one. */
    boolean advance(Row row, boolean alone) {
        boolean changed = !started;
        boolean filledToTheLeft = alone;
        for (int i = 0; i < cells.length; i++) {
            HeadedColumn column = columns.get(i);
            String cell = column.in(row);
            boolean hint = column.field() == Field.UNKNOWN;
            if ((hint || filledToTheLeft || !cell.isEmpty()) && !cell.equals(cells[i])) {
                cells[i] = cell;
                changed = true;
            }
            filledToTheLeft |= !hint && !cell.isEmpty();
        }
        if (changed) {
            started = true;
            problem = "";
            identity = surroundings;
            for (int i = cells.length - 1; i >= 0; i--) {
                if (columns.get(i).field() != Field.GROUP && columns.get(i).field() != Field.UNKNOWN) {
                    label(columns.get(i), cells[i], row);
                }
            }
            for (int i = 0; i < cells.length; i++) {
                String name = columns.get(i).name();
                identity = columns.get(i).field() == Field.GROUP
                        ? identity.withGroup(name, cells[i])
                        : columns.get(i).field() == Field.UNKNOWN ? identity.withHint(name, cells[i]) : identity;
            }
        }
        return changed;
    }

    Identity identity() {
        return identity;
    }

    /** Why the row's labels cannot be read, or nothing. */
    String problem() {
        return problem;
    }

    /** The current cell of the column that holds a field. */
    String cell(Field field) {
        for (int i = 0; i < cells.length; i++) {
            if (columns.get(i).field() == field) {
                return cells[i];
            }
        }
        return "";
    }

    private void label(HeadedColumn column, String cell, Row row) {
        Label label = identity.label();
        boolean missing = NumberStyle.isMissing(cell);
        switch (column.field()) {
            case TABLE -> label = label.withTable(cell);
            case SEX -> {
                label = label.withSex(missing ? Sex.UNKNOWN : Sexes.ofCell(cell));
                if (label.sex() == Sex.UNKNOWN && !missing) {
                    identity = identity.withGroup(column.name(), "sex-" + cell);
                    problem = UNREAD_SEX.matcher(cell).matches()
                            ? problem
                            : "line " + row.line() + ": " + Row.quote(cell)
                                    + " is not a sex. Write male, female or total.";
                }
            }
            case BASIS -> {
                Title said = cell.equals("period") ? Title.BLANK : Title.of(cell);
                label = label.withBasis(said.basis().orElse(Basis.PERIOD));
                OptionalInt year = said.year();
                label = year.isPresent() && !hasYear ? label.withYear(year.getAsInt()) : label;
                identity = identity.withGroup(column.name(), said.subject());
            }
            case YEAR, COHORT -> {
                if (column.field() == Field.COHORT && hasYear) {
                    return;
                }
                OptionalInt year = missing ? OptionalInt.empty() : Periods.ofCell(cell);
                if (year.isEmpty() && !missing) {
                    problem = "line " + row.line() + ": " + Row.quote(cell) + " is not a year. Write it as 2019, or a"
                            + " period as 2017-2019.";
                }
                if (BORDER.matcher(cell).matches()) {
                    identity = identity.withHint(Identity.BORDER, cell.substring(cell.length() - 1));
                }
                Basis basis = column.field() == Field.COHORT ? Basis.COHORT : label.basis();
                label = new Label(label.table(), year, label.sex(), basis);
            }
            default -> {}
        }
        identity = identity.withLabel(label);
    }
}
