package org.lifecurve.cli.internal.console;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run of a command: its notes and failures on standard error, and so its exit code. */
public final class Console implements Job.Observer {
    public static final int DONE = 0;
    public static final int PARTLY_DONE = 1;
    public static final int NOTHING_DONE = 2;
    private static final int TABLES_SHOWN_OF_A_KIND = 3;

    /** The tables that have had a note of one kind. */
    private static final class Tally {
        final Set<Label> shown = new HashSet<>();
        final Set<Label> counted = new HashSet<>();
        String prefix = "";
        String latest = "";
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "Seed for any simulation. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    private final Set<String> said = new HashSet<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Progress progress = new Progress(this::invocation);
    private boolean anyDone;
    private boolean anyFailed;

    /** The note, with each remedy's flag. */
    public static String inFlags(Note note) {
        return note.worded(remedy -> (flag(remedy.setting()) + " " + remedy.value()).strip());
    }

    public static String flag(Setting setting) {
        return "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Keeps a label's control characters from acting on the terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    public CommandSpec spec() {
        return spec;
    }

    public Invocation invocation() {
        return Invocation.of(spec);
    }

    public long seed() {
        return seed;
    }

    public Job job() {
        try {
            return Job.of(threads, this);
        } catch (BadInputException e) {
            throw e.withPlace("--threads");
        }
    }

    /** Every failure is shown. After a few tables, other notes of one kind are only counted. */
    @Override
    public synchronized void noted(Optional<Labelled> subject, Note note) {
        String place = subject.map(Labelled::describe)
                .filter(name -> !note.text().startsWith(name))
                .map(name -> name + ": ")
                .orElse("");
        if (note.weight() == Note.Weight.FAILURE) {
            anyFailed = true;
            say("error: " + place + word(note));
            return;
        }
        String prefix = note.weight() == Note.Weight.WARNING ? "warning: " : "note: ";
        if (subject.isPresent()) {
            Tally tally = tallies.computeIfAbsent(note.kind(), unused -> new Tally());
            Label table = subject.get().label();
            if (!tally.shown.contains(table) && tally.shown.size() == TABLES_SHOWN_OF_A_KIND) {
                tally.counted.add(table);
                tally.prefix = prefix;
                tally.latest = place + word(note);
                return;
            }
            tally.shown.add(table);
        }
        if (said.add(place + note.text())) {
            say(prefix + place + word(note));
        }
    }

    @Override
    public void progressed(int done, int total) {
        progress.show(done, total);
    }

    @Override
    public String word(Note note) {
        return inFlags(note);
    }

    /** Records that there is a result. */
    public void succeed() {
        anyDone = true;
    }

    /** Works on the items in parallel, and hands over the results in order. */
    public <T extends Labelled, R> void forEach(List<? extends T> items, Job.Step<T, R> step, Consumer<R> onResult) {
        job().forEach(items, step, onResult.andThen(result -> succeed()));
    }

    public boolean nothingDone() {
        return anyFailed && !anyDone;
    }

    /** Sums up the notes that were only counted, and gives the exit code. */
    public int finish() {
        tallies.values().stream()
                .filter(tally -> !tally.counted.isEmpty())
                .forEach(tally -> say(
                        tally.prefix + "and for " + tally.counted.size() + " more, the last of them: " + tally.latest));
        tallies.clear();
        if (nothingDone()) {
            return NOTHING_DONE;
        }
        return anyFailed ? PARTLY_DONE : DONE;
    }

    /** A line on standard error with no prefix, such as where a file was written. */
    public void say(String line) {
        progress.clear();
        invocation().err().println(printable(line));
    }
}
