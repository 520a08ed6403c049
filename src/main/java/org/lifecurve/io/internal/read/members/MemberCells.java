package org.lifecurve.io.internal.read.members;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.members.StatusWords.Word;
import org.lifecurve.io.internal.read.words.Sexes;
import org.lifecurve.rates.BadInputException;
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
    final DateOrders orders = new DateOrders();
    private final StatusWords words;
    private final Map<String, Sex> sexes = new HashMap<>();
    boolean anySerial;
    boolean anyDateOfDeath;
    boolean anyShortYear;

    MemberCells(MemberColumns columns, CellGrid sheet, boolean byAmounts, StatusWords words) {
        this.words = words;
        this.columns = columns;
        this.numbers = sheet.numbers();
        this.isText = sheet.isText();
        this.byAmounts = byAmounts;
    }

    /** Adds the row to the records, unless it is a total, a row of units or a footnote. */
    boolean read(Row row, MemberRecords records) {
        boolean overflows = false;
        for (int column = columns.width(); isText && column < row.size(); column++) {
            overflows |= !row.cell(column).isEmpty();
        }
        // The cells of a row that overflows are under the wrong headings.
        Word status = overflows ? words.ofStatus("") : word(row);
        int birth = date(row, MemberField.BIRTH);
        int entry = date(row, MemberField.ENTRY);
        int exit = date(row, MemberField.EXIT);
        int death = date(row, MemberField.DEATH);
        Sex sex = sex(cell(row, MemberField.SEX));
        boolean dated = birth > 0 || entry > 0 || exit > 0 || death > 0;
        boolean described = sex == Sex.MALE || sex == Sex.FEMALE || status.usual.isTelling();
        if (!dated && !overflows && !described) {
            return false;
        }
        status.records += overflows ? 0 : 1;
        long member = MemberRecords.hash(cell(row, MemberField.ID));
        double amount = byAmounts ? amount(row) : 1;
        records.add(new MemberRecords.Entry(
                row.line(), member, birth, entry, exit, death, status.index, sex, amount, overflows));
        return true;
    }

    boolean anySex() {
        return sexes.containsValue(Sex.MALE) || sexes.containsValue(Sex.FEMALE);
    }

    private String cell(Row row, MemberField field) {
        return row.cell(columns.place(field));
    }

    private int date(Row row, MemberField field) {
        String cell = row.date(columns.place(field));
        int date = cell.isEmpty() ? WrittenDate.BLANK : WrittenDate.parse(cell);
        orders.see(field, date, row.line());
        anyDateOfDeath |= field == MemberField.DEATH && date > 0;
        anySerial |= WrittenDate.isSerial(date);
        anyShortYear |= WrittenDate.lacksCentury(date);
        return date;
    }

    /** A mark of death is surer than a status beside it, which may only say what kind of member it was. */
    private Word word(Row row) {
        Word status = status(row);
        boolean yesIsDeath = columns.has(MemberField.DIED);
        if (!yesIsDeath && !columns.has(MemberField.SURVIVED)) {
            return status;
        }
        Word word = words.ofMark(cell(row, yesIsDeath ? MemberField.DIED : MemberField.SURVIVED), yesIsDeath);
        Fate mark = word.fate(true);
        Fate said = status.fate(true);
        boolean gone = mark == Fate.PRESENT && (said == Fate.LEFT || said == Fate.DIED);
        return mark == Fate.BLANK || gone || (!yesIsDeath && said == Fate.LEFT) ? status : word;
    }

    /** The reason for a death may be any illness. */
    private Word status(Row row) {
        Word status = words.ofStatus(cell(row, MemberField.STATUS));
        Word reason = words.ofStatus(cell(row, MemberField.REASON));
        Fate said = status.fate(true);
        boolean surer =
                said == Fate.DIED || (said == Fate.LEFT && reason.fate(true).isUnclear());
        return surer || reason.usual == Fate.BLANK ? status : reason;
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
                    .withRemedy("Say that the decimal mark is a point", "decimal", "point")
                    .withRemedy("Or that it is a comma", "decimal", "comma");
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

    private Sex sex(String cell) {
        return sexes.size() < MOST_REMEMBERED ? sexes.computeIfAbsent(cell, Sexes::ofCell) : Sexes.ofCell(cell);
    }
}
