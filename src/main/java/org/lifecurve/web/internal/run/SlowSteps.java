package org.lifecurve.web.internal.run;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Job;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** Readings, fitted histories and models, which many commands share. They give way when memory runs short. */
public final class SlowSteps {
    private record Heard(Optional<Labelled> subject, Note note) {}

    private record Done(Object value, List<Heard> notes) {}

    /** The work is done under the slot's lock, not the cache's, since one step may ask for another. */
    private static final class Slot {
        @Nullable
        Done done;
    }

    private final LoadingCache<Object, Slot> slots = Caffeine.newBuilder()
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(20))
            .build(key -> new Slot());

    /** The result under this key, which says all that it depends on. Its notes go to the job again each time. */
    @SuppressWarnings("unchecked") // A key names its step, which fixes the type.
    <T> T get(Object key, Job job, Function<Job, T> work) {
        Slot slot = slots.get(key);
        List<Heard> notes = new ArrayList<>();
        try {
            synchronized (slot) {
                if (slot.done == null) {
                    T value = work.apply(job.heardBy((subject, note) -> notes.add(new Heard(subject, note))));
                    slot.done = new Done(value, List.copyOf(notes));
                } else {
                    notes.addAll(slot.done.notes());
                }
                return (T) slot.done.value();
            }
        } finally {
            for (Heard heard : notes) {
                heard.subject().ifPresentOrElse(about -> job.note(about, heard.note()), () -> job.note(heard.note()));
            }
        }
    }
}
