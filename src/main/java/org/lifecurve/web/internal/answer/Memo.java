package org.lifecurve.web.internal.answer;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** The latest results of slow operations, with their notes. They are few, and give way when memory runs short. */
final class Memo {
    private static final int MOST = 48;

    private record Kept(Object value, List<Map.Entry<Optional<Labelled>, Note>> notes) {}

    private static final class Slot {
        SoftReference<@Nullable Kept> kept = new SoftReference<>(null);
    }

    private final Map<String, Slot> slots = new LinkedHashMap<>(MOST, 0.75f, true);

    /** The result under this key, which says all that it depends on. Its notes go to the job again each time. */
    @SuppressWarnings("unchecked") // A key starts with the name of its operation, which fixes the type.
    <T> T get(String key, Job job, Function<Job, T> work) {
        Slot slot = slot(key);
        Kept kept;
        synchronized (slot) {
            kept = slot.kept.get();
            if (kept == null) {
                List<Map.Entry<Optional<Labelled>, Note>> notes = new ArrayList<>();
                kept = new Kept(work.apply(job.heardBy((subject, note) -> notes.add(Map.entry(subject, note)))), notes);
                slot.kept = new SoftReference<>(kept);
            }
        }
        kept.notes()
                .forEach(note -> note.getKey()
                        .ifPresentOrElse(
                                subject -> job.note(subject, note.getValue()), () -> job.note(note.getValue())));
        return (T) kept.value();
    }

    private synchronized Slot slot(String key) {
        Slot slot = slots.computeIfAbsent(key, unused -> new Slot());
        if (slots.size() > MOST) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }
}
