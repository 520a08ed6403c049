package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.lifecurve.Attempt;
import org.lifecurve.Job;
import org.lifecurve.Projected;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Projects histories, and tests methods on them. All go to the method together, since some link populations. */
public final class Projecting {

    private record Models(List<Projected> shown, List<Projection> partners) {}

    private Projecting() {}

    /**
     * The projections that succeed, with their notes and any warning that the sexes cross.
     *
     * @param partners histories that go into the projection, but are not shown
     * @param targets the years wanted of a history that ends in a given year
     */
    public static List<Projected> project(
            List<History<Input>> histories,
            List<History<Input>> partners,
            Projector projector,
            IntFunction<List<Integer>> targets,
            Job job) {
        // With a single table, the judgment is all the model there is.
        Projector model =
                histories.stream().anyMatch(history -> history.members().size() == 1)
                        ? projector
                        : projector.withoutJudgment();
        List<List<Input>> members = histories.stream().map(History::members).toList();
        List<?> key = List.of(
                "model", members, partners.stream().map(History::members).toList(), model);
        Models models = job.remembered(key, own -> {
            Map<History<? extends Labelled>, History<Input>> sources = mortality(histories, own);
            Map<Boolean, List<Projection>> all = together(sources.keySet(), partners, model::projectTogether, own);
            List<Projected> shown = new ArrayList<>();
            for (Projection one : all.getOrDefault(true, List.of())) {
                shown.add(new Projected(Objects.requireNonNull(sources.get(one.history())), one, List.of()));
            }
            return new Models(shown, all.getOrDefault(false, List.of()));
        });
        List<Projected> projected = job.<Projected, Projected>each(models.shown(), (plain, notes) -> {
            Projection projection = plain.projection().withJudgmentOf(projector);
            List<Integer> years = targets.apply(projection.origin()).stream()
                    .distinct()
                    .sorted()
                    .toList();
            if (years.isEmpty()) {
                throw new BadInputException("no year was asked for.").withRemedy("Give one", "to");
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
        // The other sex is not shown, but it is still a warning if the one that is shown crosses it.
        for (Projection partner : models.partners()) {
            Attempt.find(() -> partner.withJudgmentOf(projector.withoutValues()))
                    .ifPresent(judged -> lastYears.put(judged, Integer.MAX_VALUE));
        }
        job.compute(() -> Projection.crossings(List.copyOf(lastYears.keySet()), one -> lastYears.getOrDefault(one, 0)))
                .forEach(note -> noteByTable(note, job));
        return projected;
    }

    public static List<Backtest> backtest(
            List<History<Input>> histories, List<History<Input>> partners, Backtester backtester, Job job) {
        List<Backtest> backtests = together(mortality(histories, job).keySet(), partners, backtester::runTogether, job)
                .getOrDefault(true, List.of());
        backtests.forEach(backtest -> backtest.remarks().forEach(note -> job.note(backtest, note)));
        return backtests;
    }

    private static Map<History<? extends Labelled>, History<Input>> mortality(List<History<Input>> histories, Job job) {
        Map<History<? extends Labelled>, History<Input>> sources = new LinkedHashMap<>();
        histories.forEach(history ->
                job.attempt(history, () -> Histories.mortality(history)).ifPresent(own -> sources.put(own, history)));
        return sources;
    }

    private static <R extends Labelled> Map<Boolean, List<R>> together(
            Set<History<? extends Labelled>> shown,
            List<History<Input>> partners,
            BiFunction<List<History<? extends Labelled>>, Consumer<Note>, List<R>> work,
            Job job) {
        List<History<? extends Labelled>> all = new ArrayList<>(shown);
        all.addAll(mortality(partners, job.quiet()).keySet());
        Set<Sex> hidden =
                partners.stream().map(partner -> partner.label().sex()).collect(Collectors.toSet());
        List<Note> failures = new ArrayList<>();
        List<R> results = job.compute(() -> work.apply(all, failures::add));
        failures.stream()
                .filter(note ->
                        note.table().map(Label::sex).filter(hidden::contains).isEmpty())
                .forEach(note -> noteByTable(note, job));
        return results.stream()
                .collect(Collectors.partitioningBy(
                        result -> !hidden.contains(result.label().sex())));
    }

    private static void noteByTable(Note note, Job job) {
        note.table().ifPresentOrElse(table -> job.note(() -> table, note), () -> job.note(note));
    }
}
