package org.lifecurve.forecast.internal.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;

/** Collects a model's terms. */
public final class Terms {
    private static final OptionalInt NONE = OptionalInt.empty();
    private final List<ModelTerm> terms = new ArrayList<>();

    public Terms constant(String name, double value) {
        terms.add(new ModelTerm(name, NONE, NONE, NONE, value));
        return this;
    }

    public Terms byAge(String name, List<AgeInterval> rows, double[] values) {
        IntStream.range(0, values.length)
                .forEach(row -> terms.add(
                        new ModelTerm(name, OptionalInt.of(rows.get(row).start()), NONE, NONE, values[row])));
        return this;
    }

    public Terms inYear(String name, int year, double value) {
        terms.add(new ModelTerm(name, NONE, OptionalInt.of(year), NONE, value));
        return this;
    }

    /** Each parameter of curves that are labelled with their years. */
    public Terms ofCurves(List<Curve> curves) {
        curves.forEach(curve -> curve.law()
                .parameters()
                .forEach(parameter ->
                        inYear(parameter.name(), curve.label().year().orElseThrow(), curve.value(parameter.name()))));
        return this;
    }

    Terms ofCohort(String name, int born, double value) {
        terms.add(new ModelTerm(name, NONE, NONE, OptionalInt.of(born), value));
        return this;
    }

    public List<ModelTerm> toList() {
        return List.copyOf(terms);
    }
}
