package org.lifecurve.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lifecurve.io.internal.output.NoteKind;

/** Notes about many tables, with each kind given once and a cap on how many are listed. */
final class Notes {
    private static final int MOST_NAMES = 3;
    private static final int MOST_NOTES = 15;

    private final Map<NoteKind, Map<String, Set<String>>> kinds = new LinkedHashMap<>();

    Notes add(String name, List<String> notes) {
        notes.forEach(note -> kinds.computeIfAbsent(NoteKind.of(note), unused -> new LinkedHashMap<>())
                .computeIfAbsent(note, unused -> new LinkedHashSet<>())
                .add(name));
        return this;
    }

    /** The notes. Any past the cap are counted, with where to find them. */
    List<String> bullets(String whereElse) {
        return capped(kinds.values().stream().flatMap(Notes::ofOneKind).toList(), whereElse);
    }

    private static Stream<String> ofOneKind(Map<String, Set<String>> namesByNote) {
        Stream<String> all =
                namesByNote.entrySet().stream().map(note -> names(List.copyOf(note.getValue())) + ": " + note.getKey());
        int others = namesByNote.values().stream().skip(1).mapToInt(Set::size).sum();
        return namesByNote.size() <= MOST_NAMES
                ? all
                : all.limit(1).map(first -> first + " The like holds for " + others + " more.");
    }

    static List<String> capped(List<String> notes, String whereElse) {
        if (notes.size() <= MOST_NOTES) {
            return notes;
        }
        List<String> shown = new ArrayList<>(notes.subList(0, MOST_NOTES));
        shown.add("And " + Prose.count(notes.size() - MOST_NOTES, "other") + ": see " + whereElse + ".");
        return shown;
    }

    private static String names(List<String> names) {
        return names.size() <= MOST_NAMES
                ? Prose.list(names)
                : names.get(0) + " and " + Prose.count(names.size() - 1, "other");
    }
}
