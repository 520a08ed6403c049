package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Draft;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Refusal;

/** Reads rows of a law and its parameters, such as the output of fit. */
final class ParameterRows implements RowReader {
    private static final List<String> TELLING = List.of("loss", "edition", "law", "kind", "source");
    private static final Set<String> USUAL = Set.of("best", "fitted");

    private final Header header;
    private final Placement placement;
    private final Identity surroundings;
    private final List<HeadedColumn> labelColumns;
    private final int law;
    private final Map<List<String>, Law> defined = new HashMap<>();
    private int count;
    private boolean warned;

    ParameterRows(Header header, Placement placement) {
        this.header = header;
        this.placement = placement;
        this.surroundings = placement.identity();
        this.labelColumns = header.columns().stream()
                .filter(column -> column.field().namesRow())
                .toList();
        this.law = header.indexOf(Field.LAW);
    }

    @Override
    public boolean holds(Row row) {
        boolean aged = !row.cell(header.indexOf(Field.AGE)).isEmpty();
        boolean named = law(row).isPresent();
        long figures = row.filled().stream().filter(RowKinds::isFigure).count();
        boolean prose = row.isAligned() && row.size() != header.columns().size();
        boolean others = row.cell(law).isEmpty() && header.find(Field.EXIT).isPresent();
        return !aged
                && !others
                && (named || (figures > 0 && !prose && row.filled().stream().noneMatch(AgeLabel::isSummary)));
    }

    @Override
    public List<HeadedColumn> columns() {
        return header.columns().stream()
                .filter(column -> column.field().namesRow()
                        || column.index() == law
                        || TELLING.contains(column.name())
                        || CurveColumns.RATE_ERRORS.contains(column.heading().text())
                        || column.name().matches(CurveColumns.DEFINITION + "|(first|last)_age|[ab]\\d")
                        || defined.values().stream()
                                .flatMap(each -> each.parameters().stream())
                                .anyMatch(parameter ->
                                        CurveColumns.of(parameter.name()).equals(column.name()))
                        || Laws.all().stream()
                                .flatMap(each -> each.parameters().stream())
                                .anyMatch(parameter -> parameter.name().equalsIgnoreCase(column.name())))
                .toList();
    }

    @Override
    public void read(Row row) {
        RowLabels labels = new RowLabels(labelColumns, surroundings.withHint(" row", Integer.toString(++count)));
        labels.advance(row);
        if (cell(row, "status").equalsIgnoreCase(CurveColumns.FAILED)) {
            placement
                    .drafts()
                    .note(Note.information(
                            "failed-fit-left-out", "line " + row.line() + " is a fit that failed, and is left out."));
            return;
        }
        Identity identity = labels.identity();
        for (String name : TELLING) {
            identity = identity.withHint(name, USUAL.contains(cell(row, name)) ? "" : cell(row, name));
        }
        // Release 0.1.0 marked the rows whose rates were not their curve's.
        if (!warned && cell(row, "forecast").equals("curve-only")) {
            warned = true;
            placement
                    .drafts()
                    .note(
                            Note.warning(
                                    "parameters-not-forecast",
                                    "the parameters projected by " + cell(row, "method")
                                            + " are not the whole forecast, so their life table differs from it, at old ages by years. Project the history again."));
        }
        Draft draft = placement.drafts().ready(identity, label -> curve(row).withLabel(label));
        if (!labels.problem().isEmpty()) {
            draft.fail(labels.problem());
        }
    }

    private List<Double> rateErrors(Row row) {
        List<Double> errors = CurveColumns.RATE_ERRORS.stream()
                .map(heading -> find(heading)
                        .filter(column -> !NumberStyle.isMissing(row.cell(column.index())))
                        .map(column -> placement.number(row, column))
                        .orElse(Double.NaN))
                .toList();
        return errors.stream().allMatch(error -> error.isNaN()) ? List.of() : errors;
    }

    private Curve curve(Row row) {
        placement.checkWidth(row, header.columns().size());
        String place = "line " + row.line();
        Law named;
        try {
            named = law(row).orElseGet(() -> definedLaw(row));
        } catch (BadInputException e) {
            throw e.withPlace(place);
        }
        List<Double> values = new ArrayList<>();
        for (Parameter parameter : named.parameters()) {
            HeadedColumn column = find(CurveColumns.of(parameter.name()))
                    .filter(found -> !NumberStyle.isMissing(row.cell(found.index())))
                    .orElseThrow(() -> new BadInputException(place + ": there is no value for " + parameter + ". "
                            + named.name() + " needs one in each of the columns " + named.parameters() + "."));
            values.add(placement.number(row, column));
        }
        try {
            return withAges(
                    Curve.of(
                                    named,
                                    values.stream()
                                            .mapToDouble(Double::doubleValue)
                                            .toArray())
                            .withRateErrors(rateErrors(row)),
                    row);
        } catch (BadInputException e) {
            throw e.withPlace(place);
        }
    }

    private Curve withAges(Curve curve, Row row) {
        int first = age(row, "first_age", 0);
        Curve fitted = curve.fittedAt(new AgeRange(
                first,
                age(row, "last_age", Math.max(first, curve.law().defaultAges().last()))));
        if (fitted.equals(curve) || !placement.drafts().choices().accepted.contains(Refusal.OUTSIDE_FITTED_AGES)) {
            return fitted;
        }
        placement.drafts().note(fitted.limitOfAges());
        return curve;
    }

    private int age(Row row, String heading, int otherwise) {
        return find(heading)
                .or(() -> find(heading.replace('_', ' ')))
                .filter(column -> !NumberStyle.isMissing(row.cell(column.index())))
                .map(column -> (int) placement.number(row, column))
                .orElse(otherwise);
    }

    private Law definedLaw(Row row) {
        String name = row.cell(law).replaceAll("\\s", " ");
        String definition = cell(row, CurveColumns.DEFINITION);
        if (definition.isEmpty() && name.matches("formula(-\\d+)?|reference")) {
            throw new BadInputException("the law " + name + " needs its text in a column named "
                    + CurveColumns.DEFINITION + ", as a saved fit has it.");
        }
        return defined.computeIfAbsent(List.of(name, definition), unused -> Laws.defined(name, definition));
    }

    private Optional<Law> law(Row row) {
        return Laws.find(Words.slug(row.cell(law)));
    }

    private String cell(Row row, String heading) {
        return find(heading).map(column -> row.cell(column.index())).orElse("");
    }

    private Optional<HeadedColumn> find(String heading) {
        List<HeadedColumn> alike = header.columns().stream()
                .filter(column -> column.heading().text().equalsIgnoreCase(heading))
                .toList();
        return alike.stream()
                .filter(column -> column.heading().text().equals(heading))
                .findFirst()
                .or(() -> alike.stream().findFirst());
    }
}
