package org.lifecurve.io.internal.cells;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.cells.Workbooks.Shown;

/** Reads the sheets of an xls workbook, which the format allows only whole. */
public final class XlsSheets {
    // POI warns of harmless things, such as a workbook with no author. A logger keeps its level only while held.
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        if (POI_LOG.getLevel() == null) {
            POI_LOG.setLevel(Level.OFF);
        }
    }

    private XlsSheets() {}

    /** Gives each sheet to the reader, with numbers that are stored as text read in the given style if there is one. */
    public static void read(Path file, @Nullable NumberStyle given, Consumer<CellGrid> reader) {
        List<CellGrid> sheets = new ArrayList<>();
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            Map<Short, Shown> formats = new HashMap<>();
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                Deque<StoredRow> rows = new ArrayDeque<>();
                workbook.getSheetAt(i).forEach(cells -> {
                    StoredRow row = new StoredRow(cells.getRowNum() + 1);
                    cells.forEach(cell -> put(cell, row, formats, from1904));
                    rows.add(row);
                });
                sheets.add(Workbooks.sheet(
                        workbook.getSheetName(i),
                        "xls workbook",
                        workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i),
                        given,
                        rows::poll));
            }
        } catch (IOException | RuntimeException e) {
            throw Workbooks.damaged(e);
        }
        sheets.forEach(reader);
    }

    private static void put(Cell cell, StoredRow row, Map<Short, Shown> formats, boolean from1904) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                Shown shown = formats.computeIfAbsent(
                        cell.getCellStyle().getDataFormat(),
                        id -> Shown.of(id.toString(), cell.getCellStyle().getDataFormatString()));
                row.put(column, shown.spell(cell.getNumericCellValue(), from1904));
            }
            case STRING -> row.putText(column, cell.getStringCellValue());
            case BOOLEAN -> row.put(column, Boolean.toString(cell.getBooleanCellValue()));
            case ERROR ->
                row.put(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> row.put(column, "");
        }
    }
}
