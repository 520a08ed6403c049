package org.lifecurve.io.internal.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Numbers;

/** A JSON array with one object a line, keyed like the CSV's columns; a blank is null. */
final class JsonWriter extends TableWriter {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private String separator = "\n";

    JsonWriter(Writer out) {
        this.out = out;
    }

    @Override
    void header(List<String> columnNames) throws IOException {
        out.write('[');
    }

    @Override
    void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException {
        line.setLength(0);
        line.append(separator);
        for (int i = 0; i < cells.size(); i++) {
            append(i == 0 ? "  {" : ", ", columnNames.get(i));
            append(": ", cells.get(i));
        }
        out.append(line.append('}'));
        separator = ",\n";
    }

    @Override
    void end() throws IOException {
        out.write("\n]\n");
        out.flush();
    }

    private void append(String punctuation, @Nullable Object value) {
        line.append(punctuation);
        if (value instanceof String text) {
            JsonStringEncoder.getInstance().quoteAsString(text, line.append('"'));
            line.append('"');
        } else {
            line.append(value instanceof Double number ? Numbers.exact(number) : "null");
        }
    }
}
