package org.lifecurve.report.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.PopulationNames;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Notes about many tables, with each kind given once and a cap on how many are listed. */
public final class NoteList {
    private static final int MOST_NAMES = 3;
    private static final int MOST_NOTES = 15;
    private static final Pattern QUOTED_LINE = Pattern.compile("(?s)(\\bline \\d+\\b[^\"]*)\".*\"");

    private final PopulationNames names;
    private final Job job;
    private final Map<String, Map<Note, Set<String>>> kinds = new LinkedHashMap<>();

    public NoteList(PopulationNames names, Job job) {
        this.names = names;
        this.job = job;
    }

    /** A failure that costs only a part of the page. */
    public static Note because(String loss, Note why) {
        return why.withWeight(Note.Weight.INFORMATION).withPlace(loss);
    }

    /** A page is passed on, and a line that could not be read may be a person's record: it is named but not quoted. */
    public static String withoutCells(String message) {
        return QUOTED_LINE.matcher(message).replaceFirst("$1[not shown]");
    }

    public static List<String> capped(List<String> notes, String whereElse) {
        if (notes.size() <= MOST_NOTES) {
            return notes;
        }
        List<String> shown = new ArrayList<>(notes.subList(0, MOST_NOTES));
        shown.add("And " + Numerals.count(notes.size() - MOST_NOTES, "other") + ": see " + whereElse + ".");
        return shown;
    }

    public PopulationNames names() {
        return names;
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** A note about the whole report, or one that names its own place. */
    public void add(Note note) {
        add("", note);
    }

    public void add(String name, Note note) {
        kinds.computeIfAbsent(note.kind(), unused -> new LinkedHashMap<>())
                .computeIfAbsent(note.withTable(Label.of("")), unused -> new LinkedHashSet<>())
                .add(name);
    }

    /** A job whose notes come here, but for its failures. */
    public Job listening(Consumer<Note> failures) {
        return job.heardBy((subject, note) -> {
            if (note.weight() == Note.Weight.FAILURE) {
                failures.accept(note);
            } else {
                add(subject.map(table -> names.name(table.label())).orElse(""), note);
            }
        });
    }

    List<String> bullets(String whereElse) {
        return capped(
                kinds.values().stream()
                        .flatMap(notes -> words(notes, MOST_NAMES))
                        .toList(),
                whereElse);
    }

    /** One sentence for each kind of warning. */
    Map<String, String> warnings() {
        Map<String, String> warnings = new LinkedHashMap<>();
        kinds.forEach((kind, notes) -> {
            Map<Note, Set<String>> weighty = new LinkedHashMap<>(notes);
            weighty.keySet().removeIf(note -> note.weight() != Note.Weight.WARNING);
            words(weighty, 1).forEach(text -> warnings.put(kind, text));
        });
        return warnings;
    }

    private Stream<String> words(Map<Note, Set<String>> namesByNote, int most) {
        Stream<String> all = namesByNote.entrySet().stream()
                .map(note -> sentence(List.copyOf(note.getValue()), withoutCells(job.word(note.getKey()))));
        int others = namesByNote.values().stream().skip(1).mapToInt(Set::size).sum();
        return namesByNote.size() <= most
                ? all
                : all.limit(1).map(first -> first + " The like holds for " + others + " more.");
    }

    private static String sentence(List<String> names, String text) {
        String who = names.size() <= MOST_NAMES
                ? Numerals.list(names)
                : names.get(0) + " and " + Numerals.count(names.size() - 1, "other");
        return who.isEmpty() ? text : who + ": " + text;
    }
}
