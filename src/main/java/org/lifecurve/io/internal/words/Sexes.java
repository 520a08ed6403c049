package org.lifecurve.io.internal.words;

import java.util.regex.Pattern;
import org.lifecurve.rates.Sex;

/** The words for each sex, in the languages of the common publishers. */
public final class Sexes {
    private static final String MALE_WORDS =
            "males?|men|man|boys|mannlich|maennlich|manner|hommes?|masculin[oa]?|hombres|homens|maschi|mannen|mle";
    private static final String FEMALE_WORDS =
            "females?|women|woman|girls|weiblich|frauen|femmes?|feminin[oa]?|femenino|mujeres|mulheres|femmine|vrouwen|kvinnor|fmle";
    private static final String BOTH_WORDS =
            "both sexes|all sexes|sexes combined|unisex|(?<=for the )total population|btsx|ambos sexos";
    private static final String TOTAL_WORDS =
            BOTH_WORDS + "|all persons|total|both|persons|people|all|insgesamt|ensemble";

    static final Pattern ANY = Words.anyOf(MALE_WORDS + "|" + FEMALE_WORDS + "|" + TOTAL_WORDS);
    private static final Pattern MALE = Words.anyOf("(?<!isle of )(?:" + MALE_WORDS + ")");
    private static final Pattern FEMALE = Words.anyOf(FEMALE_WORDS);
    private static final Pattern BOTH = Pattern.compile(Words.anyOf(BOTH_WORDS).pattern() + "|(?:^|[,:(-] ?|\\d{4} )(?:"
            + TOTAL_WORDS + ")(?:$|[,)]| ?last modified)");

    private static final Pattern DRESSING = Pattern.compile("^sex_|\\.$");

    private Sexes() {}

    /** The sex that is the whole of a cell. Numeric codes differ between publishers, so they are not read. */
    public static Sex ofCell(String cell) {
        String text = DRESSING.matcher(Words.plain(cell)).replaceAll("");
        return switch (text) {
            case "m", "male" -> Sex.MALE;
            case "f", "w", "female" -> Sex.FEMALE;
            case "total", "t", "b", "p", "combined" -> Sex.TOTAL;
            default -> ANY.matcher(text).matches() ? within(text) : Sex.UNKNOWN;
        };
    }

    /** The one sex that a title names; unknown if it names none or both. */
    public static Sex within(String title) {
        String text = Words.plain(title);
        boolean male = MALE.matcher(text).find();
        boolean female = FEMALE.matcher(text).find();
        if (male != female) {
            return male ? Sex.MALE : Sex.FEMALE;
        }
        return !male && BOTH.matcher(text).find() ? Sex.TOTAL : Sex.UNKNOWN;
    }
}
