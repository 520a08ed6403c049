package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.function.Predicate;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Field;

/**
 * Settles the actuarial symbols whose meaning depends on their neighbours. Lx beside lx is person-years; Dx beside a
 * population is deaths, but among commutation columns it is neither deaths nor dx.
 */
record Symbols(List<HeadedColumn> columns, Row data) {
    private static final int WIDEST_GROUP = 10;

    /** The columns of one population, with each symbol's field settled. */
    List<HeadedColumn> settled() {
        return Lists.map(columns, column -> column.as(fieldOf(column)));
    }

    private Field fieldOf(HeadedColumn column) {
        char letter = column.letter();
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
            case 'D' -> isCommutation() ? Field.DERIVED : fieldOfCapitalD();
            case 'd' -> hasPeople() && !has('D') && !has(Field.DEATHS) && !isLifeTable() ? Field.DEATHS : Field.DX;
            case 'E', 'N', 'P' ->
                countsPeople(letter)
                        ? (letter == 'E' ? Field.EXPOSURE : Field.POPULATION)
                        : letter == 'E' && isCapitalised() && !isCommutation() ? Field.EX : Field.DERIVED;
            default -> column.field();
        };
    }

    private Field fieldOfCapitalD() {
        return hasPeople() && !has(Field.DEATHS) ? Field.DEATHS : has('d') || has('l') ? Field.DERIVED : Field.DX;
    }

    private boolean isCommutation() {
        boolean plainN = Lists.any(
                columns, column -> column.letter() == 'N' && column.text().startsWith("N"));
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
        Predicate<HeadedColumn> twin = other -> other.letter() == column.letter()
                && other.heading().select().equals(column.heading().select());
        return columns.size() > 3 && Lists.any(columns, twin.and(other -> other.index() < column.index()));
    }

    private boolean has(char letter) {
        return Lists.any(columns, column -> column.letter() == letter);
    }

    private boolean has(Field field) {
        return Lists.any(columns, column -> column.field() == field);
    }

    private boolean isCapitalised() {
        return has('Q') || (has('L') && !has('l'));
    }

    private boolean hasNamedPeople() {
        return Lists.any(columns, column -> column.field().countsPeople());
    }

    // Ax is an assurance. Some write nAx for nax, and others for the years lived by all who die, which are far more.
    private boolean isYearsOfEachDeath(HeadedColumn column) {
        return column.name().matches("(?:.* )?n_?A.*") && NumberStyle.EITHER.parse(column.in(data)) < WIDEST_GROUP;
    }
}
