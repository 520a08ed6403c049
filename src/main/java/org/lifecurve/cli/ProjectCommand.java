package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.layout.ProjectionRows;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description = "Projects each population's history, with intervals.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve project forfar-smith --to 1991,2001",
            "  lifecurve project mltper_1x1.txt --to 2030:2070:10 --show expectations --long-term 1.5%%",
            "  lifecurve project england-wales-1991-male --decline 2%% --to 2011 --show rates",
            "  lifecurve project rates.csv --method lee-carter --window 40 --exclude 2020:2021 --show rates",
            "  lifecurve project rates.csv --to 2120 --show history -o joined.csv"
        })
final class ProjectCommand implements Callable<Integer> {
    private static final List<Integer> AGES_IN_TEXT = List.of(0, 20, 40, 60, 65, 80);

    enum Show {
        PARAMETERS,
        RATES,
        EXPECTATIONS,
        HISTORY
    }

    private record Result(Projection projection, List<String> warnings, List<Rows> blocks) {}

    @Mixin
    TargetOptions targets;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "parameters (the default), rates, expectations, or history: the observed rates and every"
                    + " projected year up to the last target, for cohort tables.")
    Show show = Show.PARAMETERS;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "Ages at which to show rates or expectations. Default: all; for expectations in text, a few.")
    List<Integer> ages = new ArrayList<>();

    @Mixin
    ProjectOptions projecting;

    @Mixin
    LevelOption level;

    @Mixin
    FitOptions fitting;

    @Mixin
    TableOptions tables;

    @Mixin
    InputOptions inputs;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        targets.check();
        ProjectionRows layout = new ProjectionRows(level.forProjections());
        Projector projector = projecting.projector(console, inputs, fitting).withRules(Histories.rules(tables));
        List<History<Labelled>> histories = Histories.read(inputs, fitting, console);
        List<Law> laws = histories.stream().map(projector::law).distinct().toList();
        return output.write(console, writer -> {
            List<Projection> sexed = new ArrayList<>();
            console.forEach(
                    histories,
                    history -> result(projector.project(history), layout, laws, writer.isText()),
                    (history, result) -> {
                        write(result, layout, writer);
                        if (history.label().sex() != Sex.UNKNOWN) {
                            sexed.add(result.projection());
                        }
                    });
            warnOfCrossings(sexed);
        });
    }

    private Result result(Projection projection, ProjectionRows layout, List<Law> laws, boolean text) {
        List<Integer> years = targets.years(projection.origin());
        // Taking the years in order here also makes the earliest bad one the error, on any number of threads.
        List<String> warnings = years.stream()
                .flatMap(year -> projection.findHorizonWarning(year).stream())
                .reduce((nearer, farther) -> farther)
                .stream()
                .toList();
        List<Rows> blocks = switch (show) {
            case PARAMETERS ->
                List.of(text ? layout.summary(projection, years) : layout.parameters(projection, years, laws));
            case RATES ->
                years.parallelStream()
                        .map(year -> layout.rates(projection, year, ages))
                        .toList();
            case EXPECTATIONS ->
                List.of(
                        text && ages.isEmpty()
                                ? layout.expectationsAmong(projection, years, AGES_IN_TEXT)
                                : layout.expectations(projection, years, ages));
            case HISTORY -> ProjectionRows.history(projection, lastTarget(projection));
        };
        return new Result(projection, warnings, blocks);
    }

    private void write(Result result, ProjectionRows layout, RowWriter writer) {
        Projection projection = result.projection();
        console.notes(projection, projection.notes());
        if (show == Show.PARAMETERS && !projection.projectsParameters()) {
            console.note(
                    projection,
                    "these parameters are " + projection.law().name() + " fitted to the projected rates; --show rates"
                            + " gives the rates themselves.");
        }
        result.warnings().forEach(warning -> warn(projection, warning));
        result.blocks().forEach(writer::write);
        if (show != Show.HISTORY) {
            writer.explain(layout.caption(projection));
        }
    }

    /** Sexes are paired by name, or whatever their names if there is one of each. */
    private void warnOfCrossings(List<Projection> sexed) {
        for (Projection male : ofSex(sexed, Sex.MALE).toList()) {
            ofSex(sexed, Sex.FEMALE)
                    .filter(female -> sexed.size() == 2
                            || female.label().table().equals(male.label().table()))
                    .flatMap(female -> {
                        int year = Math.min(lastTarget(male), lastTarget(female));
                        return year > Math.max(male.origin(), female.origin())
                                ? male.findCrossingWarning(female, year).stream()
                                : Stream.empty();
                    })
                    .forEach(warning -> warn(male, warning));
        }
    }

    private static Stream<Projection> ofSex(List<Projection> projections, Sex sex) {
        return projections.stream().filter(projection -> projection.label().sex() == sex);
    }

    private int lastTarget(Projection projection) {
        List<Integer> years = targets.years(projection.origin());
        return years.get(years.size() - 1);
    }

    private void warn(Projection projection, String warning) {
        console.say("warning: " + projection.describe() + ": " + warning);
    }
}
