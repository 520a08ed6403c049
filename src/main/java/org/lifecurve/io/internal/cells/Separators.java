package org.lifecurve.io.internal.cells;

import java.util.List;
import java.util.regex.Pattern;

/** Tells which character parts the cells of a text. */
final class Separators {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[^,\\s]\\s+[-<.\\d]");
    private static final int SAMPLE_LINES = 200;

    private Separators() {}

    /** The separator on most of the lines that end a sample, where the data is; a space for aligned text. */
    static char find(String sample) {
        List<String> all = QUOTED.matcher(sample)
                .replaceAll("0")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        List<String> data = all.stream().filter(Separators::isMostlyFigures).toList();
        List<String> lines = data.isEmpty() ? all : data;
        for (char separator : new char[] {';', '|', '\t', ','}) {
            long holding = lines.stream()
                    .filter(line -> line.strip().indexOf(separator) >= 0)
                    .count();
            if (holding * 2 > lines.size() && (separator != ',' || !commasAreInNumbers(all, lines))) {
                return separator == '\t' && tabsArePadding(lines) ? ' ' : separator;
            }
        }
        boolean oneColumn =
                lines.stream().noneMatch(line -> SPACED_NUMBERS.matcher(line).find());
        return oneColumn ? ',' : ' ';
    }

    static String describe(char separator) {
        return switch (separator) {
            case ' ' -> "space-aligned text";
            case '\t' -> "tab-separated text";
            case ';' -> "semicolon-separated text";
            case ',' -> "CSV";
            default -> "text separated by " + separator;
        };
    }

    private static boolean isMostlyFigures(String line) {
        String end = line.substring(Math.max(0, line.length() - 12));
        return end.chars().anyMatch(Character::isDigit)
                && line.chars().filter(c -> c == ' ').count()
                        < 4
                                + line.chars()
                                                .filter(c -> !Character.isLetter(c) && c != ' ')
                                                .count()
                                        * 4
                && line.chars().anyMatch(c -> " \t,;|".indexOf(c) >= 0);
    }

    // "0   0,0123" is aligned text with decimal commas; "1-4 years,0.01" and "New York,0,5" are not.
    private static boolean commasAreInNumbers(List<String> all, List<String> data) {
        long spaced = data.stream()
                .filter(line -> !line.matches(".*(?:\\D,|,\\D|,$).*") && line.matches(".*[\\d+]\\s+[-\\d].*"))
                .count();
        boolean commaHeader =
                all.stream().anyMatch(line -> !data.contains(line) && line.matches(".*[\\p{L})],\\p{L}.*"));
        return spaced * 2 > data.size() && !commaHeader;
    }

    private static boolean tabsArePadding(List<String> data) {
        return data.stream().filter(line -> line.matches(".*\\d {2,}\\d.*")).count() * 2 > data.size();
    }
}
