package org.lifecurve.io.internal.members;

import java.util.regex.Pattern;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.words.Words;

/** What a status says has become of a member. */
enum Fate {
    BLANK,
    /** Said to be alive in so many words. */
    ALIVE,
    /** A kind of member, such as a pensioner, unless a date of exit or of death says otherwise. */
    PRESENT,
    /** Gone, but not by death. */
    LEFT,
    DIED,
    UNKNOWN;

    private static final Pattern DEATH = Pattern.compile(
            "d|dd|dec|decd|dcd|dth|dis|dir|1|(?:(?:member|pensioner|annuitant|retired|deferred|active|exit|exited|ceased|terminated|left)(?: by| on| due to)? )?(?:dead|died|deaths?|deceased?|mortality|verstorben|gestorben|tod|tot|decedee?|deces|mort|fallecid[oa]|decedut[oa]|overleden)(?: (?!of\\b).*)?");
    private static final Pattern LEAVING = Pattern.compile(
            "[wtx]|tv|tfr|trf|wd|wdl|wdn|lap|surr?|term|inactive|out|(?:(?:bulk|trivial(?:ly)?|full|fully) )?(?:transfer\\w*|xfer|withdr[ae]w\\w*|laps\\w+|left|leav\\w+|surrender\\w*|commut\\w+|ceas\\w+|cessation|exit\\w*|terminat\\w+|resign\\w+|refund\\w*|cancel\\w+|matur\\w+|expir[ey]d?|emigrat\\w+|remarri\\w+|untraced|lost|buy ?out|bought out|cash(?:ed)? ?out|opt(?:ed)? ?out|lump sum|moved|other|ausgetreten|austritt|sortie?|radie)\\b.*");
    private static final Pattern PRESENCE = Pattern.compile(
            "[aclpr0]|if|act|ret|def|pen|(?:still |currently |normal |early |late |ill health )?(?:alive|living|live|active|in ?force|in ?pay(?:ment)?|in service|paying|current|continuing|ongoing|open|existing|surviv\\w+|censor\\w*|pension(?:er)?|annuitant|retire\\w+|deferred|preserved|vested|suspended|disabled|widow(?:er)?|spouse|depend[ae]nt|beneficiary|member|employed|contributing|not (?:dead|deceased)|lebend|aktiv|rentner|vivante?|actif|retraitee?|viv[oa]|levend|actief)\\b.*");
    private static final Pattern OF_DEATH = Words.anyOf("dead|died|deaths?|deceased");
    private static final Pattern YES = Pattern.compile("1|y|yes|t|true|x|ja|oui|wahr|vrai");
    private static final Pattern NO = Pattern.compile("0|n|no|f|false|nein|non|falsch|faux");

    static Fate ofStatus(String cell) {
        String words = words(cell);
        if (words.isEmpty()) {
            return BLANK;
        }
        if (DEATH.matcher(words).matches()) {
            return DIED;
        }
        // "Spouse died" may or may not be the member's own death.
        if (OF_DEATH.matcher(words).find() && !words.startsWith("not ")) {
            return UNKNOWN;
        }
        if (words.equals("alive") || words.equals("living")) {
            return ALIVE;
        }
        return LEAVING.matcher(words).matches() ? LEFT : PRESENCE.matcher(words).matches() ? PRESENT : UNKNOWN;
    }

    /** From a column of marks, in which a blank is a no. */
    static Fate ofMark(String cell, boolean yesIsDeath) {
        String words = words(cell);
        if (words.isEmpty()) {
            return yesIsDeath ? PRESENT : BLANK;
        }
        boolean yes = YES.matcher(words).matches();
        return yes || NO.matcher(words).matches() ? (yes == yesIsDeath ? DIED : PRESENT) : ofStatus(cell);
    }

    private static String words(String cell) {
        return NumberStyle.isMissing(cell)
                ? ""
                : Words.plain(cell)
                        .replaceFirst("^(\\d)[.,]0+$", "$1")
                        .replaceAll("[^\\p{L}\\d?]+", " ")
                        .strip();
    }
}
