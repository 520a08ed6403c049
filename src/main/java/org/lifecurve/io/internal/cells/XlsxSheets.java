package org.lifecurve.io.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** Streams the sheets of an xlsx workbook. */
public final class XlsxSheets {
    private XlsxSheets() {}

    public static void read(Path file, Consumer<Sheet> reader) throws IOException {
        checkParts(file);
        try (ReadableWorkbook workbook = parsing(() -> open(file))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> stream = parsing(() -> rows(sheet))) {
                    Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
                    RowSupply supply = () -> parsing(() -> rows.hasNext() ? row(rows.next()) : null);
                    reader.accept(new Sheet(
                            sheet.getName(), "xlsx workbook", new RowIterator(supply), NumberStyle.EITHER, false));
                }
            }
        }
    }

    /** The sizes that a zip declares give a quick refusal; they can lie, so the parts are then measured. */
    private static void checkParts(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            Limits.UNPACKED.check(parts.stream()
                    .mapToLong(part -> Math.min(part.getSize(), 1L << 40))
                    .sum());
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook[^/]*\\.xml"))) {
                throw new BadInputException(
                        "it is a zip file but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            long unpacked = 0;
            for (ZipEntry part : parts) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    unpacked += PartCheck.measure(part.getName(), bytes, unpacked);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw e instanceof BadInputException refusal ? refusal : Workbooks.damaged(e);
        }
    }

    private static ReadableWorkbook open(Path file) {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<org.dhatim.fastexcel.reader.Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) {
        try {
            return sheet.openStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(text(cell)));
        return Row.of(row.getRowNum(), cells);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof Number number) {
            return Workbooks.number(number.doubleValue(), cell.getDataFormatString());
        }
        if (cell.getType() == CellType.FORMULA
                && (cell.getRawValue() == null || cell.getRawValue().isEmpty())) {
            return cell.getValue() instanceof String ? "" : "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
    }

    // The library reports a damaged part with whatever exception it happens to meet.
    private static <T extends @Nullable Object> T parsing(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw Workbooks.damaged(e);
        }
    }
}
