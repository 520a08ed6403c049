package org.lifecurve.io.internal.read.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the many spellings of a label to one. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?i)\\[notes? [\\d, ]+]|[*†‡¹²³]+$|(?<=\\p{L}) ?[\\[(]\\d[\\])]$");
    private static final int LONGEST = 2000;
    private static final int LONGEST_SLUG = 80;

    private Words() {}

    /** Text without accents, subscripts, footnote marks or unusual dashes and spaces. Letter case is kept. */
    public static String tidy(String text) {
        if (isOneWord(text)) {
            return text;
        }
        String bare = FOOTNOTE.matcher(text.substring(0, Math.min(text.length(), LONGEST)))
                .replaceAll("");
        bare = ACCENTS.matcher(Normalizer.normalize(bare, Normalizer.Form.NFKD)).replaceAll("");
        bare = DASHES.matcher(bare).replaceAll("-");
        return SPACES.matcher(bare).replaceAll(" ").strip();
    }

    /** Tidy text in lower case. */
    public static String plain(String text) {
        return tidy(text).toLowerCase(Locale.ROOT);
    }

    /** A pattern for whole words, where an underscore or a digit also ends a word. */
    public static Pattern anyOf(String alternatives) {
        return Pattern.compile("(?i)(?<![a-z])(?:" + alternatives + ")(?![a-z])");
    }

    /** The number that a cell of up to four digits spells, or -1. Most ages and years need no more than this. */
    static int digits(String cell) {
        int number = cell.isEmpty() || cell.length() > 4 ? -1 : 0;
        for (int i = 0; i < cell.length() && number >= 0; i++) {
            char c = cell.charAt(i);
            number = c >= '0' && c <= '9' ? number * 10 + (c - '0') : -1;
        }
        return number;
    }

    private static boolean isOneWord(String text) {
        int length = 0;
        while (length < text.length()
                && text.charAt(length) > '*'
                && text.charAt(length) <= 'z'
                && text.charAt(length) != '[') {
            length++;
        }
        return length == text.length() && length < LONGEST;
    }

    /** A few words in lower case, joined by hyphens, for the suffix of a name. */
    public static String slug(String text) {
        String slug = plain(text).replaceAll("[^\\p{L}\\d]+", "-");
        return slug.substring(0, Math.min(slug.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
    }
}
