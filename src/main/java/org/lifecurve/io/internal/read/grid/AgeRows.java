package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.TableDraft;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.io.internal.read.words.Units;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Reads the values that go with one column of ages. */
final class AgeRows implements HeadedRows.Reader {
    private static final Pattern ENDLESS = Pattern.compile("(?i)-1|999|inf.*|open");
    private static final Pattern AT_YEAR_END = Pattern.compile("(?i)31 dec|atteint");
    private static final int MOST_REMEMBERED = 2000;
    private static final int FEW_SERIES = 6;

    private final Placement placement;
    private final Drafts file;
    private final AgePanel panel;
    private final RowLabels labels;
    private final Map<String, Optional<AgeLabel>> ages = new HashMap<>();
    private final List<TableDraft> drafts = new ArrayList<>();
    private @Nullable Heading indicator;
    private final int ruleColumn;
    private final int weightColumn;
    private final boolean axIsInYears;
    private final boolean agesReached;
    private final Map<List<Object>, List<TableDraft>> opened = new HashMap<>();
    private int lastAge = -1;
    private int ageBefore;

    AgeRows(AgePanel panel, Placement placement) {
        this.placement = placement;
        this.file = placement.drafts();
        this.panel = panel;
        // A written life table says in these where each row came from, and whether it is of amounts.
        this.ruleColumn = AgePanel.named(panel.labels(), "rule");
        this.weightColumn = AgePanel.named(panel.labels(), "weight");
        // What lifecurve writes has this heading, and its ax is in years, however small.
        this.axIsInYears = panel.widthColumn().map(HeadedColumn::name).equals(Optional.of("width"));
        String ageHeading = panel.age().name();
        Optional<Boolean> said = Title.of(ageHeading).agesReached().or(placement.title()::agesReached);
        this.agesReached = said.orElse(AT_YEAR_END.matcher(ageHeading).find());
        this.labels = new RowLabels(panel.labels(), placement.identity());
    }

    @Override
    public boolean holds(Row row) {
        if (age(row).isEmpty()) {
            return false;
        }
        // A numbered footnote starts with what could be an age.
        String first = row.cell(panel.series().get(0).columns().get(0).index());
        if (first.isEmpty() || !Character.isLetter(first.charAt(0)) || hasFigures(row)) {
            return true;
        }
        boolean prose = row.isAligned()
                ? row.size() > panel.width() || (row.phrases().size() == 1 && row.size() > 3)
                : first.contains(" ");
        boolean followsLabels = panel.age().index() > row.firstFilled();
        return !prose || (!row.isAligned() && (carriesOn(row) || followsLabels));
    }

    /** Whether the row has numbers where values belong, whatever its age. */
    boolean hasFigures(Row row) {
        boolean numbered = AgeLabel.resembles(ageCell(row)) || AgeLabel.isSummary(ageCell(row));
        List<String> given = Lists.map(panel.values(), column -> column.in(row));
        List<String> cells = Lists.filter(given, cell -> !NumberStyle.isMissing(cell));
        long figures = Lists.count(cells, numbered ? NumberStyle::looksNumeric : RowKinds::isFigure);
        boolean prose = row.isAligned() && row.size() > panel.width() && !numbered;
        return figures > 0 && figures * 2 >= cells.size() && !prose;
    }

    /** Whether the row's age is above the last one read, so that it carries on the same table. */
    boolean carriesOn(Row row) {
        return age(row).filter(age -> age.start() > lastAge).isPresent();
    }

    String ageCell(Row row) {
        return row.cell(panel.age().index());
    }

    @Override
    public List<HeadedColumn> columns() {
        List<HeadedColumn> columns = new ArrayList<>(panel.values());
        columns.add(panel.age());
        columns.addAll(Lists.filter(panel.labels(), column -> column.field() != Field.UNKNOWN));
        panel.widthColumn().ifPresent(columns::add);
        panel.duration().ifPresent(columns::add);
        return columns;
    }

    @Override
    public void read(Row row) {
        if (isSubtotal(row)) {
            file.skip("rows for \"total\"");
            return;
        }
        pass(row);
        ageBefore = lastAge;
        for (int i = 0; i < drafts.size(); i++) {
            try {
                placement.checkWidth(row, panel.width());
                read(row, panel.series().get(i), drafts.get(i));
            } catch (BadInputException e) {
                drafts.get(i).fail(e.note());
            }
        }
    }

    /** Takes only a row's labels, which the rows below it may leave blank. */
    void pass(Row row) {
        if (!isSubtotal(row) && labels.advance(row, /* alone= */ false)) {
            openDrafts();
        }
    }

    private boolean isSubtotal(Row row) {
        return panel.notes() >= 0 && row.cell(panel.notes()).equals("Total");
    }

    /** Fails the tables of a row, for a fault near it. */
    void fail(Row row, Note reason) {
        pass(row);
        drafts.forEach(draft -> draft.fail(reason));
    }

    private void openDrafts() {
        drafts.clear();
        indicator = panel.isStacked() ? indicator(labels.cell(Field.INDICATOR)) : null;
        if (indicator != null && !indicator.field().isQuantity() && indicator.field() != Field.EX) {
            file.skip("rows of " + Row.quote(labels.cell(Field.INDICATOR)));
            return;
        }
        if (labels.identity().label().year().isEmpty() && AgeLabel.isSummary(labels.cell(Field.YEAR))) {
            file.skip("rows for " + Row.quote(labels.cell(Field.YEAR)));
            return;
        }
        // With years across and ages not last among the keys, every row returns to dozens of tables.
        List<Object> key = List.of(labels.identity(), labels.cell(Field.INDICATOR));
        boolean remembered =
                panel.series().size() > FEW_SERIES && labels.problem().isEmpty();
        if (remembered && opened.containsKey(key)) {
            drafts.addAll(opened.get(key));
            return;
        }
        panel.series().forEach(series -> drafts.add(open(series)));
        if (remembered) {
            opened.put(key, List.copyOf(drafts));
        }
    }

    private TableDraft open(ValueColumns series) {
        TableDraft draft = file.table(series.within(labels.identity()));
        if (!labels.problem().isEmpty()) {
            draft.fail(labels.problem());
        }
        draft.agesReached |= agesReached;
        String years = series.year().isPresent() ? series.columns().get(0).name() : labels.cell(Field.YEAR);
        OptionalInt year = series.year().isPresent()
                ? series.year()
                : labels.identity().label().year();
        draft.span(years.isEmpty() ? placement.title().period() : Periods.name(years, year));
        if (axIsInYears) {
            draft.stateUnit(Field.AX, 1);
        }
        double stated = placement.title().unit();
        for (HeadedColumn column : series.columns()) {
            Heading heading = heading(column);
            Field field = heading.field();
            draft.hasCapitalL |= field == Field.LX && heading.letter() == 'L';
            if (field.isRate()) {
                file.take("per");
            }
            if (unit(heading) != 1 || (field.isRate() && file.choices().unit > 0)) {
                draft.stateUnit(field, 1);
            } else if (stated > 1 ? field.isRate() : stated < 1 && field.countsPeople()) {
                draft.stateUnit(field, stated);
            }
        }
        return draft;
    }

    private void read(Row row, ValueColumns series, TableDraft draft) {
        AgeLabel age = sized(row, age(row).orElseThrow(() -> notAnAge(row)));
        lastAge = age.start();
        if (ruleColumn >= 0 && row.cell(ruleColumn).equals("extension")) {
            draft.markExtended(age);
        }
        draft.markedAsAmounts |= row.cell(weightColumn).equalsIgnoreCase("amounts");
        int rowDuration =
                panel.duration().isEmpty() ? -1 : whole(row, panel.duration().get());
        // To check a table, ex is needed only at its first and last ages.
        if (series.expectation() >= 0
                && rowDuration < 0
                && (ageBefore < 0 || age.start() != ageBefore + 1 || age.width() == AgeLabel.OPEN)) {
            draft.putExpectation(age, row.cell(series.expectation()), placement.numbers(), row.line());
        }
        for (HeadedColumn column : series.columns()) {
            Heading heading = heading(column);
            if (heading.field() == Field.EX) {
                draft.putExpectation(age, column.in(row), placement.numbers(), row.line());
                continue;
            }
            double value = placement.number(row, column);
            double unit = unit(heading);
            if (column.in(row).endsWith("%")) {
                draft.markUnitInCells(heading.field());
            } else if (unit != 1) {
                value = Units.divide(value, unit);
            }
            int shift = heading.select().ageShift();
            int duration = Math.max(rowDuration, heading.select().duration());
            if (duration >= 0) {
                for (int year = 0; year < Math.max(1, age.width()); year++) {
                    draft.putSelect(age.start() + shift + year, duration, heading.field(), value);
                }
            } else if (shift == 0) {
                draft.put(age, heading.field(), value, row.line());
            } else if (!Double.isNaN(value)) {
                int attained = AgeInterval.single(age.start() + shift).start();
                draft.put(new AgeLabel(attained, 1), heading.field(), value, row.line());
            }
        }
    }

    private Heading heading(HeadedColumn column) {
        return indicator == null ? column.heading() : indicator;
    }

    private double unit(Heading heading) {
        double given = placement.choices().unit;
        return given > 0 && heading.field().isRate() ? given : heading.unit();
    }

    private AgeLabel sized(Row row, AgeLabel age) {
        if (panel.widthColumn().isEmpty() || !age.isBare()) {
            return age;
        }
        HeadedColumn column = panel.widthColumn().get();
        String cell = column.in(row);
        if (column.field() == Field.OPEN) {
            return cell.equalsIgnoreCase("true") || cell.equals("1") ? new AgeLabel(age.start(), AgeLabel.OPEN) : age;
        }
        int years = cell.length() > 1 && ENDLESS.matcher(cell).matches() ? -1 : whole(row, column);
        if (years < 0 || column.field() == Field.WIDTH) {
            return new AgeLabel(age.start(), Math.max(AgeLabel.OPEN, years));
        }
        if (years < age.start()) {
            throw new BadInputException("line " + row.line() + ": the group from " + age + " ends at " + years
                    + ", before it starts. Correct it.");
        }
        return new AgeLabel(age.start(), years - age.start() + 1);
    }

    /** A count of years, or -1 for a blank. */
    private int whole(Row row, HeadedColumn column) {
        double value = column.in(row).regionMatches(true, 0, "ult", 0, 3) ? Double.NaN : placement.number(row, column);
        if (value < 0 || value > AgeInterval.MAX_AGE + 1 || value > Math.floor(value)) {
            throw new BadInputException("line " + row.line() + ", " + column.name() + ": " + Row.quote(column.in(row))
                    + " is not a whole number of years from 0 to " + AgeInterval.MAX_AGE + ". Correct it.");
        }
        return Double.isNaN(value) ? -1 : (int) value;
    }

    private Optional<AgeLabel> age(Row row) {
        String cell = ageCell(row);
        Optional<AgeLabel> age = ages.get(cell);
        if (age == null) {
            age = AgeLabel.find(cell);
            if (age.isEmpty() && hasFigures(row)) {
                age = AgeLabel.findInDate(cell);
                age.ifPresent(group -> file.inform(
                        "date-read-as-ages",
                        "the date " + Row.quote(cell) + " is read as the age group " + group
                                + ", which a spreadsheet turns into such a date."));
            }
            if (age.isPresent() && ages.size() < MOST_REMEMBERED) {
                ages.put(cell, age);
            }
        }
        return age;
    }

    BadInputException notAnAge(Row row) {
        String cell = ageCell(row);
        return new BadInputException("line " + row.line() + ": "
                + (cell.isEmpty()
                        ? "the row has values but no age. Give its age, or remove the row."
                        : Row.quote(cell) + " " + AgeLabel.complaint(cell)));
    }

    private static Heading indicator(String cell) {
        Heading heading = RowKinds.heading(cell);
        boolean mixedCase = cell.chars().anyMatch(Character::isLowerCase);
        return switch (mixedCase ? heading.letter() : ' ') {
            case 'L' -> heading.as(Field.DERIVED);
            case 'D' -> heading.as(Field.DEATHS);
            case 'E' -> heading.as(Field.EXPOSURE);
            default -> heading;
        };
    }
}
