package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.People;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.BadInputException;

/** The rows under one header and title: tables by age, curves or lifetimes, or a mixture of them. */
final class HeadedRows {
    private static final int MOST_NAMED = 12;

    private final Header header;
    private final Placement placement;
    private final List<AgeRows> panels = new ArrayList<>();
    private final List<Reader> readers = new ArrayList<>();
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
        Optional<Field> people = People.said(String.join(" ", header.titles())).or(this::findDatabasePopulation);
        List<HeadedColumn> timed = new ArrayList<>(header.columns());
        timed.replaceAll(column -> column.as(People.settle(column.field(), column.name(), people)));
        for (AgePanel panel : AgePanel.of(header.with(timed), data, People.settle(unnamed(data), "", people))) {
            Optional<Title> cohort = panel.caption(header.cohorts());
            panels.add(new AgeRows(panel, cohort.map(placement::under).orElse(placement)));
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
        for (Reader reader : readers) {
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
            skipped.forEach(column -> column.see(row, placement.numbers()));
        }
        boolean held = holds(row);
        for (int i = 0; held && i < readers.size(); i++) {
            Reader reader = readers.get(i);
            if (readers.size() == 1 || reader.holds(row) || isMislabelled(reader, row)) {
                reader.read(row);
            }
        }
        return held;
    }

    boolean carriesOn(Row row) {
        return panels.isEmpty() || panels.get(0).carriesOn(row);
    }

    /** The panel in which a row that is not held has numbers where values belong. */
    Optional<AgeRows> panelWithFigures(Row row) {
        return Lists.first(panels, panel -> panel.hasFigures(row));
    }

    // The Human Mortality Database's Population.txt counts the people on 1 January, whether or not it has its title.
    private Optional<Field> findDatabasePopulation() {
        String titles = String.join(" ", header.titles());
        boolean known = placement.title().field() == Field.POPULATION
                && header.text().matches("Year\\W+Age\\W+Female\\W+Male\\W+Total")
                && (header.titles().isEmpty() || titles.contains("Population size"));
        return known ? Optional.of(Field.OPENING_POPULATION) : Optional.empty();
    }

    /** Ends the block, and warns of any column that was skipped although it looks like rates. */
    void finish() {
        skipped.forEach(column -> column.report(placement.drafts()));
    }

    private static boolean isMislabelled(Reader reader, Row row) {
        return reader instanceof AgeRows panel && panel.hasFigures(row) && !AgeLabel.isSummary(panel.ageCell(row));
    }

    private Field unnamed(Row data) {
        Choices choices = placement.choices();
        Field said = placement.title().field();
        // A file or a title may speak of a population or of its deaths, and hold its rates.
        boolean ofCounts = said.countsPeople() || said == Field.DEATHS;
        if (ofCounts && placement.title().unit() == 1 && holdsOnlyFractions(data)) {
            said = Field.NONE;
        }
        Field chosen = choices.measure == null ? choices.expected : Field.of(choices.measure);
        boolean overruled = choices.expected != Field.NONE || (said == Field.POPULATION && chosen.isRate());
        Field otherwise = chosen.isQuantity() ? chosen : said == Field.EX ? said : Field.VALUE;
        return said.isQuantity() && !overruled ? said : otherwise;
    }

    private boolean holdsOnlyFractions(Row data) {
        List<Double> values = Lists.map(data.filled(), placement.numbers()::parse);
        double last = values.get(values.size() - 1);
        return last > 0 && last < 1 && Lists.none(values, value -> value > 1 && value > Math.floor(value));
    }

    private void describe(Row data) {
        List<HeadedColumn> read = new ArrayList<>();
        readers.forEach(reader -> read.addAll(reader.columns()));
        read.sort(Comparator.comparingInt(HeadedColumn::index));
        List<HeadedColumn> values = Lists.filter(read, column -> !column.field().isLabel());
        boolean sexes = Lists.distinct(values, column -> column.heading().sex()).size() > 1;
        boolean years =
                Lists.distinct(values, column -> column.heading().year()).size() > 1;
        String layout = placement.sheet().kind() + " with " + listed(Lists.distinct(read, this::describe));
        placement.drafts().recognise(layout + (sexes ? ", sexes side by side" : "") + (years ? ", years across" : ""));
        List<Integer> used = Lists.map(read, HeadedColumn::index);
        List<HeadedColumn> unread = Lists.filter(header.columns(), column -> !used.contains(column.index()));
        if (readers.size() == panels.size() && placement.choices().columns.isEmpty()) {
            skipped.addAll(SkippedColumn.among(unread, read));
        }
        List<String> unused = unread.stream()
                .filter(column -> !column.in(data).isEmpty())
                .map(column -> column.text().isEmpty() ? "no. " + (column.index() + 1) : column.name())
                .toList();
        if (!unused.isEmpty()) {
            placement.drafts().skip((unused.size() == 1 ? "the column " : "the columns ") + listed(unused));
        }
    }

    private String describe(HeadedColumn column) {
        Field field = column.field();
        boolean measure = (field.isQuantity() || field == Field.EX) && !panels.isEmpty();
        return measure || (field.isLabel() && field != Field.GROUP) ? field.toString() : column.name();
    }

    private static BadInputException whyNot(Header header, Row data) {
        if (header.text().isEmpty() && Lists.all(header.columns(), column -> column.field() == Field.NONE)) {
            boolean counts = NumberStyle.EITHER.parse(data.cell(data.size() - 1)) > 1;
            String example = data.filled().size() > 2 ? "age,deaths,exposure" : counts ? "age,lx" : "age,qx";
            return new BadInputException(
                            "line " + data.line() + ": the numbers have no header: " + data.excerpt() + ". Add one.")
                    .withRemedy("Or name the columns in order", "columns", example);
        }
        List<HeadedColumn> headed =
                Lists.filter(header.columns(), column -> !column.text().isEmpty());
        String seen = "the headings above line " + data.line() + " are "
                + listed(Lists.map(headed, column -> Row.quote(column.name())));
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

    /** Reads the rows under a header into drafts. */
    interface Reader {
        /** Whether the row is one of this reader's. */
        boolean holds(Row row);

        /** Reads a row. A fault in it fails its own draft. */
        void read(Row row);

        /** The columns that are read. */
        List<HeadedColumn> columns();
    }
}
