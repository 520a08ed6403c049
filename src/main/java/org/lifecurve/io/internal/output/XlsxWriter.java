package org.lifecurve.io.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** A workbook of one sheet. Text is always stored as text, never as a formula. */
final class XlsxWriter extends TableWriter {
    private static final int ROWS_BETWEEN_FLUSHES = 1000;

    private final OutputStream out;
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(packed, "lifecurve", null);
    private final Worksheet sheet = workbook.newWorksheet("lifecurve");
    private int nextRow;

    XlsxWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    void header(List<String> columnNames) {
        for (int column = 0; column < columnNames.size(); column++) {
            sheet.value(0, column, columnNames.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, column == 0 ? 24 : 13);
        }
        sheet.freezePane(0, 1);
        nextRow = 1;
    }

    @Override
    void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException {
        if (nextRow == Worksheet.MAX_ROWS) {
            throw new BadInputException("the results are past a workbook's limit of 1,048,576 rows. Write CSV"
                    + " instead, or select fewer tables with --year or --sex.");
        }
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Double number) {
                sheet.value(nextRow, column, number);
            } else if (cells.get(column) instanceof String text) {
                sheet.value(nextRow, column, text);
            }
        }
        if (++nextRow % ROWS_BETWEEN_FLUSHES == 0) {
            sheet.flush();
        }
    }

    /** The library stamps the time into the workbook; repacking without it gives the same bytes on every run. */
    @Override
    void end() throws IOException {
        workbook.finish();
        ZipOutputStream repacked = new ZipOutputStream(out);
        try (ZipFile stamped =
                ZipFile.builder().setByteArray(packed.toByteArray()).get()) {
            for (ZipArchiveEntry part : Collections.list(stamped.getEntries())) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                repacked.putNextEntry(entry);
                if (part.getName().equals("docProps/core.xml")) {
                    String properties = new String(stamped.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                    repacked.write(properties
                            .replaceAll("<dcterms:created.*</dcterms:created>", "")
                            .getBytes(StandardCharsets.UTF_8));
                } else {
                    stamped.getInputStream(part).transferTo(repacked);
                }
            }
        }
        repacked.finish();
        out.flush();
    }
}
