package org.lifecurve.cli.internal.option;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.ClosingChoice;
import org.lifecurve.Tabulator;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.TableRules;
import picocli.CommandLine.Option;

/** The options that say how rates become a life table. */
public final class TableOptions {
    private static final List<AxRule> NAMED = List.of(
            AxRule.GIVEN,
            AxRule.UNIFORM,
            AxRule.CONSTANT_FORCE,
            AxRule.GREVILLE,
            AxRule.KEYFITZ,
            AxRule.COALE_DEMENY,
            AxRule.ANDREEV_KINGKADE);

    @Option(
            names = "--ax",
            paramLabel = "RULE",
            description = "Years lived in a row by those who die in it: uniform, constant-force, greville, keyfitz, or"
                    + " borrowed from a file or a population such as sweden-1985. Default: the input's ax, or uniform.")
    @Nullable
    AxRule ax;

    @Option(
            names = "--a0",
            paramLabel = "RULE",
            description = "The same for age 0: also coale-demeny (the default), andreev-kingkade or a number.")
    @Nullable
    AxRule a0;

    @Option(
            names = "--a1",
            paramLabel = "RULE",
            description = "The same for the group 1-4: also coale-demeny (the default) or a number.")
    @Nullable
    AxRule a1;

    @Option(
            names = "--close",
            paramLabel = "RULE",
            description = "How the table ends: open, an age for an open group, kannisto, last-rate, end, or a law such"
                    + " as gompertz. RULE:AGE takes over at that age. Default: the open row, or kannisto from 75 on.")
    ClosingChoice closing = ClosingChoice.STANDARD;

    @Option(names = "--radix", paramLabel = "N", description = "Lives at the first age. Default: its lx, or 100000.")
    @Nullable
    Double radix;

    public Tabulator request() {
        TableRules rules =
                ax == null ? TableRules.standard() : TableRules.standard().withAx(ax);
        rules = a0 == null ? rules : rules.withA0(a0);
        rules = a1 == null ? rules : rules.withA1(a1);
        return Tabulator.of(radix == null ? rules : rules.withRadix(radix), closing);
    }

    /** The rules, but for closing by a law, which has to be fitted to each table. */
    public TableRules rules() {
        return request().rules();
    }

    static AxRule axRule(String text) {
        if (text.matches("[-+]?[\\d.,]+")) {
            return AxRule.of(Converters.number(text));
        }
        return NAMED.stream()
                .filter(rule -> rule.toString().equalsIgnoreCase(text))
                .findFirst()
                .or(() -> Tabulator.findBorrowedAx(text))
                .orElseThrow(() -> unknown(text));
    }

    private static BadInputException unknown(String name) {
        Stream<String> populations = TableStore.axNames().stream().map(each -> each.replaceFirst("-(fe)?male$", ""));
        return new BadInputException("'" + name + "' is neither a rule nor a file. Give a file with age and ax"
                + " columns, or one of "
                + Stream.concat(NAMED.stream().map(AxRule::toString), populations.distinct())
                        .collect(Collectors.joining(", "))
                + ".");
    }
}
