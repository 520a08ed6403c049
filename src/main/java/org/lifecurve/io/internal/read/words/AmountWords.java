package org.lifecurve.io.internal.read.words;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words by which a heading says whether its deaths or exposure are money or lives. */
final class AmountWords {
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|"
            + Words.anyOf("amounts?|amts?|pensions?|sums?[ _]?(?:as|in)sured|gbp|usd|eur|pounds|dollars")
                    .pattern());
    private static final Pattern LIVES = Words.anyOf("lives|counts?|numbers?|members");
    private static final Pattern JOINS = Words.anyOf("by|of|in|weighted");
    private static final Pattern HUMPS = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern DEATHS =
            Pattern.compile("(?:actual)?(?:deaths?|claims?)|actual|ceas(?:ed|ing)(?:death)?|died");
    private static final Pattern EXPOSURE = Pattern.compile("(?:central)?(?:exposures?|exposed(?:torisk)?|etr)");

    private AmountWords() {}

    /** The field of a heading such as {@code Deaths (£)} or {@code exposure_lives}, if it is one of that kind. */
    static Optional<Field> find(String heading) {
        String words = HUMPS.matcher(heading).replaceAll(" ");
        boolean money = MONEY.matcher(words).find();
        if (!money && !LIVES.matcher(words).find()) {
            return Optional.empty();
        }
        String rest = JOINS.matcher((money ? MONEY : LIVES).matcher(words).replaceAll(" "))
                .replaceAll(" ");
        String key = PUNCTUATION.matcher(rest).replaceAll("").toLowerCase(Locale.ROOT);
        if (DEATHS.matcher(key).matches()) {
            return Optional.of(money ? Field.DEATH_AMOUNTS : Field.DEATHS);
        }
        return EXPOSURE.matcher(key).matches()
                ? Optional.of(money ? Field.EXPOSURE_AMOUNTS : Field.EXPOSURE)
                : Optional.empty();
    }
}
