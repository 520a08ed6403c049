package org.lifecurve.analysis.internal.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.layout.LifeTableRows;
import org.lifecurve.io.internal.layout.QueryRows;
import org.lifecurve.io.internal.output.Rows;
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
        // Groups take the limits of the single ages, so that an ex has one interval however the table is set out.
        Map<Integer, ProjectedValue> byAge =
                projection.orElseThrow().expectations(Tabulating.table(input, request.abridged(List.of())), pathLevel);
        List<ProjectedValue> limits = table.intervals().stream()
                .map(ages -> Objects.requireNonNull(byAge.get(ages.start())))
                .toList();
        return new ListedTable(
                LifeTableRows.of(table, limits),
                Stream.concat(footnotes.stream(), Stream.of(QueryRows.footnote(pathLevel)))
                        .toList());
    }
}
