package org.lifecurve.analysis.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.layout.LifeTableRows;
import org.lifecurve.io.internal.layout.QueryRows;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;

/** A life table's rows and footnotes. The limits on ex are Chiang's where the deaths were counted, and else from any paths. */
public record ListedTable(Rows rows, List<String> footnotes) {
    public static ListedTable of(
            Input input, LifeTable table, TableRequest request, double estimateLevel, double pathLevel) {
        List<String> footnotes = LifeTableRows.footnotes(table, estimateLevel);
        boolean lacksLimits =
                table.isClosed() && Double.isNaN(table.rows().get(0).exStandardError());
        Optional<Projection> projection = input.findProjection();
        if (!lacksLimits || projection.filter(Projection::hasIntervals).isEmpty()) {
            return new ListedTable(LifeTableRows.of(table, estimateLevel), footnotes);
        }
        List<ProjectedValue> limits =
                projection.orElseThrow().limits(input.rates(), pathLevel, path -> expectations(path, table, request));
        return new ListedTable(
                LifeTableRows.of(table, limits),
                Stream.concat(footnotes.stream(), Stream.of(QueryRows.footnote(pathLevel)))
                        .toList());
    }

    /** A path's ex at each of the table's ages. */
    private static double[] expectations(Rates path, LifeTable table, TableRequest request) {
        double[] byAge = new double[AgeInterval.MAX_AGE + 1];
        Arrays.fill(byAge, Double.NaN);
        Attempt.of(() -> Tabulating.table(new Input.Observed(path), request))
                .result()
                .ifPresent(own -> own.rows().forEach(row -> byAge[row.interval().start()] = row.ex()));
        return table.intervals().stream()
                .mapToDouble(ages -> byAge[ages.start()])
                .toArray();
    }
}
