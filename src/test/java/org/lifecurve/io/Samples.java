package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Numbers;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.layout.ReadRows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;

/** Reads samples that tests write out in full, and spells what was read in a form that is easy to check by eye. */
final class Samples {
    static final InputReader READER = InputReader.standard().withStore(TableStore.of(Path.of("target", "empty-cache")));

    /** For made-up numbers that need not be those of any people. */
    static final InputReader LENIENT = READER.accepting(EnumSet.allOf(Refusal.class));

    private Samples() {}

    /** The kinds of what is refused or warned of, in order. */
    static List<String> doubts(InputReader reader, String text) {
        try {
            Reading reading = read(reader, text);
            return Stream.concat(reading.refusals().stream(), reading.remarks().stream())
                    .filter(note -> note.weight() != Note.Weight.INFORMATION)
                    .map(note -> (note.weight() == Note.Weight.FAILURE ? "refused " : "") + note.kind())
                    .toList();
        } catch (BadInputException e) {
            return List.of("refused " + e.note().kind());
        }
    }

    static Reading read(String text) {
        return read(READER, text);
    }

    static Reading read(InputReader reader, String text) {
        return read(reader, text.getBytes(UTF_8));
    }

    static Reading read(InputReader reader, byte[] bytes) {
        return reader.withStandardInput(new ByteArrayInputStream(bytes)).read(List.of("-"));
    }

    static Path save(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes that {@code lifecurve read} prints. */
    static byte[] write(List<? extends Labelled> values, Format format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RowWriter writer = format.writer(bytes);
        ReadRows layout = ReadRows.of(values);
        values.forEach(value -> writer.write(writer.isText() ? layout.brief(value) : layout.rows(value)));
        writer.finish();
        return bytes.toByteArray();
    }

    /** Every table, then every failure, such as {@code stdin 2019 male: 0 1-4 qx 0.1 0.2}, parted by bars. */
    static String spell(Reading reading) {
        StringJoiner all = new StringJoiner(" | ");
        reading.tables().forEach(rates -> all.add(rates.label() + ": " + spell(rates)));
        reading.refusals().forEach(failure -> all.add("failed: " + failure));
        return all.toString();
    }

    static String spell(Rates rates) {
        StringJoiner text = new StringJoiner(" ");
        text.add(rates.intervals().stream().map(Object::toString).collect(Collectors.joining(" ")));
        for (Measure measure : Measure.values()) {
            if (rates.has(measure)) {
                text.add(measure.toString());
                for (double value : rates.values(measure)) {
                    text.add(Double.isNaN(value) ? "." : Numbers.exact(value));
                }
            }
        }
        return text.toString();
    }
}
