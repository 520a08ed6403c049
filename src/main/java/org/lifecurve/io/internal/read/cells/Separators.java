package org.lifecurve.io.internal.read.cells;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells which character parts the cells of a text. */
final class Separators {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[^,\\s]\\s+[-<.\\d]");
    private static final Pattern CELL_END = Pattern.compile("[;|\t,]");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile(" *+[-+]?\\.?\\d[-+\\d.,eE]*+%? *+");
    private static final Pattern PROSE = Pattern.compile("\\p{L} \\p{L}++ \\p{L}");
    private static final Pattern COMMA_HEADER = Pattern.compile("[\\p{L})],\\p{L}");
    private static final int SAMPLE_LINES = 100;
    private static final int MOST_CELLS = 30;

    private Separators() {}

    /** The separator on most of the lines of a sample that hold numbers; a space for aligned text. */
    static char find(String sample) {
        List<String> all = QUOTED.matcher(sample)
                .replaceAll("0")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        List<String> data = all.stream().filter(Separators::isData).toList();
        List<String> lines = data.isEmpty() ? all : data;
        List<String> above = all.stream().filter(line -> !data.contains(line)).toList();
        boolean commaHeader =
                above.stream().anyMatch(line -> COMMA_HEADER.matcher(line).find());
        for (char separator : new char[] {';', '|', '\t', ','}) {
            long holding = lines.stream()
                    .filter(line -> line.strip().indexOf(separator) >= 0)
                    .count();
            // The header vouches for a separator that is on only half the lines, or for one of two that are on all.
            boolean headed = above.stream().anyMatch(line -> line.indexOf(separator) >= 0);
            boolean outvoted = !headed
                    && separator != ','
                    && commaHeader
                    && lines.stream().allMatch(line -> line.indexOf(',') >= 0);
            if (holding * 2 + (headed ? 1 : 0) > lines.size()
                    && !outvoted
                    && (separator != ',' || commaHeader || !commasAreInNumbers(lines))) {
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

    private static boolean isData(String line) {
        String[] cells = CELL_END.split(line, MOST_CELLS);
        if (cells.length > 1
                && Arrays.stream(cells).anyMatch(cell -> NUMBER.matcher(cell).matches())) {
            return !line.contains(", ") || !PROSE.matcher(line).find();
        }
        String[] words = SPACES.split(line.strip(), MOST_CELLS);
        return words.length > 1
                && Arrays.stream(words)
                                        .filter(word -> NUMBER.matcher(word).matches())
                                        .count()
                                * 3
                        >= words.length;
    }

    // "0   0,0123" is aligned text with decimal commas; "1-4 years,0.01" and "New York,0,5" are not.
    private static boolean commasAreInNumbers(List<String> data) {
        long spaced = data.stream()
                .filter(line -> !line.matches(".*(?:\\D,|,\\D|,$).*") && line.matches(".*[\\d+]\\s+[-\\d].*"))
                .count();
        return spaced * 2 > data.size();
    }

    private static boolean tabsArePadding(List<String> data) {
        return data.stream().filter(line -> line.matches(".*\\d {2,}\\d.*")).count() * 2 > data.size();
    }
}
