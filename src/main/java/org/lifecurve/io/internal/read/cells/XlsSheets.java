package org.lifecurve.io.internal.read.cells;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xls workbook, which the format allows only whole. */
public final class XlsSheets {
    private XlsSheets() {}

    /** Gives each sheet to the reader, with numbers that are stored as text read in the given style if there is one. */
    public static void read(Path file, @Nullable NumberStyle given, Consumer<CellGrid> reader) {
        Workbooks.quieten();
        List<CellGrid> sheets = new ArrayList<>();
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            Map<Short, CellFormat> formats = new HashMap<>();
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                Deque<StoredRow> rows = new ArrayDeque<>();
                workbook.getSheetAt(i).forEach(cells -> {
                    StoredRow row = new StoredRow(cells.getRowNum() + 1);
                    cells.forEach(cell -> put(cell, row, formats, from1904));
                    rows.add(row);
                });
                boolean hidden = workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i);
                sheets.add(Workbooks.sheet(workbook.getSheetName(i), "xls workbook", hidden, given, rows::poll));
            }
        } catch (IOException | RuntimeException e) {
            throw Workbooks.damaged(e);
        }
        sheets.forEach(reader);
    }

    private static void put(Cell cell, StoredRow row, Map<Short, CellFormat> formats, boolean from1904) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                formats.computeIfAbsent(
                                cell.getCellStyle().getDataFormat(),
                                id -> new CellFormat(id, cell.getCellStyle().getDataFormatString(), from1904))
                        .put(cell.getNumericCellValue(), column, row);
            case STRING -> row.putText(column, withoutRaisedMarks((HSSFCell) cell));
            case BOOLEAN -> row.put(column, Boolean.toString(cell.getBooleanCellValue()));
            case ERROR ->
                row.put(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> row.put(column, "");
        }
    }

    private static String withoutRaisedMarks(HSSFCell cell) {
        HSSFRichTextString rich = cell.getRichStringCellValue();
        StringBuilder text = new StringBuilder(rich.getString());
        for (int run = rich.numFormattingRuns() - 1, end = text.length(); run >= 0; run--) {
            int start = Math.min(end, rich.getIndexOfFormattingRun(run));
            Font font = cell.getSheet().getWorkbook().getFontAt(rich.getFontOfFormattingRun(run));
            if (font.getTypeOffset() == Font.SS_SUPER) {
                text.delete(start, end);
            }
            end = start;
        }
        return text.toString();
    }
}
