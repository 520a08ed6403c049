package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Projected;
import org.lifecurve.Targets;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.Converters;
import org.lifecurve.cli.internal.option.FitOptions;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.ProjectOptions;
import org.lifecurve.cli.internal.option.TableOptions;
import org.lifecurve.cli.internal.option.TargetOptions;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.GridRows;
import org.lifecurve.io.internal.write.layout.ProjectionRows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description = "Projects each population's history, with intervals.",
        footer = {
            "  lifecurve project japan --to 2030,2050",
            "  lifecurve project mltper_1x1.txt --to 2030:2070:10 --show expectations --long-term 1%%,1.5%%",
            "  lifecurve project england-wales-1991-male --decline 2%% --to 2011 --show rates",
            "  lifecurve project rates.csv --method lee-carter --window 40 --exclude 2020:2021 --show rates",
            "  lifecurve project rates.csv --to 2120 --show history -o joined.csv",
            "  lifecurve project england-wales --to 2030:2070 --layout grid -o rates.xlsx"
        })
final class ProjectCommand implements Callable<Integer> {
    private static final List<Integer> AGES_IN_TEXT = List.of(0, 20, 40, 60, 65, 80);

    enum Show {
        PARAMETERS,
        RATES,
        EXPECTATIONS,
        HISTORY,
        IMPROVEMENT,
        PATHS,
        MODEL
    }

    enum Layout {
        LONG,
        GRID
    }

    private record Result(Projection projection, String scenario, List<Rows> blocks) {}

    /** The column that a grid sets out, and what that is in words. */
    private record Cell(String column, String meaning) {}

    @Mixin
    TargetOptions targets;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = {
                "parameters (the default), rates, expectations, or:",
                "history: the observed rates and every projected year, for cohort tables;",
                "improvement: the yearly fall in q in every projected year, for --improvement;",
                "paths: q on every simulated path;",
                "model: the method's own terms, such as Lee-Carter's a, b and k."
            })
    @Nullable
    Show chosen;

    @Option(
            names = "--layout",
            paramLabel = "long|grid",
            description =
                    "A row for each age and year (the default), or ages down and years across, without limits. A workbook then has a sheet for each population, and one of the assumptions.")
    Layout layout = Layout.LONG;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "Ages at which to show results. Default: all; for expectations in text, a few.")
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
        Show show = show();
        console.refuse(true, "a projection", "--radix", "--dispersion");
        console.refuse(
                show == Show.PARAMETERS || show == Show.HISTORY || show == Show.MODEL,
                "parameters, a model or a history, only on results by age such as --show rates",
                "--at");
        Optional<Cell> grid = layout == Layout.GRID ? Optional.of(cell(show)) : Optional.empty();
        String asked = grid.isPresent() ? "--layout grid" : "--show " + Converters.word(show);
        boolean hasLimits = grid.isEmpty()
                && Set.of(Show.PARAMETERS, Show.RATES, Show.EXPECTATIONS).contains(show);
        console.refuse(!hasLimits, asked + ", which has no limits", "--level");
        Targets years = targets.targets();
        ProjectionRows rows = new ProjectionRows(level.forProjections());
        FitChoices choices = fitting.choices(tables.request().rulesForProjection());
        Map<String, Projector> projectors = new LinkedHashMap<>();
        projecting.forEachScenario(scenario -> {
            Projector any = projecting.projector(console, inputs).withFitting(choices);
            projectors.put(scenario, hasLimits || show == Show.PATHS ? any : projecting.withoutSimulations(any, asked));
        });
        Mortality past = inputs.readForProjection(console).withFitting(choices);
        return output.write(console, writer -> {
            List<Result> grids = new ArrayList<>();
            projectors.forEach((scenario, projector) -> {
                List<Projected> projections = past.project(projector).to(years).values();
                if (show == Show.PATHS) {
                    writePaths(projections, scenario, writer);
                    return;
                }
                Stream<Law> used =
                        projections.stream().map(one -> one.projection().law());
                List<Law> laws = show == Show.PARAMETERS ? used.distinct().toList() : List.of();
                boolean text = writer.isText() && grid.isEmpty();
                Job.Step<Projected, Result> step =
                        (one, notes) -> new Result(one.projection(), scenario, blocks(one, rows, laws, text, notes));
                Consumer<Result> printing = result -> {
                    result.blocks().forEach(block -> writer.write(block.inScenario(scenario, 0)));
                    if (hasLimits) {
                        writer.explain(rows.caption(result.projection()));
                    }
                };
                console.forEach(projections, step, grid.isPresent() ? grids::add : printing);
            });
            grid.ifPresent(cell -> writeGrids(grids, cell, writer));
        });
    }

    private Show show() {
        if (chosen != null) {
            return chosen;
        }
        if (layout == Layout.GRID) {
            return Show.RATES;
        }
        return projecting.methods().stream().anyMatch(ProjectionMethod::isPeer) ? Show.EXPECTATIONS : Show.PARAMETERS;
    }

    private static Cell cell(Show show) {
        return switch (show) {
            case RATES, HISTORY -> new Cell("qx", "The values are probabilities of death, qx.");
            case EXPECTATIONS -> new Cell("ex", "The values are period expectations of life, ex.");
            case IMPROVEMENT ->
                new Cell("improvement", "The values are rates of improvement: the fall in q since the year before.");
            default ->
                throw new BadInputException(
                        "--layout grid needs one value for each age and year. Use it with --show rates, expectations, improvement or history.");
        };
    }

    private void writePaths(List<Projected> projections, String scenario, RowWriter writer) {
        for (Projected one : projections) {
            console.job()
                    .attempt(one, () -> ProjectionRows.paths(one.projection(), one.years(), ages))
                    .ifPresent(paths -> {
                        IntStream.range(0, one.projection().pathCount())
                                .mapToObj(paths)
                                .forEach(block -> writer.write(block.inScenario(scenario, 0)));
                        console.succeed();
                    });
        }
    }

    private static void writeGrids(List<Result> results, Cell cell, RowWriter writer) {
        List<Integer> years = results.stream()
                .flatMap(result -> result.blocks().stream())
                .flatMap(block -> block.rows().stream())
                .map(row -> row.label().year().orElseThrow())
                .distinct()
                .sorted()
                .toList();
        results.forEach(result ->
                writer.writeSheet(GridRows.of(result.projection().label(), result.blocks(), cell.column(), years)
                        .inScenario(result.scenario(), 1)));
        writer.explain(cell.meaning());
        results.stream()
                .map(result -> ProjectionRows.assumptions(
                        result.projection(),
                        (result.scenario().isEmpty() ? "" : "Scenario " + result.scenario() + ". ") + cell.meaning()))
                .reduce(Rows::addAll)
                .ifPresent(all -> writer.annex("assumptions", all));
    }

    private List<Rows> blocks(
            Projected projected, ProjectionRows rows, List<Law> laws, boolean text, Consumer<Note> notes) {
        Projection projection = projected.projection();
        List<Integer> years = projected.years();
        if (show() == Show.PARAMETERS) {
            projection.findParameterGap(projected.lastYear()).ifPresent(notes);
        }
        return switch (show()) {
            case PARAMETERS ->
                List.of(text ? rows.summary(projection, years) : rows.parameters(projection, years, laws));
            case RATES ->
                years.parallelStream()
                        .map(year -> rows.rates(projection, year, ages))
                        .toList();
            case EXPECTATIONS ->
                List.of(
                        text && ages.isEmpty()
                                ? rows.expectationsAmong(projection, years, AGES_IN_TEXT)
                                : rows.expectations(projection, years, ages));
            case HISTORY -> ProjectionRows.history(projection, projected.lastYear());
            case IMPROVEMENT -> ProjectionRows.improvement(projection, projected.lastYear(), ages);
            case MODEL -> List.of(ProjectionRows.model(projection, years));
            case PATHS -> throw new IllegalStateException("paths are written as they are made");
        };
    }
}
