package org.lifecurve.report;

import java.util.List;
import java.util.Locale;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.AgeRange;

/** Numbers and lists as they are written in a sentence. */
final class Prose {
    private Prose() {}

    static String decimals(double value, int places) {
        return Column.decimals("", places).show(value);
    }

    static String significant(double value, int figures) {
        return Column.significant("", figures).show(value);
    }

    static String percent(double share) {
        return significant(100 * share, 3).replaceFirst("(\\.\\d*?)0+$", "$1").replaceFirst("\\.$", "") + "%";
    }

    /** Such as {@code 1 table} or {@code 1,200 tables}. */
    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Such as {@code a, b and c}. */
    static String list(List<?> items) {
        List<String> words = items.stream().map(Object::toString).toList();
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    static String status(Fit fit) {
        return fit.verdict().status().replace("+", ", ");
    }

    static String ages(AgeRange range) {
        return range.first() + "–" + range.last();
    }

    /** Such as {@code 81.2 (79.9 to 82.4)}. */
    static String years(ProjectedValue value) {
        return decimals(value.value(), 1) + (value.lower().isEmpty() ? "" : " (" + interval(value) + ")");
    }

    static String interval(ProjectedValue value) {
        return value.lower().isEmpty()
                ? ""
                : decimals(value.lower().getAsDouble(), 1) + " to "
                        + decimals(value.upper().orElseThrow(), 1);
    }
}
