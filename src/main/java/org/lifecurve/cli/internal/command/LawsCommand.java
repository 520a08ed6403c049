package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.layout.LawRows;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "laws",
        description = "List the mortality laws, with their formulas, parameters and bounds.",
        footer = {"  lifecurve laws", "  lifecurve laws gompertz makeham", "  lifecurve laws --format csv"})
final class LawsCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "LAW",
            split = ",(?![^(]*\\))",
            splitSynopsisLabel = ",",
            description = "The laws to show. Default: all.")
    List<String> names = new ArrayList<>();

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        List<Law> laws =
                names.isEmpty() ? Laws.all() : names.stream().map(Laws::named).toList();
        return output.write(console, writer -> {
            for (Law law : laws) {
                if (writer.isText()) {
                    describe(law, writer);
                    writer.explain("");
                } else {
                    writer.write(LawRows.of(law));
                }
            }
            if (names.isEmpty()) {
                writer.explain(
                        "gm-R-S, such as gm-1-2, is a polynomial of R terms plus the exponential of one of S terms.");
            }
            writer.explain("x is age, q the probability of dying within a year, and mu the force of mortality.");
        });
    }

    private static void describe(Law law, RowWriter writer) {
        writer.explain(law.name() + ", fitted at ages " + law.defaultAges().first() + " to "
                + law.defaultAges().last() + " by default");
        writer.explain("  " + law.formula());
        LawRows.parameterLines(law).forEach(line -> writer.explain("    " + line));
    }
}
