package org.lifecurve.io.internal.write.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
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
    private ComparisonRows() {}

    /** S², and ex side by side at these ages. A table that is not closed has a blank ex. */
    public static Rows expectations(Comparison comparison, List<Double> ages) {
        boolean bothClosed =
                comparison.table().isClosed() && comparison.reference().isClosed();
        double s2 = comparison.intervals().isEmpty() && bothClosed ? Double.NaN : comparison.s2();
        LifeTable own = comparison.table();
        LifeTable other = comparison.reference();
        RowLayout<Double> layout = against(other.label(), ages)
                .significant("s2", 5, age -> s2)
                .decimals("age", ages.stream().allMatch(age -> age % 1 == 0) ? 0 : 2, age -> age)
                .decimals("ex", 3, age -> expectation(own, age))
                .decimals("ex_against", 3, age -> expectation(other, age))
                .decimals("gap", 3, age -> expectation(own, age) - expectation(other, age));
        return ending(layout, comparison.label(), other.label());
    }

    /** Each age group's share of the gap in ex at this age. The last running total is the gap. */
    public static Rows contributions(Comparison comparison, int fromAge) {
        List<Contribution> shares = comparison.contributions(fromAge);
        Map<Contribution, Double> running = new HashMap<>();
        double sum = 0;
        for (Contribution share : shares) {
            sum += share.total();
            running.put(share, sum);
        }
        RowLayout<Contribution> layout = against(comparison.reference().label(), shares)
                .integer("gap_age", share -> fromAge)
                .integer("age", share -> share.interval().start())
                .integer("width", share -> LifeTableRows.width(share.interval()))
                .decimals("direct", 4, Contribution::direct)
                .decimals("indirect", 4, Contribution::indirect)
                .decimals("contribution", 4, Contribution::total)
                .decimals("cumulative", 4, running::get);
        return ending(layout, comparison.label(), comparison.reference().label());
    }

    /** Each part's share of the gap in ex at an age. The shares sum to the gap. */
    public static Rows shares(
            Label label, Label reference, GapShares.Split split, Law law, double age, Map<String, Double> shares) {
        RowLayout<String> layout = against(reference, List.copyOf(shares.keySet()))
                .text("law", part -> law.name())
                .decimals("age", age % 1 == 0 ? 0 : 2, part -> age)
                .text(split.toString(), part -> part)
                .decimals("contribution", 4, shares::get);
        return ending(layout, label, reference);
    }

    /** Actual against expected deaths by age, then a row for the total, which has no age. */
    public static Rows deaths(ActualToExpected deaths, List<Deaths> groups, Label reference, double level) {
        return deaths(deaths.label(), reference, groups, false, level)
                .addAll(deaths(deaths.label(), reference, List.of(deaths.total()), true, level));
    }

    private static Rows deaths(Label label, Label reference, List<Deaths> groups, boolean total, double level) {
        RowLayout<Deaths> layout = against(reference, groups)
                .integer("age", group -> total ? null : group.interval().start())
                .integer("width", group -> total ? null : LifeTableRows.width(group.interval()))
                .text("ages", group -> total ? "total" : group.interval())
                .decimals("exposure", 1, Deaths::exposure)
                .decimals("actual", 1, Deaths::actual)
                .decimals("expected", 1, Deaths::expected)
                .decimals("ratio", 4, Deaths::ratio)
                .decimals("ratio_lower", 4, group -> group.lower(level))
                .decimals("ratio_upper", 4, group -> group.upper(level));
        return ending(layout, label, reference);
    }

    /** The rows under one heading, without the columns that the heading and a summary give. */
    public static Rows forPeople(Rows rows, Label reference, Function<Label, String> names) {
        boolean banded = rows.columns().contains(Column.text("ages"));
        Rows shown = rows.without(name -> name.matches("against.*|s2") || (banded && name.matches("age|width")));
        Rows headed = new Rows(shown.columns());
        for (Rows.Row row : shown.rows()) {
            headed.add(Label.of(names.apply(row.label()) + " against " + names.apply(reference)), row.cells());
        }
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
        String total = "The total is over ages " + deaths.total().interval();
        if (deaths.weighting() == Weighting.LIVES) {
            return total + ". The limits are exact Poisson ones at " + Numerals.percent(level) + ".";
        }
        String limits = " The limits, at " + Numerals.percent(level) + ", allow for the amounts' variance.";
        return total + ", by amounts." + (Double.isNaN(deaths.total().variance()) ? "" : limits);
    }

    private static <T> RowLayout<T> against(Label reference, List<T> items) {
        return RowLayout.of(items).text("against", item -> reference.table());
    }

    private static Rows ending(RowLayout<?> layout, Label label, Label reference) {
        return layout.integer("against_year", item -> reference.year())
                .text("against_sex", item -> reference.sex())
                .under(label);
    }

    private static double expectation(LifeTable table, double age) {
        return table.isClosed() ? table.expectation(age) : Double.NaN;
    }
}
