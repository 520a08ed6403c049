package org.lifecurve.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.table.LifeTable;
import picocli.CommandLine.Option;

/** {@code --select}: which of a select table's many life tables is meant. */
final class SelectOption {
    @Option(
            names = "--select",
            paramLabel = "AGE",
            description = "For a select table or --factors: the age at selection. Default: the ultimate rates.")
    @Nullable
    Integer age;

    void check(TableMaker maker, List<Labelled> subjects, Console console) {
        if (age == null && maker.factors().isPresent()) {
            throw new BadInputException("--factors needs an age at selection. Add --select AGE.");
        }
        if (age == null && subjects.stream().anyMatch(SelectRates.class::isInstance)) {
            console.note("a select table gives its ultimate rates. Add --select AGE for lives selected at that age.");
        }
    }

    LifeTable table(TableMaker maker, Labelled subject) {
        return maker.table(subject, age);
    }
}
