package org.lifecurve.chart.internal.draw;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.rates.BadInputException;

/** The sizes of type in a figure, and the fitting of words to a width. */
public enum Lettering {
    TITLE(18, true, Palette.INK),
    SUBTITLE(14, false, Palette.QUIET_INK),
    HEADING(14, true, Palette.INK),
    LABEL(14, false, Palette.INK),
    SMALL(12, false, Palette.INK),
    NOTE(12, false, Palette.QUIET_INK);

    /** These share their widths, so an SVG laid out with one reads well with another. */
    static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

    static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\uFFFE\\uFFFF]+");
    private static final int LONGEST = 400;

    final int size;
    final boolean bold;

    final String colour;

    Lettering(int size, boolean bold, String colour) {
        this.size = size;
        this.bold = bold;
        this.colour = colour;
    }

    /** One line of text with nothing in it that XML forbids or that turns the writing round. */
    static String printable(String words) {
        return UNPRINTABLE.matcher(words).replaceAll(" ").strip();
    }

    /** The usual face, or Java's logical one, which borrows from other fonts, for letters that it lacks. */
    Font font(String words) {
        Font usual = new Font(Installed.family(), bold ? Font.BOLD : Font.PLAIN, size);
        return usual.canDisplayUpTo(words) < 0 ? usual : new Font(Font.SANS_SERIF, usual.getStyle(), size);
    }

    public double width(String words) {
        return font(words).getStringBounds(words, MEASURING).getWidth();
    }

    double lineHeight() {
        return Math.ceil(size * 1.3);
    }

    /** Cuts from the middle, because a name's year and sex come at its end. */
    String shorten(String words, double room) {
        String line = printable(words);
        int[] letters = line.codePoints().toArray();
        if (letters.length <= LONGEST && width(line) <= room) {
            return line;
        }
        int kept = Math.min(letters.length, LONGEST) / 2;
        while (kept > 0 && width(ends(letters, kept)) > room) {
            kept -= 1 + kept / 50;
        }
        return ends(letters, kept);
    }

    /** Breaks at spaces, and shortens whatever the last line allowed cannot hold. */
    List<String> wrap(String words, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(words);
        while (!rest.isEmpty()) {
            int end = lines.size() == mostLines - 1 ? rest.length() : lineEnd(rest, room);
            lines.add(shorten(rest.substring(0, end), room));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    private static String ends(int[] letters, int kept) {
        return new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept);
    }

    private int lineEnd(String words, double room) {
        int end = wordEnd(words, 0);
        while (end < words.length() && width(words.substring(0, wordEnd(words, end + 1))) <= room) {
            end = wordEnd(words, end + 1);
        }
        return end;
    }

    private static int wordEnd(String words, int from) {
        int space = words.indexOf(' ', from);
        if (space < 0) {
            return words.length();
        }
        // A sum such as "actual − 1" stays on one line.
        return words.startsWith(" − ", space) || words.startsWith(" + ", space) ? wordEnd(words, space + 3) : space;
    }

    /** Held apart so that fonts are looked for only when something is drawn. */
    private static final class Installed {
        private static final Optional<String> FAMILY = find();

        static String family() {
            return FAMILY.orElseThrow(() -> new BadInputException("Java finds no font on this machine, so figures"
                    + " cannot be drawn. Install one, as with: apt-get install fontconfig fonts-liberation"));
        }

        private static Optional<String> find() {
            try {
                return Optional.of(FAMILIES.stream()
                        .filter(name -> new Font(name, Font.PLAIN, 1)
                                .getFamily(Locale.ROOT)
                                .equals(name))
                        .findFirst()
                        .orElse(Font.SANS_SERIF));
            } catch (RuntimeException | InternalError | LinkageError noFonts) {
                // Which of these the JDK throws depends on its version, and on whether fontconfig itself is missing.
                return Optional.empty();
            }
        }
    }
}
