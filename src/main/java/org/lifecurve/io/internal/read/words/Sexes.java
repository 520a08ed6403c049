package org.lifecurve.io.internal.read.words;

import java.util.regex.Pattern;
import org.lifecurve.rates.Sex;

/** The words for each sex, in the languages of the common publishers. */
public final class Sexes {
    private static final String MALE_WORDS =
            "males?|men|man|boys|mannlich|maennlich|manner|hommes?|(?:sexe )?masculin[oa]?|hombres|homens|maschi|mannen|mle|mannliches|maschio|uomini|hombre|varones";
    private static final String FEMALE_WORDS =
            "females?|women|woman|girls|weiblich|frauen|femmes?|(?:sexe )?feminin[oa]?|femenino|mujeres|mulheres|femmine|vrouwen|kvinnor|fmle|weibliches|femmina|donne|mujer|vrouw";
    private static final String BOTH_WORDS =
            "both sexes|all sexes|sexes combined|unisex|(?<=for the )total population|btsx|ambos sexos|les deux sexes|ensemble des sexes";
    private static final String TOTAL_WORDS =
            BOTH_WORDS + "|all persons|total|both|persons|people|all|insgesamt|ensemble|totale|totaal";

    static final Pattern ANY = Words.anyOf(MALE_WORDS + "|" + FEMALE_WORDS + "|" + TOTAL_WORDS);
    private static final Pattern MALE = Words.anyOf("(?<!isle of )(?:" + MALE_WORDS + ")");
    private static final Pattern FEMALE = Words.anyOf(FEMALE_WORDS);
    private static final Pattern BOTH = Pattern.compile(Words.anyOf(BOTH_WORDS).pattern() + "|(?:^|[,:(-] ?|\\d{4} )(?:"
            + TOTAL_WORDS + ")(?:$|[,)]| ?last modified)");

    private static final Pattern PAIR =
            Pattern.compile("(?i)(?:(?:total|totaal),? )?(?:" + MALE_WORDS + "|" + FEMALE_WORDS
                    + ") ?(?:and|und|et|en|e|y|&|\\+) ?(?:" + MALE_WORDS + "|" + FEMALE_WORDS + ")(?: \\(.*\\))?");
    private static final Pattern DRESSING = Pattern.compile("^sex_|\\.$");

    private Sexes() {}

    /** The sex that is the whole of a cell. Numeric codes differ between publishers, so they are not read. */
    public static Sex ofCell(String cell) {
        String text = DRESSING.matcher(Words.plain(cell)).replaceAll("");
        return switch (text) {
            case "m", "male" -> Sex.MALE;
            case "f", "w", "female" -> Sex.FEMALE;
            case "total", "totale", "totaal", "t", "b", "p", "combined" -> Sex.TOTAL;
            default -> ANY.matcher(text).matches() ? within(text) : isPair(text) ? Sex.TOTAL : Sex.UNKNOWN;
        };
    }

    /** Whether the whole text names the two sexes together, as "Maschi e femmine" does. */
    static boolean isPair(String text) {
        return PAIR.matcher(text).matches();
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
