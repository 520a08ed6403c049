package org.lifecurve.io.internal.read.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Axis;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Table;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Words;

/** Parses the archive's export to CSV or a workbook: rows of "Key:" and value, then a grid under "Row\Column". */
public final class CsvExport {
    private static final Row NO_ROW = Row.of(0, List.of());

    private CsvExport() {}

    /** Whether a sheet's first rows are those of an export. */
    public static boolean starts(List<Row> rows) {
        return rows.stream().anyMatch(row -> key(row).equals("table identity"))
                && rows.stream().anyMatch(row -> key(row).equals("content type"));
    }

    public static ArchiveFile parse(CellGrid sheet) {
        Map<String, Row> entry = new HashMap<>();
        Map<String, Row> fields = entry;
        List<Table> tables = new ArrayList<>();
        @Nullable Row columns = null;
        for (Iterator<Row> rows = sheet.rows(); rows.hasNext(); ) {
            Row row = rows.next();
            String first = row.cell(0);
            if (columns != null && !first.isEmpty() && !Character.isLetter(first.charAt(0))) {
                addCells(row, columns, tables.get(tables.size() - 1), sheet);
            } else if (key(row).startsWith("table #")) {
                fields = new HashMap<>();
                columns = null;
            } else if (key(row).equals("row\\column")) {
                columns = row;
                String description = text(fields, "table description");
                tables.add(new Table(description, text(fields, "scaling factor"), axes(fields), new ArrayList<>()));
            } else if (fields.size() < 100) {
                fields.put(key(row), row);
            }
        }
        return new ArchiveFile(
                text(entry, "table identity"),
                text(entry, "table name"),
                text(entry, "content type"),
                text(entry, "table description"),
                text(entry, "comments"),
                text(entry, "keywords"),
                tables);
    }

    private static void addCells(Row row, Row columns, Table table, CellGrid sheet) {
        int outer = ArchiveFile.position(row.cell(0), row.line());
        int width = columns.filled().size();
        List<Axis> axes = table.axes();
        boolean oneAxis = width == 2
                && (axes.size() < 2 || axes.get(1).min() == axes.get(1).max());
        for (int column = 1; column < Math.max(width, row.filled().size()); column++) {
            int inner = oneAxis && column == 1 ? Cell.NONE : ArchiveFile.position(columns.cell(column), row.line());
            table.cells().add(new Cell(outer, inner, ArchiveFile.value(row.cell(column), sheet.numbers(), row.line())));
        }
    }

    private static List<Axis> axes(Map<String, Row> fields) {
        Row names = fields.getOrDefault("axisname", NO_ROW);
        List<Axis> axes = new ArrayList<>();
        for (int column = 1; !names.cell(column).isEmpty(); column++) {
            int min = ArchiveFile.bound(
                    fields.getOrDefault("minscalevalue", NO_ROW).cell(column));
            int max = ArchiveFile.bound(
                    fields.getOrDefault("maxscalevalue", NO_ROW).cell(column));
            axes.add(new Axis(names.cell(column), min, max));
        }
        return axes;
    }

    private static String text(Map<String, Row> fields, String key) {
        return fields.getOrDefault(key, NO_ROW).cell(1);
    }

    private static String key(Row row) {
        String cell = Words.plain(row.cell(0));
        return cell.substring(cell.lastIndexOf('>') + 1).replace(":", "").strip();
    }
}
