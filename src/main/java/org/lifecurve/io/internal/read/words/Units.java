package org.lifecurve.io.internal.read.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rates per thousand and counts in thousands. A unit is the number that a printed value is divided by. */
public final class Units {
    private static final String POWER =
            "1(?:(?:, |[,. '])?0){2,6}(?![\\d])|100k|(?:hundred |ten )?thousand|million|mille|mil(?![a-z])|(?<!\\d per |\\d per)cent";

    static final Pattern PER = Pattern.compile("(?i)(?:(?<![a-z])(?:per|je|pro|pour|por)|/)[ _]?(" + POWER + ")"
            + "(?!(?: live)? births)(?:[ _](?:people|persons|population|pop|lives|person-years|inhabitants))?");
    static final Pattern IN_HEADING = Pattern.compile("(?i)" + PER.pattern() + "|(?:[*×]|(?<![a-z])x) ?(" + POWER + ")"
            + "|^(1(?:[, ]?0){2,6}) ?[*×]? ?(?=n?[qm])|(?:in )?(%|‰|percent)");
    static final Pattern THOUSANDS = Pattern.compile(
            "(?i)(?<!per |hundred |ten )(?:in )?(?:thousands|'000s?|(?<![\\d,. ])1?,?000s|\\(000\\))|in 1[, .]?000");

    private Units() {}

    /** A printed value divided by its unit, as exactly as if it had been printed that way. */
    public static double divide(double value, double unit) {
        if (unit == 1 || !Double.isFinite(value)) {
            return value;
        }
        return BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(unit), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The unit that a text states, or 1. */
    static double find(Pattern statement, String text) {
        Matcher match = statement.matcher(text);
        if (!match.find()) {
            return 1;
        }
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        String amount = Words.plain(match.group(group));
        return switch (amount) {
            case "%", "cent", "percent" -> 100;
            case "‰", "thousand", "mille", "mil" -> 1000;
            case "ten thousand" -> 10_000;
            case "hundred thousand", "100k" -> 100_000;
            case "million" -> 1_000_000;
            default -> Double.parseDouble(amount.replaceAll("\\D", ""));
        };
    }
}
