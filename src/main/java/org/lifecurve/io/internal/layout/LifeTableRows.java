package org.lifecurve.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.Survivorship;

/** Life tables, one row for each age group. The rows read back as the same table. */
public final class LifeTableRows {
    private LifeTableRows() {}

    /** The usual columns, with intervals on ex at this level where the deaths are known. */
    public static Rows of(LifeTable table, double level) {
        return of(
                table,
                row -> table.rows().get(row).exLower(level),
                row -> table.rows().get(row).exUpper(level));
    }

    /** The usual columns, with a projection's limits on each row's ex. */
    public static Rows of(LifeTable table, List<ProjectedValue> limits) {
        return of(
                table,
                row -> limits.get(row).lower().orElse(Double.NaN),
                row -> limits.get(row).upper().orElse(Double.NaN));
    }

    private static Rows of(LifeTable table, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        int places = places(table);
        Rows rows = new Rows(
                Column.integer("age"),
                Column.integer("width"),
                Column.decimals("mx", 6),
                Column.decimals("ax", 3),
                Column.decimals("qx", 6),
                Column.decimals("px", 6),
                Column.decimals("lx", places),
                Column.decimals("dx", places),
                Column.decimals("Lx", places),
                Column.decimals("Tx", places),
                Column.decimals("ex", 3),
                Column.decimals("ex_lower", 3),
                Column.decimals("ex_upper", 3));
        for (int i = 0; i < table.rows().size(); i++) {
            LifeTableRow row = table.rows().get(i);
            rows.add(
                    table.label(),
                    row.interval().start(),
                    width(row.interval()),
                    row.mx(),
                    row.ax(),
                    row.qx(),
                    row.px(),
                    row.lx(),
                    row.dx(),
                    row.yearsLived(),
                    row.yearsAhead(),
                    row.ex(),
                    lower.applyAsDouble(i),
                    upper.applyAsDouble(i));
        }
        return rows;
    }

    /** The counts behind each row, the table's basis, and the rule that gave the row its ax. */
    public static Rows provenance(LifeTable table) {
        Rows rows = new Rows(
                Column.integer("deaths"), Column.decimals("exposure", 1), Column.text("basis"), Column.text("rule"));
        table.rows()
                .forEach(row -> rows.add(
                        table.label(),
                        row.deaths(),
                        row.exposure(),
                        table.label().basis(),
                        row.rule()));
        return rows;
    }

    /** The period table of a cohort's year of birth, at the cohort's ages; q is blank unless the groups are the same. */
    public static Rows period(LifeTable cohort, Optional<LifeTable> period) {
        Rows rows = new Rows(
                Column.decimals("qx_period", 6),
                Column.decimals("lx_period", places(cohort)),
                Column.decimals("ex_period", 3));
        for (AgeInterval ages : cohort.intervals()) {
            Optional<LifeTableRow> row = period.flatMap(table -> table.find(ages.start()));
            rows.add(
                    cohort.label(),
                    value(row.filter(found -> found.interval().equals(ages)), LifeTableRow::qx),
                    value(row.filter(found -> period.orElseThrow().firstAge() == cohort.firstAge()), LifeTableRow::lx),
                    value(row, LifeTableRow::ex));
        }
        return rows;
    }

    /** The lives at risk in each row of a table made from lifetimes, and the standard error of its survivors. */
    public static Rows sampling(LifeTable table, Optional<LifetimeEstimate> estimate) {
        Rows rows = new Rows(Column.decimals("at_risk", 1), Column.significant("se_lx", 4));
        for (LifeTableRow row : table.rows()) {
            int age = row.interval().start();
            OptionalDouble error =
                    estimate.map(known -> known.relativeErrorOfSurvival(age)).orElse(OptionalDouble.empty());
            rows.add(
                    table.label(),
                    estimate.map(known -> known.atRisk(age)).orElse(OptionalDouble.empty()),
                    row.lx() * error.orElse(Double.NaN));
        }
        return rows;
    }

    /** The survivorship ratios, each under the ages at the start of a step; births have no age. */
    public static Rows survivorship(LifeTable table) {
        Rows rows = new Rows(
                Column.integer("age"),
                Column.integer("width"),
                Column.text("from"),
                Column.text("to"),
                Column.decimals("ratio", 6));
        for (Survivorship step : Survivorship.of(table)) {
            rows.add(
                    table.label(),
                    step.from().map(AgeInterval::start).orElse(null),
                    step.from().map(LifeTableRows::width).orElse(null),
                    step.from().map(AgeInterval::toString).orElse("births"),
                    step.to(),
                    step.ratio());
        }
        return rows;
    }

    /** Blocks with the same rows, side by side. */
    public static Rows beside(List<Rows> blocks) {
        Rows joined = new Rows(
                blocks.stream().flatMap(block -> block.columns().stream()).toList());
        List<Rows.Row> first = blocks.get(0).rows();
        for (int i = 0; i < first.size(); i++) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (Rows block : blocks) {
                cells.addAll(block.rows().get(i).cells());
            }
            joined.add(first.get(i).label(), cells);
        }
        return joined;
    }

    /** What people need to know under a table: its rules, what its limits are, and the survivors at its end. */
    public static List<String> footnotes(LifeTable table, double level) {
        List<String> lines = new ArrayList<>(List.of(table.rules()));
        LifeTableRow last = table.rows().get(table.rows().size() - 1);
        boolean byAmounts = table.rates().weighting() == Weighting.AMOUNTS;
        if (!table.isClosed()) {
            lines.add("Survivors at age " + last.interval().end() + ": "
                    + Column.decimals("", places(table)).show(last.lx() - last.dx()) + ".");
        } else if (!Double.isNaN(table.rows().get(0).exStandardError())) {
            lines.add("The limits on ex are Chiang's, at " + Numerals.percent(level)
                    + (byAmounts ? ", with the variance of amounts" : "")
                    + (last.isExtension() ? ". They leave out the uncertainty of the closing." : "."));
        }
        return lines;
    }

    /** Counts keep about six figures, whatever the radix. */
    private static int places(LifeTable table) {
        return (int) Math.max(0, Math.round(5 - Math.log10(table.rows().get(0).lx())));
    }

    static OptionalInt width(AgeInterval ages) {
        return ages.isOpen() ? OptionalInt.empty() : OptionalInt.of(ages.width());
    }

    private static double value(Optional<LifeTableRow> row, ToDoubleFunction<LifeTableRow> column) {
        return row.isPresent() ? column.applyAsDouble(row.get()) : Double.NaN;
    }
}
