package org.lifecurve.report.internal.page;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.FitRows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;

/** The full-precision results that go beside a report's page, gathered as its sections are written. The largest are laid out only as they are saved. */
public final class ResultFiles {
    public static final String FITS = "fits.csv";
    public static final String PROJECTIONS = "projections.csv";
    public static final String EXPECTATIONS = "expectations.csv";
    public static final String BACKTEST = "backtest.csv";
    public static final String LIFE_TABLES = "life-tables.csv";
    public static final List<String> USUAL_NAMES =
            List.of(ReportFolder.PAGE, FITS, PROJECTIONS, EXPECTATIONS, BACKTEST, LIFE_TABLES);
    public static final String BEST = "best";
    public static final String YOUNG_HUMP = "young-hump";
    public static final String PUBLISHED = "published";

    private final FitRows fitLayout;
    private final FitRows projectionLayout;
    private final List<Supplier<Rows>> fits = new ArrayList<>();
    private final Rows projections;
    private final Rows expectations = new Rows(
            Column.text("kind"),
            Column.text("source"),
            Column.integer("age"),
            Column.decimals("ex", 3),
            Column.decimals("ex_lower", 3),
            Column.decimals("ex_upper", 3));
    private final Map<String, Supplier<Stream<Rows>>> blocks = new LinkedHashMap<>();

    /** Files with a column for each parameter of these laws. */
    public ResultFiles(List<Law> laws, Job job) {
        fitLayout = FitRows.of(laws)
                .with(List.of(Column.text("source"), Column.text("kind")))
                .withWording(job::word);
        projectionLayout = FitRows.of(laws)
                .withIntervals()
                .with(List.of(Column.text("source"), Column.integer("origin"), Column.text("against")));
        projections = projectionLayout.empty();
        fits.add(fitLayout::empty);
        addFile(FITS, () -> fits.stream().map(Supplier::get));
        addFile(PROJECTIONS, () -> Stream.of(projections));
        addFile(EXPECTATIONS, () -> Stream.of(expectations));
    }

    public void addFits(Label table, List<LawTrial> trials) {
        for (LawTrial trial : trials) {
            trial.attempt().failure().ifPresent(why -> fits.add(() -> fitLayout.failure(table, trial.law(), why)));
            trial.fit().ifPresent(fit -> addFit(fit, BEST));
            trial.youngHump().ifPresent(fit -> addFit(fit, YOUNG_HUMP));
        }
    }

    /** Adds a curve that was not fitted here, with any more cells by their columns' names. */
    public void addCurve(Curve curve, String source, Map<String, ?> more) {
        Map<String, Object> cells = new HashMap<>(more);
        cells.put("source", source);
        fits.add(() -> fitLayout.curve(curve, source, cells));
    }

    /** The same for a projected curve. */
    public void addProjection(Curve curve, String source, int origin, Map<String, ?> more) {
        Map<String, Object> cells = new HashMap<>(more);
        cells.putAll(Map.of("source", source, "origin", origin));
        projections.addAll(projectionLayout.curve(curve, "projected", cells));
    }

    /** Adds those of the values that are not NaN. */
    public void addExpectations(Label label, String kind, String source, List<Integer> ages, List<Double> values) {
        for (int i = 0; i < ages.size(); i++) {
            if (Double.isFinite(values.get(i))) {
                expectations.add(label, kind, source, ages.get(i), values.get(i), null, null);
            }
        }
    }

    public void addExpectation(Label label, String kind, String source, int age, ProjectedValue value) {
        expectations.add(label, kind, source, age, value.value(), value.lower(), value.upper());
    }

    /** Adds a file of its own. It is written even with no rows, so that an earlier report's is not left behind. */
    public void addFile(String name, Supplier<Stream<Rows>> rows) {
        blocks.put(name, rows);
    }

    public List<String> names() {
        return List.copyOf(blocks.keySet());
    }

    Map<String, Consumer<OutputStream>> files() {
        Map<String, Consumer<OutputStream>> files = new LinkedHashMap<>();
        blocks.forEach((name, rows) -> files.put(name, stream -> {
            RowWriter writer = Format.CSV.writer(stream);
            rows.get().forEachOrdered(writer::write);
            writer.finish();
        }));
        return files;
    }

    private void addFit(Fit fit, String kind) {
        fits.add(() -> fitLayout.fit(fit, Map.of("source", "fitted", "kind", kind)));
    }
}
