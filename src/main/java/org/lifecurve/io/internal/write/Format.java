package org.lifecurve.io.internal.write;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lifecurve.io.internal.Lists;

/** The formats that tables of results are written in. All text is UTF-8. */
public enum Format {
    TEXT,
    CSV,
    JSON,
    XLSX;

    /** The format that a file's extension names. */
    public static Optional<Format> find(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Lists.first(List.of(values()), format -> name.endsWith("." + format));
    }

    public RowWriter writer(OutputStream stream) {
        return writer(stream, UnaryOperator.identity());
    }

    /** The same, where text calls each table by its name for people. */
    public RowWriter writer(OutputStream stream, UnaryOperator<String> titles) {
        Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        return switch (this) {
            case TEXT -> new TextWriter(text, titles);
            case CSV -> new CsvWriter(text);
            case JSON -> new JsonWriter(text);
            case XLSX -> new XlsxWriter(stream);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
