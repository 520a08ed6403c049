package org.lifecurve.benchmark;

import java.io.IOException;
import java.util.Locale;
import org.lifecurve.TestData;

/** Times whole commands, in a 512 MB heap, on Sweden's annual tables for females. */
public final class ProjectionSpeedBenchmark {
    private ProjectionSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        time("70 tables, 3 years with intervals", "project --year 1951:2020 --to 2030,2040,2050 --show expectations");
        time("70 tables, 50 years with intervals", "project --year 1951:2020 --to 2021:2070 --show expectations");
        time("70 tables, 5 methods, 2 horizons", "backtest --year 1951:2020 --horizon 10,20");
        time("270 tables, 5 methods", "backtest --horizon 10");
    }

    private static void time(String name, String arguments) throws IOException, InterruptedException {
        Object[] words = (arguments + " " + TestData.shared("hmd/SWE/fltper_1x1.txt")).split(" ", -1);
        System.out.printf(
                Locale.ROOT, "%5.1f s  %s: %s%n", Launch.of(512, words).medianSeconds(), name, arguments);
    }
}
