package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.draft.Choices;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Heading;
import org.lifecurve.rates.BadInputException;

/** The rows under one header and title: tables by age, curves or lifetimes, or a mixture of them. */
final class Block {
    private static final int MOST_NAMED = 12;

    private final Header header;
    private final Setting setting;
    private final List<AgeRows> panels = new ArrayList<>();
    private final List<RowReader> readers = new ArrayList<>();
    private boolean described;

    /**
     * The block whose first row is {@code data}.
     *
     * @throws BadInputException if the header gives nothing to read, saying what was seen
     */
    Block(Header header, Row data, Setting setting) {
        this.header = header;
        this.setting = setting;
        Panel.of(header, data, unnamed(setting)).forEach(panel -> panels.add(new AgeRows(panel, setting)));
        readers.addAll(panels);
        header.find(Field.LAW).ifPresent(column -> readers.add(new CurveRows(header, setting)));
        header.find(Field.EXIT).ifPresent(column -> readers.add(new LifetimeRows(header, setting)));
        if (readers.isEmpty()) {
            throw new BadInputException(whyNot(header, data));
        }
    }

    Header header() {
        return header;
    }

    Row place(Row row) {
        return header.alignment().place(row);
    }

    boolean holds(Row row) {
        for (RowReader reader : readers) {
            if (reader.holds(row)) {
                return true;
            }
        }
        return false;
    }

    /** Reads a row, if it is one of the block's. */
    boolean take(Row row) {
        if (!described && holds(row)) {
            described = true;
            describe(row);
        }
        if (readers.size() == 1) {
            boolean held = readers.get(0).holds(row);
            if (held) {
                readers.get(0).read(row);
            }
            return held;
        }
        if (!holds(row)) {
            return false;
        }
        for (RowReader reader : readers) {
            if (reader.holds(row) || (reader instanceof AgeRows panel && isMislabelled(panel, row))) {
                reader.read(row);
            }
        }
        return true;
    }

    boolean carriesOn(Row row) {
        return panels.isEmpty() || panels.get(0).carriesOn(row);
    }

    /** The panel in which a row that is not held has numbers where values belong. */
    Optional<AgeRows> panelWithFigures(Row row) {
        return panels.stream().filter(panel -> panel.hasFigures(row)).findFirst();
    }

    private static boolean isMislabelled(AgeRows panel, Row row) {
        return panel.hasFigures(row) && !AgeLabel.isSummary(panel.ageCell(row));
    }

    private static Field unnamed(Setting setting) {
        Choices choices = setting.drafts().choices();
        Field said = setting.title().field();
        Field chosen = choices.measure == null ? choices.expected : Field.of(choices.measure);
        boolean overruled = choices.expected != Field.NONE || (said == Field.POPULATION && chosen.isRate());
        return said.isQuantity() && !overruled ? said : chosen.isQuantity() ? chosen : Field.VALUE;
    }

    private void describe(Row data) {
        List<Column> read = readers.stream()
                .flatMap(reader -> reader.columns().stream())
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        List<String> fields = read.stream()
                .map(column -> (column.field().isQuantity() && !panels.isEmpty())
                                || (column.field().isLabel() && column.field() != Field.GROUP)
                        ? column.field().toString()
                        : column.name())
                .distinct()
                .toList();
        List<Heading> values = read.stream()
                .filter(column -> !column.field().isLabel())
                .map(Column::heading)
                .toList();
        boolean sexes = values.stream().map(Heading::sex).distinct().count() > 1;
        boolean years = values.stream().map(Heading::year).distinct().count() > 1;
        setting.drafts()
                .recognise(setting.sheet().kind() + " with " + listed(fields) + (sexes ? ", sexes side by side" : "")
                        + (years ? ", years across" : ""));
        List<Integer> used = read.stream().map(Column::index).toList();
        List<String> unused = header.columns().stream()
                .filter(column -> !used.contains(column.index())
                        && !data.cell(column.index()).isEmpty())
                .map(column -> column.heading().text().isEmpty() ? "no. " + (column.index() + 1) : column.name())
                .toList();
        if (!unused.isEmpty()) {
            setting.drafts().skip((unused.size() == 1 ? "the column " : "the columns ") + listed(unused));
        }
    }

    private static String whyNot(Header header, Row data) {
        if (header.text().isEmpty() && header.columns().stream().allMatch(column -> column.field() == Field.NONE)) {
            boolean counts = NumberStyle.EITHER.parse(data.cell(data.size() - 1)) > 1;
            String example = data.filled().size() > 2 ? "age,deaths,exposure" : counts ? "age,lx" : "age,qx";
            return "line " + data.line() + ": the numbers have no header: " + data.excerpt()
                    + ". Add one, or name the columns in order with --columns, such as --columns " + example + ".";
        }
        String seen = "the headings above line " + data.line() + " are "
                + listed(header.columns().stream()
                        .filter(column -> !column.heading().text().isEmpty())
                        .map(column -> Row.quote(column.name()))
                        .toList());
        if (header.find(Field.AGE).isEmpty()) {
            return seen + ", and none is an age. Name the columns in order with --columns, such as --columns age,qx,"
                    + " or by heading, as in --columns age=HEADING.";
        }
        return seen + ", and none says which measure the values are: qx, mx, deaths with exposure, lx or dx. Give"
                + " --use qx (or mx, lx, dx) if they are all of one kind, or name the columns with --columns, such as"
                + " --columns age,qx.";
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and more" : "");
    }
}
