package org.lifecurve.io.internal.members;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.cells.CellGrid;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.words.Sexes;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.Sex;

/** Turns each row of a member file into a record, and gathers what its columns show as a whole. */
final class MemberCells {
    private static final Pattern CURRENCY =
            Pattern.compile("(?i)(?:us|[ac])?\\p{Sc}|gbp|usd|eur|cad|aud|chf|p\\.? ?a\\.?$");
    private static final int MOST_REMEMBERED = 1000;
    private final MemberColumns columns;
    private final NumberStyle numbers;
    private final boolean byAmounts;
    private final boolean isText;
    private final DateOrders orders = new DateOrders();
    private final Map<String, Fate> statuses = new HashMap<>();
    private final Map<String, Fate> marks = new HashMap<>();
    private final Map<String, Sex> sexes = new HashMap<>();
    private boolean anySerial;
    private boolean anyShortYear;

    MemberCells(MemberColumns columns, CellGrid sheet, boolean byAmounts) {
        this.columns = columns;
        this.numbers = sheet.numbers();
        this.isText = sheet.isText();
        this.byAmounts = byAmounts;
    }

    MemberRecords.Entry read(Row row) {
        boolean overflows = false;
        for (int column = columns.width(); isText && column < row.size(); column++) {
            overflows |= !row.cell(column).isEmpty();
        }
        return new MemberRecords.Entry(
                row.line(),
                SeenMembers.hash(cell(row, MemberField.ID)),
                date(row, MemberField.BIRTH),
                date(row, MemberField.ENTRY),
                date(row, MemberField.EXIT),
                date(row, MemberField.DEATH),
                fate(row),
                remembered(sexes, cell(row, MemberField.SEX), Sexes::ofCell),
                byAmounts ? amount(row) : Double.NaN,
                overflows);
    }

    DateOrders orders() {
        return orders;
    }

    boolean anySerial() {
        return anySerial;
    }

    boolean anyShortYear() {
        return anyShortYear;
    }

    boolean anySex() {
        return sexes.containsValue(Sex.MALE) || sexes.containsValue(Sex.FEMALE);
    }

    /** Whether the statuses are numbers other than 0 and 1, among which 1 could mean anything. */
    boolean hasStatusCodes() {
        return statuses.containsKey("1") && statuses.containsKey("2") && !statuses.containsKey("0");
    }

    private String cell(Row row, MemberField field) {
        return row.cell(columns.place(field));
    }

    private int date(Row row, MemberField field) {
        String cell = cell(row, field);
        int date = cell.isEmpty() ? WrittenDate.BLANK : WrittenDate.parse(cell);
        orders.see(field, date, row.line());
        anySerial |= WrittenDate.isSerial(date);
        anyShortYear |= WrittenDate.lacksCentury(date);
        return date;
    }

    /** A mark of death is surer than a status beside it, which may only say what kind of member it was. */
    private Fate fate(Row row) {
        Fate status = status(row);
        boolean yesIsDeath = columns.has(MemberField.DIED);
        if (!yesIsDeath && !columns.has(MemberField.SURVIVED)) {
            return status;
        }
        Fate mark = remembered(
                marks,
                cell(row, yesIsDeath ? MemberField.DIED : MemberField.SURVIVED),
                yesIsDeath ? cell -> Fate.ofMark(cell, true) : cell -> Fate.ofMark(cell, false));
        return mark == Fate.BLANK
                        || (mark == Fate.PRESENT && (status == Fate.LEFT || status == Fate.DIED))
                        || (!yesIsDeath && status == Fate.LEFT)
                ? status
                : mark;
    }

    /** The reason for a death may be any illness. */
    private Fate status(Row row) {
        Fate status = remembered(statuses, cell(row, MemberField.STATUS), Fate::ofStatus);
        Fate reason = remembered(statuses, cell(row, MemberField.REASON), Fate::ofStatus);
        return status == Fate.DIED || reason == Fate.BLANK || (status == Fate.LEFT && reason == Fate.UNKNOWN)
                ? status
                : reason;
    }

    private double amount(Row row) {
        String cell = cell(row, MemberField.AMOUNT);
        double amount = numbers.parse(numbers == NumberStyle.POINT ? withoutDressing(cell) : cell);
        if (!Double.isNaN(amount) || cell.isEmpty()) {
            return amount;
        }
        String bare =
                CURRENCY.matcher(cell).replaceAll("").replace('\u00a0', ' ').strip();
        amount = numbers.parse(bare);
        if (Double.isNaN(amount) && numbers == NumberStyle.UNDECIDED && NumberStyle.looksNumeric(bare)) {
            throw new BadInputException(
                            "line " + row.line()
                                    + ": the amount could have a decimal mark or a thousands separator, and nothing in the file tells which.")
                    .withRemedy("Say that the decimal mark is a point", Setting.DECIMAL, "point")
                    .withRemedy("Or that it is a comma", Setting.DECIMAL, "comma");
        }
        return amount;
    }

    /** "£12,000.50" as "12000.50", which is read many times faster. Commas that do not part thousands stay. */
    private static String withoutDressing(String cell) {
        int start = !cell.isEmpty() && Character.getType(cell.charAt(0)) == Character.CURRENCY_SYMBOL ? 1 : 0;
        int point = cell.indexOf('.');
        int end = point < 0 ? cell.length() : point;
        for (int at = cell.indexOf(','); at >= 0; at = cell.indexOf(',', at + 1)) {
            if (at == start || at >= end || (end - at) % 4 != 0 || cell.charAt(start) == '0') {
                return cell;
            }
        }
        return cell.substring(start).replace(",", "");
    }

    private static <T> T remembered(Map<String, T> known, String cell, Function<String, T> meaning) {
        T value = known.get(cell);
        if (value == null) {
            value = meaning.apply(cell);
            if (known.size() < MOST_REMEMBERED) {
                known.put(cell, value);
            }
        }
        return value;
    }
}
