package org.lifecurve.io.internal.read.cells;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Numbers;

/** Spells a workbook's number as its format shows it, with any unit, scale or label, but at full precision. */
final class CellFormat {
    private static final Pattern NO_TEXT = Pattern.compile("[_*].|\\[[^]]*]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final Pattern THOUSANDS = Pattern.compile("[0#?](,+)(?![,0#?])");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?<![a-z])(?:(k|tsd|thousands?)|mn|mio|millions?|(?<=, {0,2})m)\\b");
    private static final Pattern PER = Pattern.compile(
            "(?i)[%‰‱]|\\bpct\\b|\\b[0o]/[0o]{2}\\b|(?:per|pour|pro|por|je|(?<![?#])/) ?(1(?:[,. ]?0){0,6} ?k|1(?:[,. ]?0){2,6}|cent|thousand|million|mille|mil)\\b");
    private static final Pattern AGE_LABEL =
            Pattern.compile("(?i)(?:[<≤≥>]=?|under) ?\\d+|\\d+ ?(?:\\+|[-–] ?\\d+|(?:and|or|&|et|und) \\p{L}+|plus)");
    // A smaller number in a date's format may be an age or a year in a cell that once held a date.
    private static final int FIRST_SURE_DAY = 2400;
    private static final int LAST_DAY = 2_958_466;

    static final CellFormat GENERAL = new CellFormat(0, "General", false);

    private final String code;
    private final boolean from1904;
    private final boolean isDate;
    private final boolean isPercentage;
    private final int shift;
    private final @Nullable DataFormatter labels;

    CellFormat(int id, @Nullable String given, boolean from1904) {
        this.code = given != null ? given : Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
        this.from1904 = from1904;
        this.isDate = !code.equals("General") && DateUtil.isADateFormat(id, code);
        String visible = NO_TEXT.matcher(code).replaceAll("");
        String first = visible.split(";", -1)[0];
        String digits = LITERAL.matcher(first).replaceAll(" ");
        String words = first.replace("\\", "").replace('"', ' ');
        Matcher per = PER.matcher(words);
        Matcher thousands = THOUSANDS.matcher(digits);
        this.isPercentage = per.find();
        if (isPercentage) {
            this.shift = digits.contains("%") ? 2 : 2 - zeros(per.group().toLowerCase(Locale.ROOT));
        } else {
            // "100k" says how large it is, while a bare "100" leaves that to its heading.
            Matcher multiple = MULTIPLE.matcher(words);
            int said = multiple.find() ? (multiple.group(1) != null ? 3 : 6) : 0;
            this.shift = said - (thousands.find() ? 3 * thousands.group(1).length() : 0);
        }
        this.labels = !isDate && visible.matches(".*[\"\\\\+].*") ? new DataFormatter(Locale.ROOT) : null;
    }

    /** Puts the number in its row. Any unit is written as a percentage, so that a heading's does not apply again. */
    void put(double value, int column, StoredRow row) {
        if (!Double.isFinite(value)) {
            row.put(column, "#NUM!");
        } else if (isDate && value >= FIRST_SURE_DAY && value < LAST_DAY) {
            row.put(column, date(value));
        } else {
            row.put(column, spell(value));
            if (isDate && Math.abs(value) < LAST_DAY && value != 0) {
                row.earlyDates().put(column, date(value));
            }
        }
    }

    /** The power of ten that a unit such as ‰ or "per 100k" divides by. */
    private static int zeros(String unit) {
        if (unit.contains("1")) {
            return unit.replaceAll("[^0]", "").length() + (unit.endsWith("k") ? 3 : 0);
        }
        return unit.matches("%|pct|.*cent") ? 2 : unit.equals("‱") ? 4 : unit.endsWith("million") ? 6 : 3;
    }

    private String spell(double value) {
        if (labels != null && value == Math.rint(value) && value >= 0 && value < 200) {
            String shown = labels.formatRawCellContents(value, -1, code)
                    .replace("\"", "")
                    .strip();
            if (AGE_LABEL.matcher(shown).matches()) {
                return shown;
            }
        }
        String exact = Numbers.exact(value);
        if (shift != 0) {
            BigDecimal shifted = new BigDecimal(exact).movePointRight(shift);
            exact = shifted.stripTrailingZeros().toPlainString();
        }
        return exact + (isPercentage ? "%" : "");
    }

    private String date(double value) {
        if (DateUtil.isValidExcelDate(value)) {
            return DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
        }
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return zero.plusDays((long) Math.floor(value)).toString();
    }
}
