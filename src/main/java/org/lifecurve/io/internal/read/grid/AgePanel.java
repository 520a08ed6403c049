package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;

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
        List<List<HeadedColumn>> blocks = blocks(header.columns().stream()
                .map(column -> curves && column.name().matches("[A-Z]")
                        ? new HeadedColumn(column.index(), Heading.BLANK, "")
                        : column)
                .toList());
        List<AgePanel> panels = new ArrayList<>();
        for (List<HeadedColumn> block : blocks) {
            List<HeadedColumn> ages =
                    block.stream().filter(column -> column.field() == Field.AGE).toList();
            boolean stacked = first(block, Field.INDICATOR).isPresent()
                    && block.stream().noneMatch(column -> column.field().isQuantity());
            List<ValueColumns> series = ValueColumns.of(block, data, stacked ? Field.VALUE : unnamed);
            series = stacked
                    ? series
                    : series.stream()
                            .filter(each -> each.columns().get(0).field() != Field.VALUE)
                            .toList();
            if (!ages.isEmpty() && !series.isEmpty()) {
                HeadedColumn age = ages.stream()
                        .filter(column ->
                                AgeLabel.find(data.cell(column.index())).isPresent())
                        .findFirst()
                        .orElse(ages.get(0));
                panels.add(new AgePanel(
                        age,
                        first(block, Field.WIDTH)
                                .or(() -> first(block, Field.LAST_AGE))
                                .or(() -> first(block, Field.OPEN)),
                        first(block, Field.DURATION),
                        labels(block, blocks.get(0), data, stacked),
                        series,
                        block.stream()
                                .filter(column -> column.name().equalsIgnoreCase("notes"))
                                .mapToInt(HeadedColumn::index)
                                .findFirst()
                                .orElse(-1),
                        header.columns().size()));
            }
        }
        return panels;
    }

    /** The column in which a written life table says where each row came from. */
    Optional<HeadedColumn> rule() {
        return labels.stream()
                .filter(column -> column.name().equalsIgnoreCase("rule"))
                .findFirst();
    }

    /** The column in which a written table says that it is of amounts. */
    Optional<HeadedColumn> weight() {
        return labels.stream()
                .filter(column -> column.name().equalsIgnoreCase("weight"))
                .findFirst();
    }

    IntStream columnsFromAge() {
        return IntStream.rangeClosed(
                age.index(),
                series.stream()
                        .flatMap(each -> each.columns().stream())
                        .mapToInt(HeadedColumn::index)
                        .max()
                        .orElse(0));
    }

    /** Whether each row names its own measure. */
    boolean isStacked() {
        return first(labels, Field.INDICATOR).isPresent();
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
        List<HeadedColumn> labels = new ArrayList<>();
        firstBlock.stream()
                .filter(column -> column.field().namesRow()
                        && first(block, column.field()).isEmpty())
                .forEach(labels::add);
        for (HeadedColumn column : block) {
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

    private static Optional<HeadedColumn> first(List<HeadedColumn> columns, Field field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }
}
