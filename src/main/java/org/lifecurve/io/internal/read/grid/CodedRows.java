package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Words;

/** Spells out the rows of the publishers whose cells are codes, so that they can be read as any others are. */
final class CodedRows {
    private static final int ROWS_SEARCHED = 8;
    private static final int MOST_FLAGS = 3;
    private static final Pattern KEYS_AND_TIME = Pattern.compile("(?i)[\\w ,]+\\\\time(?:.?period)?");
    private static final List<String> PARTS_OF_A_COUNTRY = List.of("region", "residence", "ethnicity", "socdem");
    private static final List<String> NEEDED_CODES = List.of("year1", "year2", "typelt", "sex", "ageint");

    private static final Map<String, String> SEXES = Map.of("1", "male", "2", "female");

    private CodedRows() {}

    /** The sheet spelt out if it is in one of the codes, and otherwise as it is. */
    static CellGrid decode(CellGrid unread) {
        List<Row> start = new ArrayList<>();
        CellGrid sheet = unread.peek(ROWS_SEARCHED, start);
        for (Row header : start) {
            List<String> cells = header.cells();
            for (int column = 0; column < cells.size(); column++) {
                int at = column;
                if (KEYS_AND_TIME.matcher(cells.get(at)).matches()) {
                    return mapped(sheet, header, row -> eurostat(row, at));
                }
            }
            if (cells.contains("OBS_VALUE")
                    && Lists.any(start, row -> row.cells().contains("A:Annual"))) {
                return mapped(sheet, header, CodedRows::withoutLabels);
            }
            List<String> keys = Lists.map(cells, cell -> Words.slug(cell).replace("-", ""));
            if (keys.containsAll(NEEDED_CODES)) {
                return mapped(sheet, header, row -> lifeTableDatabase(row, keys, row.line() == header.line()));
            }
        }
        return sheet;
    }

    /** Eurostat packs the keys into one cell, and puts flags after values: {@code 0.0027 p}, or {@code : c}. */
    private static List<String> eurostat(Row row, int lastKey) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.cell(column);
            if (column == lastKey) {
                Collections.addAll(cells, cell.replaceFirst("\\\\.*", "").split(",", -1));
            } else {
                cells.add(withoutFlag(cell));
            }
        }
        return cells;
    }

    /** SDMX may put each code's label after it: {@code F:Females}. */
    private static List<String> withoutLabels(Row row) {
        return Lists.map(row.cells(), cell -> cell.indexOf(':') > 0 ? cell.substring(0, cell.indexOf(':')) : cell);
    }

    /**
     * The Human Life-Table Database has 1 for males and 2 for females, 99 for the width of an open group, and 0 where a
     * table is of the whole country. Its type is 1 for a complete table, 2 for one abridged from it, and 4 for an abridged one.
     */
    private static List<String> lifeTableDatabase(Row row, List<String> keys, boolean isHeader) {
        UnaryOperator<String> code = key -> whole(row.cell(keys.indexOf(key)));
        String period = code.apply("year1") + "-" + code.apply("year2");
        List<String> parts =
                Lists.filter(PARTS_OF_A_COUNTRY, part -> !Set.of("", "0").contains(code.apply(part)));
        List<String> cells = new ArrayList<>(row.cells());
        for (int column = 0; column < Math.min(keys.size(), cells.size()); column++) {
            String key = keys.get(column);
            String spelt = switch (key) {
                case "region" -> isHeader ? key : Lists.join(parts, "-", part -> part + "-" + code.apply(part));
                case "residence", "ethnicity", "socdem" -> "";
                case "year1" -> isHeader ? "year" : period;
                case "year2" -> isHeader ? "span of years" : "years-" + period;
                case "version", "refid", "typelt" -> isHeader ? key : key + "-" + code.apply(key);
                case "sex" -> SEXES.getOrDefault(code.apply(key), code.apply(key));
                case "ageint" -> isHeader ? "width" : code.apply(key).equals("99") ? "open" : code.apply(key);
                default -> cells.get(column);
            };
            cells.set(column, spelt);
        }
        return cells;
    }

    /** A code without the dressing that a spreadsheet may give a number. */
    private static String whole(String cell) {
        return cell.chars().allMatch(Character::isDigit)
                ? cell
                : cell.replaceFirst("^([12])\\D(\\d{3})$|^(\\d+)[.,]0$", "$1$2$3");
    }

    private static String withoutFlag(String cell) {
        int space = cell.indexOf(' ');
        boolean flagged = space > 0
                && (cell.charAt(0) == ':' || Character.isDigit(cell.charAt(space - 1)))
                && cell.length() - space <= MOST_FLAGS + 1
                && Character.isLetter(cell.charAt(space + 1));
        return flagged ? cell.substring(0, space) : cell;
    }

    private static CellGrid mapped(CellGrid sheet, Row header, Function<Row, List<String>> spelling) {
        return sheet.withRows(() -> {
            Row row = sheet.rows().hasNext() ? sheet.rows().next() : null;
            return row == null || row.line() < header.line() || row.filled().size() < 2
                    ? row
                    : Row.of(row.line(), spelling.apply(row));
        });
    }
}
