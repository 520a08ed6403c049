package org.lifecurve.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes about many tables, with each wording given once and a cap on how many are listed. */
final class Notes {
    private static final int MOST_NAMES = 3;
    private static final int MOST_NOTES = 15;

    private final Map<String, Set<String>> namesByNote = new LinkedHashMap<>();

    Notes add(String name, List<String> notes) {
        notes.forEach(note -> namesByNote
                .computeIfAbsent(note, unused -> new LinkedHashSet<>())
                .add(name));
        return this;
    }

    /** The notes, the most widely shared first. Any past the cap are counted, with where to find them. */
    List<String> bullets(String whereElse) {
        return capped(
                namesByNote.entrySet().stream()
                        .sorted((one, other) ->
                                other.getValue().size() - one.getValue().size())
                        .map(note -> names(List.copyOf(note.getValue())) + ": " + note.getKey())
                        .toList(),
                whereElse);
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
