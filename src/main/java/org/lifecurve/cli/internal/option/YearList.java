package org.lifecurve.cli.internal.option;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifecurve.rates.BadInputException;

/** Lists of years as options give them: {@code 1981}, {@code 1914:1918}, or {@code 2030:2070:10} for every tenth. */
public final class YearList {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:[:-](\\d{1,9})(?::(\\d{1,9}))?)?");
    private static final int LONGEST_RANGE = 10_000;

    private YearList() {}

    /** In order, each once. */
    public static List<Integer> of(String option, List<String> items) {
        return items.stream()
                .flatMap(item -> range(option, item).boxed())
                .distinct()
                .sorted()
                .toList();
    }

    private static IntStream range(String option, String item) {
        Matcher range = RANGE.matcher(item.strip());
        if (!range.matches()) {
            throw new BadInputException(option + " " + item
                    + " is not understood. Give whole numbers of years as N, FIRST:LAST or FIRST:LAST:STEP.");
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
        if (last < first || last - first > LONGEST_RANGE || step == 0) {
            throw new BadInputException(option + " " + item + " is not a range of years. Give the earlier year first,"
                    + " at most " + LONGEST_RANGE + " before the later, and a step of 1 or more.");
        }
        return IntStream.iterate(first, year -> year <= last, year -> year + step);
    }
}
