package org.lifecurve.io.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveReader;
import org.lifecurve.io.internal.read.archive.CsvExport;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.grid.GridReader;
import org.lifecurve.io.internal.read.grid.GridReader.Miss;
import org.lifecurve.io.internal.read.members.MemberFile;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Reads the wanted sheets of one file, and accounts for those that hold no table. */
final class Sheets {
    private static final int ROWS_PEEKED = 12;
    private static final int MOST_NAMED = 60;

    private final Title file;
    private final Drafts drafts;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Miss> misses = new LinkedHashMap<>();
    private final List<String> hidden = new ArrayList<>();
    private boolean anyRead;
    private boolean anyRefused;

    Sheets(Title file, Drafts drafts) {
        this.file = file;
        this.drafts = drafts;
    }

    void read(CellGrid unread) {
        String name = unread.name();
        names.add(name);
        if (!name.isEmpty()) {
            drafts.take("sheet");
        }
        String wanted = drafts.choices().sheet;
        if (wanted != null && !name.isEmpty() && !wanted.strip().equalsIgnoreCase(name.strip())) {
            return;
        }
        if (unread.isHidden() && wanted == null) {
            hidden.add(name);
            return;
        }
        anyRead = true;
        List<Row> start = new ArrayList<>();
        CellGrid sheet = unread.peek(MemberFile.ROWS_NEEDED, start);
        List<Row> top = start.subList(0, Math.min(ROWS_PEEKED, start.size()));
        drafts.firstRows = drafts.firstRows.isEmpty() ? Lists.map(top, Row::cells) : drafts.firstRows;
        Optional<MemberFile> members =
                MemberFile.find(start, name.isEmpty() ? file : Title.of(name).or(file), drafts.choices());
        if (members.isPresent()) {
            readMembers(members.get(), sheet);
        } else if (CsvExport.starts(top)) {
            ArchiveReader.read(CsvExport.parse(sheet), "the Society of Actuaries' export", drafts);
        } else {
            GridReader.read(sheet, file, drafts)
                    .ifPresent(miss -> misses.put(
                            name, new Miss(MemberFile.findMissingHeader(start).orElse(miss.reason()), miss.rows())));
        }
    }

    /** A fault in one sheet of members spoils no other sheet. */
    private void readMembers(MemberFile members, CellGrid sheet) {
        try {
            members.read(sheet, drafts);
        } catch (BadInputException e) {
            if (sheet.name().isEmpty()) {
                throw e;
            }
            drafts.refuse(e.note().withPlace("sheet " + sheet.name()));
            anyRefused = true;
        }
    }

    void finish() {
        drafts.sheet = "";
        String all = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        if (!hidden.isEmpty()) {
            String sheets =
                    hidden.size() == 1 ? "sheet " + hidden.get(0) + " is" : "sheets " + Numerals.list(hidden) + " are";
            Note skipped = Note.information("hidden-sheet", "the hidden " + sheets + " skipped.")
                    .withRemedy("Name a sheet to read it", "sheet", hidden.get(0));
            if (drafts.size() == 0 && !anyRefused && misses.values().stream().allMatch(miss -> miss.rows() == 0)) {
                throw BadInputException.of(skipped.withPlace("no sheet in view has a table"));
            }
            drafts.note(skipped);
        }
        if (!anyRead) {
            throw new BadInputException("there is no sheet " + Row.quote(String.valueOf(drafts.choices().sheet)) + ".")
                    .withRemedy("Choose one of " + all, "sheet");
        }
        if (drafts.size() == 0 && !anyRefused && !misses.isEmpty()) {
            Map.Entry<String, Miss> nearest = misses.entrySet().stream()
                    .max(Comparator.comparingInt(miss -> miss.getValue().rows()))
                    .orElseThrow();
            BadInputException problem = BadInputException.of(nearest.getValue().reason());
            problem = nearest.getKey().isEmpty() ? problem : problem.withPlace("sheet " + nearest.getKey());
            String advice = "No other sheet has a table either: choose one of " + all + " to see why";
            throw misses.size() > 1 ? problem.withRemedy(advice, "sheet") : problem;
        }
        if (!misses.isEmpty()) {
            drafts.skip((misses.size() == 1 ? "the sheet " : "the sheets ") + String.join(", ", misses.keySet()));
        }
        misses.forEach((name, miss) -> {
            if (miss.rows() >= ROWS_PEEKED && !name.matches("(?i)(?:table of )?contents|index|inhalt")) {
                drafts.note(
                        Note.warning("sheet-left-out", "sheet " + name + " has numbers but no table that can be read.")
                                .withRemedy("Read it alone to see why", "sheet", name));
            }
        });
    }
}
