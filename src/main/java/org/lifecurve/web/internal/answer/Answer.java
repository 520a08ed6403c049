package org.lifecurve.web.internal.answer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;

/**
 * What a view shows.
 *
 * @param fields maps, lists, numbers and text, for the page to draw
 * @param rows the same for a spreadsheet, laid out only if asked for
 */
public record Answer(Map<String, Object> fields, Supplier<List<Rows>> rows) {
    /** A map from names and values in turn. */
    public static Map<String, Object> map(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }

    /** A block as people read it, rounded as the command line rounds it. */
    static Map<String, Object> table(Rows rows) {
        return map(
                "columns",
                rows.columns().stream().map(Column::name).toList(),
                "rows",
                rows.rows().stream()
                        .map(row -> IntStream.range(0, row.cells().size())
                                .mapToObj(i ->
                                        rows.columns().get(i).show(row.cells().get(i)))
                                .toList())
                        .toList());
    }

    static Map<String, Object> law(Law law) {
        return map(
                "name",
                law.name(),
                "title",
                law.title(),
                "formula",
                law.formula(),
                "terms",
                law.termNames().stream().map(LegendNames::term).toList(),
                "parameters",
                law.parameters().stream()
                        .map(parameter -> map(
                                "name",
                                parameter.name(),
                                "meaning",
                                parameter.meaning(),
                                "lower",
                                parameter.lower(),
                                "upper",
                                parameter.upper(),
                                "log",
                                parameter.scale() == Parameter.Scale.LOG,
                                "term",
                                law.termNames().indexOf(parameter.term())))
                        .toList());
    }
}
