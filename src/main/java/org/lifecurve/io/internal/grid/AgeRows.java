package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.draft.TableDraft;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Heading;
import org.lifecurve.io.internal.words.SpreadsheetDates;
import org.lifecurve.io.internal.words.Units;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;

/** Reads the values that go with one column of ages. */
final class AgeRows implements RowReader {
    private static final Pattern ENDLESS = Pattern.compile("(?i)-1|999|inf.*|open");
    private static final int MOST_REMEMBERED = 2000;

    private final Setting setting;
    private final Panel panel;
    private final RowLabels labels;
    private final Map<String, Optional<AgeLabel>> ages = new HashMap<>();
    private final List<TableDraft> drafts = new ArrayList<>();
    private @Nullable Heading indicator;
    private int lastAge = -1;

    AgeRows(Panel panel, Setting setting) {
        this.setting = setting;
        this.panel = panel;
        this.labels = new RowLabels(panel.labels(), setting.identity());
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
        List<String> cells = values().map(column -> row.cell(column.index()))
                .filter(cell -> !NumberStyle.isMissing(cell))
                .toList();
        long figures = cells.stream()
                .filter(cell -> numbered ? NumberStyle.looksNumeric(cell) : RowKinds.isFigure(cell))
                .count();
        return figures > 0
                && figures * 2 >= cells.size()
                && !(row.isAligned() && row.size() > panel.width() && !numbered);
    }

    /** Whether the row's age is above the last one read, so that it carries on the same table. */
    boolean carriesOn(Row row) {
        return age(row).filter(age -> age.start() > lastAge).isPresent();
    }

    String ageCell(Row row) {
        return row.cell(panel.age().index());
    }

    @Override
    public List<Column> columns() {
        return Stream.of(
                        Stream.of(panel.age()),
                        panel.labels().stream().filter(column -> column.field() != Field.UNKNOWN),
                        panel.widthColumn().stream(),
                        panel.duration().stream(),
                        values())
                .flatMap(columns -> columns)
                .toList();
    }

    @Override
    public void read(Row row) {
        pass(row);
        for (int i = 0; i < drafts.size(); i++) {
            try {
                setting.checkWidth(row, panel.width());
                read(row, panel.series().get(i), drafts.get(i));
            } catch (BadInputException e) {
                drafts.get(i).fail(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Takes only a row's labels, which the rows below it may leave blank. */
    void pass(Row row) {
        if (labels.advance(row)) {
            openDrafts();
        }
    }

    /** Fails the tables of a row, for a fault near it. */
    void fail(Row row, String reason) {
        pass(row);
        drafts.forEach(draft -> draft.fail(reason));
    }

    private void openDrafts() {
        drafts.clear();
        indicator = panel.isStacked() ? indicator(labels.cell(Field.INDICATOR)) : null;
        if (indicator != null && !indicator.field().isQuantity()) {
            setting.drafts().skip("rows of " + Row.quote(labels.cell(Field.INDICATOR)));
            return;
        }
        if (AgeLabel.isSummary(labels.cell(Field.YEAR))) {
            setting.drafts().skip("rows for " + Row.quote(labels.cell(Field.YEAR)));
            return;
        }
        for (Series series : panel.series()) {
            TableDraft draft = setting.drafts().table(series.within(labels.identity()));
            drafts.add(draft);
            if (!labels.problem().isEmpty()) {
                draft.fail(labels.problem());
            }
            for (Column column : series.columns()) {
                Heading heading = heading(column);
                double stated = setting.title().unit();
                if (unit(heading) != 1
                        || (heading.field().isRate() && setting.drafts().choices().unit > 0)) {
                    draft.stateUnit(heading.field(), 1);
                } else if (stated > 1 ? heading.field().isRate() : stated < 1 && heading.field() == Field.POPULATION) {
                    draft.stateUnit(heading.field(), stated);
                }
            }
        }
    }

    private void read(Row row, Series series, TableDraft draft) {
        AgeLabel age = sized(row, age(row).orElseThrow(() -> notAnAge(row)));
        lastAge = age.start();
        int rowDuration =
                panel.duration().isEmpty() ? -1 : whole(row, panel.duration().get());
        for (Column column : series.columns()) {
            Heading heading = heading(column);
            double value = setting.number(row, column);
            double unit = unit(heading);
            value = unit == 1 || row.cell(column.index()).endsWith("%") ? value : Units.divide(value, unit);
            int shift = heading.select().ageShift();
            int duration = Math.max(rowDuration, heading.select().duration());
            if (duration >= 0) {
                for (int year = 0; year < Math.max(1, age.width()); year++) {
                    draft.putSelect(age.start() + shift + year, duration, heading.field(), value);
                }
            } else if (shift == 0) {
                draft.put(age, heading.field(), value, row.line());
            } else if (!Double.isNaN(value)) {
                draft.put(
                        new AgeLabel(AgeInterval.single(age.start() + shift).start(), 1),
                        heading.field(),
                        value,
                        row.line());
            }
        }
    }

    private Heading heading(Column column) {
        return indicator == null ? column.heading() : indicator;
    }

    private double unit(Heading heading) {
        double given = setting.drafts().choices().unit;
        return given > 0 && heading.field().isRate() ? given : heading.unit();
    }

    private AgeLabel sized(Row row, AgeLabel age) {
        if (panel.widthColumn().isEmpty() || !age.isBare()) {
            return age;
        }
        Column column = panel.widthColumn().get();
        String cell = row.cell(column.index());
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
    private int whole(Row row, Column column) {
        double value =
                row.cell(column.index()).regionMatches(true, 0, "ult", 0, 3) ? Double.NaN : setting.number(row, column);
        if (value < 0 || value > AgeInterval.MAX_AGE + 1 || value > Math.floor(value)) {
            throw new BadInputException(
                    "line " + row.line() + ", " + column.name() + ": " + Row.quote(row.cell(column.index()))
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
                age = SpreadsheetDates.findGroup(cell);
                age.ifPresent(group -> setting.drafts()
                        .note("the date " + Row.quote(cell) + " is read as the age group " + group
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

    private Stream<Column> values() {
        return panel.series().stream().flatMap(series -> series.columns().stream());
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
