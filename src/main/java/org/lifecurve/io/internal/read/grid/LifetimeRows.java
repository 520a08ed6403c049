package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.LifetimesDraft;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.BadInputException;

/** Reads a row for each individual. Only a table or a sex column parts them; other columns describe the person. */
final class LifetimeRows implements HeadedRows.Reader {
    private final Placement placement;
    private final int width;
    private final HeadedColumn exit;
    private final Optional<HeadedColumn> enter;
    private final Optional<HeadedColumn> event;
    private final boolean marksCensoring;
    private final List<HeadedColumn> labelColumns;
    private final RowLabels labels;
    private @Nullable LifetimesDraft draft;

    LifetimeRows(Header header, Placement placement) {
        this.placement = placement;
        this.width = header.columns().size();
        this.exit = header.find(Field.EXIT).orElseThrow();
        this.enter = header.find(Field.ENTER).or(() -> named(header, "entry.?age|age.?(?:at.?)?entry|start(?:.?age)?"));
        Optional<HeadedColumn> death = header.find(Field.EVENT).or(() -> named(header, "status|delta|deaths"));
        this.event = death.or(() -> named(header, "cens(?:or(?:ed)?)?"));
        this.marksCensoring = death.isEmpty();
        Set<Field> parting =
                header.find(Field.TABLE).isPresent() ? Set.of(Field.SEX, Field.TABLE, Field.YEAR) : Set.of(Field.SEX);
        this.labelColumns = Lists.filter(header.columns(), column -> parting.contains(column.field()));
        this.labels = new RowLabels(labelColumns, placement.identity());
    }

    @Override
    public boolean holds(Row row) {
        String cell = exit.in(row);
        if (NumberStyle.looksNumeric(cell)) {
            return true;
        }
        boolean spell = Stream.concat(enter.stream(), event.stream())
                .anyMatch(column -> NumberStyle.looksNumeric(column.in(row)));
        boolean oneWord = !cell.isEmpty() && !cell.contains(" ");
        return spell || (oneWord && row.size() == width && !RowKinds.isKey(cell) && !RowKinds.isRule(row));
    }

    @Override
    public List<HeadedColumn> columns() {
        return Stream.of(labelColumns.stream(), enter.stream(), Stream.of(exit), event.stream())
                .flatMap(columns -> columns)
                .toList();
    }

    @Override
    public void read(Row row) {
        if (labels.advance(row, /* alone= */ true) || draft == null) {
            draft = placement.drafts().lifetimes(labels.identity());
            if (!labels.problem().isEmpty()) {
                draft.fail(labels.problem());
            }
        }
        double from;
        double to;
        try {
            placement.checkWidth(row, width);
            from = enter.isPresent() ? placement.number(row, enter.get()) : 0;
            to = placement.number(row, exit);
        } catch (BadInputException e) {
            draft.fail(e.note());
            return;
        }
        try {
            draft.add(from, to, event.isEmpty() || died(row.cell(event.get().index())));
        } catch (BadInputException e) {
            draft.fail(e.note().withPlace("line " + row.line()));
        }
    }

    private boolean died(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai" -> !marksCensoring;
            case "0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux" -> marksCensoring;
            case "dead", "died", "death" -> true;
            case "alive", "censored", "withdrawn" -> false;
            default ->
                throw new BadInputException("the event is " + Row.quote(cell) + ". Write 1 or TRUE for a death,"
                        + " and 0 or FALSE for a censored spell.");
        };
    }

    private static Optional<HeadedColumn> named(Header header, String names) {
        Pattern pattern = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
        return Lists.first(
                header.columns(), column -> pattern.matcher(column.text()).matches());
    }
}
