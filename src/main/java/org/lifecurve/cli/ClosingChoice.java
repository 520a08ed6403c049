package org.lifecurve.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Closing;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code --close}: a rule, or a law to be fitted to each table's oldest ages. */
record ClosingChoice(Closing rule, @Nullable Law law, OptionalInt age) {
    static final ClosingChoice STANDARD = new ClosingChoice(Closing.STANDARD, null, OptionalInt.empty());

    private static final int YEARS_FITTED = 20;
    private static final Pattern FORM = Pattern.compile("(?:([a-z][a-z\\d-]*)(?:[:@=]|$))?(?:(\\d{1,9})\\+?)?");
    private static final Map<String, Closing> RULES = Map.of(
            "open", Closing.OPEN, "kannisto", Closing.KANNISTO, "last-rate", Closing.LAST_RATE, "end", Closing.END);

    static final class Converter implements ITypeConverter<ClosingChoice> {
        @Override
        public ClosingChoice convert(String text) throws Exception {
            return Converters.of(ClosingChoice::parse).convert(text);
        }
    }

    Closing withoutLaw() {
        return law == null ? at(rule) : rule;
    }

    Closing fittedTo(Supplier<LifeTable> unextended) {
        if (law == null) {
            return at(rule);
        }
        LifeTable table = unextended.get();
        Rates rates = table.rates();
        try {
            // S² would follow the lowest of the noisy rates at the oldest ages.
            Fitter fitter = Fitter.of(law)
                    .withAges(oldestAges(table, law))
                    .withLoss(rates.hasCounts() ? Loss.POISSON : Loss.LOG_RATIO);
            return at(Closing.by(fitter.fit(rates).curve()));
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the table has too few usable rates for " + law.name()
                            + " to be fitted to it. Give --close open, last-rate or end.",
                    e);
        }
    }

    private Closing at(Closing closing) {
        return age.isPresent() ? closing.at(age.getAsInt()) : closing;
    }

    private AgeRange oldestAges(LifeTable table, Law fitted) {
        List<AgeInterval> rows = table.rows().stream()
                .filter(row -> !row.isExtension() && row.qx() < 1)
                .map(LifeTableRow::interval)
                .filter(row -> row.start() < age.orElse(Integer.MAX_VALUE))
                .toList();
        if (rows.isEmpty()) {
            throw new BadInputException("there is no closed row.");
        }
        int end = rows.get(rows.size() - 1).end();
        int enough = rows.get(Math.max(0, rows.size() - fitted.parameters().size() - 1))
                .start();
        return new AgeRange(fitted.hasChildhood() ? 0 : Math.max(0, Math.min(enough, end - YEARS_FITTED)), end - 1);
    }

    private static ClosingChoice parse(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (parts.matches() && !text.isEmpty()) {
            String name = parts.group(1) == null ? "open" : parts.group(1);
            OptionalInt age = parts.group(2) == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(
                            AgeInterval.open(Integer.parseInt(parts.group(2))).start());
            if (RULES.containsKey(name)) {
                return new ClosingChoice(RULES.get(name), null, age);
            }
            if (Laws.find(name).isPresent()) {
                return new ClosingChoice(Closing.STANDARD, Laws.named(name), age);
            }
        }
        throw new BadInputException("'" + text + "' is not a way to close a table. Give open, kannisto, last-rate, end"
                + " or a law from 'lifecurve laws', with or without an age, as in gompertz:90; or an age alone.");
    }
}
