package org.lifecurve.report.internal.page;

import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;

/** A table's columns for the parameters of some laws. */
public final class ParameterColumns {
    private final List<String> names;

    public ParameterColumns(List<Law> laws) {
        names = laws.stream().flatMap(law -> namesOf(law).stream()).distinct().toList();
    }

    public List<Column> between(List<Column> before, List<Column> after) {
        return Stream.of(
                        before,
                        names.stream().map(name -> Column.significant(name, 5)).toList(),
                        after)
                .flatMap(List::stream)
                .toList();
    }

    public List<Double> cells(Curve curve) {
        List<String> own = namesOf(curve.law());
        return names.stream()
                .map(name -> own.contains(name) ? curve.value(name) : Double.NaN)
                .toList();
    }

    private static List<String> namesOf(Law law) {
        return law.parameters().stream().map(Parameter::name).toList();
    }
}
