package org.lifecurve.rates;

import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * Whose mortality a table or a curve describes. Labels are immutable and compare by value.
 *
 * @param table the population's or the source's name
 * @param year the middle of the period, or the year of birth of a cohort
 * @param sex the sex
 * @param basis whether the year is a period or a year of birth
 */
public record Label(String table, OptionalInt year, Sex sex, Basis basis) {
    /** A period label with no year and an unknown sex. */
    public static Label of(String table) {
        return new Label(table, OptionalInt.empty(), Sex.UNKNOWN, Basis.PERIOD);
    }

    /** A period label. */
    public static Label of(String table, int year, Sex sex) {
        return new Label(table, OptionalInt.of(year), sex, Basis.PERIOD);
    }

    /** A copy under another name. */
    public Label withTable(String newTable) {
        return new Label(newTable, year, sex, basis);
    }

    /** A copy for another year. */
    public Label withYear(int newYear) {
        return new Label(table, OptionalInt.of(newYear), sex, basis);
    }

    /** A copy for another sex. */
    public Label withSex(Sex newSex) {
        return new Label(table, year, newSex, basis);
    }

    /** A copy on another basis. */
    public Label withBasis(Basis newBasis) {
        return new Label(table, year, sex, newBasis);
    }

    String describeIn(String source) {
        return source.isEmpty() || source.equals(table) ? toString() : source + " (" + this + ")";
    }

    /** The label for a reader, such as {@code sweden 1950 female} or {@code sweden born 1900 male}. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ").add(table);
        year.ifPresent(value -> words.add(basis == Basis.COHORT ? "born " + value : Integer.toString(value)));
        if (sex != Sex.UNKNOWN && !table.endsWith("-" + sex)) {
            words.add(sex.toString());
        }
        return words.toString().strip();
    }
}
