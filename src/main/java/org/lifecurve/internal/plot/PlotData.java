package org.lifecurve.internal.plot;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.PlotRequest;
import org.lifecurve.Projected;
import org.lifecurve.References;
import org.lifecurve.chart.Figure;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** The inputs of one figure as rates and curves, with their fits and projections. One that fails is left out. */
public final class PlotData {
    private static final int MOST_STACKED = 4;

    final Mortality inputs;
    final PlotRequest request;
    final Job job;
    final List<Input> all;
    private @Nullable List<History<Input>> histories;

    public PlotData(Mortality inputs, PlotRequest request, Job job) {
        this.inputs = inputs;
        this.request = request;
        this.job = job;
        this.all = inputs.asRatesOrCurves().all();
        if (fits()
                && !projects()
                && !request.kind().followsYears()
                && !curves(all).isEmpty()) {
            job.note(Note.information(
                    "curves-as-given", "curves are drawn as they are given. The choices of a fit apply to rates."));
        }
    }

    Mortality of(List<History<Input>> chosen) {
        return inputs.with(
                chosen.stream().flatMap(history -> history.members().stream()).toList());
    }

    boolean fits() {
        return request.fitting().asksForFit() || request.details().smooth();
    }

    boolean projects() {
        return request.future().isPresent();
    }

    List<Input> against() {
        return Mortality.of(request.against().map(References::tables).orElse(List.of()))
                .withJob(job)
                .asRatesOrCurves()
                .all();
    }

    /** Formed once, so that a population that makes no history is reported once. */
    List<History<Input>> histories() {
        if (histories == null) {
            histories = Histories.of(
                    all, request.fitting().laws().stream().findFirst().or(() -> Histories.leadingLaw(all, job)), job);
        }
        return histories;
    }

    /** The one law that was named, or the default. */
    Fitter fitter() {
        return request.fitting().fitterFor(mortality(observed(all)));
    }

    /** Fits those that are rates. */
    List<Fit> fit(List<Input> inputs, Fitter fitter) {
        return fit(inputs, fitter, false);
    }

    /** The same, with each history's years together if they are to be smooth. */
    List<Fit> fit(List<Input> inputs, Fitter fitter, boolean smooth) {
        return Fitting.fits(observed(inputs), FitRequest.of(List.of(fitter)).withSmooth(smooth), job);
    }

    /** Each history's projection, if one was asked for. */
    List<Projected> projections(List<History<Input>> chosen, UnaryOperator<Projector> change) {
        return request.future()
                .map(future -> of(chosen)
                        .project(change.apply(future.projector()))
                        .to(future.targets())
                        .values())
                .orElse(List.of());
    }

    List<Projected> projections() {
        return projects() ? projections(histories(), UnaryOperator.identity()) : List.of();
    }

    /** The figures of those items that can be drawn. */
    <T extends Labelled> List<Figure> each(List<? extends T> items, Function<T, Figure> drawing) {
        return job.<T, Figure>each(items, (item, notes) -> drawing.apply(item));
    }

    /** As many as one figure can stack: all of a few, or else the latest of each population, or else the first few. */
    <T extends Labelled> List<T> few(List<T> items) {
        if (items.size() <= MOST_STACKED) {
            return items;
        }
        List<T> chosen = History.populations(items).stream()
                .flatMap(population -> latest(population).stream())
                .limit(MOST_STACKED)
                .toList();
        job.note(Note.information(
                        "few-drawn",
                        "of " + items.size() + ", the figure shows "
                                + Numerals.list(
                                        chosen.stream().map(Labelled::label).toList()) + ".")
                .withRemedy("Choose other years", "year")
                .withRemedy("Or one sex", "sex"));
        return chosen;
    }

    static List<Curve> curves(List<Input> inputs) {
        return inputs.stream().flatMap(input -> input.findCurve().stream()).toList();
    }

    static List<Input> observed(List<Input> inputs) {
        return inputs.stream().filter(input -> input.findCurve().isEmpty()).toList();
    }

    static List<Labelled> mortality(List<Input> inputs) {
        return inputs.stream().map(Input::mortality).toList();
    }

    static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    private static <T extends Labelled> List<T> latest(List<T> population) {
        int last = population.stream()
                .flatMapToInt(item -> item.label().year().stream())
                .max()
                .orElse(0);
        return population.stream()
                .filter(item -> item.label().year().orElse(last) == last)
                .toList();
    }
}
