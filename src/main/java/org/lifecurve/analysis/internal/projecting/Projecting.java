package org.lifecurve.analysis.internal.projecting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lifecurve.analysis.internal.input.Histories;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/** Projects histories, and tests methods on them. All go to the method together, since some link populations. */
public final class Projecting {
    /** The years in which a long-term rate is reached, unless others are chosen. */
    public static final int USUAL_CONVERGENCE = 20;

    private Projecting() {}

    public static Projector fitting(FitChoices choices, Projector projector) {
        return projector.withFitting(choices);
    }

    /**
     * The projections that succeed, with their notes and any warning that the sexes cross.
     *
     * @param targets the years wanted of a history that ends in a given year
     */
    public static List<Projected> project(
            List<History<Input>> histories, Projector projector, IntFunction<List<Integer>> targets, Job job) {
        Projector model = projector.withoutJudgment();
        List<List<Input>> members = histories.stream().map(History::members).toList();
        List<Projected> models = job.remembered(List.of("model", members, model), own -> {
            Map<History<? extends Labelled>, History<Input>> sources = mortality(histories, own);
            return together(failures -> model.projectTogether(List.copyOf(sources.keySet()), failures), own).stream()
                    .map(one -> new Projected(Objects.requireNonNull(sources.get(one.history())), one, List.of()))
                    .toList();
        });
        List<Projected> projected = job.<Projected, Projected>each(models, (plain, notes) -> {
            Projection projection = plain.projection().withJudgmentOf(projector);
            List<Integer> years = targets.apply(projection.origin()).stream()
                    .distinct()
                    .sorted()
                    .toList();
            if (years.isEmpty()) {
                throw new BadInputException("no year was asked for.").withRemedy("Give one", Setting.TO);
            }
            // Refuses a first year that is in the past, as the notes do a last that is too far ahead.
            projection.rates(years.get(0));
            Projected one =
                    new Projected(histories.get(members.indexOf(plain.history().members())), projection, years);
            projection.remarks(one.lastYear()).forEach(notes);
            return one;
        });
        Map<Projection, Integer> lastYears = new LinkedHashMap<>();
        projected.forEach(one -> lastYears.put(one.projection(), one.lastYear()));
        job.compute(() -> Projection.crossings(List.copyOf(lastYears.keySet()), one -> lastYears.getOrDefault(one, 0)))
                .forEach(note -> noteByTable(note, job));
        return projected;
    }

    /** A test of these methods from these origins, or of the usual ones where a list is empty. */
    public static Backtester backtester(Projector projector, List<ProjectionMethod> methods, List<Integer> origins) {
        Backtester backtester = methods.isEmpty()
                ? Backtester.of(projector)
                : Backtester.of(projector).withMethods(methods);
        return origins.isEmpty() ? backtester : backtester.withOrigins(origins);
    }

    public static List<Backtest> backtest(List<History<Input>> histories, Backtester backtester, Job job) {
        List<History<? extends Labelled>> all =
                List.copyOf(mortality(histories, job).keySet());
        List<Backtest> backtests = together(failures -> backtester.runTogether(all, failures), job);
        backtests.forEach(backtest -> backtest.remarks().forEach(note -> job.note(backtest, note)));
        return backtests;
    }

    private static Map<History<? extends Labelled>, History<Input>> mortality(List<History<Input>> histories, Job job) {
        Map<History<? extends Labelled>, History<Input>> sources = new LinkedHashMap<>();
        histories.forEach(history ->
                job.attempt(history, () -> Histories.mortality(history)).ifPresent(own -> sources.put(own, history)));
        return sources;
    }

    private static <R> List<R> together(Function<Consumer<Note>, List<R>> work, Job job) {
        List<Note> failures = new ArrayList<>();
        List<R> results = job.compute(() -> work.apply(failures::add));
        failures.forEach(note -> noteByTable(note, job));
        return results;
    }

    private static void noteByTable(Note note, Job job) {
        note.table().ifPresentOrElse(table -> job.note(() -> table, note), () -> job.note(note));
    }
}
