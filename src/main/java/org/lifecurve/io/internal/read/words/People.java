package org.lifecurve.io.internal.read.words;

import java.util.Optional;
import java.util.regex.Pattern;

/** The words that say when the people at risk were counted, which decides what deaths over them mean. */
public final class People {
    private static final String INITIAL = "initial";
    private static final String JANUARY =
            "(?:(?:as )?(?:on|at|au|al|a|am|op) )?(?:(?<!\\d)0?1(?:st|er|\\.|o|°)? ?(?:de )?(?:jan(?:uary|vier|uari?)?|gennaio|enero)|jan(?:uary)? 1(?:st)?(?!\\d))";
    static final Pattern TIMING = Words.anyOf(INITIAL + "|" + JANUARY);

    private static final Pattern INITIAL_EXPOSURE = Pattern.compile(
            "(?i)initial\\W*(?:expos|etr|e_?x\\b)|(?:expos\\w+(?: to risk)?|etr|\\be_?x?)[\\W_]*initial|initial_");
    private static final Pattern OPENING = Pattern.compile("(?i)(?:pop|bevolk|poblacion).{0,40}?" + JANUARY
            + "(?![a-z])(?!.{0,12}\\b(?:to|until)\\b)|" + JANUARY + ".{0,8}pop");
    private static final Pattern CENTRAL = Words.anyOf("central|mid.?year|mean|average");

    private People() {}

    /** The kind of count that a heading or a title states, if it is not an ordinary exposure or population. */
    public static Optional<Field> said(String words) {
        String text = Words.plain(words);
        if (CENTRAL.matcher(text).find()) {
            return Optional.empty();
        }
        return INITIAL_EXPOSURE.matcher(text).find()
                ? Optional.of(Field.INITIAL_EXPOSURE)
                : OPENING.matcher(text).find() ? Optional.of(Field.OPENING_POPULATION) : Optional.empty();
    }

    /** A column's field, given its own heading and what the titles say of the people. */
    public static Field settle(Field field, String heading, Optional<Field> said) {
        boolean same =
                said.isPresent() && field == (said.get() == Field.INITIAL_EXPOSURE ? Field.EXPOSURE : Field.POPULATION);
        return same && !CENTRAL.matcher(heading).find() ? said.orElseThrow() : field;
    }
}
