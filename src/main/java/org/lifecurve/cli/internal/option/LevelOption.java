package org.lifecurve.cli.internal.option;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Option;

/** {@code --level}, as a fraction or a percentage. */
public final class LevelOption {
    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "Coverage of intervals, as 0.9 or 90. Default: 80 for projections, 95 for estimates.")
    @Nullable
    String level;

    public double forEstimates() {
        return orElse(0.95);
    }

    public double forProjections() {
        return orElse(0.80);
    }

    public OptionalDouble find() {
        return level == null ? OptionalDouble.empty() : OptionalDouble.of(forEstimates());
    }

    private double orElse(double standard) {
        if (level == null) {
            return standard;
        }
        double given = Converters.number(level.replaceFirst("%$", ""));
        double fraction = given > 1 || level.endsWith("%") ? given / 100 : given;
        if (fraction <= 0 || fraction >= 1) {
            throw new BadInputException("--level " + level
                    + " is not a coverage. Give a value between 0 and 1, or a percentage, as in 90.");
        }
        return fraction;
    }
}
