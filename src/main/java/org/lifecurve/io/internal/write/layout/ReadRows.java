package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Weighting;

/** Inputs of every kind as they were read, in rows that read back the same. Nothing is rounded, even in text. */
public final class ReadRows {
    private static final List<String> ALWAYS =
            List.of("age", "width", "qx", "mx", "deaths", "exposure", "basis", "duration", "lx", "dx", "ax");

    private final List<String> names;
    private final List<Column> columns;

    private ReadRows(List<String> names) {
        this.names = names;
        this.columns = Lists.map(names, ReadRows::column);
    }

    /** The layout that has a column for everything in these values. */
    public static ReadRows of(List<? extends Labelled> values) {
        List<String> names = new ArrayList<>(ALWAYS);
        for (Labelled value : values) {
            ownColumns(value).stream().filter(name -> !names.contains(name)).forEach(names::add);
        }
        return new ReadRows(names);
    }

    /** What people need: lifetimes are counted, not listed, and the heading gives the basis. */
    public Rows brief(Labelled value) {
        if (value instanceof Lifetimes lifetimes) {
            double years = IntStream.range(0, lifetimes.size())
                    .mapToDouble(i -> lifetimes.exit(i) - lifetimes.enter(i))
                    .sum();
            return new Rows(Column.integer("lifetimes"), Column.integer("deaths"), Column.decimals("years_observed", 3))
                    .add(value.label(), lifetimes.size(), lifetimes.deaths(), years);
        }
        Set<String> shown = new LinkedHashSet<>(List.of("age", "duration"));
        shown.addAll(Lists.filter(names, name -> !name.equals("basis")));
        return rows(value).select(List.copyOf(shown));
    }

    public Rows rows(Labelled value) {
        Rows rows = new Rows(columns);
        Label label = value.label();
        if (value instanceof Rates rates) {
            addRates(rows, rates);
        } else if (value instanceof SelectRates select) {
            addGrid(rows, label, select.measure().toString(), select.ages(), select.period(), select::find);
            select.ultimate().ifPresent(ultimate -> addRates(rows, ultimate));
        } else if (value instanceof SelectionFactors factors) {
            addGrid(rows, label, "factor", factors.ages(), factors.period(), factors::find);
        } else if (value instanceof ImprovementScale scale) {
            addScale(rows, scale);
        } else if (value instanceof Curve curve) {
            @Nullable Object[] cells = cells(label, Map.of("law", curve.law().name()));
            for (Parameter parameter : curve.law().parameters()) {
                cells[names.indexOf(CurveColumns.of(parameter.name()))] = curve.value(parameter.name());
            }
            curve.law().findDefinition().ifPresent(text -> cells[names.indexOf(CurveColumns.DEFINITION)] = text);
            if (names.contains("first_age")) {
                cells[names.indexOf("first_age")] = curve.firstAge();
                cells[names.indexOf("last_age")] = curve.ages().last();
            }
            rows.add(label, cells);
        } else if (value instanceof Lifetimes spells) {
            for (int i = 0; i < spells.size(); i++) {
                Map<String, Object> spell =
                        Map.of("enter", spells.enter(i), "exit", spells.exit(i), "event", spells.died(i) ? 1 : 0);
                rows.add(label, cells(label, spell));
            }
        }
        return rows;
    }

    private static Column column(String name) {
        return List.of("age", "width", "duration").contains(name) ? Column.integer(name) : Column.text(name);
    }

    private static List<String> ownColumns(Labelled value) {
        if (value instanceof Curve curve) {
            List<String> names = new ArrayList<>(List.of("law"));
            curve.law().parameters().forEach(parameter -> names.add(CurveColumns.of(parameter.name())));
            curve.law().findDefinition().ifPresent(text -> names.add(CurveColumns.DEFINITION));
            if (!curve.ages().equals(curve.extrapolated().ages())) {
                names.addAll(List.of("first_age", "last_age"));
            }
            return names;
        }
        if (value instanceof Rates rates && rates.weighting() == Weighting.AMOUNTS) {
            return List.of(AmountCells.WEIGHT, AmountCells.SQUARES);
        }
        if (value instanceof Lifetimes) {
            return List.of("enter", "exit", "event");
        }
        return value instanceof ImprovementScale
                ? List.of("improvement")
                : value instanceof SelectionFactors ? List.of("factor") : List.of();
    }

    private void addRates(Rows rows, Rates rates) {
        List<Measure> measures =
                Arrays.stream(Measure.values()).filter(rates::has).toList();
        List<double[]> values = Lists.map(measures, rates::values);
        double[] squares = AmountCells.squares(rates);
        int[] places = measures.stream()
                .mapToInt(measure -> names.indexOf(measure.toString()))
                .toArray();
        for (int row = 0; row < rates.intervals().size(); row++) {
            AgeInterval age = rates.intervals().get(row);
            @Nullable
            Object[] cells = cells(rates.label(), Map.of("age", age.start(), "width", age.isOpen() ? "" : age.width()));
            for (int i = 0; i < places.length; i++) {
                cells[places[i]] = values.get(i)[row];
            }
            if (names.contains(AmountCells.WEIGHT)) {
                cells[names.indexOf(AmountCells.WEIGHT)] = rates.weighting();
                cells[names.indexOf(AmountCells.SQUARES)] = squares[row];
            }
            rows.add(rates.label(), cells);
        }
    }

    private void addGrid(
            Rows rows,
            Label label,
            String column,
            List<Integer> ages,
            int period,
            BiFunction<Integer, Integer, OptionalDouble> grid) {
        for (int age : ages) {
            for (int duration = 0; duration < period; duration++) {
                OptionalDouble value = grid.apply(age, duration);
                if (value.isPresent()) {
                    rows.add(label, cells(label, Map.of("age", age, "width", 1, "duration", duration, column, value)));
                }
            }
        }
    }

    private void addScale(Rows rows, ImprovementScale scale) {
        for (int year = scale.firstYear().orElse(0); year <= scale.lastYear().orElse(0); year++) {
            Label label = scale.firstYear().isPresent() ? scale.label().withYear(year) : scale.label();
            for (int age = scale.ages().first(); age <= scale.ages().last(); age++) {
                rows.add(label, cells(label, Map.of("age", age, "width", 1, "improvement", scale.rate(age, year))));
            }
        }
    }

    private @Nullable Object[] cells(Label label, Map<String, Object> byName) {
        @Nullable Object[] cells = new Object[names.size()];
        byName.forEach((name, value) -> cells[names.indexOf(name)] = value);
        cells[names.indexOf("basis")] = label.basis();
        return cells;
    }
}
