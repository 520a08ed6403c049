package org.lifecurve.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.io.internal.archive.ArchiveReader;
import org.lifecurve.io.internal.archive.CsvExport;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.cells.Sheet;
import org.lifecurve.io.internal.draft.Drafts;
import org.lifecurve.io.internal.grid.GridReader;
import org.lifecurve.io.internal.grid.GridReader.Miss;
import org.lifecurve.io.internal.words.Title;
import org.lifecurve.rates.BadInputException;

/** Reads the wanted sheets of one file, and accounts for those that hold no table. */
final class Sheets {
    private static final int ROWS_PEEKED = 12;
    private static final int MOST_NAMED = 60;

    private final Title file;
    private final Drafts drafts;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Miss> misses = new LinkedHashMap<>();
    private boolean anyRead;

    Sheets(Title file, Drafts drafts) {
        this.file = file;
        this.drafts = drafts;
    }

    void read(Sheet unread) {
        String name = unread.name();
        names.add(name);
        String wanted = drafts.choices().sheet;
        if (wanted != null && !name.isEmpty() && !wanted.strip().equalsIgnoreCase(name.strip())) {
            return;
        }
        anyRead = true;
        List<Row> start = new ArrayList<>();
        Sheet sheet = unread.peek(ROWS_PEEKED, start);
        if (CsvExport.starts(start)) {
            ArchiveReader.read(CsvExport.parse(sheet), "the Society of Actuaries' export", drafts);
        } else {
            GridReader.read(sheet, file, drafts).ifPresent(miss -> misses.put(name, miss));
        }
    }

    void finish() {
        drafts.enterSheet("");
        String all = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        if (!anyRead) {
            throw new BadInputException("there is no sheet " + Row.quote(String.valueOf(drafts.choices().sheet))
                    + ". Give --sheet with one of " + all + ".");
        }
        if (drafts.size() == 0 && !misses.isEmpty()) {
            Map.Entry<String, Miss> nearest = misses.entrySet().stream()
                    .max(Comparator.comparingInt(miss -> miss.getValue().rows()))
                    .orElseThrow();
            throw new BadInputException((nearest.getKey().isEmpty() ? "" : "sheet " + nearest.getKey() + ": ")
                    + nearest.getValue().reason()
                    + (misses.size() > 1
                            ? " No other sheet has a table either; --sheet picks one of " + all + "."
                            : ""));
        }
        if (!misses.isEmpty()) {
            drafts.skip((misses.size() == 1 ? "the sheet " : "the sheets ") + String.join(", ", misses.keySet()));
        }
        misses.forEach((name, miss) -> {
            if (miss.rows() >= ROWS_PEEKED) {
                drafts.note("sheet " + name + " has numbers but no table that can be read; --sheet " + Row.quote(name)
                        + " says why.");
            }
        });
    }
}
