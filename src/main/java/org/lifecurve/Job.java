package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/**
 * The context of an operation. Work runs in parallel, but results and notes come in the order of the input, on the
 * calling thread, so that they are the same on any number of threads.
 */
public final class Job {
    public static final int MAX_THREADS = 1024;

    /** A front's ear. */
    public interface Observer {
        /** A note about one subject, or with none about the whole request. A failure leaves its subject out. */
        void noted(Optional<Labelled> subject, Note note);

        default void progressed(int done, int total) {}

        /** What people call the populations that were read. */
        default void named(PopulationNames names) {}

        /** A note in this front's words, for a page or a file. */
        default String word(Note note) {
            return note.toString();
        }

        /** A front that runs many requests may give an earlier result of the same key, and its notes again. */
        default <T> T remembered(List<?> key, Job job, Function<Job, T> work) {
            return work.apply(job);
        }
    }

    /** The work on one item, which runs on any thread and hands its notes to the job. */
    public interface Step<T, R> {
        R on(T item, Consumer<Note> notes);
    }

    private record Done<R>(Attempt<R> attempt, List<Note> notes) {}

    private final int threads;
    private final Observer observer;
    private final BiConsumer<Optional<Labelled>, Note> listener;
    private final CompletableFuture<Boolean> cancelled;

    private Job(
            int threads,
            Observer observer,
            BiConsumer<Optional<Labelled>, Note> listener,
            CompletableFuture<Boolean> cancelled) {
        this.listener = listener;
        this.threads = threads;
        this.observer = observer;
        this.cancelled = cancelled;
    }

    /** A job on every core. */
    public static Job of(Observer observer) {
        return of(Runtime.getRuntime().availableProcessors(), observer);
    }

    public static Job of(int threads, Observer observer) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException(threads + " threads is out of range. Give 1 to " + MAX_THREADS + ".");
        }
        return new Job(threads, observer, observer::noted, new CompletableFuture<>());
    }

    /** A job on every core that nobody hears. Notes are then read from the results. */
    public static Job silent() {
        return of((subject, note) -> {});
    }

    Job alsoHeardBy(Consumer<Note> other) {
        return heardBy(listener.andThen((subject, note) -> other.accept(note)));
    }

    /** The same job, with its notes going elsewhere. */
    public Job heardBy(BiConsumer<Optional<Labelled>, Note> other) {
        return new Job(threads, observer, other, cancelled);
    }

    /** The same job, with its notes unheard. */
    public Job quiet() {
        return heardBy((subject, note) -> {});
    }

    /** Makes the operation throw a {@link CancellationException}, and starts no more items. Any thread may call it. */
    public void cancel() {
        cancelled.complete(true);
    }

    public String word(Note note) {
        return observer.word(note);
    }

    void named(PopulationNames names) {
        observer.named(names);
    }

    /** A note that needs no subject: it is about the whole request, or names its own place. */
    public void note(Note note) {
        listener.accept(Optional.empty(), note);
    }

    /** A note about this subject, unless it names another table. */
    public void note(Labelled subject, Note note) {
        Label table = note.table().orElse(subject.label());
        listener.accept(Optional.of(table.equals(subject.label()) ? subject : () -> table), note.withTable(table));
    }

    /** A slow step. The key names it, and holds all that its result depends on. */
    public <T> T remembered(List<?> key, Function<Job, T> work) {
        return observer.remembered(key, this, work);
    }

    /** One step on this thread. If it fails, that is noted and there is no result. */
    public <R> Optional<R> attempt(Labelled subject, Supplier<R> work) {
        return Attempt.of(work).orElse(failure -> note(subject, failure));
    }

    /** The results of those items whose work succeeds. */
    public <T extends Labelled, R> List<R> each(List<? extends T> items, Step<T, R> step) {
        List<R> results = new ArrayList<>();
        forEach(items, step, results::add);
        return results;
    }

    /** The same where an item gives several results. */
    public <T extends Labelled, R> List<R> eachAll(List<? extends T> items, Step<T, List<R>> step) {
        List<R> results = new ArrayList<>();
        forEach(items, step, results::addAll);
        return results;
    }

    /** Hands over each result as it comes, so that memory does not grow with the batch. */
    public <T extends Labelled, R> void forEach(List<? extends T> items, Step<T, R> step, Consumer<R> onResult) {
        AtomicInteger count = new AtomicInteger();
        try (Workers workers = new Workers(threads, cancelled)) {
            workers.<T, Done<R>>mapInOrder(items, item -> run(item, step, items.size() == 1), (item, done) -> {
                done.notes().forEach(note -> note(item, note));
                done.attempt().orElse(failure -> note(item, failure)).ifPresent(onResult);
                observer.progressed(count.incrementAndGet(), items.size());
            });
        }
    }

    /** Runs library work whose own parallel streams should keep to the job's threads. */
    public <R> R compute(Supplier<R> work) {
        try (Workers workers = new Workers(threads, cancelled)) {
            return workers.compute(work);
        }
    }

    /** What to tell a user of an exception that no input should have caused. */
    public static Note fault(Throwable problem) {
        return Note.failure(
                "fault",
                "lifecurve has a fault (" + problem + "). Please report it, with the output of"
                        + " the same request run with LIFECURVE_DEBUG=1.");
    }

    private static <T, R> Done<R> run(T item, Step<T, R> step, boolean alone) {
        List<Note> notes = new ArrayList<>();
        try {
            return new Done<>(Attempt.of(() -> step.on(item, notes::add)), notes);
        } catch (RuntimeException problem) {
            if (alone || problem instanceof CancellationException) {
                throw problem;
            }
            return new Done<>(Attempt.failed(fault(problem)), notes);
        }
    }
}
