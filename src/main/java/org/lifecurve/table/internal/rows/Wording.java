package org.lifecurve.table.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.internal.Numerals;

/** How parameters and ages are written in notes and messages. */
public final class Wording {
    private Wording() {}

    public static String parameters(Curve curve) {
        return curve.law().parameters().stream()
                .map(parameter -> parameter.name() + " = " + Numerals.number(curve.value(parameter.name())))
                .collect(Collectors.joining(", "));
    }

    /** Rows in order of age, such as {@code age 90+} or {@code ages 41, 44 and 50 to 60}. */
    public static String ages(List<AgeInterval> rows) {
        List<String> parts = new ArrayList<>();
        int first = 0;
        while (first < rows.size()) {
            int last = first;
            while (last + 1 < rows.size()
                    && rows.get(last).end() == rows.get(last + 1).start()) {
                last++;
            }
            if (last - first < 2) {
                rows.subList(first, last + 1).forEach(row -> parts.add(row.toString()));
            } else {
                parts.add(rows.get(first) + " to " + rows.get(last));
            }
            first = last + 1;
        }
        return (rows.size() == 1 ? "age " : "ages ") + Numerals.list(parts);
    }
}
