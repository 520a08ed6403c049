package org.lifecurve.forecast.internal.simulate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.internal.YearsLived;

/** The quantiles of one projected year's parameters, q and e. */
public final class SimulatedYear {
    private final int year;
    private final AgeSchedule schedule;
    private final List<LifeTableRow> tableRows;
    private final int[] scheduleRows;
    private final double[] hazards;

    /** Each schedule row's hazard ratio, then each table row's e, then the parameters. */
    private final SimulatedColumns columns;

    public SimulatedYear(
            AgeSchedule schedule, LifeTable table, int parameters, int count, IntFunction<SimulatedOutcome> outcomes) {
        this.year = table.label().year().orElseThrow();
        this.schedule = schedule;
        this.tableRows = table.isClosed() ? table.rows() : List.of();
        this.scheduleRows = tableRows.stream()
                .mapToInt(row -> schedule.rowAt(row.interval().start()))
                .toArray();
        this.hazards = tableRows.stream()
                .mapToDouble(row -> AgeSchedule.hazard(row.qx()))
                .toArray();
        int width = schedule.size() + tableRows.size() + parameters;
        this.columns = new SimulatedColumns(count, width, path -> {
            SimulatedOutcome outcome = outcomes.apply(path);
            double[] values = new double[width];
            for (int row = 0; row < schedule.size(); row++) {
                values[row] = outcome.ratio(row);
            }
            System.arraycopy(expectations(values), 0, values, schedule.size(), tableRows.size());
            System.arraycopy(outcome.parameters(), 0, values, width - parameters, parameters);
            return values;
        });
    }

    public int year() {
        return year;
    }

    public DoubleUnaryOperator parameter(int index) {
        return columns.quantiles(schedule.size() + tableRows.size() + index);
    }

    /** For one row, or a group of rows, whose errors are then taken to move together. */
    public DoubleUnaryOperator probability(AgeInterval ages) {
        int first = schedule.rowAt(ages.start());
        int last = schedule.rowAt(ages.end() - 1);
        return share -> AgeSchedule.probability(IntStream.rangeClosed(first, last)
                .mapToDouble(row -> AgeSchedule.hazard(schedule.value(row))
                        * columns.quantiles(row).applyAsDouble(share))
                .sum());
    }

    public DoubleUnaryOperator expectation(int tableRow) {
        return columns.quantiles(schedule.size() + tableRow);
    }

    /** The central table with its hazards multiplied and its ax kept. Its extension takes the last row's ratio. */
    private double[] expectations(double[] ratios) {
        double[] q = new double[hazards.length];
        double[] lived = new double[hazards.length];
        for (int i = 0; i < q.length; i++) {
            LifeTableRow row = tableRows.get(i);
            double ratio = ratios[scheduleRows[i]];
            q[i] = AgeSchedule.probability(ratio * hazards[i]);
            lived[i] = row.interval().isOpen()
                    ? row.ex() / ratio
                    : YearsLived.within(row.interval().width(), q[i], row.ax());
        }
        return YearsLived.fromEachRow(q, lived, 0);
    }
}
