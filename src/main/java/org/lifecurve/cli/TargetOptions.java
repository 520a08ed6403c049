package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Option;

/** {@code --to} and {@code --horizon}: the years to project. */
final class TargetOptions {
    private static final List<Integer> USUAL_HORIZONS = List.of(10, 20, 30);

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

    /** The horizons that were given, in order; none if the option is absent. */
    List<Integer> horizons() {
        return Years.of("--horizon", horizon);
    }

    /** The years to project a history that ends at the origin, in order. */
    List<Integer> years(int origin) {
        if (to.isEmpty()) {
            return (horizon.isEmpty() ? USUAL_HORIZONS : horizons())
                    .stream().map(years -> origin + years).toList();
        }
        if (!horizon.isEmpty()) {
            throw new BadInputException("--to and --horizon both name the years to project. Give one of them.");
        }
        return Years.of("--to", to);
    }

    /** Finds bad usage before any input is read. */
    void check() {
        years(0);
    }
}
