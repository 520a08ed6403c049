package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.table.LifeTable;
import picocli.CommandLine.Option;

/** {@code --abridge}: a table in wider groups of ages. */
final class AbridgeOption {
    @Option(
            names = "--abridge",
            split = ",",
            paramLabel = "YEARS",
            description = "Group the ages: a width, as in 5 for 0, 1-4, 5-9...; or first ages, as in 0,15,65.")
    List<Integer> abridge = new ArrayList<>();

    boolean isChosen() {
        return !abridge.isEmpty();
    }

    LifeTable apply(LifeTable table) {
        return switch (abridge.size()) {
            case 0 -> table;
            case 1 -> table.abridged(abridge.get(0));
            default -> table.abridged(abridge);
        };
    }
}
