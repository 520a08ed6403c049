package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.Job;
import org.lifecurve.Projected;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Cohort;

/** Follows birth cohorts through each history, and on into projected years. */
public final class Cohorts {
    private Cohorts() {}

    /**
     * The chosen cohorts of each population. An input that is by cohort already gives its own tables.
     *
     * @param future projects the histories that end too soon, if they are to be projected
     */
    public static List<Input> follow(
            List<Input> inputs,
            List<Integer> births,
            Cohort.Between between,
            Function<List<History<Input>>, Optional<List<Projected>>> future,
            Job job) {
        List<History<Input>> histories =
                Histories.formed(joinSuccessors(Histories.populations(inputs, Optional.empty(), job), job), job);
        List<History<Input>> unfinished = histories.stream()
                .filter(history -> history.label().basis() == Basis.PERIOD
                        && history.lastYear() < Collections.max(births) + Curve.LAST_AGE)
                .toList();
        Optional<List<Projected>> projections = unfinished.isEmpty() ? Optional.empty() : future.apply(unfinished);
        List<Input> cohorts = new ArrayList<>();
        for (History<Input> history : histories) {
            Optional<Projected> projected = projections.orElse(List.of()).stream()
                    .filter(one -> one.history().equals(history))
                    .findFirst();
            projected.ifPresent(one -> job.note(history, Note.information("cohort-projected", one.provenance())));
            if (projected.isPresent() || projections.isEmpty() || !unfinished.contains(history)) {
                job.attempt(history, () -> of(history, projected, births, between))
                        .ifPresent(cohorts::addAll);
            }
        }
        return cohorts;
    }

    /** One cohort of a history, which a projection may carry on as far as it needs. */
    public static Input born(int year, History<Input> history, Optional<Projection> projection) {
        Optional<Projected> projected =
                projection.map(one -> new Projected(history, one, List.of(one.lastYearOf(year))));
        return of(history, projected, List.of(year), Cohort.Between.NEAREST).get(0);
    }

    /** The cohorts of one history, which a projection may carry on. */
    public static List<Input> of(
            History<Input> history, Optional<Projected> projected, List<Integer> births, Cohort.Between between) {
        if (history.label().basis() == Basis.COHORT) {
            return births.stream()
                    .map(born -> history.find(born).orElseThrow(() -> lacking(history, born)))
                    .toList();
        }
        History<Rates> periods = projected.map(Projected::joined).orElseGet(() -> history.map(Input::rates));
        return births.stream()
                .<Input>map(born -> new Input.Generation(
                        Cohort.of(periods, born).with(between), projected.map(Projected::projection)))
                .toList();
    }

    /** Joins the populations of one sex if each starts after the one before has ended, as a projection does. */
    private static List<List<Input>> joinSuccessors(List<List<Input>> populations, Job job) {
        Map<Sex, List<List<Input>>> bySex = populations.stream()
                .collect(Collectors.groupingBy(
                        tables -> tables.get(0).label().sex(), LinkedHashMap::new, Collectors.toList()));
        List<List<Input>> joined = new ArrayList<>();
        for (List<List<Input>> parts : bySex.values()) {
            if (parts.size() > 1 && followOneAnother(parts)) {
                List<String> names =
                        parts.stream().map(part -> part.get(0).label().table()).toList();
                job.note(Note.information(
                        "histories-joined",
                        Numerals.list(names) + " share no years, so they are joined into one history."));
                joined.add(parts.stream().flatMap(List::stream).toList());
            } else {
                joined.addAll(parts);
            }
        }
        return joined;
    }

    private static boolean followOneAnother(List<List<Input>> parts) {
        List<IntSummaryStatistics> spans = new ArrayList<>();
        for (List<Input> part : parts) {
            IntSummaryStatistics span = new IntSummaryStatistics();
            for (Input member : part) {
                if (member.label().year().isEmpty() || member.label().basis() == Basis.COHORT) {
                    return false;
                }
                span.accept(member.label().year().getAsInt());
            }
            spans.add(span);
        }
        spans.sort(Comparator.comparingInt(IntSummaryStatistics::getMin));
        return IntStream.range(1, spans.size())
                .allMatch(i -> spans.get(i).getMin() > spans.get(i - 1).getMax());
    }

    private static BadInputException lacking(History<Input> history, int born) {
        return new BadInputException("these cohort tables have none for " + born + ".")
                .withRemedy("Choose one from " + history.firstYear() + " to " + history.lastYear(), "cohort");
    }
}
