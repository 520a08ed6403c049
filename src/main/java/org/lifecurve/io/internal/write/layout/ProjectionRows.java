package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;

/**
 * A projection's parameters, rates and expectations. The parameters read back as curves, and the rates as tables.
 *
 * @param level the coverage of the intervals, such as 0.8
 */
public record ProjectionRows(double level) {
    /** The status of a projected row. */
    public static final String PROJECTED = "projected";

    private static final List<Integer> SUMMARY_AGES = List.of(0, 65);

    /** A row for each year, as {@code fit} writes them, with columns for the parameters of all these laws. */
    public Rows parameters(Projection projection, List<Integer> years, List<Law> laws) {
        FitRows layout = FitRows.of(laws).withIntervals().with(List.of(Column.text("method")));
        return gather(years, year -> {
            Map<String, Object> cells = new HashMap<>(Map.of("method", projection.method()));
            projection.parameters(year, level).forEach((name, value) -> {
                String column = CurveColumns.of(name);
                cells.put("se_" + column, value.standardError());
                cells.put(column + "_lower", value.lower());
                cells.put(column + "_upper", value.upper());
            });
            return layout.curve(projection.curve(year), PROJECTED, cells);
        });
    }

    /** For people: each year's parameters, e0 and e65, with the ends of their intervals in two rows below. */
    public Rows summary(Projection projection, List<Integer> years) {
        return gather(years, year -> {
            List<Column> columns = new ArrayList<>(List.of(Column.text("path")));
            List<ProjectedValue> values = new ArrayList<>();
            projection.parameters(year, level).forEach((name, value) -> {
                columns.add(Column.significant(name, 4));
                values.add(value);
            });
            Map<Integer, ProjectedValue> expectations =
                    projection.table(year).isClosed() ? projection.expectations(year, level) : Map.of();
            for (int age : SUMMARY_AGES) {
                if (expectations.containsKey(age)) {
                    columns.add(Column.decimals("e" + age, 2));
                    values.add(expectations.get(age));
                }
            }
            Label label = projection.label().withYear(year);
            Rows rows = new Rows(columns);
            if (!projection.hasIntervals()) {
                return rows.add(label, path("", values, ProjectedValue::value));
            }
            return rows.add(label, path("central", values, ProjectedValue::value))
                    .add(label, path("lower", values, ProjectedValue::lower))
                    .add(label, path("upper", values, ProjectedValue::upper));
        });
    }

    /** One year's q at these ages, or at all if there are none. m and a let the rows read back as the same table. */
    public Rows rates(Projection projection, int year, List<Integer> ages) {
        SortedMap<Integer, ProjectedValue> q = projection.probabilities(year, level);
        checkAges(ages, List.copyOf(q.keySet()));
        Rates rates = projection.rates(year);
        Rows rows = rateRows(Column.significant("qx_lower", 4), Column.significant("qx_upper", 4));
        q.forEach((age, value) -> {
            if (ages.isEmpty() || ages.contains(age)) {
                addRate(rows, rates, rates.intervals().get(q.headMap(age).size()), value.lower(), value.upper());
            }
        });
        return rows;
    }

    /** A block for every year, observed and then projected, up to the last. */
    public static List<Rows> history(Projection projection, int lastYear) {
        return Lists.map(projection.joined(lastYear).members(), rates -> {
            boolean projected = rates.label().year().orElseThrow() > projection.origin();
            Rows rows = rateRows(Column.text("source"));
            rates.intervals().forEach(ages -> addRate(rows, rates, ages, projected ? PROJECTED : "observed"));
            return rows;
        });
    }

    /** A block for each path, with its q in these years at these ages, or at all if there are none. They are made as they are asked for. */
    public static IntFunction<Rows> paths(Projection projection, List<Integer> years, List<Integer> ages) {
        checkAges(ages, firstAges(projection.rates(years.get(0))));
        List<BiConsumer<Rows, Integer>> parts = new ArrayList<>();
        for (int year : years) {
            Label label = projection.label().withYear(year);
            for (int age : ages) {
                IntToDoubleFunction q = projection.paths(year, age);
                parts.add((rows, path) -> rows.add(label, path + 1, age, q.applyAsDouble(path)));
            }
            if (ages.isEmpty()) {
                IntFunction<Rates> whole = projection.paths(year);
                parts.add((rows, path) -> {
                    Rates rates = whole.apply(path);
                    firstAges(rates).forEach(age -> rows.add(label, path + 1, age, rates.find(Measure.QX, age)));
                });
            }
        }
        return path -> {
            Rows rows = new Rows(Column.integer("simulation"), Column.integer("age"), Column.significant("qx", 5));
            parts.forEach(part -> part.accept(rows, path));
            return rows;
        };
    }

    /** A block for every projected year up to the last, with its fall in q at these ages, or at all if there are none. */
    public static List<Rows> improvement(Projection projection, int lastYear, List<Integer> ages) {
        ImprovementScale scale = projection.improvement(lastYear);
        int first = scale.ages().first();
        List<Integer> all = Lists.of(scale.ages().last() - first + 1, i -> first + i);
        checkAges(ages, all);
        return IntStream.rangeClosed(projection.origin() + 1, lastYear)
                .mapToObj(year -> {
                    Rows rows = new Rows(Column.integer("age"), Column.decimals("improvement", 5));
                    (ages.isEmpty() ? all : ages)
                            .forEach(age -> rows.add(projection.label().withYear(year), age, scale.rate(age, year)));
                    return rows;
                })
                .toList();
    }

    /** The model's own terms, with its indices in these years. */
    public static Rows model(Projection projection, List<Integer> years) {
        Label label = projection.label();
        return RowLayout.of(projection.terms(years))
                .text("term", term -> term.name())
                .integer("age", term -> term.age())
                .integer("cohort", term -> term.cohort())
                .significant("value", 6, term -> term.value())
                .text("method", term -> projection.method())
                .underEach(term -> new Label(label.table(), term.year(), label.sex(), label.basis()));
    }

    /** What a projection assumes, a sentence to a row, after one that says what its sheet holds. */
    public static Rows assumptions(Projection projection, String contents) {
        Rows rows = new Rows(Column.text("assumption")).add(projection.label(), contents);
        projection.assumptions().forEach(sentence -> rows.add(projection.label(), sentence));
        return rows;
    }

    /** The expectations of life at these ages, or at all if there are none. */
    public Rows expectations(Projection projection, List<Integer> years, List<Integer> ages) {
        return gather(years, year -> {
            SortedMap<Integer, ProjectedValue> all = projection.expectations(year, level);
            checkAges(ages, List.copyOf(all.keySet()));
            Rows rows = new Rows(
                    Column.integer("age"),
                    Column.decimals("ex", 2),
                    Column.decimals("ex_lower", 2),
                    Column.decimals("ex_upper", 2));
            all.forEach((age, value) -> {
                if (ages.isEmpty() || ages.contains(age)) {
                    rows.add(projection.label().withYear(year), age, value.value(), value.lower(), value.upper());
                }
            });
            return rows;
        });
    }

    /** The expectations at the table's first age, and at those of these ages where it has a row. */
    public Rows expectationsAmong(Projection projection, List<Integer> years, List<Integer> ages) {
        LifeTable table = projection.table(years.get(0));
        List<Integer> held = new ArrayList<>(List.of(table.firstAge()));
        held.addAll(Lists.filter(ages, age -> table.find(age).isPresent()));
        return expectations(projection, years, held);
    }

    /** A line that says what a table of results is. */
    public String caption(Projection projection) {
        Optional<Note> excess =
                Lists.first(projection.remarks(), note -> note.kind().equals("excess"));
        return "Projected from " + projection.origin() + " by " + projection.method()
                + (projection.hasIntervals() ? ", with " + Numerals.percent(level) + " intervals." : ".")
                + excess.map(note -> " A" + note.text().substring(1)).orElse("");
    }

    private static Rows rateRows(Column... afterQ) {
        List<Column> columns = new ArrayList<>(List.of(Column.integer("age"), Column.significant("qx", 5)));
        columns.addAll(List.of(afterQ));
        columns.addAll(List.of(
                Column.integer("width"), Column.significant("mx", 5), Column.decimals("ax", 3), Column.text("basis")));
        return new Rows(columns);
    }

    private static void addRate(Rows rows, Rates rates, AgeInterval ages, Object... afterQ) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(ages.start(), rates.find(Measure.QX, ages.start())));
        cells.addAll(List.of(afterQ));
        cells.add(ages.isOpen() ? null : ages.width());
        cells.add(rates.find(Measure.MX, ages.start()));
        cells.add(rates.find(Measure.AX, ages.start()));
        cells.add(FitRows.cohortMark(rates.label()));
        rows.add(rates.label(), cells);
    }

    private static List<Object> path(String name, List<ProjectedValue> values, Function<ProjectedValue, Object> part) {
        return Stream.concat(Stream.of(name), values.stream().map(part)).toList();
    }

    private static Rows gather(List<Integer> years, IntFunction<Rows> ofYear) {
        List<Rows> blocks = years.parallelStream().map(ofYear::apply).toList();
        Rows all = new Rows(blocks.get(0).columns());
        blocks.forEach(all::addAll);
        return all;
    }

    private static void checkAges(List<Integer> ages, List<Integer> rows) {
        for (int age : ages) {
            if (!rows.contains(age)) {
                throw new BadInputException("no projected row starts at age " + age + ": they start at " + rows.get(0)
                                + " to " + rows.get(rows.size() - 1) + ".")
                        .withRemedy("Give the first age of a row", "at");
            }
        }
    }

    private static List<Integer> firstAges(Rates rates) {
        return Lists.map(rates.intervals(), AgeInterval::start);
    }
}
