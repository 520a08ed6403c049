package org.lifecurve.cli.internal.command;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lifecurve.analysis.internal.input.Gathering;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.analysis.internal.input.Populations;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.io.Reading;
import org.lifecurve.io.internal.layout.ReadRows;
import org.lifecurve.io.internal.layout.ReconciliationLines;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lifecurve read}. */
@Command(
        name = "read",
        header = "Show what is understood from files, and convert them to plain CSV.",
        description = "Prints every value as it was read. The layout that was recognised, the measure that other"
                + " commands will use, what was skipped, and a member file's reconciliation go to standard error.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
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
            InputRequest request = show == Show.VALUES
                    ? inputs.request(console)
                    : inputs.request(console).asHistories();
            // Nothing is computed here, and a slip must be seen to be corrected.
            Reading reading = Gathering.read(
                    request.reader().accepting(Set.of(Refusal.IMPOSSIBLE_AGE)), request.names(), console.job());
            reading.layouts().forEach(console::say);
            reading.reconciliations()
                    .forEach(account -> ReconciliationLines.of(account).forEach(console::say));
            if (show == Show.POPULATIONS) {
                writer.write(Populations.rows(Gathering.gather(request, reading, console.job()), console.job()));
            } else {
                List<Labelled> values =
                        request.pool().isEmpty() && request.population().isEmpty()
                                ? reading.all()
                                : Gathering.gather(request, reading, console.job()).all().stream()
                                        .map(Input::value)
                                        .toList();
                ReadRows layout = ReadRows.of(values);
                values.forEach(value -> writer.write(writer.isText() ? layout.brief(value) : layout.rows(value)));
            }
            console.succeed();
        });
    }
}
