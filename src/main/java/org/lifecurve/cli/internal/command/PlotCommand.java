package org.lifecurve.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifecurve.PlotKind;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.internal.figure.FigureRows;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.PlotOptions;
import org.lifecurve.cli.internal.option.TableOptions;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draw a figure, as PNG or SVG.",
            "KIND is one of:",
            "  rates           q by age, for one table or many",
            "  fit             actual against formula, with residuals and a band; or several laws",
            "  terms           the terms of a law, each alone",
            "  lx, dx, mx, ex  a column of one or more life tables",
            "  arriaga         a gap in life expectancy, split by age",
            "  deaths          actual against expected deaths by age, with limits",
            "and, for a history of tables:",
            "  surface         log q by age and year, in three dimensions",
            "  contour         the same as a labelled contour map",
            "  improvement     the smoothed yearly fall in q by age and year, past and projected",
            "  residuals       the residuals of each year's fit, or of a --method, as a heat map",
            "  lexis           a Lexis diagram with a cohort marked",
            "  parameters      a law's parameters over time",
            "  contributions   what each term has added to ex",
            "  expectation     ex over time",
            "  age-at-death    x + ex over time",
            "  expression      mode, gini65 or any other of query's, over time",
            "  outcome         a projection against what happened",
            "  backtest        the errors of each method of projection",
            "--law adds formulas, --to adds projections, and --ages chooses the ages both drawn and fitted."
        },
        customSynopsis = "lifecurve plot KIND INPUT... -o FILE [OPTIONS]",
        footer = {
            "  lifecurve plot fit england-wales-1991-male -o fit.png",
            "  lifecurve plot lx austria-1992-male england-wales-1890-male -o survivors.svg",
            "  lifecurve plot contour forfar-smith --sex female -o contour.png",
            "  lifecurve plot parameters forfar-smith --parameter A --judged forfar-smith-projections -o a.png",
            "  lifecurve plot expectation mltper_1x1.txt --at 65 --to 2060 -o e65.png"
        })
final class PlotCommand implements Callable<Integer> {
    @Parameters(index = "+", paramLabel = "KIND", description = "What to draw.")
    PlotKind kind = PlotKind.RATES;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The figure's file, ending in .png or .svg; or .csv or .xlsx for the numbers that it draws.")
    Path file = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "Another title, or '' for none.")
    @Nullable
    String title;

    @Option(names = "--subtitle", paramLabel = "TEXT", description = "Another line under the title, or '' for none.")
    @Nullable
    String subtitle;

    @Option(names = "--width", paramLabel = "PIXELS", description = "From 320 to 5120. Default: 1280, or 640 for SVG.")
    @Nullable
    Integer width;

    @Mixin
    PlotOptions options;

    @Mixin
    TableOptions tables;

    @Mixin
    InputOptions inputs;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        if (!file.toString().matches("(?is).*\\.(png|svg|csv|xlsx)")) {
            throw new BadInputException(
                    "-o " + file
                            + " names no format that plot writes. End it with .png or .svg, or with .csv or .xlsx for its numbers.");
        }
        OutputOptions.refuseToReplaceAnInput(file, console);
        Optional<Figure> figure =
                options.draw(kind, inputs, tables, console).values().stream().findFirst();
        if (figure.isEmpty()) {
            console.finish();
            return Console.NOTHING_DONE;
        }
        console.invocation().page().ifPresentOrElse(page -> page.draw(figure.get()), () -> save(styled(figure.get())));
        console.succeed();
        return console.finish();
    }

    private void save(Figure figure) {
        Optional<Format> numbers = Format.find(file);
        if (numbers.isEmpty()) {
            figure.save(file);
            return;
        }
        try (AtomicFile output = AtomicFile.open(file)) {
            RowWriter writer = numbers.get().writer(output.stream());
            writer.write(FigureRows.of(figure.plots()));
            writer.finish();
            output.commit();
        }
    }

    private Figure styled(Figure plain) {
        Figure figure = title == null ? plain : plain.withTitle(title);
        figure = subtitle == null ? figure : figure.withSubtitle(subtitle);
        return width == null ? figure : figure.withWidth(width);
    }
}
