package org.lifecurve.web.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.analysis.internal.input.Gathering;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.Inputs;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.analysis.internal.projecting.Projected;
import org.lifecurve.analysis.internal.projecting.Projecting;
import org.lifecurve.analysis.internal.tables.QueryRequest;
import org.lifecurve.analysis.internal.tables.SpouseTables;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.table.Expression;
import org.lifecurve.web.internal.shelf.Shelf;

/** The slow steps that the views share, each remembered. Every tab uses the same desk, which holds none of their choices. */
public final class Desk {
    /** Up to this many histories are projected as the command line would project them, all together. */
    private static final int MOST_TOGETHER = 12;

    final Memo memo;
    private final Shelf shelf;
    private final Map<String, String> stamps = new ConcurrentHashMap<>();

    /** A source as it was read. The key stands for the files and for how they were read. */
    record Opened(String key, Inputs inputs, List<Place> places) {}

    public Desk(Shelf shelf) {
        this(shelf, new Memo());
    }

    private Desk(Shelf shelf, Memo memo) {
        this.shelf = shelf;
        this.memo = memo;
    }

    /** The same desk for one request, which looks at a source's files once, and so sees one state of them. */
    public Desk forRequest() {
        return new Desk(shelf, memo);
    }

    Opened open(Form form, Job job) {
        Form reading = form.within("read.");
        String key = stamps.computeIfAbsent(form.text("source"), shelf::stamp) + reading.key(Form.READING);
        return memo.get("open" + key, job, own -> {
            Inputs inputs = Gathering.gather(FormRequests.input(reading, shelf, form.text("source")), own);
            return new Opened(key, inputs, Place.all(inputs, own));
        });
    }

    Place place(Form form, Job job) {
        List<Place> places = open(form, job.quiet()).places();
        return places.stream()
                .filter(place -> place.id().equals(form.text("population")))
                .findFirst()
                .or(() -> places.stream().findFirst())
                .orElseThrow(() -> new BadInputException(
                        "this source has no mortality to show. See what was understood in the Data view."));
    }

    /** Stands for the population in a memo's key. */
    String key(Form form, Job job) {
        return open(form, job.quiet()).key() + place(form, job).id();
    }

    CommandLines command(String name, Form form) {
        return new CommandLines(name, inputs(form), form.within("read."));
    }

    /** The source as a command would name it. */
    List<String> inputs(Form form) {
        return shelf.inputs(form.text("source")).stream()
                .map(shelf::withoutFolders)
                .toList();
    }

    String withoutFolders(String text) {
        return shelf.withoutFolders(text);
    }

    TableStore store() {
        return shelf.store();
    }

    /** The population's projection under the form's judgment. Only a change of model fits anything again. */
    Projected projected(Form form, Job job) {
        Place place = place(form, job);
        int origin = form.whole("origin").orElse(Integer.MAX_VALUE);
        History<Input> own = place.requireHistory();
        if (origin < own.firstYear()) {
            throw new BadInputException("the history starts in " + own.firstYear() + ". Stand at a later year.");
        }
        String key =
                key(form, job) + origin + form.key(Form.FITTING) + form.key(Form.TRENDING) + form.text("improvement");
        Projected model = memo.get("model" + key, job, inner -> {
            Projector trend = form.find("improvement")
                    .map(scale -> FormRequests.trend(form)
                            .withScales(Gathering.read(
                                            InputReader.standard()
                                                    .withStore(store())
                                                    .asScales(),
                                            shelf.inputs(scale),
                                            inner)
                                    .scales()))
                    .orElse(FormRequests.trend(form));
            List<History<Input>> all = open(form, inner.quiet()).places().stream()
                    .flatMap(other -> other.history().stream())
                    .filter(history -> history.firstYear() <= origin)
                    .toList();
            List<History<Input>> together = all.stream()
                    .filter(history -> all.size() <= MOST_TOGETHER
                            || trend.method() == ProjectionMethod.LI_LEE
                            || history.label().table().equals(own.label().table()))
                    .map(history -> history.withYears(year -> year <= origin))
                    .toList();
            List<Note> failures = new ArrayList<>();
            return Projecting.project(
                            together,
                            trend.withSimulations(0),
                            last -> List.of(last + 1),
                            inner.heardBy((subject, note) -> {
                                if (note.weight() == Note.Weight.FAILURE
                                        && note.table().map(place::owns).orElse(true)) {
                                    failures.add(note);
                                }
                            }))
                    .stream()
                    .filter(one -> one.history().label().equals(own.label())
                            || place.owns(one.history().last().label()))
                    .findFirst()
                    .orElseThrow(() -> failures.isEmpty()
                            ? new BadInputException("this history cannot be projected.")
                            : BadInputException.of(failures.get(0)));
        });
        Function<Job, Projected> judging = inner -> new Projected(
                model.history(),
                inner.compute(() -> model.projection().withJudgmentOf(FormRequests.judged(form))),
                model.years());
        // A drag makes a new judgment at every step, and would push everything else out of the memo.
        return form.text("simulations").equals("0")
                ? judging.apply(job)
                : memo.get("judged" + key + form.key(Form.JUDGING) + form.text("simulations"), job, judging);
    }

    /** Questions on the form's terms. A spouse is of the same source, and is projected in the same way. */
    QueryRequest query(Form form, List<String> expressions, Job job) {
        return FormRequests.query(form, expressions, () -> {
            List<Place> places = open(form, job.quiet()).places();
            return new SpouseTables(
                    places.stream().map(Place::tables).toList(),
                    history -> places.stream()
                            .filter(place -> place.tables().equals(history.members()))
                            .findFirst()
                            .filter(place -> form.find("method").isPresent())
                            .map(place -> Attempt.of(() -> projected(form.with("population", place.id()), job.quiet())
                                    .projection()))
                            .orElse(new Attempt<>(Optional.empty(), Optional.empty())));
        });
    }

    /** Adds the options that ask the same questions. */
    CommandLines asking(CommandLines line, Form form, QueryRequest request) {
        line.with(
                "expression",
                request.expressions().stream().map(Object::toString).collect(Collectors.joining(",")));
        line.with(
                form,
                request.expressions().stream().anyMatch(Expression::isAnnuity) ? Form.VALUING : List.of("interest"));
        request.pension().spouse().ifPresent(spouse -> {
            line.withEach("spouse", inputs(form)).with(form, List.of("spouse-age"));
            if (request.expressions().stream().anyMatch(question -> question.isAnnuity() && !question.isOnTwoLives())) {
                line.with("reversion", spouse.reversion());
            }
        });
        return line;
    }

    /** The options that make the same projection. */
    CommandLines projecting(String name, Form form, Job job) {
        CommandLines line = command(name, form)
                .with(form, Form.TRENDING)
                .with(form, form.find("long-term").isPresent() ? Form.JUDGING : List.of("set"));
        form.find("improvement")
                .ifPresent(scale -> line.with(
                        "improvement", shelf.withoutFolders(shelf.inputs(scale).get(0))));
        form.whole("origin")
                .ifPresent(origin ->
                        line.with("year", place(form, job).requireHistory().firstYear() + ":" + origin));
        return line;
    }
}
