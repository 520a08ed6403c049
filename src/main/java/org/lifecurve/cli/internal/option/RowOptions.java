package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Tabulator;
import picocli.CommandLine.Option;

/** The options that choose a life table's rows: their widths, and the lives that they follow. */
public final class RowOptions {
    @Option(
            names = "--abridge",
            split = ",",
            paramLabel = "YEARS",
            description = "Group the ages: a width, as in 5 for 0, 1-4, 5-9...; or first ages, as in 0,15,65.")
    List<Integer> abridge = new ArrayList<>();

    @Option(
            names = "--select",
            paramLabel = "AGE",
            description = "For a select table or --factors: the age at selection. Default: the ultimate rates.")
    @Nullable
    Integer selectedAt;

    public Tabulator applyTo(Tabulator request) {
        return request.abridged(abridge)
                .selected(selectedAt == null ? OptionalInt.empty() : OptionalInt.of(selectedAt));
    }
}
