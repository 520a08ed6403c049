package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.Numbers;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.AgeValues.Span;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Units;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.table.internal.checks.ImpossibleAges;

/** Values by age, and by age and duration, that become rates, a select table or selection factors. */
public final class TableDraft extends Draft {
    private static final int MOST_SELECT_CELLS = 2 * (AgeInterval.MAX_AGE + 1) * (AgeInterval.MAX_AGE + 1);
    private static final int OLD_AGE = 80;

    /** Whether the deaths and exposure are money. */
    public boolean markedAsAmounts;
    /** Whether the survivors are headed with a capital L, which is also the symbol of person-years. */
    public boolean hasCapitalL;
    /** Whether the ages are those reached in the calendar year. */
    public boolean agesReached;

    final AgeValues byAge = new AgeValues();
    private final List<SelectCell> select = new ArrayList<>();
    private final Map<Field, Double> units = new EnumMap<>(Field.class);
    private final Map<AgeLabel, Double> expectations = new HashMap<>();
    private final boolean wanted;
    private final Choices choices;

    private boolean hasValues;
    private boolean hasExpectations;
    private String faultInExpectations = "";
    private int extendedFrom = Integer.MAX_VALUE;

    private record SelectCell(int age, int duration, Field field, double value) {}

    TableDraft(Identity identity, Choices choices) {
        super(identity);
        this.choices = choices;
        this.wanted = choices.admit(identity.label());
    }

    /** Adds a value, or NaN for a missing one, from this line of the file or from line 0 if it has none. */
    public void put(AgeLabel age, Field field, double value, int line) {
        hasValues = true;
        if (!hasFailed() && (wanted || field == Field.IMPROVEMENT || field == Field.OPENING_POPULATION)) {
            try {
                byAge.put(age, field, value, line);
            } catch (BadInputException e) {
                fail(e.note());
            }
        }
    }

    /** Adds a select value. Durations may count from 0 or from 1. */
    public void putSelect(int ageAtSelection, int duration, Field field, double value) {
        hasValues = true;
        boolean selectField = field == Field.QX || field == Field.LX || field == Field.FACTOR;
        if (selectField && wanted && !Double.isNaN(value) && select.size() <= MOST_SELECT_CELLS) {
            select.add(new SelectCell(ageAtSelection, duration, field, value));
        }
    }

    /** Adds a printed expectation of life. A bad one spoils nothing while the table has other columns. */
    public void putExpectation(AgeLabel age, String cell, NumberStyle style, int line) {
        hasExpectations = true;
        double years = wanted ? style.parse(cell) : Double.NaN;
        if (years >= 0 && expectations.putIfAbsent(age, years) != null) {
            faultInExpectations = AgeValues.place(line, age)
                    + "the age is repeated. Add a table, year or sex column that tells the rows apart.";
        } else if (wanted && !(years >= 0) && !NumberStyle.isMissing(cell)) {
            faultInExpectations =
                    AgeValues.place(line, age) + Row.quote(cell) + " is not an expectation of life. Correct it.";
        }
    }

    /** Says that a row is a life table's extension, not data. */
    public void markExtended(AgeLabel age) {
        extendedFrom = Math.min(extendedFrom, age.start());
    }

    /** Records what the text around the table says a field is per, unless that is already settled. */
    public void stateUnit(Field field, double unit) {
        units.putIfAbsent(field, unit);
    }

    /** Says that a field's cells carry their own unit, so that a title's does not apply again. */
    public void markUnitInCells(Field field) {
        units.put(field, 1.0);
    }

    @Override
    BitSet cells() {
        BitSet cells = byAge.cells();
        if (hasOnlyExpectations()) {
            expectations.keySet().forEach(age -> cells.set(AgeValues.CELLS + age.start()));
        }
        select.forEach(cell -> cells.set(
                AgeValues.CELLS + Math.floorMod(cell.age(), 256) * 256 + Math.floorMod(cell.duration(), 256)));
        return cells;
    }

    @Override
    void absorb(Draft part) {
        super.absorb(part);
        if (part instanceof TableDraft other && !hasFailed()) {
            BitSet unmatched = byAge.starts();
            unmatched.xor(other.byAge.starts());
            if (!unmatched.isEmpty()
                    && isHalf(Field.DEATHS) != other.isHalf(Field.DEATHS)
                    && isHalf(Field.EXPOSURE) != other.isHalf(Field.EXPOSURE)) {
                fail("age " + unmatched.nextSetBit(0) + " has a row in only one of the deaths and the exposures."
                        + " Give both the same ages and groups.");
                return;
            }
            select.addAll(other.select);
            takeExpectations(other);
            hasValues |= other.hasValues;
            markedAsAmounts |= other.markedAsAmounts;
            hasCapitalL |= other.hasCapitalL;
            agesReached |= other.agesReached;
            extendedFrom = Math.min(extendedFrom, other.extendedFrom);
            other.units.forEach(this::stateUnit);
            try {
                byAge.putAll(other.byAge);
            } catch (BadInputException e) {
                fail(e.note());
            }
        }
    }

    @Override
    boolean isBlank() {
        boolean empty = select.isEmpty() && fields().isEmpty() && (hasValues || expectations.isEmpty());
        return wanted && !hasFailed() && empty;
    }

    boolean hasOnlyExpectations() {
        return hasExpectations && !hasValues;
    }

    void takeExpectations(TableDraft other) {
        other.expectations.forEach(expectations::putIfAbsent);
        faultInExpectations = faultInExpectations.isEmpty() ? other.faultInExpectations : faultInExpectations;
    }

    /** Renames a field, keeping its unit. */
    void convert(Field from, Field to, ToDoubleBiFunction<Integer, Double> conversion) {
        byAge.convert(from, to, conversion);
        Optional.ofNullable(units.get(from)).ifPresent(unit -> stateUnit(to, unit));
    }

    @Override
    Set<Field> fields() {
        return byAge.fields();
    }

    /** One field's values by interval, leaving out those that are missing. */
    Map<AgeInterval, Double> column(Field field, Notes notes) {
        requireSound();
        Span span = byAge.span(notes);
        double[] values = inUnits(field, span, notes);
        meanings(span, Map.of(field, values), notes);
        Map<AgeInterval, Double> column = new LinkedHashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                column.put(span.intervals().get(row), values[row]);
            }
        }
        return column;
    }

    @Override
    Labelled assemble(Label label, String source, Notes notes) {
        if (!select.isEmpty()) {
            return selectTable(label, source, notes);
        }
        if (hasOnlyExpectations() && !faultInExpectations.isEmpty()) {
            throw new BadInputException(faultInExpectations);
        }
        Rates rates = hasOnlyExpectations()
                ? Expectations.toRates(label, source, expectations, notes)
                : checked(rates(label, source, notes), notes);
        return agesReached ? AgesReached.toExactAges(rates, notes) : rates;
    }

    private Rates checked(Rates read, Notes notes) {
        Rates rates = choices.measure == null ? read : read.withMeasure(choices.measure);
        List<Note> doubts = new ArrayList<>();
        if (hasCapitalL && fields().equals(EnumSet.of(Field.LX)) && choices.measure != Measure.LX) {
            RateSizes.findMissingRadix(rates).ifPresent(doubts::add);
        }
        RateSizes.findDoubt(rates).or(() -> ImpossibleAges.find(rates)).ifPresent(doubts::add);
        if (!agesReached && (choices.measure == null || choices.measure == read.measure())) {
            Expectations.findDisagreement(rates, expectation(rates.firstAge())).ifPresent(doubts::add);
        }
        doubts.forEach(doubt -> Refusal.check(doubt, choices.accepted));
        doubts.forEach(doubt -> notes.note(about(label(), doubt)));
        return rates;
    }

    private Labelled selectTable(Label label, String source, Notes notes) {
        Field field =
                select.stream().map(SelectCell::field).min(Field::compareTo).orElseThrow();
        int first = Lists.any(select, cell -> cell.duration() == 0) ? 0 : 1;
        double unit = units.getOrDefault(field, 1.0);
        List<SelectCell> cells = Lists.filter(select, cell -> cell.field() == field);
        if (field == Field.FACTOR) {
            SelectionFactors.Builder factors = SelectionFactors.builder(label).source(source);
            cells.forEach(cell -> factors.value(cell.age(), cell.duration() - first, Units.divide(cell.value(), unit)));
            return factors.build();
        }
        SelectRates.Builder table =
                SelectRates.builder(label, field.measure().orElseThrow()).source(source);
        cells.forEach(cell -> table.value(cell.age(), cell.duration() - first, Units.divide(cell.value(), unit)));
        SelectRates built = (fields().isEmpty() ? table : table.ultimate(rates(label, source, notes))).build();

        SelectJoin.warnOfJump(built, note -> notes.note(about(label, note)));
        return built;
    }

    private Rates rates(Label label, String source, Notes notes) {
        Set<Field> fields = fields();
        if (fields.equals(EnumSet.of(Field.FACTOR))) {
            throw new BadInputException("the selection factors have no durations. Add a duration column.");
        }
        Span span = byAge.span(notes);
        Rates.Builder rates = Rates.builder(label, span.intervals()).source(source, byAge.lines(span));
        Map<Field, double[]> columns = new EnumMap<>(Field.class);
        fields.forEach(field -> columns.put(field, inUnits(field, span, notes)));
        new AmountColumns(columns, notes)
                .settle(choices.weighting, markedAsAmounts)
                .ifPresent(rates::amounts);
        List<AgeInterval> ages = span.intervals();
        double lastExpectation = ages.isEmpty()
                ? Double.NaN
                : expectation(ages.get(ages.size() - 1).start());
        meanings(span, columns, notes).settle(!units.containsKey(Field.QX), lastExpectation);
        columns.forEach((field, values) -> {
            if (field.measure().isPresent() && (field != Field.POPULATION || !columns.containsKey(Field.EXPOSURE))) {
                rates.column(field.measure().get(), values);
            }
        });
        if (extendedFrom < Integer.MAX_VALUE) {
            rates.extendedFrom(extendedFrom);
            notes.inform(
                    "extension-read",
                    "the rows from age " + extendedFrom
                            + " are a life table's extension, not data, so a fit leaves them out.");
        }

        return units.containsKey(Field.MX) ? rates.build() : RateSizes.refuseUnstatedUnit(rates.build());
    }

    /** The columns, with their ax brought to years. */
    private ColumnMeanings meanings(Span span, Map<Field, double[]> columns, Notes notes) {
        ColumnMeanings meanings = new ColumnMeanings(span.intervals(), columns, notes);
        if (!units.containsKey(Field.AX)) {
            meanings.findFractionsLived();
        }
        return meanings;
    }

    private double[] inUnits(Field field, Span span, Notes notes) {
        double[] values = byAge.values(field, span);
        double unit = units.getOrDefault(field, 1.0);
        if (unit == 1 || values.length == 0) {
            return values;
        }
        // "Per 100,000" in a title often speaks of the survivors, and no old age has under one death in a thousand.
        boolean plain = (field == Field.QX || field == Field.MX)
                && Arrays.stream(values).noneMatch(value -> value > 1)
                && (fields().contains(Field.LX)
                        || span.intervals().get(values.length - 1).start() >= OLD_AGE);
        String stated = unit < 1 ? "in thousands" : "per " + Numbers.exact(unit);
        if (plain) {
            String why = ", but " + field + " is too small for that, and is read as printed.";
            notes.inform("unit-not-applied", "the text says " + stated + why);
            return values;
        }
        notes.inform("unit-applied", field + " is read as " + stated + ", as the text says.");
        return Arrays.stream(values).map(value -> Units.divide(value, unit)).toArray();
    }

    private double expectation(int age) {
        return Lists.first(expectations.keySet(), printed -> printed.start() == age)
                .map(expectations::get)
                .orElse(Double.NaN);
    }

    private static Note about(Label label, Note note) {
        return note.withPlace(label.toString()).withTable(label);
    }
}
