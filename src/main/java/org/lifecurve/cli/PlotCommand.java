package org.lifecurve.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draw a figure, as PNG or SVG. KIND is one of:",
            "  rates           q by age, for one table or many",
            "  fit             actual against formula, with residuals and a band; or several laws",
            "  terms           the terms of a law, each alone",
            "  lx, dx, mx, ex  a column of one or more life tables",
            "  arriaga         a gap in life expectancy, split by age",
            "and, for a history of tables:",
            "  surface         log q by age and year, in three dimensions",
            "  contour         the same as a labelled contour map",
            "  residuals       the residuals of each year's fit, as a heat map",
            "  lexis           a Lexis diagram with a cohort marked",
            "  parameters      a law's parameters over time",
            "  expectation     ex over time",
            "  age-at-death    x + ex over time",
            "  outcome         a projection against what happened",
            "  backtest        the errors of each method of projection",
            "--law adds formulas, --to adds projections, and --ages chooses the ages both drawn and fitted."
        },
        sortOptions = false,
        customSynopsis = "lifecurve plot KIND INPUT... -o FILE [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve plot fit england-wales-1991-male -o fit.png",
            "  lifecurve plot lx austria-1992-male england-wales-1890-male -o survivors.svg",
            "  lifecurve plot contour forfar-smith --sex female -o contour.png",
            "  lifecurve plot parameters forfar-smith --parameter A --judged forfar-smith-projections -o a.png",
            "  lifecurve plot expectation mltper_1x1.txt --at 65 --to 2060 -o e65.png"
        })
final class PlotCommand implements Callable<Integer> {
    @Parameters(index = "+", paramLabel = "KIND", converter = PlotKind.Converter.class, description = "What to draw.")
    PlotKind kind = PlotKind.RATES;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The figure's file, ending in .png or .svg.")
    Path file = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "Another title, or '' for none.")
    @Nullable
    String title;

    @Option(names = "--subtitle", paramLabel = "TEXT", description = "Another line under the title, or '' for none.")
    @Nullable
    String subtitle;

    @Option(names = "--width", paramLabel = "PIXELS", description = "A PNG's width, from 320 to 5120. Default: 1280.")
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
        options.check(kind);
        if (!file.toString().matches("(?is).*\\.(png|svg)")) {
            throw new BadInputException("-o " + file + " names no format that plot writes. End it with .png or .svg.");
        }
        OutputOptions.refuseToReplaceAnInput(file, console);
        List<Figure> parts = draw(new PlotInputs(kind, options, inputs, tables, console));
        if (parts.isEmpty()) {
            console.finish();
            return Console.NOTHING_DONE;
        }
        styled(parts.stream().reduce(Figure::above).orElseThrow()).save(file);
        console.succeed();
        return console.finish();
    }

    private List<Figure> draw(PlotInputs data) {
        Figures figures = Figures.standard().withRules(tables.rules());
        figures = options.fitting.ages == null ? figures : figures.withAges(options.fitting.ages);
        figures = options.level.level == null ? figures : figures.withLevel(options.level.forEstimates());
        AgePlots byAge = new AgePlots(data, figures);
        YearPlots byYear = new YearPlots(data, figures);
        return switch (kind) {
            case RATES -> byAge.rates();
            case FIT -> byAge.fit();
            case TERMS -> byAge.terms();
            case LX -> byAge.column(figures::lx, false);
            case DX -> byAge.column(figures::dx, false);
            case MX -> byAge.column(figures::mx, false);
            case EX -> byAge.column(figures::ex, true);
            case ARRIAGA -> byAge.arriaga();
            case SURFACE -> byYear.map(figures::surface);
            case CONTOUR -> byYear.map(figures::contour);
            case RESIDUALS -> byYear.residuals();
            case LEXIS -> byYear.lexis();
            case PARAMETERS -> byYear.parameters();
            case EXPECTATION -> byYear.expectations(figures::expectation, List.of(0, 65));
            case AGE_AT_DEATH -> byYear.expectations(figures::ageAtDeath, List.of(0, 20, 40, 60, 80));
            case OUTCOME -> new HindsightPlots(data, figures).outcome();
            case BACKTEST -> new HindsightPlots(data, figures).backtest();
        };
    }

    private Figure styled(Figure plain) {
        Figure figure = title == null ? plain : plain.withTitle(title);
        figure = subtitle == null ? figure : figure.withSubtitle(subtitle);
        return width == null ? figure : figure.withWidth(width);
    }
}
