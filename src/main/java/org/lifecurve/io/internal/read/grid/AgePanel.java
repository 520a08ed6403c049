package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Title;

/**
 * One column of ages and the columns that go with it. Tables side by side are a panel each.
 *
 * @param age the ages
 * @param widthColumn the widths or last ages of the groups, or the mark of the open one
 * @param duration the years since selection
 * @param labels the columns that say whose row each is
 * @param series the values
 * @param notes the column of notes, in which a subtotal may say that it is one, or -1
 * @param width the number of columns in the whole header
 */
record AgePanel(
        HeadedColumn age,
        Optional<HeadedColumn> widthColumn,
        Optional<HeadedColumn> duration,
        List<HeadedColumn> labels,
        List<ValueColumns> series,
        int notes,
        int width) {
    /** The panels that have values. Values that name no measure are {@code unnamed}. */
    static List<AgePanel> of(Header header, Row data, Field unnamed) {
        // Beside a law, A, D and E are its parameters.
        boolean curves = header.find(Field.LAW).isPresent();
        List<HeadedColumn> columns = new ArrayList<>(header.columns());
        columns.replaceAll(column -> curves && column.name().matches("[A-Z]")
                ? new HeadedColumn(column.index(), Heading.BLANK, "")
                : column);
        List<List<HeadedColumn>> blocks = blocks(columns);
        List<AgePanel> panels = new ArrayList<>();
        for (List<HeadedColumn> block : blocks) {
            List<HeadedColumn> ages = Lists.filter(block, column -> column.field() == Field.AGE);
            boolean stacked = HeadedColumn.has(block, Field.INDICATOR)
                    && Lists.none(block, column -> column.field().isQuantity());
            List<ValueColumns> series = ValueColumns.of(block, data, stacked ? Field.VALUE : unnamed);
            series.removeIf(each -> !stacked && each.columns().get(0).field() == Field.VALUE);
            if (!ages.isEmpty() && !series.isEmpty()) {
                HeadedColumn age = Lists.first(
                                ages, column -> AgeLabel.find(column.in(data)).isPresent())
                        .orElse(ages.get(0));
                Optional<HeadedColumn> widths = HeadedColumn.first(block, Field.WIDTH)
                        .or(() -> HeadedColumn.first(block, Field.LAST_AGE))
                        .or(() -> HeadedColumn.first(block, Field.OPEN));
                Optional<HeadedColumn> duration = HeadedColumn.first(block, Field.DURATION);
                List<HeadedColumn> labels = labels(block, blocks.get(0), data, stacked);
                panels.add(new AgePanel(age, widths, duration, labels, series, named(block, "notes"), columns.size()));
            }
        }
        return panels;
    }

    /** The place of the column with this heading, or -1. */
    static int named(List<HeadedColumn> columns, String name) {
        return HeadedColumn.indexOf(columns, column -> column.name().equalsIgnoreCase(name));
    }

    List<HeadedColumn> values() {
        return series.stream().flatMap(each -> each.columns().stream()).toList();
    }

    /** The first of the captions, by their columns, that stands over the ages or the values. */
    Optional<Title> caption(Map<Integer, Title> captions) {
        int last = values().stream().mapToInt(HeadedColumn::index).max().orElse(0);
        return IntStream.rangeClosed(age.index(), last)
                .mapToObj(captions::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Whether each row names its own measure. */
    boolean isStacked() {
        return HeadedColumn.has(labels, Field.INDICATOR);
    }

    /** Cuts the columns before each further age column, and before the labels that lead up to it. */
    private static List<List<HeadedColumn>> blocks(List<HeadedColumn> columns) {
        List<List<HeadedColumn>> blocks = new ArrayList<>();
        int start = 0;
        int afterValues = -1;
        boolean hasAge = false;
        for (HeadedColumn column : columns) {
            if (column.field() == Field.AGE
                    && afterValues >= 0
                    && columns.stream().skip(column.index()).anyMatch(AgePanel::mayHoldValues)) {
                blocks.add(columns.subList(start, afterValues));
                start = afterValues;
                afterValues = -1;
            }
            hasAge |= column.field() == Field.AGE;
            afterValues = hasAge && mayHoldValues(column) ? column.index() + 1 : afterValues;
        }
        blocks.add(columns.subList(start, columns.size()));
        return blocks;
    }

    private static boolean mayHoldValues(HeadedColumn column) {
        Heading heading = column.heading();
        return heading.field().isQuantity()
                || heading.field() == Field.VALUE
                || ((heading.field() == Field.NONE || heading.field() == Field.UNKNOWN) && heading.labelsSeries());
    }

    private static List<HeadedColumn> labels(
            List<HeadedColumn> block, List<HeadedColumn> firstBlock, Row data, boolean stacked) {
        List<HeadedColumn> labels = new ArrayList<>(firstBlock);
        labels.removeIf(column -> !column.field().namesRow() || HeadedColumn.has(block, column.field()));
        for (HeadedColumn column : block) {
            String cell = column.in(data);
            if (column.field().namesRow()) {
                labels.add(column.field() == Field.INDICATOR && !stacked ? column.as(Field.GROUP) : column);
            } else if (column.field() == Field.UNKNOWN
                    && !NumberStyle.isMissing(cell)
                    && !NumberStyle.looksNumeric(cell)) {
                labels.add(column);
            }
        }
        return labels;
    }
}
