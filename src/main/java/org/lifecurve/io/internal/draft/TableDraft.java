package org.lifecurve.io.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lifecurve.io.internal.draft.AgeValues.Span;
import org.lifecurve.io.internal.output.Numbers;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Units;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;

/** Values by age, and by age and duration, that become rates, a select table or selection factors. */
public final class TableDraft extends Draft {
    private static final int MOST_SELECT_CELLS = 2 * (AgeInterval.MAX_AGE + 1) * (AgeInterval.MAX_AGE + 1);
    private static final int OLD_AGE = 80;

    private final AgeValues byAge = new AgeValues();
    private final List<SelectCell> select = new ArrayList<>();
    private final Map<Field, Double> units = new EnumMap<>(Field.class);
    private final boolean wanted;

    private record SelectCell(int age, int duration, Field field, double value) {}

    TableDraft(Identity identity, boolean wanted) {
        super(identity);
        this.wanted = wanted;
    }

    /** Adds a value, or NaN for a missing one, from this line of the file or from line 0 if it has none. */
    public void put(AgeLabel age, Field field, double value, int line) {
        if (!hasFailed() && (wanted || field == Field.IMPROVEMENT)) {
            try {
                byAge.put(age, field, value, line);
            } catch (BadInputException e) {
                fail(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Adds a select value. Durations may count from 0 or from 1. */
    public void putSelect(int ageAtSelection, int duration, Field field, double value) {
        boolean selectField = field == Field.QX || field == Field.LX || field == Field.FACTOR;
        if (selectField && wanted && !Double.isNaN(value) && select.size() <= MOST_SELECT_CELLS) {
            select.add(new SelectCell(ageAtSelection, duration, field, value));
        }
    }

    /** Records what the text around the table says a field is per, unless that is already settled. */
    public void stateUnit(Field field, double unit) {
        units.putIfAbsent(field, unit);
    }

    @Override
    BitSet cells() {
        BitSet cells = byAge.cells();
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
            other.units.forEach(this::stateUnit);
            try {
                byAge.putAll(other.byAge);
            } catch (BadInputException e) {
                fail(String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    boolean isBlank() {
        return wanted && !hasFailed() && select.isEmpty() && fields().isEmpty();
    }

    Set<Field> fields() {
        return byAge.fields();
    }

    /** Whether the draft holds nothing but deaths, or nothing but exposures or populations. */
    boolean isHalf(Field half) {
        Set<Field> fields = fields();
        Set<Field> allowed = half == Field.DEATHS ? EnumSet.of(half) : EnumSet.of(Field.EXPOSURE, Field.POPULATION);
        return !fields.isEmpty() && allowed.containsAll(fields);
    }

    /** One field's values by interval, leaving out those that are missing. */
    Map<AgeInterval, Double> column(Field field, Consumer<String> notes) {
        requireSound();
        Span span = byAge.span(notes);
        double[] values = inUnits(field, span, notes);
        Map<AgeInterval, Double> column = new LinkedHashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                column.put(span.intervals().get(row), values[row]);
            }
        }
        return column;
    }

    @Override
    Labelled assemble(Label label, String source, Consumer<String> notes) {
        if (select.isEmpty()) {
            return rates(label, source, notes);
        }
        Field field =
                select.stream().map(SelectCell::field).min(Field::compareTo).orElseThrow();
        int first = select.stream().anyMatch(cell -> cell.duration() == 0) ? 0 : 1;
        double unit = units.getOrDefault(field, 1.0);
        List<SelectCell> cells = select.stream()
                .filter(cell -> cell.field() == field)
                .map(cell ->
                        new SelectCell(cell.age(), cell.duration() - first, field, Units.divide(cell.value(), unit)))
                .toList();
        if (field == Field.FACTOR) {
            SelectionFactors.Builder factors = SelectionFactors.builder(label).source(source);
            cells.forEach(cell -> factors.value(cell.age(), cell.duration(), cell.value()));
            return factors.build();
        }
        SelectRates.Builder table =
                SelectRates.builder(label, field.measure().orElseThrow()).source(source);
        cells.forEach(cell -> table.value(cell.age(), cell.duration(), cell.value()));
        return fields().isEmpty()
                ? table.build()
                : table.ultimate(rates(label, source, notes)).build();
    }

    private Rates rates(Label label, String source, Consumer<String> notes) {
        Set<Field> fields = fields();
        if (fields.equals(EnumSet.of(Field.FACTOR))) {
            throw new BadInputException("the selection factors have no durations. Add a duration column.");
        }
        Span span = byAge.span(notes);
        Rates.Builder rates = Rates.builder(label, span.intervals()).source(source, byAge.lines(span));
        for (Field field : fields) {
            if (field.measure().isPresent() && (field != Field.POPULATION || !fields.contains(Field.EXPOSURE))) {
                rates.column(field.measure().get(), inUnits(field, span, notes));
            }
        }
        return units.containsKey(Field.MX) ? rates.build() : plausible(rates.build());
    }

    private double[] inUnits(Field field, Span span, Consumer<String> notes) {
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
        notes.accept(
                plain
                        ? "the text says " + stated + ", but " + field
                                + " is too small for that, and is read as printed."
                        : field + " is read as " + stated + ", as the text says.");
        return plain
                ? values
                : Arrays.stream(values).map(value -> Units.divide(value, unit)).toArray();
    }

    // Unlike q, m has no upper bound that would expose rates per thousand.
    private static Rates plausible(Rates rates) {
        double[] m = rates.values(Measure.MX);
        int given = 0;
        int huge = 0;
        for (int row = 0; row < m.length && rates.intervals().get(row).start() < 95; row++) {
            given += m[row] > 0 ? 1 : 0;
            huge += m[row] > 2 ? 1 : 0;
        }
        if (huge > 1 && huge * 5 > given && !rates.hasCounts() && !rates.has(Measure.QX)) {
            throw new BadInputException("mx is above 2 deaths per person-year at " + huge + " ages below 95."
                    + " Give --per 1000 if the rates are per thousand, or --per 1 if they are right.");
        }
        return rates;
    }
}
