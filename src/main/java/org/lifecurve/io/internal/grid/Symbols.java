package org.lifecurve.io.internal.grid;

import java.util.List;
import org.lifecurve.io.internal.words.Field;

/**
 * Settles the actuarial symbols whose meaning depends on their neighbours. Lx beside lx is person-years; Dx beside a
 * population is deaths, but among commutation columns it is neither deaths nor dx.
 */
final class Symbols {
    private final List<Column> columns;

    private Symbols(List<Column> columns) {
        this.columns = columns;
    }

    /** The columns of one population, with each symbol's field settled. */
    static List<Column> settle(List<Column> columns) {
        Symbols symbols = new Symbols(columns);
        return columns.stream()
                .map(column -> column.as(symbols.fieldOf(column)))
                .toList();
    }

    private Field fieldOf(Column column) {
        char letter = column.heading().letter();
        if (letter != 0 && column.heading().select().duration() >= 0) {
            return column.field();
        }
        return switch (letter) {
            case 'L' -> has('l') || has('q') || has('m') || has('d') || isSecond(column) ? Field.DERIVED : Field.LX;
            case 'l' -> isSecond(column) ? Field.DERIVED : Field.LX;
            case 'M' -> has('m') || isCommutation() ? Field.DERIVED : Field.MX;
            case 'A', 'a' ->
                isCommutation() || isSecond(column) || (letter == 'A' && has('q')) ? Field.DERIVED : Field.AX;
            case 'D' ->
                isCommutation()
                        ? Field.DERIVED
                        : hasPeople() && !has(Field.DEATHS)
                                ? Field.DEATHS
                                : has('d') || has('l') ? Field.DERIVED : Field.DX;
            case 'd' -> hasPeople() && !has('D') && !has(Field.DEATHS) && !isLifeTable() ? Field.DEATHS : Field.DX;
            case 'E', 'N', 'P' ->
                countsPeople(letter) ? (letter == 'E' ? Field.EXPOSURE : Field.POPULATION) : Field.DERIVED;
            default -> column.field();
        };
    }

    private boolean isCommutation() {
        boolean plainN = columns.stream()
                .anyMatch(column -> column.heading().letter() == 'N'
                        && column.heading().text().startsWith("N"));
        return (has('a') && has('A')) || (plainN && has('D') && has(Field.LX) && !has('m'));
    }

    private boolean isLifeTable() {
        return has(Field.LX) || has(Field.QX) || has(Field.MX);
    }

    private boolean hasPeople() {
        return has(Field.EXPOSURE)
                || has(Field.POPULATION)
                || countsPeople('E')
                || countsPeople('N')
                || countsPeople('P');
    }

    // Where every heading has a capital, as in Qx, Px, Lx, Dx, Ex, they are the columns of a life table.
    private boolean countsPeople(char letter) {
        boolean capitalised = has('Q') || (has('L') && !has('l'));
        boolean deaths = has('D') || has(Field.DEATHS) || (has('d') && !has(Field.LX));
        return has(letter)
                && deaths
                && !capitalised
                && !isCommutation()
                && !has(Field.EXPOSURE)
                && !has(Field.POPULATION);
    }

    // A life table in one letter case has l before L.
    private boolean isSecond(Column column) {
        return columns.stream()
                .anyMatch(other -> other.index() < column.index()
                        && other.heading().letter() == column.heading().letter()
                        && other.heading().select().equals(column.heading().select())
                        && columns.size() > 3);
    }

    private boolean has(char letter) {
        return columns.stream().anyMatch(column -> column.heading().letter() == letter);
    }

    private boolean has(Field field) {
        return columns.stream().anyMatch(column -> column.field() == field);
    }
}
