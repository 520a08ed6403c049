package org.lifecurve.cli.internal.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lifecurve.rates.Note;

/** Keeps a command's notes short: every kind of warning, and then as much of what was done as there is room for. */
final class NoteDigest {
    private static final int WARNINGS_SHOWN_OF_A_KIND = 3;
    private static final int MOST_WORDS = 120;

    // Nearly every national table has it, at ages that hardly anyone reaches.
    private static final String ROUTINE = "ragged-ages-replaced";

    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();
    private final Map<String, Set<String>> information = new LinkedHashMap<>();

    void add(Note note, String line) {
        (note.weight() == Note.Weight.WARNING ? warnings : information)
                .computeIfAbsent(note.kind(), unused -> new LinkedHashSet<>())
                .add(line);
    }

    /** The lines to print, the one that matters most first. The digest is then empty. */
    List<String> take(boolean everything) {
        List<String> lines = new ArrayList<>();
        for (Set<String> kind : warnings.values()) {
            List<String> all = List.copyOf(kind);
            int shown = everything ? all.size() : Math.min(all.size(), WARNINGS_SHOWN_OF_A_KIND);
            all.subList(0, shown).forEach(line -> lines.add("warning: " + line));
            if (shown < all.size()) {
                lines.add("warning: and for " + (all.size() - shown) + " more, the last of them: "
                        + all.get(all.size() - 1));
            }
        }
        information.keySet().removeIf(kind -> !everything && kind.equals(ROUTINE));
        // What was done last is nearest to the result, and what the reader assumed is furthest from it.
        List<Set<String>> kinds = new ArrayList<>(information.values());
        Collections.reverse(kinds);
        int unsaid = 0;
        for (Set<String> kind : kinds) {
            List<String> said = kind.stream()
                    .limit(everything ? kind.size() : 1)
                    .map(line -> "note: " + line)
                    .toList();
            boolean room = everything || words(lines) + words(said) <= MOST_WORDS;
            lines.addAll(room ? said : List.of());
            unsaid += kind.size() - (room ? said.size() : 0);
        }
        if (unsaid > 0) {
            lines.add("note: --verbose prints " + unsaid + " more.");
        }
        warnings.clear();
        information.clear();
        return lines;
    }

    private static int words(List<String> lines) {
        return lines.stream().mapToInt(line -> line.split(" ").length).sum();
    }
}
