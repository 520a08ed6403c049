package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.LINEAR;
import static org.lifecurve.chart.description.Axis.Scale.LOG;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;
import org.lifecurve.table.TableRules;

/** Parameters, expectations of life and other values of the life table through the years. Each instance draws one figure. */
public final class TimeFigures {
    private static final String AGE_AT_DEATH = "Expected age at death, x + e(x)";

    private final TimeChart time;
    private final TableRules rules;
    private final List<BadInputException> refusals = new ArrayList<>();

    @SuppressWarnings("IdentityHashMapUsage") // Hashing a table's rates would cost as much as tabulating them.
    private final Map<Input, LifeTable> tables = new IdentityHashMap<>();

    public TimeFigures(PastAndFuture timeline, FigureSettings view) {
        this.time = new TimeChart(timeline, view);
        this.rules = view.rules();
    }

    /** These parameters, or all if none is named. */
    public Plot parameters(List<String> names) {
        List<Law> laws = time.populations.stream()
                .flatMap(PopulationSeries::laws)
                .distinct()
                .toList();
        if (laws.isEmpty()) {
            throw new BadInputException("there are rates but no parameters to draw. Fit a law to them first.");
        }
        Law law = laws.get(0);
        if (laws.size() > 1) {
            String others = laws.stream().skip(1).map(Law::title).collect(Collectors.joining(" or "));
            time.chart.note("Some values belong to " + others
                    + ", whose parameters of the same name are not strictly comparable.");
        }
        List<Parameter> all = law.parameters();
        List<Parameter> shown = names.isEmpty()
                ? all
                : names.stream().distinct().map(law::indexOf).map(all::get).toList();
        boolean alone = shown.size() == 1;
        boolean oneColumn = shown.size() <= Chart.MOST_IN_ONE_COLUMN;
        int height = alone ? PanelDraft.TALL - 30 : oneColumn ? PanelDraft.MEDIUM - 60 : PanelDraft.SHORT;
        for (Parameter parameter : shown) {
            String name = parameter.name();
            String heading = alone ? "" : name + ": " + parameter.meaning().replaceFirst(",.*", "");
            Axis.Scale scale = parameter.scale() == Parameter.Scale.LOG ? LOG : LINEAR;
            PanelDraft panel = time.chart.panel(name, heading, oneColumn ? name : "", scale, height);
            time.compare(
                    panel.linearIfNarrow(),
                    new Quantity(member -> parameter(member, name), Quantity.PARAMETERS, name, 0));
        }
        String several = (names.isEmpty() ? "The parameters of " : "Parameters of ") + law.title();
        return figure(
                alone ? "Parameter " + shown.get(0).name() + ": " + shown.get(0).meaning() : several);
    }

    /** A panel for each age. */
    public Plot expectation(List<Integer> chosen) {
        List<Integer> ages = ages(chosen);
        ages.forEach(age -> time.compare(
                panel("e" + age, ages.size() == 1 ? "" : at(age), "e(" + age + "), years", ages), ex(age, 0)));
        return figure("Expectation of life" + (ages.size() == 1 ? " " + at(ages.get(0)) : ""));
    }

    /** A panel for each population, as in the paper, unless there are so many that each age needs its own. */
    public Plot ageAtDeath(List<Integer> chosen) {
        List<Integer> ages = ages(chosen);
        if (time.populations.size() > Chart.MOST_IN_ONE_COLUMN) {
            ages.forEach(age -> time.compare(panel("e" + age, at(age), "x + e(x)", ages), ex(age, age)));
            return figure(AGE_AT_DEATH);
        }
        time.usePlainFans();
        for (PopulationSeries population : time.populations) {
            PanelDraft panel = panel("age-at-death", time.nameOf(population), "x + e(x), years", time.populations);
            ages.forEach(age -> time.follow(panel, population, ex(age, age), ages.indexOf(age), at(age)));
        }
        time.chart.matchRanges();
        return figure(AGE_AT_DEATH);
    }

    /** A panel for each question, such as {@code mode} or {@code gini65}. */
    public Plot expressions(List<Expression> expressions) {
        checkRoom(expressions, "expressions", "expression");
        time.usePlainFans();
        Quantity.Limits limits = (projection, year, level) -> {
            List<ProjectedValue> values =
                    projection.limits(projection.table(year), level, path -> onPath(Query.of(path), expressions));
            return expressions.stream()
                    .distinct()
                    .collect(Collectors.toMap(one -> one, one -> values.get(expressions.indexOf(one))));
        };
        for (Expression one : expressions) {
            PanelDraft panel =
                    panel(one.toString(), expressions.size() == 1 ? "" : one.title(), one.toString(), expressions);
            time.compare(panel, new Quantity(onTable(table -> Query.of(table).value(one)), limits, one, 0));
        }
        if (expressions.stream().anyMatch(Expression::isAnnuity)) {
            time.chart.note("Annuities are paid yearly in advance, and valued at "
                    + Numerals.percent(Query.STANDARD_INTEREST) + ".");
        }
        return figure(expressions.size() == 1 ? expressions.get(0).title() : "The life table through the years");
    }

    private PanelDraft panel(String id, String heading, String axis, List<?> all) {
        return time.chart.panel(id, heading, axis, LINEAR, PanelDraft.heightOf(all.size()));
    }

    private Plot figure(String title) {
        if (!refusals.isEmpty() && time.chart.isEmpty()) {
            throw refusals.get(0);
        } else if (!refusals.isEmpty()) {
            time.chart.note("A table is left out where it cannot give the value.");
        }
        return time.figure(title);
    }

    private double parameter(Input member, String name) {
        if (member.findFit().stream()
                .anyMatch(fit -> fit.verdict().undetermined().contains(name))) {
            time.chart.note("A value that its table does not determine is left out.");
            return Double.NaN;
        }
        Predicate<Curve> has =
                curve -> curve.law().parameters().stream().map(Parameter::name).anyMatch(name::equals);
        return member.findCurve().filter(has).map(curve -> curve.value(name)).orElse(Double.NaN);
    }

    private Quantity ex(int age, int added) {
        return new Quantity(onTable(table -> table.expectation(age)), Quantity.EXPECTATIONS, age, added);
    }

    private ToDoubleFunction<Input> onTable(ToDoubleFunction<LifeTable> measure) {
        return member -> orNaN(
                () -> measure.applyAsDouble(tables.computeIfAbsent(member, unused -> member.table(rules))),
                why -> refusals.add(FigureSettings.naming(member, why)));
    }

    /** NaN where a path cannot give the value, which leaves that year without a band. */
    private static double[] onPath(Query path, List<Expression> expressions) {
        return expressions.stream()
                .mapToDouble(one -> orNaN(() -> path.value(one), why -> {}))
                .toArray();
    }

    private static double orNaN(Supplier<Double> value, Consumer<BadInputException> refused) {
        try {
            return value.get();
        } catch (BadInputException e) {
            refused.accept(e);
            return Double.NaN;
        }
    }

    private static List<Integer> ages(List<Integer> chosen) {
        chosen.forEach(AgeInterval::single);
        return checkRoom(List.copyOf(new TreeSet<>(chosen)), "ages", "at");
    }

    private static <T> List<T> checkRoom(List<T> items, String what, String option) {
        int most = Palette.DISTINCT.size();
        if (items.isEmpty() || items.size() > most) {
            String given = ", and " + items.size() + " were given.";
            throw new BadInputException("a figure has room for 1 to " + most + " " + what + given)
                    .withRemedy("Choose others", option);
        }
        return items;
    }

    private static String at(int age) {
        return age == 0 ? "at birth" : "at age " + age;
    }
}
