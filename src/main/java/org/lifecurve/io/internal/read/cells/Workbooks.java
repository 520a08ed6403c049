package org.lifecurve.io.internal.read.cells;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;

/** What both kinds of workbook share. */
final class Workbooks {
    private static final int SAMPLE_ROWS = 200;

    // POI warns of harmless things, such as a workbook with no author. A logger keeps its level only while held.
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    private Workbooks() {}

    static void quieten() {
        if (POI_LOG.getLevel() == null) {
            POI_LOG.setLevel(Level.OFF);
        }
    }

    /** A sheet whose numbers that are stored as text follow the given style, or else the one that they show. */
    static CellGrid sheet(
            String name, String kind, boolean hidden, @Nullable NumberStyle given, Supplier<@Nullable StoredRow> rows) {
        Deque<StoredRow> sample = new ArrayDeque<>();
        for (StoredRow row = rows.get(); row != null; row = sample.size() < SAMPLE_ROWS ? rows.get() : null) {
            sample.add(row);
        }
        List<Row> texts = Lists.map(sample, StoredRow::textOnly);
        NumberStyle style = given != null ? given : NumberStyle.of(texts, NumberStyle.POINT);
        RowSupply supply = () -> {
            StoredRow row = sample.isEmpty() ? rows.get() : sample.remove();
            return row == null ? null : row.read(style);
        };
        return new CellGrid(name, kind, supply, NumberStyle.EITHER, false, hidden);
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "the workbook or zip is damaged, cut short or locked with a password. Download it again, or save a copy as xlsx or CSV.",
                cause);
    }
}
