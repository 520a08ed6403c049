package org.lifecurve.io.internal.ax;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.cells.Sheet;
import org.lifecurve.io.internal.cells.TextDecoder;
import org.lifecurve.io.internal.cells.TextSheet;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.AxRule;

/** A text file with ages in its {@code age} column and ax in others, each named for a population and perhaps a sex. */
public final class BorrowedAx {
    private static final String BUNDLED = "/org/lifecurve/data/keyfitz-flieger-ax.csv";

    private final List<String> names;
    private final List<Row> rows = new ArrayList<>();
    private final NumberStyle numbers;

    private BorrowedAx(Sheet sheet) {
        while (sheet.rows().hasNext() && rows.size() <= AgeInterval.MAX_AGE + 2) {
            Row row = sheet.rows().next();
            if (!row.isBlank()) {
                rows.add(row);
            }
        }
        Row header = rows.isEmpty() ? Row.of(1, List.of()) : rows.remove(0);
        names = IntStream.range(0, header.size())
                .mapToObj(column -> plain(header.cell(column)))
                .toList();
        numbers = sheet.numbers();
    }

    /** The bundled populations, such as {@code sweden-1985}. Each also has names that end in its sexes. */
    public static List<String> populations() {
        return bundled().names.stream()
                .filter(name -> name.endsWith("-male"))
                .map(name -> name.replace("-male", ""))
                .toList();
    }

    /** The values of a bundled population, of a file's {@code ax} column, or of {@code FILE:COLUMN}. */
    public static Optional<AxRule> find(String text) {
        String file = new File(text).isFile() ? text : text.substring(0, Math.max(0, text.lastIndexOf(':')));
        if (!new File(file).isFile()) {
            return bundled().rule(plain(text), plain(text));
        }
        String column = file.equals(text) ? "ax" : plain(text.substring(file.length() + 1));
        try (InputStream bytes = new FileInputStream(file)) {
            BorrowedAx values = read(bytes);
            return Optional.of(values.rule(column, text)
                    .orElseThrow(() -> new BadInputException("it needs the columns age and " + column + ", and has "
                            + values.names + ". Rename them, or name a column as in FILE:COLUMN.")));
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage() + ". Check the file.", e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static BorrowedAx bundled() {
        try (InputStream bytes = Objects.requireNonNull(BorrowedAx.class.getResourceAsStream(BUNDLED))) {
            return read(bytes);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static BorrowedAx read(InputStream bytes) throws IOException {
        return new BorrowedAx(
                TextSheet.open(new BufferedReader(TextDecoder.reader(new BufferedInputStream(bytes))), null));
    }

    private Optional<AxRule> rule(String column, String population) {
        if (!names.contains("age") || column.equals("age")) {
            return Optional.empty();
        }
        if (names.contains(column)) {
            return Optional.of(AxRule.borrowed(population, values(column)));
        }
        return names.containsAll(List.of(column + "-male", column + "-female"))
                ? Optional.of(AxRule.borrowed(population, values(column + "-male"), values(column + "-female")))
                : Optional.empty();
    }

    private Map<AgeInterval, Double> values(String column) {
        Map<AgeInterval, Double> values = new HashMap<>();
        int width = 1;
        for (int i = 0; i < rows.size(); i++) {
            AgeLabel ages = age(i);
            if (i + 1 == rows.size()) {
                width = !ages.isBare() ? ages.width() : width == 1 ? 1 : AgeLabel.OPEN;
            } else if (age(i + 1).start() > ages.start()) {
                width = ages.isBare() ? age(i + 1).start() - ages.start() : ages.width();
            } else {
                throw at(i + 1, "the ages must rise. Give one table, youngest first.");
            }
            String cell = rows.get(i).cell(names.indexOf(column));
            if (!NumberStyle.isMissing(cell)) {
                if (Double.isNaN(numbers.parse(cell))) {
                    throw at(i, Row.quote(cell) + " " + numbers.complaint(cell));
                }
                values.put(new AgeInterval(ages.start(), width), numbers.parse(cell));
            }
        }
        return values;
    }

    private AgeLabel age(int row) {
        String cell = rows.get(row).cell(names.indexOf("age"));
        return AgeLabel.find(cell).orElseThrow(() -> at(row, Row.quote(cell) + " " + AgeLabel.complaint(cell)));
    }

    private BadInputException at(int row, String problem) {
        return new BadInputException("line " + rows.get(row).line() + ": " + problem);
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-").replaceFirst("^nax", "ax");
    }
}
