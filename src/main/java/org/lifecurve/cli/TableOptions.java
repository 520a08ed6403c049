package org.lifecurve.cli;

import java.io.File;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that say how rates become a life table. */
final class TableOptions {
    @Option(
            names = "--ax",
            paramLabel = "RULE",
            converter = AxConverter.class,
            description = "Years lived in a row by those who die in it: uniform, constant-force, greville, keyfitz, or"
                    + " borrowed from a file or a population such as sweden-1985. Default: the input's ax, or uniform.")
    @Nullable
    AxRule ax;

    @Option(
            names = "--a0",
            paramLabel = "RULE",
            converter = AxConverter.class,
            description = "The same for age 0: also coale-demeny (the default), andreev-kingkade or a number.")
    @Nullable
    AxRule a0;

    @Option(
            names = "--a1",
            paramLabel = "RULE",
            converter = AxConverter.class,
            description = "The same for the group 1-4: also coale-demeny (the default) or a number.")
    @Nullable
    AxRule a1;

    @Option(
            names = "--close",
            paramLabel = "RULE",
            converter = ClosingChoice.Converter.class,
            description = "How the table ends: open, an age for an open group, kannisto, last-rate, end, or a law such"
                    + " as gompertz. RULE:AGE takes over at that age. Default: the open row, or kannisto from 75 on.")
    ClosingChoice closing = ClosingChoice.STANDARD;

    @Option(names = "--radix", paramLabel = "N", description = "Lives at the first age. Default: its lx, or 100000.")
    @Nullable
    Double radix;

    static final class AxConverter implements ITypeConverter<AxRule> {
        private static final List<AxRule> NAMED = List.of(
                AxRule.GIVEN,
                AxRule.UNIFORM,
                AxRule.CONSTANT_FORCE,
                AxRule.GREVILLE,
                AxRule.KEYFITZ,
                AxRule.COALE_DEMENY,
                AxRule.ANDREEV_KINGKADE);

        @Override
        public AxRule convert(String text) throws Exception {
            return Converters.of(AxConverter::parse).convert(text);
        }

        private static AxRule parse(String text) {
            if (text.matches("[-+]?[\\d.,]+")) {
                return AxRule.of(Converters.number(text));
            }
            return NAMED.stream()
                    .filter(rule -> rule.toString().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseGet(() -> borrowed(text));
        }

        private static AxRule borrowed(String name) {
            InputReader reader = InputReader.standard();
            List<String> bundled = TableStore.axNames();
            if (bundled.contains(name + "-male")) {
                return AxRule.borrowed(name, reader.readAx(name + "-male"), reader.readAx(name + "-female"));
            }
            if (bundled.contains(name) || new File(name).isFile()) {
                return AxRule.borrowed(name, reader.readAx(name));
            }
            Stream<String> populations = bundled.stream().map(each -> each.replaceFirst("-(fe)?male$", ""));
            throw new BadInputException("'" + name + "' is neither a rule nor a file. Give a file with age and ax"
                    + " columns, or one of "
                    + Stream.concat(NAMED.stream().map(AxRule::toString), populations.distinct())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    /** The rules, but for closing by a law, which has to be fitted to each table: see {@link #rulesFor}. */
    TableRules rules() {
        TableRules rules = TableRules.standard().withClosing(closing.withoutLaw());
        rules = ax == null ? rules : rules.withAx(ax);
        rules = a0 == null ? rules : rules.withA0(a0);
        rules = a1 == null ? rules : rules.withA1(a1);
        return radix == null ? rules : rules.withRadix(radix);
    }

    LifeTable table(Rates rates) {
        return table(rules -> LifeTable.of(rates, rules));
    }

    LifeTable table(Curve curve) {
        return table(rules -> LifeTable.of(curve, rules));
    }

    /** The table of anything that can make one under given rules, such as {@code cohort::table}. */
    LifeTable table(Function<TableRules, LifeTable> maker) {
        return maker.apply(rulesFor(maker));
    }

    /** The rules for one table, with any closing law fitted to it. */
    TableRules rulesFor(Function<TableRules, LifeTable> maker) {
        TableRules rules = rules();
        return rules.withClosing(closing.fittedTo(() -> maker.apply(rules)));
    }
}
