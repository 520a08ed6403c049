package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.People;
import org.lifecurve.rates.BadInputException;

/** The rows under one header and title: tables by age, curves or lifetimes, or a mixture of them. */
final class HeadedRows {
    private static final int MOST_NAMED = 12;

    private final Header header;
    private final Placement placement;
    private final List<AgeRows> panels = new ArrayList<>();
    private final List<RowReader> readers = new ArrayList<>();
    private final List<SkippedColumn> skipped = new ArrayList<>();
    private boolean described;
    private int sampled;

    /**
     * The block whose first row is {@code data}.
     *
     * @throws BadInputException if the header gives nothing to read, saying what was seen
     */
    HeadedRows(Header header, Row data, Placement placement) {
        this.header = header;
        this.placement = placement;
        Optional<Field> people = People.said(String.join(" ", header.titles()))
                .or(() -> isDatabasePopulation(header, placement)
                        ? Optional.of(Field.OPENING_POPULATION)
                        : Optional.empty());
        Header timed = header.with(header.columns().stream()
                .map(column -> column.as(People.settle(column.field(), column.name(), people)))
                .toList());
        for (AgePanel panel : AgePanel.of(timed, data, People.settle(unnamed(placement, data), "", people))) {
            panels.add(new AgeRows(
                    panel,
                    panel.columnsFromAge()
                            .mapToObj(header.cohorts()::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .map(placement::under)
                            .orElse(placement)));
        }
        readers.addAll(panels);
        header.find(Field.LAW).ifPresent(column -> readers.add(new ParameterRows(header, placement)));
        header.find(Field.EXIT).ifPresent(column -> readers.add(new LifetimeRows(header, placement)));
        if (readers.isEmpty()) {
            throw whyNot(header, data);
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
        if (!skipped.isEmpty() && sampled < SkippedColumn.SAMPLE && holds(row)) {
            sampled++;
            skipped.forEach(column -> column.see(row, placement.sheet().numbers()));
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

    // The Human Mortality Database's Population.txt counts the people on 1 January, whether or not it has its title.
    private static boolean isDatabasePopulation(Header header, Placement placement) {
        return placement.title().field() == Field.POPULATION
                && header.text().matches("Year\\W+Age\\W+Female\\W+Male\\W+Total")
                && (header.titles().isEmpty()
                        || String.join(" ", header.titles()).contains("Population size"));
    }

    /** Ends the block, and warns of any column that was skipped although it looks like rates. */
    void finish() {
        skipped.forEach(column -> column.report(placement.drafts()));
    }

    private static boolean isMislabelled(AgeRows panel, Row row) {
        return panel.hasFigures(row) && !AgeLabel.isSummary(panel.ageCell(row));
    }

    private static Field unnamed(Placement placement, Row data) {
        Choices choices = placement.drafts().choices();
        Field said = placement.title().field();
        // A file or a title may speak of a population or of its deaths, and hold its rates.
        if ((said.countsPeople() || said == Field.DEATHS)
                && placement.title().unit() == 1
                && holdsOnlyFractions(data, placement)) {
            said = Field.NONE;
        }
        Field chosen = choices.measure == null ? choices.expected : Field.of(choices.measure);
        boolean overruled = choices.expected != Field.NONE || (said == Field.POPULATION && chosen.isRate());
        return said.isQuantity() && !overruled
                ? said
                : chosen.isQuantity() ? chosen : said == Field.EX ? said : Field.VALUE;
    }

    private static boolean holdsOnlyFractions(Row data, Placement placement) {
        double last = placement
                .sheet()
                .numbers()
                .parse(data.filled().get(data.filled().size() - 1));
        return last > 0
                && last < 1
                && data.filled().stream()
                        .mapToDouble(placement.sheet().numbers()::parse)
                        .noneMatch(value -> value > 1 && value > Math.floor(value));
    }

    private void describe(Row data) {
        List<HeadedColumn> read = readers.stream()
                .flatMap(reader -> reader.columns().stream())
                .sorted(Comparator.comparingInt(HeadedColumn::index))
                .toList();
        List<String> fields = read.stream()
                .map(column -> ((column.field().isQuantity() || column.field() == Field.EX) && !panels.isEmpty())
                                || (column.field().isLabel() && column.field() != Field.GROUP)
                        ? column.field().toString()
                        : column.name())
                .distinct()
                .toList();
        List<Heading> values = read.stream()
                .filter(column -> !column.field().isLabel())
                .map(HeadedColumn::heading)
                .toList();
        boolean sexes = values.stream().map(Heading::sex).distinct().count() > 1;
        boolean years = values.stream().map(Heading::year).distinct().count() > 1;
        placement
                .drafts()
                .recognise(placement.sheet().kind() + " with " + listed(fields) + (sexes ? ", sexes side by side" : "")
                        + (years ? ", years across" : ""));
        List<Integer> used = read.stream().map(HeadedColumn::index).toList();
        if (readers.size() == panels.size()
                && placement.drafts().choices().columns.isEmpty()) {
            skipped.addAll(SkippedColumn.among(header.columns(), read));
        }
        List<String> unused = header.columns().stream()
                .filter(column -> !used.contains(column.index())
                        && !data.cell(column.index()).isEmpty())
                .map(column -> column.heading().text().isEmpty() ? "no. " + (column.index() + 1) : column.name())
                .toList();
        if (!unused.isEmpty()) {
            placement.drafts().skip((unused.size() == 1 ? "the column " : "the columns ") + listed(unused));
        }
    }

    private static BadInputException whyNot(Header header, Row data) {
        if (header.text().isEmpty() && header.columns().stream().allMatch(column -> column.field() == Field.NONE)) {
            boolean counts = NumberStyle.EITHER.parse(data.cell(data.size() - 1)) > 1;
            String example = data.filled().size() > 2 ? "age,deaths,exposure" : counts ? "age,lx" : "age,qx";
            return new BadInputException(
                            "line " + data.line() + ": the numbers have no header: " + data.excerpt() + ". Add one.")
                    .withRemedy("Or name the columns in order", "columns", example);
        }
        String seen = "the headings above line " + data.line() + " are "
                + listed(header.columns().stream()
                        .filter(column -> !column.heading().text().isEmpty())
                        .map(column -> Row.quote(column.name()))
                        .toList());
        if (header.find(Field.AGE).isEmpty()) {
            return new BadInputException(seen + ", and none is an age.")
                    .withRemedy("Name the columns in order, as in age,qx, or by heading, as in age=HEADING", "columns");
        }
        return new BadInputException(
                        seen + ", and none says which measure the values are: qx, mx, deaths with exposure, lx or dx.")
                .withRemedy("Give the measure if they are all of one kind", "use")
                .withRemedy("Or name the columns, as in age,qx", "columns");
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and more" : "");
    }
}
