package org.lifecurve.forecast.internal.data;

import java.util.Arrays;
import java.util.List;

/** Which of a history's years a trend goes through. */
public final class TrendWindow {
    private TrendWindow() {}

    /**
     * The position of the first table in the last {@code length} years, leaving at least two. An annual table stands
     * for a whole year, so 20 years hold 20 of those, but three tables that are ten years apart.
     */
    private static int start(int[] years, int length) {
        int edge = years[years.length - 1] - length;
        boolean annual = Arrays.binarySearch(years, edge + 1) >= 0;
        int before = (int) Arrays.stream(years)
                .filter(year -> annual ? year <= edge : year < edge)
                .count();
        return Math.max(0, Math.min(before, years.length - 2));
    }

    public static List<ObservedYear> of(List<ObservedYear> tables, int length) {
        return tables.subList(start(ObservedYear.years(tables), length), tables.size());
    }
}
