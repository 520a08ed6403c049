package org.lifecurve.web.internal.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.web.internal.answer.Answer;

/** One request's work: its progress, its notes, and the means to cancel it. */
final class PageTask implements Job.Observer {
    private static final int MOST_OF_A_KIND = 3;

    final Job job = Job.of(this);
    private final UnaryOperator<String> wording;
    private final Map<String, List<Map<String, Object>>> notes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private volatile List<Integer> progress = List.of(0, 0);

    PageTask(UnaryOperator<String> wording) {
        this.wording = wording;
    }

    @Override
    public synchronized void noted(Optional<Labelled> subject, Note note) {
        Map<String, Object> fields = fields(note);
        fields.put("about", subject.map(table -> table.label().toString()).orElse(""));
        List<Map<String, Object>> alike =
                notes.computeIfAbsent(note.weight() + note.kind(), unused -> new ArrayList<>());
        if (!alike.contains(fields) && counts.merge(note.weight() + note.kind(), 1, Integer::sum) <= MOST_OF_A_KIND) {
            alike.add(fields);
        }
    }

    @Override
    public void progressed(int done, int total) {
        progress = List.of(done, total);
    }

    @Override
    public String word(Note note) {
        return wording.apply(note.worded(remedy -> ""));
    }

    List<Integer> progress() {
        return progress;
    }

    /** Where a kind has many, the first stands for them all, with a count. */
    synchronized List<Map<String, Object>> notes() {
        List<Map<String, Object>> all = new ArrayList<>();
        notes.forEach((kind, alike) -> {
            int count = counts.getOrDefault(kind, 0);
            if (count > MOST_OF_A_KIND) {
                alike.get(0).put("more", count - 1);
            }
            all.addAll(count > MOST_OF_A_KIND ? alike.subList(0, 1) : alike);
        });
        return all;
    }

    Map<String, Object> fields(Note note) {
        return Answer.map(
                "weight",
                note.weight().name().toLowerCase(Locale.ROOT),
                "text",
                wording.apply(note.text()),
                "remedies",
                note.remedies().stream()
                        .map(remedy -> Answer.map(
                                "advice",
                                remedy.advice(),
                                "value",
                                remedy.value(),
                                "setting",
                                remedy.setting().name().toLowerCase(Locale.ROOT).replace('_', '-')))
                        .toList());
    }
}
