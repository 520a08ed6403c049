package org.lifecurve.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.ActualToExpected.Deaths;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.Comparison.Contribution;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.internal.GapShares;

/** One table against a reference, which each row names in {@code against} and two last columns. */
public final class ComparisonRows {
    private static final List<String> REFERENCE = List.of("against", "against_year", "against_sex");

    private final Label label;
    private final Label reference;
    private final Rows rows;

    private ComparisonRows(Label label, Label reference, Column... columns) {
        this.label = label;
        this.reference = reference;
        this.rows = new Rows(Stream.of(
                        List.of(Column.text(REFERENCE.get(0))),
                        List.of(columns),
                        List.of(Column.integer(REFERENCE.get(1)), Column.text(REFERENCE.get(2))))
                .flatMap(List::stream)
                .toList());
    }

    /** S², and ex side by side at these ages. A table that is not closed has a blank ex. */
    public static Rows expectations(Comparison comparison, List<Double> ages) {
        ComparisonRows layout = new ComparisonRows(
                comparison.label(),
                comparison.reference().label(),
                Column.significant("s2", 5),
                Column.decimals("age", ages.stream().allMatch(age -> age % 1 == 0) ? 0 : 2),
                Column.decimals("ex", 3),
                Column.decimals("ex_against", 3),
                Column.decimals("gap", 3));
        boolean bothClosed =
                comparison.table().isClosed() && comparison.reference().isClosed();
        double s2 = comparison.intervals().isEmpty() && bothClosed ? Double.NaN : comparison.s2();
        for (double age : ages) {
            double own = expectation(comparison.table(), age);
            double other = expectation(comparison.reference(), age);
            layout.add(s2, age, own, other, own - other);
        }
        return layout.rows;
    }

    /** Each age group's share of the gap in ex at this age. The last running total is the gap. */
    public static Rows contributions(Comparison comparison, int fromAge) {
        ComparisonRows layout = new ComparisonRows(
                comparison.label(),
                comparison.reference().label(),
                Column.integer("gap_age"),
                Column.integer("age"),
                Column.integer("width"),
                Column.decimals("direct", 4),
                Column.decimals("indirect", 4),
                Column.decimals("contribution", 4),
                Column.decimals("cumulative", 4));
        double sum = 0;
        for (Contribution share : comparison.contributions(fromAge)) {
            sum += share.total();
            layout.add(
                    fromAge,
                    share.interval().start(),
                    LifeTableRows.width(share.interval()),
                    share.direct(),
                    share.indirect(),
                    share.total(),
                    sum);
        }
        return layout.rows;
    }

    /** Each part's share of the gap in ex at an age. The shares sum to the gap. */
    public static Rows shares(
            Label label, Label reference, GapShares.Split split, Law law, double age, Map<String, Double> shares) {
        ComparisonRows layout = new ComparisonRows(
                label,
                reference,
                Column.text("law"),
                Column.decimals("age", age % 1 == 0 ? 0 : 2),
                Column.text(split.toString()),
                Column.decimals("contribution", 4));
        shares.forEach((part, years) -> layout.add(law.name(), age, part, years));
        return layout.rows;
    }

    /** Actual against expected deaths by age, then a row for the total, which has no age. */
    public static Rows deaths(ActualToExpected deaths, List<Deaths> groups, Label reference, double level) {
        ComparisonRows layout = new ComparisonRows(
                deaths.label(),
                reference,
                Column.integer("age"),
                Column.integer("width"),
                Column.text("ages"),
                Column.decimals("exposure", 1),
                Column.decimals("actual", 1),
                Column.decimals("expected", 1),
                Column.decimals("ratio", 4),
                Column.decimals("ratio_lower", 4),
                Column.decimals("ratio_upper", 4));
        groups.forEach(group -> layout.add(group, false, level));
        layout.add(deaths.total(), true, level);
        return layout.rows;
    }

    /** The rows under one heading, without the columns that the heading and a summary give. */
    public static Rows forPeople(Rows rows, Label reference, Function<Label, String> names) {
        Rows shown = rows.select(rows.columns().stream()
                .map(Column::name)
                .filter(name -> !REFERENCE.contains(name) && !name.equals("s2"))
                .filter(name -> rows.columns().stream()
                                .noneMatch(column -> column.name().equals("ages"))
                        || !List.of("age", "width").contains(name))
                .toList());
        Rows headed = new Rows(shown.columns());
        shown.rows()
                .forEach(row -> headed.add(
                        Label.of(names.apply(row.label()) + " against " + names.apply(reference)), row.cells()));
        return headed;
    }

    /** S² and its ages in a sentence, if there is one. */
    public static List<String> summary(Comparison comparison) {
        List<AgeInterval> ages = comparison.intervals();
        return ages.isEmpty()
                ? List.of()
                : List.of("S2 is " + Column.significant("", 5).show(comparison.s2()) + ", over " + ages.size()
                        + " rows from age " + ages.get(0) + " to " + ages.get(ages.size() - 1) + ".");
    }

    /** The gap in ex at an age, in a sentence. */
    public static String summary(Comparison comparison, int age) {
        return summary(
                age, comparison.table().expectation(age), comparison.reference().expectation(age));
    }

    public static String summary(double age, double ex, double against) {
        return "e" + Numerals.number(age) + " is " + Numerals.decimals(ex, 3) + " against "
                + Numerals.decimals(against, 3) + ", a gap of " + Numerals.decimals(ex - against, 3) + " years.";
    }

    /** What the total covers and what the limits are, in a sentence. */
    public static String summary(ActualToExpected deaths, double level) {
        return "The total is over ages " + deaths.total().interval()
                + (deaths.weighting() == Weighting.LIVES
                        ? ". The limits are exact Poisson ones at " + Numerals.percent(level) + "."
                        : Double.isNaN(deaths.total().variance())
                                ? ", by amounts."
                                : ", by amounts. The limits, at " + Numerals.percent(level)
                                        + ", allow for the amounts' variance.");
    }

    private void add(Deaths group, boolean total, double level) {
        add(
                total ? null : group.interval().start(),
                total ? null : LifeTableRows.width(group.interval()),
                total ? "total" : group.interval(),
                group.exposure(),
                group.actual(),
                group.expected(),
                group.ratio(),
                group.lower(level),
                group.upper(level));
    }

    private void add(@Nullable Object... values) {
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(reference.table());
        cells.addAll(Arrays.asList(values));
        cells.add(reference.year());
        cells.add(reference.sex());
        rows.add(label, cells);
    }

    private static double expectation(LifeTable table, double age) {
        return table.isClosed() ? table.expectation(age) : Double.NaN;
    }
}
