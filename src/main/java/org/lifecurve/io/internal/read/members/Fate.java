package org.lifecurve.io.internal.read.members;

import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.words.Words;

/** What a status says has become of a member. */
enum Fate {
    BLANK,
    /** Said to be alive in so many words. */
    ALIVE,
    /** Still a member, unless a date of exit or of death says otherwise. */
    PRESENT,
    /** A kind of member, such as a pensioner, which does not say why one has gone. */
    KIND,
    /** Gone, but not by death. */
    LEFT,
    DIED,
    /** Gone, by death or otherwise. */
    EITHER,
    UNKNOWN;

    private static final Pattern DEATH = Pattern.compile(
            "d|dd|dec|dec ?d|decs ?d|dcs?d|dth|dir|1|(?:(?:member|pensioner|annuitant|retired|deferred|active|inactive|exit|exited|ceased|closed|terminated|left)(?: by| on| due to)? )?(?:dead|died|deaths?|deceased?|dec ?d|passed away|mortality|verstorben|gestorben|tod|tot|decedee?|deces|mort|fallecid[oa]|decedut[oa]|overleden)(?: (?!of\\b).*)?");
    private static final String ENDED =
            "[tx]|term|inactive|out|off|lost|other|expir[ey]d?|ceas\\w+|cessation|exit\\w*|terminat\\w+|closed|end(?:ed)?|stopped|ausgetreten|austritt|sortie?|radie";
    private static final Pattern ENDING = Pattern.compile("(?:pension )?(?:" + ENDED + ")\\b.*");
    private static final Pattern LEAVING = Pattern.compile(
            "w|tv|tfr|trf|wd|wdl|wdn|lap|surr?|term\\w* vested|lost to follow ?up|(?:(?:" + ENDED
                    + "|bulk|trivial(?:ly)?|full|fully)(?: by| on| due to)? )?(?:transfer\\w*|xfer|withdr[ae]w\\w*|laps\\w+|left|leav\\w+|surrender\\w*|commut\\w+|resign\\w+|refund\\w*|cancel\\w+|matur\\w+|emigrat\\w+|remarri\\w+|buy ?out|bought out|cash(?:ed)? ?out|opt(?:ed)? ?out|lump sum|moved)\\b.*");
    private static final Pattern PRESENCE = Pattern.compile(
            "[al0]|if|act|def|(?:still |currently |normal |early |late |ill health )?(?:alive|living|live|active|in ?force|in service|current|continuing|ongoing|open|existing|surviv\\w+|censor\\w*|retirement|deferred|preserved|vested|disabled|employed|contributing|not (?:dead|deceased)|lebend|aktiv|vivante?|actif|viv[oa]|levend|actief)\\b.*");
    private static final Pattern KINDS = Pattern.compile(
            "[cpr]|ret|pen|(?:still |currently |normal |early |late |ill health )?(?:in ?pay(?:ment)?|paying|pension(?:er)?|annuitant|retire[de]|suspended|widow(?:er)?|spouse|depend[ae]nt|beneficiary|member|rentner|retraitee?)\\b.*");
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
        if (LEAVING.matcher(words).matches()) {
            return LEFT;
        }
        if (ENDING.matcher(words).matches()) {
            return EITHER;
        }
        return PRESENCE.matcher(words).matches()
                ? PRESENT
                : KINDS.matcher(words).matches() ? KIND : UNKNOWN;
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

    boolean isTelling() {
        return this != BLANK && this != UNKNOWN;
    }

    boolean isUnclear() {
        return this == EITHER || this == UNKNOWN;
    }

    String meaning() {
        return isUnclear() ? "unclear" : this == DIED ? "died" : this == LEFT ? "left" : "alive";
    }

    static String words(String cell) {
        String text = NumberStyle.isMissing(cell) ? "" : Words.plain(cell).replaceFirst("^(\\d)[.,]0+$", "$1");
        return text.replaceAll("[^\\p{L}\\d?]+", " ").strip();
    }
}
