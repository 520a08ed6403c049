package org.lifecurve.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lifecurve.io.internal.output.NoteKind;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.Labelled;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run of a command: its notes and failures on standard error, its batches, and so its exit code. */
final class Console {
    static final int DONE = 0;
    static final int PARTLY_DONE = 1;
    static final int NOTHING_DONE = 2;

    private static final int REPEATS_SHOWN = 3;

    private record Tally(String latest, int times) {}

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "Seed for any simulation. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    private final Set<String> notedOnce = new HashSet<>();
    private final Map<NoteKind, Tally> tallies = new LinkedHashMap<>();
    private final Progress progress = new Progress(this::surroundings);
    private boolean anyDone;
    private boolean anyFailed;

    Surroundings surroundings() {
        return Surroundings.of(spec);
    }

    long seed() {
        return seed;
    }

    /** A note about the whole run, shown once. */
    synchronized void note(String text) {
        if (notedOnce.add(text)) {
            say("note: " + text);
        }
    }

    /** A note about one table. After a few tables, notes of the same kind are only counted, and summed up at the end. */
    synchronized void note(Labelled subject, String text) {
        Tally tally =
                tallies.merge(NoteKind.of(text), new Tally(text, 1), (old, one) -> new Tally(text, old.times() + 1));
        if (tally.times() <= REPEATS_SHOWN) {
            say("note: " + subject.describe() + ": " + text);
        }
    }

    void notes(Labelled subject, List<String> texts) {
        texts.forEach(text -> note(subject, text));
    }

    /** Reports a failure, whose reason already names its file or table. */
    synchronized void fail(Failure failure) {
        anyFailed = true;
        say("error: " + failure.reason());
    }

    void fail(Labelled subject, String reason) {
        fail(new Failure(
                subject.label(), reason.startsWith(subject.describe()) ? reason : subject.describe() + ": " + reason));
    }

    /** Records that something was done, for work outside {@link #forEach}. */
    void succeed() {
        anyDone = true;
    }

    <T extends Labelled, R> void forEach(List<? extends T> items, Function<T, R> work, BiConsumer<T, R> onResult) {
        forEach(items, work, onResult, failure -> {});
    }

    /**
     * Works on the items in parallel and hands over the results in order, on this thread. An item whose work throws is
     * reported, and goes to {@code onFailure} with its bare reason.
     */
    <T extends Labelled, R> void forEach(
            List<? extends T> items, Function<T, R> work, BiConsumer<T, R> onResult, Consumer<Failure> onFailure) {
        try (Workers workers = new Workers(threads)) {
            progress.start(items.size());
            workers.<T, R>mapInOrder(
                    items,
                    work,
                    (item, result) -> {
                        succeed();
                        onResult.accept(item, result);
                        progress.step();
                    },
                    (item, problem) -> {
                        if (!(problem instanceof BadInputException) && items.size() == 1) {
                            throw problem;
                        }
                        fail(item, Errors.message(problem));
                        onFailure.accept(new Failure(item.label(), Errors.message(problem)));
                        progress.step();
                    });
        } finally {
            progress.clear();
        }
    }

    /** Runs library work whose own parallel streams should keep to {@code --threads}. */
    <R> R compute(Supplier<R> work) {
        try (Workers workers = new Workers(threads)) {
            return workers.compute(work);
        }
    }

    boolean nothingDone() {
        return anyFailed && !anyDone;
    }

    /** Sums up the notes that were only counted, and gives the exit code. */
    int finish() {
        for (Tally tally : tallies.values()) {
            if (tally.times() > REPEATS_SHOWN) {
                say("note: and for " + (tally.times() - REPEATS_SHOWN) + " more, the last of them: " + tally.latest());
            }
        }
        tallies.clear();
        if (nothingDone()) {
            return NOTHING_DONE;
        }
        return anyFailed ? PARTLY_DONE : DONE;
    }

    /** A line on standard error with no prefix, such as where a file was written. */
    void say(String line) {
        progress.clear();
        surroundings().err().println(printable(line));
    }

    /** Keeps a label's control characters from acting on the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
