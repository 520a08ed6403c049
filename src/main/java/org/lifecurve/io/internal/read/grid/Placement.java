package org.lifecurve.io.internal.read.grid;

import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;

/**
 * Where a block of rows stands.
 *
 * @param sheet its sheet
 * @param title what the titles, the sheet's name and the file's name say together
 * @param place the population that its own titles name, or nothing
 * @param drafts where its tables go
 */
record Placement(CellGrid sheet, Title title, String place, Drafts drafts) {
    private static final String NUMBERED =
            "(?i)^(?:table(?:au)?|tabelle|sheet|feuil|tab|t)?[ _.]*(?:\\d{1,3}[a-z]?(?:[ _.]+|$))+";

    /** The identity of a row that has no labels of its own. A sheet called "Table 2" tells less than any title. */
    Identity identity() {
        Identity labelled = Identity.of(title.year(), title.sex(), title.basis().orElse(Basis.PERIOD));
        String subject = Words.slug(title.subject().replaceFirst(NUMBERED, ""));
        return (sheet.name().matches(NUMBERED)
                        ? inSheet(labelled).withSubject("title", subject)
                        : inSheet(labelled.withSubject("title", subject)))
                .withSubject("place", place);
    }

    NumberStyle numbers() {
        return sheet.numbers();
    }

    Choices choices() {
        return drafts.choices();
    }

    /** The same place, under a caption of its own. */
    Placement under(Title caption) {
        return new Placement(sheet, caption.withoutSubject().or(title), place, drafts);
    }

    private Identity inSheet(Identity identity) {
        String subject = sheet.name().isEmpty() ? "" : Title.of(sheet.name()).subject();
        return identity.withHint(Identity.SHEET, sheet.name()).withSubject("sheet", subject);
    }

    /** The number in a cell, or NaN if it is marked as missing. */
    double number(Row row, HeadedColumn column) {
        String cell = column.in(row);
        double value = sheet.numbers().parse(cell);
        if (Double.isNaN(value) && !NumberStyle.isMissing(cell)) {
            throw sheet.numbers().complaint(cell).withPlace("line " + row.line() + ", " + column.name());
        }
        return value;
    }

    /** Refuses a line of text with numbers past its last heading, as when a comma in a number has split it. */
    void checkWidth(Row row, int width) {
        for (int index = width; index < row.size() && sheet.isText(); index++) {
            if (NumberStyle.looksNumeric(row.cell(index))) {
                throw new BadInputException("line " + row.line() + " has " + row.size() + " cells under " + width
                                + " headings: " + row.excerpt() + ". Put quotes round numbers that hold the separator.")
                        .withRemedy("Or name every column", "columns");
            }
        }
    }
}
