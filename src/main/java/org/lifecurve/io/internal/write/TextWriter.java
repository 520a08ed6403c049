package org.lifecurve.io.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;

/** Aligned, rounded tables for people. A block with one label is headed by it, and empty columns are left out. */
final class TextWriter implements RowWriter {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final Writer out;
    private final UnaryOperator<String> titles;
    private boolean started;

    TextWriter(Writer out, UnaryOperator<String> titles) {
        this.titles = titles;
        this.out = out;
    }

    @Override
    public void write(Rows given) {
        Rows block = new Rows(given.columns());
        int against = Lists.map(given.columns(), Column::name).indexOf("against");
        for (Rows.Row row : given.rows()) {
            List<@Nullable Object> cells = new ArrayList<>(row.cells());
            if (against >= 0 && cells.get(against) instanceof String table) {
                cells.set(against, titles.apply(table));
            }
            block.add(row.label().withTable(titles.apply(row.label().table())), cells);
        }
        if (block.rows().isEmpty()) {
            return;
        }
        if (started) {
            explain("");
        }
        if (block.hasOneLabel() && !block.rows().get(0).label().toString().isEmpty()) {
            explain(printable(block.rows().get(0).label().toString()));
        }
        int[] shown = block.shownPositions();
        List<Column> columns =
                Arrays.stream(shown).mapToObj(block.labelledColumns()::get).toList();
        List<String[]> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::name).toArray(String[]::new));
        for (Rows.Row row : block.rows()) {
            List<@Nullable Object> cells = row.labelledCells();
            String[] line = new String[shown.length];
            Arrays.setAll(line, i -> printable(columns.get(i).show(cells.get(shown[i]))));
            lines.add(line);
        }
        align(columns, lines);
    }

    @Override
    public void explain(String line) {
        try {
            out.write(line);
            out.write('\n');
            started = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void explain(Rows block) {
        write(block);
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public void finish() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void align(List<Column> columns, List<String[]> lines) {
        int[] widths = new int[columns.size()];
        lines.forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], line[i].length())));
        for (String[] line : lines) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line[i].length());
                text.append(i == 0 ? "" : "  ")
                        .append(columns.get(i).isNumeric() ? padding + line[i] : line[i] + padding);
            }
            explain(text.toString().stripTrailing());
        }
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
