package org.lifecurve.cli.internal.option;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Mortality;
import org.lifecurve.References;
import org.lifecurve.cli.internal.console.Console;
import picocli.CommandLine.Option;

/** The options that choose among the tables after {@code --against}. */
public final class AgainstOptions {
    @Option(names = "--against-year", paramLabel = "YEAR", description = "Take only this year's references.")
    @Nullable
    Integer year;

    @Option(names = "--against-sex", paramLabel = "SEX", description = "--sex for the reference.")
    @Nullable
    String sex;

    /** The references, which are never adjusted, pooled or followed by cohort. */
    public References read(List<String> names, Mortality compared, InputOptions inputs, Console console) {
        OptionalInt chosen = year == null ? OptionalInt.empty() : OptionalInt.of(year);
        return References.of(inputs.others(names, sex, console), chosen, sex != null, compared);
    }
}
