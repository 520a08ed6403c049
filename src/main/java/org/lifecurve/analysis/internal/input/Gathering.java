package org.lifecurve.analysis.internal.input;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.analysis.internal.projecting.Projecting;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.Pooling;

/** The one way from the names of inputs to mortality. An input that fails is noted and left out. */
public final class Gathering {
    /** The kind of refusal whose remedies are the ways of reading that no input had a use for. */
    public static final String UNUSED_CHOICE = "unused-choice";

    private Gathering() {}

    public static Inputs gather(InputRequest request, Job job) {
        Inputs inputs = job.remembered(
                List.of(
                        "inputs",
                        request.reader(),
                        request.names(),
                        request.estimator(),
                        request.without(),
                        request.pool(),
                        request.population()),
                own -> gather(request, read(request.reader(), request.names(), own), own));
        List<Input> all = request.future().isPresent()
                ? projected(inputs.all(), request.future().get(), job)
                : inputs.all();
        return inputs.with(
                request.cohorts().isPresent()
                        ? Cohorts.follow(all, request.cohorts().get(), job)
                        : all);
    }

    /** What the request makes of its reading, before any cohorts or projected years. */
    public static Inputs gather(InputRequest request, Reading reading, Job job) {
        if (request.estimator().isPresent() && reading.lifetimes().isEmpty()) {
            throw new BadInputException(
                            "an estimator and a width of rows are for a file of lifetimes, with an exit" + " column.")
                    .withRemedy("To group a table's ages, abridge it", Setting.ABRIDGE);
        }
        Inputs inputs = of(reading, request.estimator().orElse(LifetimeEstimate::of), job);
        List<Input> chosen =
                request.population().map(name -> Populations.only(name, inputs)).orElse(inputs.all());
        List<Input> all =
                request.without().map(term -> without(chosen, term, job)).orElse(chosen);
        return inputs.with(
                request.pool().isPresent() ? pooled(all, request.pool().getAsInt(), job) : all);
    }

    /** Values of every kind as they were read, scales and factors included. */
    public static Reading read(InputReader reader, List<String> names, Job job) {
        Reading reading = job.remembered(List.of("read", reader, names), own -> own.compute(() -> reader.read(names)));
        reading.remarks().stream()
                .filter(note -> note.kind().equals(UNUSED_CHOICE))
                .findFirst()
                .ifPresent(note -> {
                    throw BadInputException.of(note.withWeight(Note.Weight.FAILURE));
                });
        notesOf(reading).forEach(job::note);
        return reading;
    }

    /** What a library user has read already. */
    public static Inputs of(Reading reading, Job job) {
        return of(reading, LifetimeEstimate::of, job);
    }

    /** Curves as they are, and anything else as its death rates, with what that assumes. */
    public static List<Input> asRatesOrCurves(List<Input> inputs, Job job) {
        return job.<Input, Input>each(inputs, (input, notes) -> {
            if (input.findCurve().isPresent()) {
                return input;
            }
            Input rates = new Input.Observed(input.rates());
            input.assumptions().forEach(notes);
            return rates;
        });
    }

    /** One table from the store. */
    public static Input load(TableStore store, String name) {
        return new Input.Observed(store.load(name));
    }

    /** One of the bundled sets of curves, with its name for people. */
    public static Inputs bundled(TableStore store, String name, Job job) {
        return gather(InputRequest.of(InputReader.standard().withStore(store), List.of(name)), job);
    }

    /** A rule that borrows ax from a bundled population or a file; empty if there is none of that name. */
    public static Optional<AxRule> findBorrowedAx(String name) {
        InputReader reader = InputReader.standard();
        List<String> bundled = TableStore.axNames();
        if (bundled.contains(name + "-male")) {
            return Optional.of(AxRule.borrowed(name, reader.readAx(name + "-male"), reader.readAx(name + "-female")));
        }
        return bundled.contains(name) || new File(name).isFile()
                ? Optional.of(AxRule.borrowed(name, reader.readAx(name)))
                : Optional.empty();
    }

    private static Inputs of(Reading reading, Function<Lifetimes, LifetimeEstimate> estimator, Job job) {
        List<Input> all = new ArrayList<>();
        reading.all()
                .forEach(value ->
                        job.attempt(value, () -> Input.of(value, estimator)).ifPresent(all::add));
        return new Inputs(
                List.copyOf(all),
                PopulationNames.of(reading),
                notesOf(reading),
                reading.layouts(),
                reading.reconciliations());
    }

    private static List<Note> notesOf(Reading reading) {
        return Stream.concat(reading.remarks().stream(), reading.refusals().stream())
                .toList();
    }

    private static List<Input> without(List<Input> inputs, String term, Job job) {
        return job.<Input, Input>each(
                inputs,
                (input, notes) -> new Input.Formula(input.findCurve()
                        .orElseThrow(() -> new BadInputException(
                                        "a term can only be left out of a curve, and these are rates."
                                                + " Fit a law first, and give its parameters as the input.")
                                .withRemedy("Or keep every term", Setting.WITHOUT))
                        .without(term)));
    }

    private static List<Input> projected(List<Input> inputs, FutureRequest request, Job job) {
        return Projecting.project(Histories.of(inputs, job), request.projector(), origin -> request.years(), job)
                .stream()
                .flatMap(one -> one.years().stream()
                        .<Input>map(
                                year -> new Input.ProjectedYear(one.projection().rates(year), one.projection())))
                .toList();
    }

    private static List<Input> pooled(List<Input> inputs, int years, Job job) {
        List<Input> pools = new ArrayList<>();
        for (History<Input> history : Histories.of(inputs, job)) {
            job.attempt(history, () -> pools(history.map(Input::rates), years, job))
                    .ifPresent(pooled -> pooled.forEach(rates -> pools.add(new Input.Observed(rates))));
        }
        return pools;
    }

    private static List<Rates> pools(History<Rates> history, int years, Job job) {
        boolean all = years == InputRequest.ALL_YEARS;
        List<Rates> pools = all ? List.of(Pooling.all(history)) : Pooling.rolling(history, years);
        job.note(Note.information(
                "years-pooled",
                all
                        ? "the years " + history.firstYear() + " to " + history.lastYear()
                                + " are pooled, and labelled with the middle one."
                        : "each table pools " + years + " years, and is labelled with the middle one."));
        return pools;
    }
}
