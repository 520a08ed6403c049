package org.lifecurve.io.internal.read.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Draft;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Refusal;

/** Reads rows of a law and its parameters, such as the output of fit. */
final class ParameterRows implements HeadedRows.Reader {
    private static final List<String> TELLING = List.of("loss", "edition", "law", "kind", "source");
    private static final Set<String> USUAL = Set.of("best", "fitted");

    private final Header header;
    private final Placement placement;
    private final Identity surroundings;
    private final List<HeadedColumn> labelColumns;
    private final int law;
    private final int age;
    private final Drafts drafts;
    private final Map<List<String>, Law> defined = new HashMap<>();
    private int count;
    private boolean warned;

    ParameterRows(Header header, Placement placement) {
        this.header = header;
        this.placement = placement;
        this.surroundings = placement.identity();
        this.labelColumns =
                Lists.filter(header.columns(), column -> column.field().namesRow());
        this.law = header.find(Field.LAW).orElseThrow().index();
        this.age = header.find(Field.AGE).map(HeadedColumn::index).orElse(-1);
        this.drafts = placement.drafts();
    }

    @Override
    public boolean holds(Row row) {
        boolean aged = !row.cell(age).isEmpty();
        boolean named = law(row).isPresent();
        long figures = row.filled().stream().filter(RowKinds::isFigure).count();
        boolean prose = row.isAligned() && row.size() != header.columns().size();
        boolean others = row.cell(law).isEmpty() && header.find(Field.EXIT).isPresent();
        boolean values = figures > 0 && !prose && Lists.none(row.filled(), AgeLabel::isSummary);
        return !aged && !others && (named || values);
    }

    @Override
    public List<HeadedColumn> columns() {
        List<String> own = Lists.map(CurveColumns.parameterNames(List.copyOf(defined.values())), CurveColumns::of);
        List<String> usual = CurveColumns.parameterNames(Laws.all());
        return header.columns().stream()
                .filter(column -> column.field().namesRow()
                        || column.index() == law
                        || TELLING.contains(column.name())
                        || CurveColumns.RATE_ERRORS.contains(column.text())
                        || column.name().matches(CurveColumns.DEFINITION + "|(first|last)_age|[ab]\\d")
                        || own.contains(column.name())
                        || Lists.any(usual, column.name()::equalsIgnoreCase))
                .toList();
    }

    @Override
    public void read(Row row) {
        RowLabels labels = new RowLabels(labelColumns, surroundings.withHint(" row", Integer.toString(++count)));
        labels.advance(row, /* alone= */ false);
        if (cell(row, "status").equalsIgnoreCase(CurveColumns.FAILED)) {
            drafts.inform("failed-fit-left-out", "line " + row.line() + " is a fit that failed, and is left out.");
            return;
        }
        Identity identity = labels.identity();
        for (String name : TELLING) {
            identity = identity.withHint(name, USUAL.contains(cell(row, name)) ? "" : cell(row, name));
        }
        // Release 0.1.0 marked the rows whose rates were not their curve's.
        if (!warned && cell(row, "forecast").equals("curve-only")) {
            warned = true;
            drafts.warn(
                    "parameters-not-forecast",
                    "the parameters projected by " + cell(row, "method")
                            + " are not the whole forecast, so their life table differs from it, at old ages by years. Project the history again.");
        }
        Draft draft = drafts.ready(identity, label -> curve(row).withLabel(label));
        if (!labels.problem().isEmpty()) {
            draft.fail(labels.problem());
        }
    }

    private List<Double> rateErrors(Row row) {
        List<Double> errors = Lists.map(
                CurveColumns.RATE_ERRORS, heading -> number(row, heading).orElse(Double.NaN));
        return Lists.all(errors, error -> error.isNaN()) ? List.of() : errors;
    }

    private Optional<Double> number(Row row, String heading) {
        return find(heading)
                .filter(column -> !NumberStyle.isMissing(column.in(row)))
                .map(column -> placement.number(row, column));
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
        double[] values = named.parameters().stream()
                .mapToDouble(parameter -> number(row, CurveColumns.of(parameter.name()))
                        .orElseThrow(() -> new BadInputException(place + ": there is no value for " + parameter + ". "
                                + named.name() + " needs one in each of the columns " + named.parameters() + ".")))
                .toArray();
        try {
            return withAges(Curve.of(named, values).withRateErrors(rateErrors(row)), row);
        } catch (BadInputException e) {
            throw e.withPlace(place);
        }
    }

    private Curve withAges(Curve curve, Row row) {
        int first = age(row, "first_age", 0);
        int last =
                age(row, "last_age", Math.max(first, curve.law().defaultAges().last()));
        Curve fitted = curve.fittedAt(new AgeRange(first, last));
        if (fitted.equals(curve) || !placement.choices().accepted.contains(Refusal.OUTSIDE_FITTED_AGES)) {
            return fitted;
        }
        drafts.note(fitted.limitOfAges());
        return curve;
    }

    private int age(Row row, String heading, int otherwise) {
        String written = find(heading).isPresent() ? heading : heading.replace('_', ' ');
        return number(row, written).map(Double::intValue).orElse(otherwise);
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
        return find(heading).map(column -> column.in(row)).orElse("");
    }

    private Optional<HeadedColumn> find(String heading) {
        return Lists.first(header.columns(), column -> column.text().equals(heading))
                .or(() -> Lists.first(header.columns(), column -> column.text().equalsIgnoreCase(heading)));
    }
}
