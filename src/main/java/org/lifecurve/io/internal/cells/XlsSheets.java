package org.lifecurve.io.internal.cells;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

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

    public static void read(Path file, Consumer<Sheet> reader) {
        List<Sheet> sheets = new ArrayList<>();
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
            for (org.apache.poi.ss.usermodel.Sheet sheet : workbook) {
                List<Row> rows = new ArrayList<>();
                sheet.forEach(row -> rows.add(row(row)));
                rows.removeIf(Row::isBlank);
                sheets.add(new Sheet(sheet.getSheetName(), "xls workbook", rows.iterator(), NumberStyle.EITHER, false));
            }
        } catch (IOException | RuntimeException e) {
            throw Workbooks.damaged(e);
        }
        sheets.forEach(reader);
    }

    private static Row row(org.apache.poi.ss.usermodel.Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
            cells.add(text(row.getCell(column)));
        }
        return Row.of(row.getRowNum() + 1, cells);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Workbooks.number(cell.getNumericCellValue(), cell.getCellStyle().getDataFormatString());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
