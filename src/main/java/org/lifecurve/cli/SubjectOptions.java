package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.LifetimeEstimate.Estimator;
import org.lifecurve.table.Pooling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code table}, {@code query} and {@code compare} share: from the inputs to the things to tabulate. */
final class SubjectOptions {
    @Mixin
    InputOptions inputs;

    @Mixin
    TableOptions rules;

    @Mixin
    AdjustmentOptions adjustment;

    @Option(
            names = "--pool",
            paramLabel = "N|all",
            description = "Add up the deaths and exposures of every N consecutive years, or of all the years.")
    @Nullable
    String pool;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "For lifetimes: constant-force (the default), discrete or actuarial.")
    Estimator estimator = Estimator.CONSTANT_FORCE;

    @Option(names = "--width", paramLabel = "YEARS", description = "For lifetimes: the width of a row. Default: 1.")
    int width = 1;

    @Mixin
    CohortOptions cohorts;

    TableMaker maker(Console console) {
        return new TableMaker(rules, adjustment.scale, adjustment.shift, adjustment.factors(console, inputs));
    }

    /** Reads the inputs. One that fails is reported and left out. */
    List<Labelled> read(Console console) {
        if (pool != null && !pool.matches("all|[1-9]\\d{0,3}")) {
            throw new BadInputException("--pool " + pool + " is not understood. Give a number of years, or all.");
        }
        boolean byCohort = cohorts.areChosen();
        List<Labelled> read = (byCohort ? inputs.readHistories(console) : inputs.read(console)).all();
        if ((estimator != Estimator.CONSTANT_FORCE || width != 1)
                && read.stream().noneMatch(Lifetimes.class::isInstance)) {
            throw new BadInputException("--estimator and --width are for a file of lifetimes, with an exit column."
                    + " To group a table's ages use 'lifecurve table --abridge'.");
        }
        List<Labelled> subjects = prepare(read, console, true);
        subjects = pool == null ? subjects : pooled(only(subjects, false, "--pool", console), pool, console);
        return byCohort
                ? cohorts.follow(only(subjects, true, "--cohort", console), console, inputs, rules.rules())
                : subjects;
    }

    /** The tables to compare against, which are never adjusted, pooled or followed by cohort. */
    List<Labelled> readReferences(Console console, List<String> names, @Nullable String sex) {
        return prepare(inputs.readReferences(console, names, sex), console, false);
    }

    private List<Labelled> prepare(List<Labelled> read, Console console, boolean adjusted) {
        List<Labelled> subjects = new ArrayList<>();
        for (Labelled input : read) {
            Attempt.on(console, input, () -> {
                Labelled own = adjusted ? adjustment.withoutTerm(input) : input;
                subjects.add(own instanceof Lifetimes lives ? LifetimeEstimate.of(lives, estimator, width) : own);
            });
        }
        return subjects;
    }

    private static List<Labelled> only(List<Labelled> subjects, boolean curvesToo, String option, Console console) {
        List<Labelled> kept = new ArrayList<>();
        for (Labelled subject : subjects) {
            if (subject instanceof Rates || (curvesToo && subject instanceof Curve)) {
                kept.add(subject);
            } else {
                console.fail(subject, option + " needs tables by age and year. Leave out the option, or this input.");
            }
        }
        return kept;
    }

    private static List<Labelled> pooled(List<Labelled> tables, String years, Console console) {
        List<Labelled> pools = new ArrayList<>();
        for (List<Labelled> population : History.populations(tables)) {
            Attempt.on(console, population.get(0), () -> {
                History<Rates> history = History.of(population).map(Rates.class::cast);
                pools.addAll(
                        years.equals("all")
                                ? List.of(Pooling.all(history))
                                : Pooling.rolling(history, Integer.parseInt(years)));
                console.note(
                        years.equals("all")
                                ? "the years " + history.firstYear() + " to " + history.lastYear()
                                        + " are pooled, and labelled with the middle one."
                                : "each table pools " + years + " years, and is labelled with the middle one.");
            });
        }
        return pools;
    }
}
