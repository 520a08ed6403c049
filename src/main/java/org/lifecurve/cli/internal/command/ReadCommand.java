package org.lifecurve.cli.internal.command;

import java.util.concurrent.Callable;
import org.lifecurve.analysis.internal.input.Gathering;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.io.Reading;
import org.lifecurve.io.internal.layout.ReadRows;
import org.lifecurve.io.internal.layout.ReconciliationLines;
import org.lifecurve.rates.Labelled;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
            InputRequest request = inputs.request(console);
            Reading reading = Gathering.read(request.reader(), request.names(), console.job());
            reading.layouts().forEach(console::say);
            reading.reconciliations()
                    .forEach(account -> ReconciliationLines.of(account).forEach(console::say));
            ReadRows layout = ReadRows.of(reading.all());
            for (Labelled value : reading.all()) {
                writer.write(writer.isText() ? layout.brief(value) : layout.rows(value));
            }
            console.succeed();
        });
    }
}
