package org.lifecurve.report;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Format;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.Label;

/** The full-precision results that go beside a report's page, gathered as its sections are written. */
final class Results {
    static final String FITS = "fits.csv";
    static final String PROJECTIONS = "projections.csv";
    static final String EXPECTATIONS = "expectations.csv";
    static final String BEST = "best";
    static final String YOUNG_HUMP = "young-hump";
    static final String PUBLISHED = "published";

    private final FitRows fitLayout;
    private final FitRows projectionLayout;
    private final Rows fits;
    private final Rows projections;
    private final Rows expectations = new Rows(
            Column.text("kind"),
            Column.text("source"),
            Column.integer("age"),
            Column.decimals("ex", 3),
            Column.decimals("ex_lower", 3),
            Column.decimals("ex_upper", 3));
    private final Map<String, byte[]> others = new LinkedHashMap<>();

    /** Results with a column for each parameter of these laws. */
    Results(List<Law> laws) {
        fitLayout = FitRows.of(laws).with(List.of(Column.text("source"), Column.text("kind")));
        projectionLayout = FitRows.of(laws)
                .withIntervals()
                .with(List.of(
                        Column.text("source"),
                        Column.integer("origin"),
                        Column.text("against"),
                        Column.significant("s2_of_rates", 5)));
        fits = fitLayout.empty();
        projections = projectionLayout.empty();
    }

    void addFits(Subject subject) {
        for (Subject.Trial trial : subject.trials()) {
            if (trial.fit().isEmpty()) {
                fits.addAll(fitLayout.failure(
                        new Failure(subject.label(), trial.attempt().reason()),
                        trial.fitter().law()));
                continue;
            }
            Fit fit = trial.fit().get();
            addFit(fit, BEST);
            trial.youngHump().ifPresent(other -> addFit(other, YOUNG_HUMP));
        }
    }

    void addPublished(Curve curve, String kind, OptionalDouble s2, String note) {
        fits.addAll(
                fitLayout.curve(curve, PUBLISHED, Map.of("source", PUBLISHED, "kind", kind, "s2", s2, "note", note)));
    }

    /** Adds a projected curve, with any more cells by their columns' names. */
    void addProjection(Curve curve, String source, int origin, Map<String, ?> more) {
        Map<String, Object> cells = new HashMap<>(more);
        cells.put("source", source);
        cells.put("origin", origin);
        projections.addAll(projectionLayout.curve(curve, "projected", cells));
    }

    void addExpectations(Label label, String kind, String source, List<Integer> ages, List<OptionalDouble> values) {
        for (int i = 0; i < ages.size(); i++) {
            if (values.get(i).isPresent()) {
                expectations.add(label, kind, source, ages.get(i), values.get(i), null, null);
            }
        }
    }

    void addExpectation(Label label, String source, int age, ProjectedValue value) {
        expectations.add(label, "projected", source, age, value.value(), value.lower(), value.upper());
    }

    /** Adds a file of its own. It is written even with no rows, so that an earlier report's is not left behind. */
    void addFile(String name, Stream<Rows> blocks) {
        others.put(name, csv(blocks));
    }

    List<String> names() {
        List<String> names = new ArrayList<>(List.of(FITS, PROJECTIONS, EXPECTATIONS));
        names.addAll(others.keySet());
        return names;
    }

    Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(FITS, csv(Stream.of(fits)));
        files.put(PROJECTIONS, csv(Stream.of(projections)));
        files.put(EXPECTATIONS, csv(Stream.of(expectations)));
        files.putAll(others);
        return files;
    }

    private void addFit(Fit fit, String kind) {
        fits.addAll(fitLayout.fit(fit, Map.of("source", "fitted", "kind", kind)));
    }

    private static byte[] csv(Stream<Rows> blocks) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RowWriter writer = Format.CSV.writer(bytes);
        blocks.forEachOrdered(writer::write);
        writer.finish();
        return bytes.size() == 0 ? csv(Stream.of(new Rows())) : bytes.toByteArray();
    }
}
