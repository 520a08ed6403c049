package org.lifecurve.cli.internal.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.Reading;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.ReadRows;
import org.lifecurve.io.internal.write.layout.ReconciliationLines;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lifecurve read}. */
@Command(
        name = "read",
        header = "Show what is understood from files, and convert them to plain CSV.",
        description = "Prints every value as it was read. The layout that was recognised, the measure that other"
                + " commands will use, what was skipped, and a member file's reconciliation go to standard error.",
        footer = {
            "  lifecurve read austria-1992-male",
            "  lifecurve read life-tables.xlsx --sex female --year 2010:2020 -o plain.csv",
            "  lifecurve read Deaths_1x1.txt Exposures_1x1.txt --year 2016",
            "  lifecurve read members.csv --period 2016-01-01:2020-12-31 --by-year",
            "  lifecurve read no-header.csv --columns age,qx --per 1000"
        })
final class ReadCommand implements Callable<Integer> {
    enum Show {
        VALUES,
        POPULATIONS
    }

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description =
                    "values (the default), or populations: a line for each table, with the population that --table takes.")
    Show show = Show.VALUES;

    @Mixin
    InputOptions inputs;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        console.beVerbose();
        return output.write(console, writer -> {
            Reading reading = inputs.inspect(show == Show.POPULATIONS, console);
            console.named(Mortality.of(reading, console.job().quiet()).names());
            reading.layouts().forEach(console::say);
            reading.reconciliations()
                    .forEach(account -> ReconciliationLines.of(account).forEach(console::say));
            if (show == Show.POPULATIONS) {
                writer.write(populations(inputs.narrowed(Mortality.of(reading, console.job())), console.job()));
            } else {
                List<Labelled> values = !inputs.narrows()
                        ? reading.all()
                        : inputs.narrowed(Mortality.of(reading, console.job())).all().stream()
                                .map(Input::value)
                                .toList();
                ReadRows layout = ReadRows.of(values);
                values.forEach(value -> writer.write(writer.isText() ? layout.brief(value) : layout.rows(value)));
            }
            console.succeed();
        });
    }

    /** A row for each table that holds mortality. */
    private static Rows populations(Mortality inputs, Job job) {
        Rows rows = new Rows(
                Column.text("population"),
                Column.text("name"),
                Column.text("basis"),
                Column.text("period"),
                Column.integer("first_age"),
                Column.integer("last_age"),
                Column.text("holds"),
                Column.text("law"));
        inputs.populations()
                .forEach((input, owner) -> job.attempt(input, input::rates)
                        .ifPresent(rates -> rows.add(
                                input.label(),
                                owner.table(),
                                inputs.names().name(owner),
                                owner.basis(),
                                input.caption().period(),
                                rates.firstAge(),
                                rates.lastInterval().start(),
                                holds(input, rates),
                                input.findCurve()
                                        .map(curve -> curve.law().name())
                                        .orElse(""))));
        return rows;
    }

    private static String holds(Input input, Rates rates) {
        return input.findCurve().isPresent()
                ? "parameters"
                : rates.hasCounts() ? "deaths and exposures" : rates.measure().toString();
    }
}
