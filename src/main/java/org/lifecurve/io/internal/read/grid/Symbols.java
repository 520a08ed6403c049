package org.lifecurve.io.internal.read.grid;

import java.util.List;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Field;

/**
 * Settles the actuarial symbols whose meaning depends on their neighbours. Lx beside lx is person-years; Dx beside a
 * population is deaths, but among commutation columns it is neither deaths nor dx.
 */
final class Symbols {
    private static final int WIDEST_GROUP = 10;

    private final List<HeadedColumn> columns;

    private final Row data;

    private Symbols(List<HeadedColumn> columns, Row data) {
        this.data = data;
        this.columns = columns;
    }

    /** The columns of one population, with each symbol's field settled. */
    static List<HeadedColumn> settle(List<HeadedColumn> columns, Row data) {
        Symbols symbols = new Symbols(columns, data);
        return columns.stream()
                .map(column -> column.as(symbols.fieldOf(column)))
                .toList();
    }

    private Field fieldOf(HeadedColumn column) {
        char letter = column.heading().letter();
        if (letter != 0 && column.heading().select().duration() >= 0) {
            return column.field();
        }
        return switch (letter) {
            case 'L' -> has('l') || has('q') || has('m') || has('d') || isSecond(column) ? Field.DERIVED : Field.LX;
            case 'l' -> isSecond(column) ? Field.DERIVED : Field.LX;
            case 'M' -> has('m') || isCommutation() ? Field.DERIVED : Field.MX;
            case 'A', 'a' ->
                isCommutation() || isSecond(column) || (letter == 'A' && has('q') && !isYearsOfEachDeath(column))
                        ? Field.DERIVED
                        : Field.AX;
            case 'D' ->
                isCommutation()
                        ? Field.DERIVED
                        : hasPeople() && !has(Field.DEATHS)
                                ? Field.DEATHS
                                : has('d') || has('l') ? Field.DERIVED : Field.DX;
            case 'd' -> hasPeople() && !has('D') && !has(Field.DEATHS) && !isLifeTable() ? Field.DEATHS : Field.DX;
            case 'E', 'N', 'P' ->
                countsPeople(letter)
                        ? (letter == 'E' ? Field.EXPOSURE : Field.POPULATION)
                        : letter == 'E' && isCapitalised() && !isCommutation() ? Field.EX : Field.DERIVED;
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
        return hasNamedPeople() || countsPeople('E') || countsPeople('N') || countsPeople('P');
    }

    // Where every heading has a capital, as in Qx, Px, Lx, Dx, Ex, they are the columns of a life table.
    private boolean countsPeople(char letter) {

        boolean deaths = has('D') || has(Field.DEATHS) || (has('d') && !has(Field.LX));
        return has(letter) && deaths && !isCapitalised() && !isCommutation() && !hasNamedPeople();
    }

    // A life table in one letter case has l before L.
    private boolean isSecond(HeadedColumn column) {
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

    private boolean isCapitalised() {
        return has('Q') || (has('L') && !has('l'));
    }

    private boolean hasNamedPeople() {
        return columns.stream().anyMatch(column -> column.field().countsPeople());
    }

    // Ax is an assurance. Some write nAx for nax, and others for the years lived by all who die, which are far more.
    private boolean isYearsOfEachDeath(HeadedColumn column) {
        return column.name().matches("(?:.* )?n_?A.*")
                && NumberStyle.EITHER.parse(data.cell(column.index())) < WIDEST_GROUP;
    }
}
