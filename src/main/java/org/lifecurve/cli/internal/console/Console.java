package org.lifecurve.cli.internal.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Job;
import org.lifecurve.PopulationNames;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Refusal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run of a command: its notes and failures on standard error, and so its exit code. */
public final class Console implements Job.Observer {
    public static final int DONE = 0;
    public static final int PARTLY_DONE = 1;
    public static final int NOTHING_DONE = 2;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "Seed for any simulation. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--accept",
            split = ",",
            paramLabel = "KIND",
            description = "Go on past a refusal of this kind, which the refusal names.")
    List<Refusal> accepted = new ArrayList<>();

    @Option(names = "--verbose", description = "Print every note.")
    boolean verbose;

    private final NoteDigest digest = new NoteDigest();
    private final Progress progress = new Progress(this::invocation);
    private volatile PopulationNames names = PopulationNames.NONE;
    private byte @Nullable [] piped;
    private boolean anyDone;
    private boolean anyFailed;

    /** The note, with each remedy's flag. */
    public static String inFlags(Note note) {
        return note.worded(remedy -> ("--" + remedy.setting() + " " + remedy.value()).strip());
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

    public InputStream standardInput() {
        return piped == null ? invocation().in() : new ByteArrayInputStream(piped);
    }

    /** Lets what was piped in be read twice. */
    public void keepStandardInput() {
        try {
            piped = standardInput().readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public PopulationNames names() {
        return names;
    }

    @Override
    public void named(PopulationNames more) {
        names = names.and(more);
    }

    public Set<Refusal> accepted() {
        return Set.copyOf(accepted);
    }

    public Job job() {
        try {
            return invocation().page().isPresent() ? invocation().page().get().job() : Job.of(threads, this);
        } catch (BadInputException e) {
            throw e.withPlace("--threads");
        }
    }

    /** Every failure is shown at once. Other notes wait until the results are out. */
    @Override
    public synchronized void noted(Optional<Labelled> subject, Note note) {
        if (invocation().page().isPresent()) {
            invocation().page().get().noted(subject, note);
            return;
        }
        String place = subject.map(about -> place(about, note))
                .filter(name -> !note.text().startsWith(name))
                .map(name -> name + ": ")
                .orElse("");
        if (note.weight() == Note.Weight.FAILURE) {
            anyFailed = true;
            say("error: " + place + word(note));
        } else {
            digest.add(note, place + word(note));
        }
    }

    // A fault in a file names the file. Anything else names the population, as the results do.
    private String place(Labelled about, Note note) {
        boolean inFile = note.weight() == Note.Weight.FAILURE
                && !about.describe().equals(about.label().toString());
        return inFile || !names.byTable().containsKey(about.label().table())
                ? about.describe()
                : names.name(about.label());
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

    /** Prints the notes, and gives the exit code. */
    public int finish() {
        sayNotes();
        if (nothingDone()) {
            return NOTHING_DONE;
        }
        return anyFailed ? PARTLY_DONE : DONE;
    }

    /** Prints the notes so far. */
    public synchronized void sayNotes() {
        digest.take(verbose).forEach(this::say);
    }

    /** Prints every note, as a command does whose job is to say what it understood. */
    public void beVerbose() {
        verbose = true;
    }

    /** A line on standard error with no prefix, such as where a file was written. */
    public void say(String line) {
        progress.clear();
        invocation().page().ifPresent(page -> page.explain(line));
        invocation().err().println(printable(line));
    }

    /** An option either acts or is refused. This refuses the first of these that was given, if they can have no effect on what was asked for. */
    public void refuse(boolean unused, String askedFor, String... options) {
        for (String option : options) {
            if (unused && isGiven(option)) {
                throw new BadInputException(option + " has no effect on " + askedFor + ". Drop it.");
            }
        }
    }

    public boolean isGiven(String option) {
        return given(spec).anyMatch(option::equals);
    }

    public static Stream<String> given(@Nullable CommandSpec options) {
        return Stream.ofNullable(options)
                .flatMap(found -> found.options().stream())
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(OptionSpec::longestName);
    }
}
