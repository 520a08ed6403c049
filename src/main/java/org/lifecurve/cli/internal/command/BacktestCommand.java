package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lifecurve.Mortality;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.FitOptions;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.ProjectOptions;
import org.lifecurve.cli.internal.option.TableOptions;
import org.lifecurve.cli.internal.option.YearList;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.BacktestRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = {
            "Scores projection methods on years that they did not see.",
            "From each origin, every method is given the history up to that year and judged on a later one."
                    + " Without --method, level-trend, parameter-trend, no-change and the two Lee-Carters are compared."
        },
        footer = {
            "  lifecurve backtest forfar-smith --horizon 10",
            "  lifecurve backtest mltper_1x1.txt --horizon 10,20 --origins 1970:2010",
            "  lifecurve backtest rates.csv --method level-trend,lee-carter --show cases -o cases.csv"
        })
final class BacktestCommand implements Callable<Integer> {
    enum Show {
        SCORES,
        CASES
    }

    @Option(
            names = "--horizon",
            split = ",",
            paramLabel = "YEARS",
            defaultValue = "10",
            description = "How many years ahead, as in 10,20 or 5:30:5. Default: 10.")
    List<String> horizons = new ArrayList<>();

    @Option(
            names = "--origins",
            split = ",",
            paramLabel = "YEARS",
            description = "Years to forecast from, as in 1970:2010:5. Default: every year with 20 before it,"
                    + " thinned evenly to at most 80.")
    List<String> origins = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "scores, by method and horizon (the default), or cases, a row for each forecast.")
    Show show = Show.SCORES;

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
        console.refuse(true, "a backtest", "--radix", "--dispersion");
        FitChoices choices = fitting.choices(tables.request().rulesForProjection());
        Backtester backtester = projecting
                .backtester(choices, YearList.of("--origins", origins), console, inputs)
                .withHorizons(YearList.of("--horizon", horizons))
                .withLevel(level.forProjections());
        // Under Li-Lee the other sex would join the group, which the user did not ask for.
        Mortality past = (projecting.methods().contains(ProjectionMethod.LI_LEE)
                        ? inputs.read(true, console)
                        : inputs.readForProjection(console))
                .withFitting(choices);
        return output.write(console, writer -> {
            List<Backtest> done = past.backtest(backtester).values();
            for (Backtest backtest : done) {
                console.succeed();
                writer.write(show == Show.CASES ? BacktestRows.cases(backtest) : scores(backtest, writer));
            }
            if (show == Show.SCORES && !done.isEmpty()) {
                sumUp(done, writer);
            }
        });
    }

    private static Rows scores(Backtest backtest, RowWriter writer) {
        return writer.isText() ? BacktestRows.brief(BacktestRows.scores(backtest)) : BacktestRows.scores(backtest);
    }

    private void sumUp(List<Backtest> done, RowWriter writer) {
        if (done.size() > 1) {
            writer.explain(BacktestRows.brief(BacktestRows.pooled(done)));
        }
        writer.explain("");
        BacktestRows.legend(done.get(0)).forEach(writer::explain);
    }
}
