package org.lifecurve.io.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/** A workbook of one sheet, or of one for each population. Text is always stored as text, never as a formula. */
final class XlsxWriter extends TableWriter {
    private static final int ROWS_BETWEEN_FLUSHES = 1000;
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;

    private final OutputStream out;
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(packed, "lifecurve", null);
    private final Set<String> sheetNames = new HashSet<>();
    private @Nullable Worksheet sheet;
    private int nextRow;

    XlsxWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    void header(List<String> columnNames) {
        startSheet("lifecurve", columnNames, 24);
    }

    @Override
    public void writeSheet(Rows block) {
        Rows.Row first = block.rows().get(0);
        String name = sheetName(first.label(), String.valueOf(first.cells().get(0)));
        List<String> names = Lists.map(block.columns(), Column::name);
        List<List<@Nullable Object>> rows =
                Lists.map(block.rows(), row -> row.cells().subList(1, names.size()));
        writeSheet(name, names.subList(1, names.size()), rows, 8);
    }

    @Override
    public void annex(String name, Rows block) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Rows.Row row : block.rows()) {
            rows.add(Arrays.asList(row.label().toString(), row.cells().get(0)));
        }
        writeSheet(name, List.of("population", block.columns().get(0).name()), rows, 24);
    }

    @Override
    boolean isEmpty() {
        return sheet == null;
    }

    private void writeSheet(String name, List<String> columnNames, List<List<@Nullable Object>> rows, int firstWidth) {
        startSheet(name, columnNames, firstWidth);
        try {
            for (List<@Nullable Object> cells : rows) {
                row(columnNames, cells);
            }
            Objects.requireNonNull(sheet).finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void startSheet(String name, List<String> columnNames, int firstWidth) {
        Worksheet started = workbook.newWorksheet(name);
        for (int column = 0; column < columnNames.size(); column++) {
            String heading = columnNames.get(column);
            // A year is a number, so that a formula can look it up.
            if (heading.matches("\\d{1,9}")) {
                started.value(0, column, Integer.parseInt(heading));
            } else {
                started.value(0, column, storable(heading));
            }
            started.style(0, column).bold().set();
            started.width(column, column == 0 ? firstWidth : 13);
        }
        started.freezePane(0, 1);
        sheet = started;
        nextRow = 1;
    }

    /** A name that a spreadsheet allows and no other sheet has. The sex and the contents survive any shortening. */
    private String sheetName(Label label, String contents) {
        String table = label.table().replaceAll("[\\p{Cc}/\\\\?*:'\\[\\]]", " ").strip();
        String sex = label.sex() == Sex.UNKNOWN ? "" : " " + label.sex();
        for (int copy = 1; ; copy++) {
            String end = (copy == 1 ? "" : " (" + copy + ")") + sex + " " + contents;
            String name =
                    (table.substring(0, Math.min(table.length(), LONGEST_SHEET_NAME - end.length())) + end).strip();
            if (!name.isEmpty() && sheetNames.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    @Override
    void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException {
        Worksheet current = Objects.requireNonNull(sheet);
        if (nextRow == Worksheet.MAX_ROWS) {
            throw new BadInputException("the results are past a workbook's limit of 1,048,576 rows.")
                    .withRemedy("Write CSV instead", "format", "csv")
                    .withRemedy("Or select fewer tables", "year");
        }
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Double number) {
                current.value(nextRow, column, number);
            } else if (cells.get(column) instanceof String text) {
                current.value(nextRow, column, storable(text));
            }
        }
        if (++nextRow % ROWS_BETWEEN_FLUSHES == 0) {
            current.flush();
        }
    }

    /** Text within a cell's length, in which what looks like the format's escape of a character is itself escaped. */
    private static String storable(String text) {
        String cut = text.length() > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -2)) + "…"
                : text;
        return cut.contains("_x") ? cut.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : cut;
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
                    String timeless = properties.replaceAll("<dcterms:created.*</dcterms:created>", "");
                    repacked.write(timeless.getBytes(StandardCharsets.UTF_8));
                } else {
                    stamped.getInputStream(part).transferTo(repacked);
                }
            }
        }
        repacked.finish();
        out.flush();
    }
}
