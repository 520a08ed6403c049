package org.lifecurve.cli.internal.option;

import java.util.Optional;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.fit.FitChoices;
import picocli.CommandLine.Mixin;

/** What {@code table}, {@code query} and {@code compare} share: the inputs, their adjustments and the table's rules. */
public final class MortalityOptions {
    @Mixin
    public SourceOptions source;

    @Mixin
    public TableOptions tables;

    @Mixin
    AdjustmentOptions adjustment;

    public Tabulator tableRequest(Console console) {
        return adjustment.applyTo(tables.request(), source.inputs, console);
    }

    /** Reads the inputs, and projects them with these choices of fit. One that fails is reported and left out. */
    public Mortality gather(boolean hasLimits, Optional<FitChoices> fitting, Console console) {
        return source.read(
                tables,
                hasLimits,
                read -> adjustment.applyTo(fitting.map(read::withFitting).orElse(read)),
                console);
    }
}
