package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.Targets;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Option;

/** {@code --to} and {@code --horizon}: the years to project. */
public final class TargetOptions {

    @Option(
            names = "--to",
            split = ",",
            paramLabel = "YEARS",
            description = "Years to project, as in 1981,1991 or 2030:2070 or 2030:2070:10.")
    List<String> to = new ArrayList<>();

    @Option(
            names = "--horizon",
            split = ",",
            paramLabel = "YEARS",
            description = "The same, counted from the history's last year. Default: 10,20,30.")
    List<String> horizon = new ArrayList<>();

    public Targets targets() {
        if (!to.isEmpty() && !horizon.isEmpty()) {
            throw new BadInputException("--to and --horizon both name the years to project. Give one of them.");
        }
        return new Targets(YearList.of("--to", to), YearList.of("--horizon", horizon));
    }
}
