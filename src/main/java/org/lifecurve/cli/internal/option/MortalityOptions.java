package org.lifecurve.cli.internal.option;

import org.lifecurve.analysis.internal.input.Gathering;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.analysis.internal.input.Inputs;
import org.lifecurve.analysis.internal.tables.TableRequest;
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

    public TableRequest tableRequest(Console console) {
        return adjustment.applyTo(tables.request(), source.inputs, console);
    }

    /** Reads the inputs. One that fails is reported and left out. */
    public Inputs gather(boolean hasLimits, Console console) {
        return Gathering.gather(request(hasLimits, console), console.job());
    }

    InputRequest request(boolean hasLimits, Console console) {
        return adjustment.applyTo(source.request(tables, hasLimits, console));
    }
}
