package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;

/** Columns of numbers by age, filled in any order, with NaN for a missing value. */
final class AgeValues {
    private static final int AGES = AgeInterval.MAX_AGE + 1;

    private static final List<Field> QUANTITIES =
            Arrays.stream(Field.values()).filter(Field::isQuantity).toList();

    static final int CELLS = QUANTITIES.size() * AGES;

    private final Map<Field, double[]> columns = new EnumMap<>(Field.class);
    private final BitSet filled = new BitSet();
    private AgeLabel[] ages = new AgeLabel[8];
    private int[] lines = new int[8];
    private int size;
    private int oldest = -1;

    /** The rows that have a value, and all up to an open group, youngest first. */
    @SuppressWarnings("ArrayRecordComponent") // Spans are never compared.
    record Span(int[] rows, List<AgeInterval> intervals) {}

    static String place(int line, Object age) {
        return (line > 0 ? "line " + line + ", " : "") + "age " + age + ": ";
    }

    void put(AgeLabel age, Field field, double value, int line) {
        int row = rowOf(age, line);
        int cell = cell(field, age);
        // A file that spans many years may list both 85 and 85+, and fill only one of them in each.
        if ((ages[row].width() == AgeLabel.OPEN) != (age.width() == AgeLabel.OPEN)) {
            if (Double.isNaN(value)) {
                return;
            }
            if (isBlank(row)) {
                ages[row] = age;
                QUANTITIES.forEach(other -> filled.clear(cell(other, age)));
            }
        }
        if (filled.get(cell)) {
            throw new BadInputException(place(line, age) + "the age is repeated"
                            + (lines[row] > 0 && lines[row] != line ? " from line " + lines[row] : "")
                            + ". Remove one of the rows, or add a table, year or sex column that tells them apart.")
                    .withRemedy("Or name such a column by its heading, as in table=HEADING", "columns");
        }
        if (ages[row].width() != age.width() && !age.isBare() && (!Double.isNaN(value) || isBlank(row))) {
            if (!ages[row].isBare()) {
                throw new BadInputException(place(line, age) + "the same row is labelled " + ages[row]
                        + " elsewhere. Give every column the same age groups.");
            }
            ages[row] = age;
        }
        filled.set(cell);
        double[] column = columns.get(field);
        if (column == null) {
            column = padded(new double[0], ages.length);
            columns.put(field, column);
        }
        column[row] = value;
    }

    void putAll(AgeValues other) {
        other.columns.forEach((field, values) -> {
            for (int row = 0; row < other.size; row++) {
                if (other.filled.get(cell(field, other.ages[row]))) {
                    put(other.ages[row], field, values[row], other.lines[row]);
                }
            }
        });
    }

    BitSet cells() {
        return (BitSet) filled.clone();
    }

    BitSet starts() {
        BitSet starts = new BitSet();
        for (int row = 0; row < size; row++) {
            starts.set(ages[row].start());
        }
        return starts;
    }

    /** The fields that have a value at some age. */
    Set<Field> fields() {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        columns.forEach((field, values) -> {
            for (int row = 0; row < size && !fields.contains(field); row++) {
                if (!Double.isNaN(values[row])) {
                    fields.add(field);
                }
            }
        });
        return fields;
    }

    Span span(Notes notes) {
        int[] order = IntStream.range(0, size)
                .map(row -> ages[row].start() * AGES + row)
                .sorted()
                .map(key -> key % AGES)
                .toArray();
        int count = order.length;
        while (count > 1 && isBlank(order[count - 1])) {
            count--;
        }
        count = count > 0 && ages[order[count - 1]].width() == AgeLabel.OPEN ? count : order.length;
        AgeLabel[] labels = new AgeLabel[count];
        Arrays.setAll(labels, i -> ages[order[i]]);
        List<AgeInterval> intervals = AgeGroups.intervals(labels, notes);
        int from = 0;
        int to = count;
        while (from < to && isBlank(order[from])) {
            from++;
        }
        // One blank at the start is more likely a slip than a table that starts later.
        from = from == 1 && count > 1 ? 0 : from;
        // A table that is marked as running to the end of life has holes, not fewer ages.
        while (to > from && labels[count - 1].width() != AgeLabel.OPEN && isBlank(order[to - 1])) {
            to--;
        }
        if (from > 0 && from < count) {
            notes.inform(
                    "blank-ages-left-out", "ages below " + labels[from].start() + " have no values, and are left out.");
        }
        if (to < count) {
            notes.inform(
                    "blank-ages-left-out", "ages from " + labels[to].start() + " have no values, and are left out.");
        }
        return new Span(Arrays.copyOfRange(order, from, to), intervals.subList(from, to));
    }

    /** The value at the row that starts at an age, or NaN. */
    double find(Field field, int age) {
        double[] column = columns.get(field);
        for (int row = 0; column != null && row < size; row++) {
            if (ages[row].start() == age) {
                return column[row];
            }
        }
        return Double.NaN;
    }

    /** Replaces one field's values by a function of the age and the value, under another field. */
    void convert(Field from, Field to, ToDoubleBiFunction<Integer, Double> conversion) {
        double[] column = Objects.requireNonNull(columns.remove(from));
        for (int row = 0; row < size; row++) {
            column[row] = conversion.applyAsDouble(ages[row].start(), column[row]);
            filled.set(cell(to, ages[row]), filled.get(cell(from, ages[row])));
            filled.clear(cell(from, ages[row]));
        }
        columns.put(to, column);
    }

    double[] values(Field field, Span span) {
        double[] column = columns.get(field);
        double[] values = new double[span.rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = column == null ? Double.NaN : column[span.rows[i]];
        }
        return values;
    }

    int[] lines(Span span) {
        return size == 0 || lines[0] == 0
                ? new int[0]
                : Arrays.stream(span.rows).map(row -> lines[row]).toArray();
    }

    private static int cell(Field field, AgeLabel age) {
        return QUANTITIES.indexOf(field) * AGES + age.start();
    }

    private boolean isBlank(int row) {
        for (double[] column : columns.values()) {
            if (!Double.isNaN(column[row])) {
                return false;
            }
        }
        return true;
    }

    private int rowOf(AgeLabel age, int line) {
        for (int row = size - 1; age.start() <= oldest && row >= 0; row--) {
            if (ages[row].start() == age.start()) {
                return row;
            }
        }
        if (size == ages.length) {
            int capacity = size < 32 ? 32 : size < 112 ? 112 : AGES;
            ages = Arrays.copyOf(ages, capacity);
            lines = Arrays.copyOf(lines, capacity);
            columns.replaceAll((field, values) -> padded(values, capacity));
        }
        oldest = Math.max(oldest, age.start());
        ages[size] = age;
        lines[size] = line;
        return size++;
    }

    private static double[] padded(double[] values, int capacity) {
        double[] longer = Arrays.copyOf(values, capacity);
        Arrays.fill(longer, values.length, capacity, Double.NaN);
        return longer;
    }
}
