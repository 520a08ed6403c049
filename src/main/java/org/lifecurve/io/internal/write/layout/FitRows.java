package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;

/** Fits and curves, one to a row, with a column for each parameter of the laws. The rows read back as curves. */
public record FitRows(List<String> parameters, List<Column> columns, Function<Note, String> wording) {
    /** The layout for these laws. */
    public static FitRows of(List<Law> laws) {
        List<String> parameters = Lists.map(CurveColumns.parameterNames(laws), CurveColumns::of);
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("law"), Column.text("status"), Column.integer("n"), Column.significant("s2", 5)));
        parameters.forEach(name -> columns.add(Column.significant(name, 5)));
        parameters.forEach(name -> columns.add(Column.significant("se_" + name, 3)));
        columns.addAll(List.of(
                Column.integer("first_age"),
                Column.integer("last_age"),
                Column.text("loss"),
                Column.significant("loss_value", 6),
                Column.decimals("aic", 1),
                Column.decimals("bic", 1),
                Column.text("note"),
                Column.text("basis")));
        if (Lists.any(laws, law -> law.findDefinition().isPresent())) {
            columns.add(Column.text(CurveColumns.DEFINITION));
        }
        CurveColumns.RATE_ERRORS.forEach(name -> columns.add(Column.significant(name, 2)));
        return new FitRows(parameters, columns, Note::text);
    }

    /** The layout whose notes have their remedies, in a front's words. */
    public FitRows withWording(Function<Note, String> chosen) {
        return new FitRows(parameters, columns, chosen);
    }

    /** The layout with the total deaths and each test's p, for the cells of {@link #tests}. */
    public FitRows withTests() {
        List<Column> more = new ArrayList<>(List.of(
                Column.decimals("actual", 1), Column.decimals("expected", 2), Column.decimals("chi_square", 1)));
        Graduation.TESTS.forEach(test -> more.add(Column.decimals(pColumn(test), 4)));
        return with(more);
    }

    /** The cells of {@link #withTests}; none unless the deaths are known. */
    public static Map<String, Object> tests(Fit fit) {
        if (!fit.hasCounts()) {
            return Map.of();
        }
        Graduation graduation = Graduation.of(fit);
        Map<String, Object> cells = new HashMap<>();
        cells.put("actual", graduation.actualDeaths());
        cells.put("expected", graduation.expectedDeaths());
        cells.put("dispersion", graduation.observedDispersion());
        graduation.find("chi-square").ifPresent(test -> cells.put("chi_square", test.statistic()));
        graduation.tests().forEach(test -> cells.put(pColumn(test.name()), test.p()));
        return cells;
    }

    /** The layout with more columns at the end, which a row fills from its {@code extra} cells, by name. */
    public FitRows with(List<Column> more) {
        return new FitRows(
                parameters, Stream.concat(columns.stream(), more.stream()).toList(), wording);
    }

    /** The layout with {@code A_lower}, {@code A_upper} and so on. */
    public FitRows withIntervals() {
        Stream<String> names = parameters.stream().flatMap(name -> Stream.of(name + "_lower", name + "_upper"));
        return with(names.map(name -> Column.significant(name, 4)).toList());
    }

    /** A block with the columns and no rows, to collect others with {@link Rows#addAll}. */
    public Rows empty() {
        return new Rows(columns);
    }

    public Rows fit(Fit fit, Map<String, ?> extra) {
        Map<String, Object> cells = cells(fit);
        cells.putAll(extra);
        return curve(fit.curve(), fit.verdict().status(), cells);
    }

    private Map<String, Object> cells(Fit fit) {
        Map<String, Object> cells = new HashMap<>();
        cells.put("n", fit.n());
        cells.put("s2", fit.s2());
        for (Parameter parameter : fit.law().parameters()) {
            cells.put("se_" + CurveColumns.of(parameter.name()), fit.standardError(parameter.name()));
        }
        cells.put("first_age", fit.ages().first());
        cells.put("last_age", fit.ages().last());
        cells.put("loss", fit.loss());
        cells.put("loss_value", fit.lossValue());
        cells.put("aic", fit.aic());
        cells.put("bic", fit.bic());
        cells.put("note", Lists.join(fit.remarks(), " ", wording));
        return cells;
    }

    /** A row for a curve that was not fitted here, such as a published or projected one. */
    public Rows curve(Curve curve, String status, Map<String, ?> extra) {
        Map<String, Object> cells = new HashMap<>(extra);
        cells.put("law", curve.law().name());
        cells.put("status", status);
        if (curve.firstAge() > 0) {
            cells.putIfAbsent("first_age", curve.firstAge());
        }
        if (curve.ages().last() < Curve.LAST_AGE) {
            cells.putIfAbsent("last_age", curve.ages().last());
        }
        curve.law().findDefinition().ifPresent(text -> cells.put(CurveColumns.DEFINITION, text));
        cells.put("basis", cohortMark(curve.label()));
        for (int band = 0; band < curve.rateErrors().size(); band++) {
            cells.put(CurveColumns.RATE_ERRORS.get(band), curve.rateErrors().get(band));
        }
        double[] values = curve.values();
        for (int i = 0; i < values.length; i++) {
            cells.put(CurveColumns.of(curve.law().parameters().get(i).name()), values[i]);
        }
        return row(curve.label(), cells);
    }

    /** A row to go under a fit whose hump is in old age. */
    public Rows youngHump(Fit young) {
        return curve(young.curve(), "young-hump: " + young.verdict(), cells(young));
    }

    public Rows failure(Label label, Law law, Note why) {
        return row(label, Map.of("law", law.name(), "status", CurveColumns.FAILED, "note", wording.apply(why)));
    }

    /** What people need of many rows: everything but the errors, the notes and a loss that repeats S². */
    public static Rows brief(Rows rows, boolean lossIsS2) {
        Set<String> wordy = Set.of("note", CurveColumns.DEFINITION);
        return rows.without(
                name -> name.startsWith("se_") || wordy.contains(name) || (lossIsS2 && name.startsWith("loss")));
    }

    /** Blank for a period table, so that text for people has the column only when it matters. */
    static String cohortMark(Label label) {
        return label.basis() == Basis.COHORT ? label.basis().toString() : "";
    }

    private static String pColumn(String test) {
        return "p_" + test.replace('-', '_');
    }

    private Rows row(Label label, Map<String, Object> cells) {
        return empty().add(label, Lists.map(columns, column -> cells.get(column.name())));
    }
}
