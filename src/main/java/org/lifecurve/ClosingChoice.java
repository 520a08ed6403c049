package org.lifecurve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** How a table ends: by a rule, or by a law that is fitted to its own oldest ages. Either may take over at an age. */
public record ClosingChoice(Closing rule, Optional<Law> law, OptionalInt age) {
    public static final ClosingChoice STANDARD =
            new ClosingChoice(Closing.STANDARD, Optional.empty(), OptionalInt.empty());

    /** Long enough to show a slope, and short enough to be the slope of old age. */
    private static final int YEARS_FITTED = 20;

    private static final Pattern FORM = Pattern.compile("(?:([a-z][a-z\\d-]*)(?:[:@=]|$))?(?:(\\d{1,9})\\+?)?");
    private static final Map<String, Closing> RULES = Map.of(
            "open", Closing.OPEN, "kannisto", Closing.KANNISTO, "last-rate", Closing.LAST_RATE, "end", Closing.END);

    /** From words such as {@code kannisto}, {@code gompertz:90} or {@code 85}. */
    public static ClosingChoice parse(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (parts.matches() && !text.isEmpty()) {
            String name = parts.group(1) == null ? "open" : parts.group(1);
            OptionalInt age = parts.group(2) == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(
                            AgeInterval.open(Integer.parseInt(parts.group(2))).start());
            if (RULES.containsKey(name)) {
                return new ClosingChoice(RULES.get(name), Optional.empty(), age);
            }
            if (Laws.find(name).isPresent()) {
                return new ClosingChoice(Closing.STANDARD, Laws.find(name), age);
            }
        }
        throw new BadInputException("'" + text + "' is not a way to close a table. Give open, kannisto, last-rate, end"
                + " or the name of a law, with or without an age, as in gompertz:90; or an age alone.");
    }

    /** Whether the last row is an open group, which changes the rows that can be fitted. */
    public boolean opensLastRow() {
        return rule.equals(Closing.OPEN) && age.isEmpty();
    }

    Closing withoutLaw() {
        return law.isEmpty() ? at(rule) : rule;
    }

    Closing fittedTo(Supplier<LifeTable> unextended) {
        Law fitted = law.orElseThrow();
        LifeTable table = unextended.get();
        Rates rates = table.rates();
        // S² would follow the lowest of the noisy rates at the oldest ages.
        Fitter fitter = Fitter.of(fitted).withLoss(rates.hasCounts() ? Loss.POISSON : Loss.LOG_RATIO);
        return Attempt.find(() -> at(Closing.by(
                        fitter.withAges(oldestAges(table, fitted)).fit(rates).curve())))
                .orElseThrow(() -> new BadInputException(
                                "the table has too few usable rates for " + fitted.title() + " to be fitted to it.")
                        .withRemedy("Close it by open, last-rate or end", "close"));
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
}
