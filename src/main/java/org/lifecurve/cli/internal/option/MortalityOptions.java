package org.lifecurve.cli.internal.option;

import java.util.function.UnaryOperator;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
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

    /** Reads the inputs, and prepares them in this way before any projection. One that fails is reported and left out. */
    public Mortality gather(boolean hasLimits, UnaryOperator<Mortality> graduation, Console console) {
        return source.read(tables, hasLimits, read -> adjustment.applyTo(graduation.apply(read)), console);
    }
}
