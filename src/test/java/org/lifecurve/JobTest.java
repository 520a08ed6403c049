package org.lifecurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

class JobTest {
    private static final List<Labelled> TABLES = IntStream.range(0, 500)
            .<Labelled>mapToObj(year -> () -> Label.of("town", year, Sex.MALE))
            .toList();

    private final List<String> heard = new ArrayList<>();
    private final Job job = Job.of(3, new Job.Observer() {
        @Override
        public void noted(Optional<Labelled> subject, Note note) {
            heard.add(note.weight() + " " + note.table().orElseThrow().year().orElseThrow());
        }

        @Override
        public void progressed(int done, int total) {
            heard.add(done + " of " + total);
        }
    });

    @Test
    void aFailureLeavesOutItsTableAndAllIsHeardInOrder() {
        List<Integer> years = job.<Labelled, Integer>each(TABLES.subList(0, 3), (table, notes) -> {
            if (table.equals(TABLES.get(1))) {
                throw BadInputException.of(Note.warning("short", "too short."));
            }
            return table.label().year().orElseThrow();
        });
        assertThat(years).containsExactly(0, 2);
        assertThat(heard).containsExactly("1 of 3", "FAILURE 1", "2 of 3", "3 of 3");
    }

    @Test
    void aCancelledJobStartsNoMoreWork() {
        AtomicInteger started = new AtomicInteger();
        assertThatThrownBy(() -> job.<Labelled, Integer>forEach(
                        TABLES, (table, notes) -> started.incrementAndGet(), result -> job.cancel()))
                .isInstanceOf(CancellationException.class);
        assertThat(started.get()).isLessThan(TABLES.size());
        assertThat(heard).containsExactly("1 of 500");
    }
}
