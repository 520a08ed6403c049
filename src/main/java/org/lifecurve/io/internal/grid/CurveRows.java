package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.draft.Draft;
import org.lifecurve.io.internal.draft.Identity;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.io.internal.words.AgeLabel;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Words;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.BadInputException;

/** Reads rows of a law and its parameters, such as the output of fit. */
final class CurveRows implements RowReader {
    private static final List<String> TELLING = List.of("loss", "edition", "law", "kind", "source");
    private static final Set<String> USUAL = Set.of("best", "fitted");

    private final Header header;
    private final Setting setting;
    private final Identity surroundings;
    private final List<Column> labelColumns;
    private final int law;
    private int count;

    CurveRows(Header header, Setting setting) {
        this.header = header;
        this.setting = setting;
        this.surroundings = setting.identity();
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
    public List<Column> columns() {
        return header.columns().stream()
                .filter(column -> column.field().namesRow()
                        || column.index() == law
                        || TELLING.contains(column.name())
                        || Laws.all().stream()
                                .flatMap(each -> each.parameters().stream())
                                .anyMatch(parameter -> parameter.name().equalsIgnoreCase(column.name())))
                .toList();
    }

    @Override
    public void read(Row row) {
        RowLabels labels = new RowLabels(labelColumns, surroundings.withHint(" row", Integer.toString(++count)));
        labels.advance(row);
        if (cell(row, "status").equalsIgnoreCase(FitRows.FAILED)) {
            setting.drafts().note("line " + row.line() + " is a fit that failed, and is left out.");
            return;
        }
        Identity identity = labels.identity();
        for (String name : TELLING) {
            identity = identity.withHint(name, USUAL.contains(cell(row, name)) ? "" : cell(row, name));
        }
        Draft draft = setting.drafts().curve(identity, () -> curve(row));
        if (!labels.problem().isEmpty()) {
            draft.fail(labels.problem());
        }
    }

    private Curve curve(Row row) {
        setting.checkWidth(row, header.columns().size());
        String place = "line " + row.line() + ": ";
        Law named;
        try {
            named = law(row).orElseGet(() -> Laws.named(row.cell(law).replaceAll("\\s", " ")));
        } catch (BadInputException e) {
            throw new BadInputException(place + e.getMessage(), e);
        }
        List<Double> values = new ArrayList<>();
        for (Parameter parameter : named.parameters()) {
            Column column = find(parameter.name())
                    .filter(found -> !NumberStyle.isMissing(row.cell(found.index())))
                    .orElseThrow(() -> new BadInputException(place + "there is no value for " + parameter + ". "
                            + named.name() + " needs one in each of the columns " + named.parameters() + "."));
            values.add(setting.number(row, column));
        }
        try {
            return Curve.of(
                    named, values.stream().mapToDouble(Double::doubleValue).toArray());
        } catch (BadInputException e) {
            throw new BadInputException(place + e.getMessage(), e);
        }
    }

    private Optional<Law> law(Row row) {
        return Laws.find(Words.slug(row.cell(law)));
    }

    private String cell(Row row, String heading) {
        return find(heading).map(column -> row.cell(column.index())).orElse("");
    }

    private Optional<Column> find(String heading) {
        List<Column> alike = header.columns().stream()
                .filter(column -> column.heading().text().equalsIgnoreCase(heading))
                .toList();
        return alike.stream()
                .filter(column -> column.heading().text().equals(heading))
                .findFirst()
                .or(() -> alike.stream().findFirst());
    }
}
