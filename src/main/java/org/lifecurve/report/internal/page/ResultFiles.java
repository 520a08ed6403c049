package org.lifecurve.report.internal.page;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Format;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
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
    private final List<String> fitColumns;
    private final List<String> projectionColumns;
    private final List<Supplier<Rows>> fits = new ArrayList<>();
    private final Rows projections;
    private final Rows expectations = new Rows(
            Column.text("kind"),
            Column.text("source"),
            Column.integer("age"),
            Column.decimals("ex", 3),
            Column.decimals("ex_lower", 3),
            Column.decimals("ex_upper", 3));
    private final Map<String, Supplier<Stream<Rows>>> others = new LinkedHashMap<>();

    /** Files with a column for each parameter of these laws, and last of all for any more that the later ones have. */
    public ResultFiles(List<Law> laws, List<Law> later, Job job) {
        List<Law> all = Stream.concat(laws.stream(), later.stream()).distinct().toList();
        fitLayout = fitLayout(all).withWording(job::word);
        projectionLayout = projectionLayout(all);
        fitColumns = names(fitLayout(laws), fitLayout);
        projectionColumns = names(projectionLayout(laws), projectionLayout);
        projections = projectionLayout.empty();
    }

    private static FitRows fitLayout(List<Law> laws) {
        return FitRows.of(laws).with(List.of(Column.text("source"), Column.text("kind")));
    }

    private static FitRows projectionLayout(List<Law> laws) {
        return FitRows.of(laws)
                .withIntervals()
                .with(List.of(
                        Column.text("source"),
                        Column.integer("origin"),
                        Column.text("against"),
                        Column.significant("s2_of_rates", 5)));
    }

    private static List<String> names(FitRows first, FitRows all) {
        return Stream.of(first, all)
                .flatMap(layout -> layout.empty().columns().stream())
                .map(Column::name)
                .distinct()
                .toList();
    }

    public void addBundled(Curve curve) {
        fits.add(() -> fitLayout.curve(curve, "bundled", Map.of("source", "bundled", "kind", BEST)));
    }

    public void addFits(Label table, List<LawTrial> trials) {
        for (LawTrial trial : trials) {
            trial.attempt().failure().ifPresent(why -> fits.add(() -> fitLayout.failure(table, trial.law(), why)));
            trial.fit().ifPresent(fit -> addFit(fit, BEST));
            trial.youngHump().ifPresent(fit -> addFit(fit, YOUNG_HUMP));
        }
    }

    public void addPublished(Curve curve, String kind, OptionalDouble s2, String note) {
        fits.add(() ->
                fitLayout.curve(curve, PUBLISHED, Map.of("source", PUBLISHED, "kind", kind, "s2", s2, "note", note)));
    }

    /** Adds a projected curve, with any more cells by their columns' names. */
    public void addProjection(Curve curve, String source, int origin, Map<String, ?> more) {
        Map<String, Object> cells = new HashMap<>(more);
        cells.put("source", source);
        cells.put("origin", origin);
        projections.addAll(projectionLayout.curve(curve, "projected", cells));
    }

    public void addExpectations(
            Label label, String kind, String source, List<Integer> ages, List<OptionalDouble> values) {
        for (int i = 0; i < ages.size(); i++) {
            if (values.get(i).isPresent()) {
                expectations.add(label, kind, source, ages.get(i), values.get(i), null, null);
            }
        }
    }

    public void addExpectation(Label label, String kind, String source, int age, ProjectedValue value) {
        expectations.add(label, kind, source, age, value.value(), value.lower(), value.upper());
    }

    /** Adds a file of its own. It is written even with no rows, so that an earlier report's is not left behind. */
    public void addFile(String name, Supplier<Stream<Rows>> blocks) {
        others.put(name, blocks);
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(FITS, PROJECTIONS, EXPECTATIONS));
        names.addAll(others.keySet());
        return names;
    }

    Map<String, Consumer<OutputStream>> files() {
        Map<String, Consumer<OutputStream>> files = new LinkedHashMap<>();
        files.put(
                FITS,
                csv(() -> Stream.concat(
                                Stream.of(fitLayout.empty()), fits.stream().map(Supplier::get))
                        .map(rows -> rows.select(fitColumns))));
        files.put(PROJECTIONS, csv(() -> Stream.of(projections.select(projectionColumns))));
        files.put(EXPECTATIONS, csv(() -> Stream.of(expectations)));
        others.forEach((name, blocks) -> files.put(name, csv(blocks)));
        return files;
    }

    private void addFit(Fit fit, String kind) {
        fits.add(() -> fitLayout.fit(fit, Map.of("source", "fitted", "kind", kind)));
    }

    private static Consumer<OutputStream> csv(Supplier<Stream<Rows>> blocks) {
        return stream -> {
            RowWriter writer = Format.CSV.writer(stream);
            blocks.get().forEachOrdered(writer::write);
            writer.finish();
        };
    }
}
