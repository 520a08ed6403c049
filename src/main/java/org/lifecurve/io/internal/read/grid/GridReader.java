package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/**
 * Finds the tables in a sheet, in one pass. Rows wait as text until a row of data arrives; they are then its header
 * and titles, or a caption that starts a new section under the same header.
 */
public final class GridReader {
    private static final int MOST_WAITING = 60;
    private static final int MOST_TEXT_ROWS = 5000;

    private final CellGrid sheet;
    private final Drafts drafts;
    private final List<Row> waiting = new ArrayList<>();
    private final List<Unread> unreadBlocks = new ArrayList<>();
    private Title title;
    private @Nullable HeadedRows block;
    private @Nullable Row keyRow;
    private @Nullable Row stray;
    private @Nullable Row firstRow;
    private @Nullable Unread unread;
    private boolean headed;
    private boolean skipping;
    private final int draftsBefore;
    private int textRows;

    /** Rows of numbers that could not be read. */
    private static final class Unread {
        private final Note reason;
        private int rows = 1;

        Unread(Note reason) {
            this.reason = reason;
        }
    }

    private GridReader(CellGrid sheet, Title file, Drafts drafts) {
        this.sheet = sheet;
        this.drafts = drafts;
        this.draftsBefore = drafts.size();
        this.title = sheet.name().isEmpty()
                ? file
                : Title.of(sheet.name()).withoutSubject().or(file);
    }

    /** Why a sheet gave no table, and how many rows of numbers it has. */
    public record Miss(Note reason, int rows) {}

    /** Reads a sheet's tables into {@code drafts}, or says why it has none. */
    public static Optional<Miss> read(CellGrid sheet, Title file, Drafts drafts) {
        drafts.sheet = sheet.name();
        GridReader reader = new GridReader(sheet, file, drafts);
        Iterator<Row> rows = AgesAcross.turn(CodedRows.decode(sheet)).rows();
        while (!reader.hasGivenUp() && rows.hasNext()) {
            reader.accept(rows.next());
        }
        return reader.finish();
    }

    // Rows that are not understood are slow to examine, and a huge file of them must not seem to hang.
    private boolean hasGivenUp() {
        return textRows >= MOST_TEXT_ROWS || (skipping && unread != null && unread.rows >= MOST_TEXT_ROWS);
    }

    private void accept(Row raw) {
        HeadedRows current = block;
        if (current != null && waiting.isEmpty() && current.take(current.place(raw))) {
            return;
        }
        firstRow = firstRow == null ? raw : firstRow;
        if (skipping
                && unread != null
                && NumberStyle.looksNumeric(raw.cell(raw.size() - 1))
                && RowKinds.isFigure(raw.cell(raw.firstFilled()))) {
            unread.rows++;
        } else if (RowKinds.isRule(raw)) {
            textRows++;
        } else if (RowKinds.namesKey(raw) && (current == null || !current.holds(current.place(raw)))) {
            keyRow = raw;
            headed = true;
            hold(raw);
        } else if (current == null || headed) {
            awaitData(raw);
        } else {
            betweenRows(current, raw);
        }
    }

    private void awaitData(Row row) {
        if (!startsData(row)) {
            hold(row);
        } else if (skipping && unread != null) {
            unread.rows++;
        } else {
            open(row);
        }
    }

    private boolean startsData(Row row) {
        if (RowKinds.isNumbering(row) && !waiting.isEmpty() && !keyIs(Field.EXIT)) {
            return false;
        }
        if (RowKinds.hasAgeAndValue(row)) {
            return true;
        }
        Row key = keyRow;
        if (key == null || (row.isOnePhrase() && row.size() != key.size())) {
            return false;
        }
        // Under a header, a row with a bad age or a bad value is still data, and must not pass for a title.
        List<String> cells = row.filled();
        return Lists.any(cells, RowKinds::isFigure)
                || (cells.size() > 1
                        && (Lists.any(cells, cell -> AgeLabel.find(cell).isPresent()) || keyIs(Field.LAW)));
    }

    private boolean keyIs(Field field) {
        return keyRow != null
                && Lists.any(keyRow.filled(), cell -> RowKinds.heading(cell).field() == field);
    }

    private void open(Row raw) {
        HeadedRows previous = block;
        try {
            Header written = Header.of(waiting, raw);
            Row data = written.alignment().place(raw);
            Header header = ColumnRoles.complete(written, data, drafts.choices().columns);
            if (previous == null
                    || !previous.header().text().equals(header.text())
                    || !carriesOn(previous, header.titles(), data)) {
                start(header, header.titles(), data);
            }
        } catch (BadInputException e) {
            replaceBlock(null);
            skipping = true;
            unread = new Unread(e.note());
            if (unreadBlocks.size() < MOST_WAITING) {
                unreadBlocks.add(unread);
            }
            waiting.removeIf(row -> headed);
            headed = false;
            keyRow = null;
            return;
        }
        resume(raw);
    }

    private void start(Header header, List<String> titles, Row data) {
        Title next = Title.of(titles).or(title);
        Optional<String> place = Title.findPopulation(titles);
        replaceBlock(new HeadedRows(header, data, new Placement(sheet, next, place.orElse(""), drafts)));
        title = next;
        drafts.title = place.orElse(drafts.title);
    }

    private void betweenRows(HeadedRows current, Row raw) {
        Row row = current.place(raw);
        if (current.holds(row)) {
            List<String> captions = Lists.map(waiting, Row::text);
            if (stray == null && !carriesOn(current, captions, row)) {
                start(current.header(), captions, row);
            }
            resume(raw);
        } else if (RowKinds.isAllHeadings(raw, 2)
                && current.header().find(Field.AGE).map(HeadedColumn::text).equals(Optional.of(""))) {
            headed = true;
            hold(raw);
        } else if (!takeMislabelled(current, row)) {
            hold(raw);
        }
    }

    // A page break or a footnote in the middle of a table starts no new one.
    private boolean carriesOn(HeadedRows current, List<String> captions, Row row) {
        Sex sex = Title.of(captions).sex();
        return current.carriesOn(row) && (sex == Sex.UNKNOWN || sex == title.sex());
    }

    private void resume(Row raw) {
        HeadedRows current = Objects.requireNonNull(block);
        Row row = current.place(raw);
        Row passed = stray;
        if (passed != null && !headed) {
            current.panelWithFigures(passed)
                    .ifPresent(panel -> panel.fail(row, panel.notAnAge(passed).note()));
            stray = null;
        } else if (!current.take(row) && !takeMislabelled(current, row)) {
            current.panelWithFigures(row).ifPresent(panel -> panel.read(row));
        }
        noteStray();
        waiting.clear();
        keyRow = null;
        headed = false;
        skipping = false;
        textRows = 0;
    }

    /** Deals with a row that has values but no age: a total is skipped, and anything like an age is a fault. */
    private boolean takeMislabelled(HeadedRows current, Row row) {
        AgeRows panel = current.panelWithFigures(row).orElse(null);
        if (panel == null) {
            return false;
        }
        String cell = panel.ageCell(row);
        if (AgeLabel.isSummary(cell) || (cell.isEmpty() && Lists.any(row.filled(), AgeLabel::isSummary))) {
            drafts.skip("rows for " + Row.quote(cell.isEmpty() ? "total" : cell));
            panel.pass(row);
        } else if (cell.isEmpty() || AgeLabel.resembles(cell)) {
            panel.read(row);
        } else {
            noteStray();
            stray = row;
            return false;
        }
        return true;
    }

    private void noteStray() {
        if (stray != null) {
            drafts.warn(
                    "row-left-out", "line " + stray.line() + " has no age, and is left out: " + stray.excerpt() + ".");
            stray = null;
        }
    }

    private void hold(Row row) {
        if (waiting.size() == MOST_WAITING) {
            waiting.remove(MOST_WAITING / 2);
        }
        waiting.add(row);
        skipping = false;
        textRows++;
    }

    /** Ends the current block. */
    private void replaceBlock(@Nullable HeadedRows next) {
        if (block != null) {
            block.finish();
        }
        block = next;
    }

    private Optional<Miss> finish() {
        noteStray();
        if (block != null) {
            block.finish();
        }
        if (drafts.size() == draftsBefore) {
            return Optional.of(unreadBlocks.stream()
                    .reduce((one, other) -> other.rows > one.rows ? other : one)
                    .map(largest -> new Miss(largest.reason, largest.rows))
                    .orElseGet(() -> new Miss(Note.failure("no-table", whyEmpty()), 0)));
        }
        for (Unread each : Lists.filter(unreadBlocks, part -> part.rows > 2)) {
            drafts.note(each.reason.withPlace("some rows are left out").withWeight(Note.Weight.WARNING));
        }
        if (hasGivenUp()) {
            drafts.warn(
                    "reading-stopped",
                    "reading stopped after " + MOST_TEXT_ROWS + " lines in a row that are no part of a table.");
        }
        if (!headed) {
            drafts.footnote(Title.of(Lists.map(waiting, Row::text)));
        }
        return Optional.empty();
    }

    private String whyEmpty() {
        if (firstRow == null) {
            return "it is empty. Give a table with a header, such as age,qx, and a row for each age.";
        }
        if (keyRow != null) {
            return "there are no rows of numbers under the header on line " + keyRow.line() + ", " + keyRow.excerpt()
                    + ". Add a row for each age.";
        }
        if (block != null) {
            return "every row under its header is blank or is a fit that failed. Give at least one row of values.";
        }
        return "no table was found: line " + firstRow.line() + " is " + firstRow.excerpt()
                + ", and no row has an age and a number. Give a header, such as age,qx, and a row for each age.";
    }
}
