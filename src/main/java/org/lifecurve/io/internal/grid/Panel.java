package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Heading;

/**
 * One column of ages and the columns that go with it. Tables side by side are a panel each.
 *
 * @param age the ages
 * @param widthColumn the widths or last ages of the groups, or the mark of the open one
 * @param duration the years since selection
 * @param labels the columns that say whose row each is
 * @param series the values
 * @param width the number of columns in the whole header
 */
record Panel(
        Column age,
        Optional<Column> widthColumn,
        Optional<Column> duration,
        List<Column> labels,
        List<Series> series,
        int width) {
    /** The panels that have values. Values that name no measure are {@code unnamed}. */
    static List<Panel> of(Header header, Row data, Field unnamed) {
        // Beside a law, A, D and E are its parameters.
        boolean curves = header.find(Field.LAW).isPresent();
        List<List<Column>> blocks = blocks(header.columns().stream()
                .map(column -> curves && column.name().matches("[A-Z]")
                        ? new Column(column.index(), Heading.BLANK, "")
                        : column)
                .toList());
        List<Panel> panels = new ArrayList<>();
        for (List<Column> block : blocks) {
            List<Column> ages =
                    block.stream().filter(column -> column.field() == Field.AGE).toList();
            boolean stacked = first(block, Field.INDICATOR).isPresent()
                    && block.stream().noneMatch(column -> column.field().isQuantity());
            List<Series> series = Series.of(block, data, stacked ? Field.VALUE : unnamed);
            series = stacked
                    ? series
                    : series.stream()
                            .filter(each -> each.columns().get(0).field().isQuantity())
                            .toList();
            if (!ages.isEmpty() && !series.isEmpty()) {
                Column age = ages.stream()
                        .filter(column ->
                                AgeLabel.find(data.cell(column.index())).isPresent())
                        .findFirst()
                        .orElse(ages.get(0));
                panels.add(new Panel(
                        age,
                        first(block, Field.WIDTH)
                                .or(() -> first(block, Field.LAST_AGE))
                                .or(() -> first(block, Field.OPEN)),
                        first(block, Field.DURATION),
                        labels(block, blocks.get(0), data, stacked),
                        series,
                        header.columns().size()));
            }
        }
        return panels;
    }

    /** Whether each row names its own measure. */
    boolean isStacked() {
        return first(labels, Field.INDICATOR).isPresent();
    }

    /** Cuts the columns before each further age column, and before the labels that lead up to it. */
    private static List<List<Column>> blocks(List<Column> columns) {
        List<List<Column>> blocks = new ArrayList<>();
        int start = 0;
        int afterValues = -1;
        boolean hasAge = false;
        for (Column column : columns) {
            if (column.field() == Field.AGE
                    && afterValues >= 0
                    && columns.stream().skip(column.index()).anyMatch(Panel::mayHoldValues)) {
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

    private static boolean mayHoldValues(Column column) {
        Heading heading = column.heading();
        return heading.field().isQuantity()
                || heading.field() == Field.VALUE
                || (heading.field() == Field.NONE && heading.labelsSeries());
    }

    private static List<Column> labels(List<Column> block, List<Column> firstBlock, Row data, boolean stacked) {
        List<Column> labels = new ArrayList<>();
        firstBlock.stream()
                .filter(column -> column.field().namesRow()
                        && first(block, column.field()).isEmpty())
                .forEach(labels::add);
        for (Column column : block) {
            String cell = data.cell(column.index());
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

    private static Optional<Column> first(List<Column> columns, Field field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }
}
