package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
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
        return of(table, row -> row.exLower(level), row -> row.exUpper(level));
    }

    /** The usual columns, with a projection's limits on each row's ex. */
    public static Rows of(LifeTable table, List<ProjectedValue> limits) {
        Function<LifeTableRow, ProjectedValue> own =
                row -> limits.get(table.rows().indexOf(row));
        return of(table, row -> own.apply(row).lower(), row -> own.apply(row).upper());
    }

    private static Rows of(
            LifeTable table,
            Function<LifeTableRow, @Nullable Object> lower,
            Function<LifeTableRow, @Nullable Object> upper) {
        int places = places(table);
        return RowLayout.of(table.rows())
                .integer("age", row -> row.interval().start())
                .integer("width", row -> width(row.interval()))
                .decimals("mx", 6, LifeTableRow::mx)
                .decimals("ax", 3, LifeTableRow::ax)
                .decimals("qx", 6, LifeTableRow::qx)
                .decimals("px", 6, LifeTableRow::px)
                .decimals("lx", places, LifeTableRow::lx)
                .decimals("dx", places, LifeTableRow::dx)
                .decimals("Lx", places, LifeTableRow::yearsLived)
                .decimals("Tx", places, LifeTableRow::yearsAhead)
                .decimals("ex", 3, LifeTableRow::ex)
                .decimals("ex_lower", 3, lower)
                .decimals("ex_upper", 3, upper)
                .under(table.label());
    }

    /** The counts behind each row, the table's basis, and the rule that gave the row its ax. */
    public static Rows provenance(LifeTable table) {
        return RowLayout.of(table.rows())
                .integer("deaths", LifeTableRow::deaths)
                .decimals("exposure", 1, LifeTableRow::exposure)
                .text("basis", row -> table.label().basis())
                .text("rule", LifeTableRow::rule)
                .under(table.label());
    }

    /** The period table of a cohort's year of birth, at the cohort's ages; q is blank unless the groups are the same. */
    public static Rows period(LifeTable cohort, Optional<LifeTable> period) {
        Function<AgeInterval, Optional<LifeTableRow>> row = ages -> period.flatMap(table -> table.find(ages.start()));
        Function<AgeInterval, Optional<LifeTableRow>> same =
                ages -> row.apply(ages).filter(found -> found.interval().equals(ages));
        boolean sameStart = period.isPresent() && period.get().firstAge() == cohort.firstAge();
        return RowLayout.of(cohort.intervals())
                .decimals("qx_period", 6, ages -> same.apply(ages).map(LifeTableRow::qx))
                .decimals(
                        "lx_period",
                        places(cohort),
                        ages -> row.apply(ages).filter(found -> sameStart).map(LifeTableRow::lx))
                .decimals("ex_period", 3, ages -> row.apply(ages).map(LifeTableRow::ex))
                .under(cohort.label());
    }

    /** The lives at risk in each row of a table made from lifetimes, and the standard error of its survivors. */
    public static Rows sampling(LifeTable table, Optional<LifetimeEstimate> estimate) {
        Rows rows = new Rows(Column.decimals("at_risk", 1), Column.significant("se_lx", 4));
        for (LifeTableRow row : table.rows()) {
            int age = row.interval().start();
            Optional<Double> error = estimate.map(
                    known -> row.lx() * known.relativeErrorOfSurvival(age).orElse(Double.NaN));
            rows.add(table.label(), estimate.map(known -> known.atRisk(age)), error);
        }
        return rows;
    }

    /** The survivorship ratios, each under the ages at the start of a step; births have no age. */
    public static Rows survivorship(LifeTable table) {
        return RowLayout.of(Survivorship.of(table))
                .integer("age", step -> step.from().map(AgeInterval::start))
                .integer("width", step -> step.from().map(LifeTableRows::width))
                .text("from", step -> step.from().map(AgeInterval::toString).orElse("births"))
                .text("to", Survivorship::to)
                .decimals("ratio", 6, Survivorship::ratio)
                .under(table.label());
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
}
