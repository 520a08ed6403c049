package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.TableRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that follow birth cohorts through the input's years, and on into projected ones. */
final class CohortOptions {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--cohort",
            split = ",",
            paramLabel = "YEARS",
            description = "Follow those born in these years through the period tables, as in 1900 or 1900:1950:10.")
    List<String> births = new ArrayList<>();

    @Option(
            names = "--between",
            paramLabel = "HOW",
            description = "A cohort's rates in years with no table: nearest (the default) or interpolated.")
    Cohort.Between between = Cohort.Between.NEAREST;

    @Option(
            names = "--project",
            description = "Project the history as far as the cohort needs. The options that follow say how.")
    boolean project;

    @Mixin(name = "projecting")
    ProjectOptions projecting;

    boolean areChosen() {
        if (births.isEmpty() && (projects() || between != Cohort.Between.NEAREST)) {
            throw new BadInputException("--between, --project and the options of a projection are for cohorts. Add"
                    + " --cohort YEAR, or use 'lifecurve project' for period tables.");
        }
        return !births.isEmpty();
    }

    /** The chosen cohorts of each population. An input that is by cohort already gives its own tables. */
    List<Labelled> follow(List<Labelled> tables, Console console, InputOptions inputs, TableRules rules) {
        List<Integer> years = Years.of("--cohort", births);
        Projector projector = projects()
                ? projecting.projector(console, inputs).withRules(rules).withSimulations(0)
                : null;
        List<Labelled> cohorts = new ArrayList<>();
        for (List<Labelled> population : joinSuccessors(History.populations(tables), console)) {
            Attempt.on(console, population.get(0), () -> {
                History<Labelled> history = History.of(population);
                if (history.label().basis() == Basis.COHORT) {
                    years.forEach(born -> cohorts.add(history.find(born).orElseThrow(() -> lacking(history, born))));
                    return;
                }
                History<Rates> periods = periods(history, projector, Collections.max(years), console);
                years.forEach(born -> cohorts.add(Cohort.of(periods, born).with(between)));
            });
        }
        return cohorts;
    }

    private boolean projects() {
        return project
                || Objects.requireNonNull(spec.mixins().get("projecting")).options().stream()
                        .anyMatch(option -> !option.originalStringValues().isEmpty());
    }

    private static History<Rates> periods(
            History<Labelled> history, @Nullable Projector projector, int lastBirth, Console console) {
        if (projector == null || lastBirth + Curve.LAST_AGE <= history.lastYear()) {
            return history.map(member -> member instanceof Curve curve ? curve.rates() : (Rates) member);
        }
        Projection projection = console.compute(() -> projector.project(history));
        int lastYear = Math.min(lastBirth + Curve.LAST_AGE, projection.origin() + Projector.MAX_HORIZON);
        console.note(
                history, "the years after " + projection.origin() + " are projected by " + projection.method() + ".");
        console.notes(history, projection.notes());
        projection.findHorizonWarning(lastYear).ifPresent(warning -> console.note(history, warning));
        return projection.joined(lastYear);
    }

    /** Joins the populations of one sex if each starts after the one before has ended, as a projection does. */
    private static List<List<Labelled>> joinSuccessors(List<List<Labelled>> populations, Console console) {
        Map<Sex, List<List<Labelled>>> bySex = new LinkedHashMap<>();
        populations.forEach(
                population -> bySex.computeIfAbsent(population.get(0).label().sex(), unused -> new ArrayList<>())
                        .add(population));
        List<List<Labelled>> joined = new ArrayList<>();
        for (List<List<Labelled>> parts : bySex.values()) {
            if (parts.size() > 1 && followOneAnother(parts)) {
                List<Labelled> all = parts.stream().flatMap(List::stream).toList();
                List<String> names =
                        parts.stream().map(part -> part.get(0).label().table()).toList();
                console.note(String.join(" and ", names) + " share no years, so they are joined into one history.");
                joined.add(all);
            } else {
                joined.addAll(parts);
            }
        }
        return joined;
    }

    private static boolean followOneAnother(List<List<Labelled>> parts) {
        if (parts.stream()
                .flatMap(List::stream)
                .anyMatch(member ->
                        member.label().year().isEmpty() || member.label().basis() == Basis.COHORT)) {
            return false;
        }
        List<IntSummaryStatistics> spans = parts.stream()
                .map(part -> part.stream()
                        .mapToInt(member -> member.label().year().orElseThrow())
                        .summaryStatistics())
                .sorted(Comparator.comparingInt(IntSummaryStatistics::getMin))
                .toList();
        return IntStream.range(1, spans.size())
                .allMatch(i -> spans.get(i).getMin() > spans.get(i - 1).getMax());
    }

    private static BadInputException lacking(History<Labelled> history, int born) {
        return new BadInputException("these cohort tables have none for " + born + ". Choose a --cohort from "
                + history.firstYear() + " to " + history.lastYear() + ".");
    }
}
