package org.lifecurve.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.lifecurve.TestData;

/** Times whole commands, in a 512 MB heap, on Sweden's annual tables for females and on Japan's counts. */
public final class ProjectionSpeedBenchmark {
    private ProjectionSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        time("70 tables, 3 years with intervals", "project --year 1951:2020 --to 2030,2040,2050 --show expectations");
        time("70 tables, 50 years with intervals", "project --year 1951:2020 --to 2021:2070 --show expectations");
        time("70 tables, 5 methods, 2 horizons", "backtest --year 1951:2020 --horizon 10,20");
        time("270 tables, 5 methods", "backtest --horizon 10");
        for (String years : List.of("2030,2040,2050", "2021:2120")) {
            double levels = japan("project --show expectations --at 0,65 --to " + years);
            System.out.printf(
                    Locale.ROOT,
                    "two sexes to %s: joint-trend takes %.2f of level-trend's %.1f s%n",
                    years,
                    japan("project --show expectations --at 0,65 --method joint-trend --to " + years) / levels,
                    levels);
        }
        for (String command : List.of(
                "project --show expectations --at 0,65 --to 2021:2120",
                "project --show paths --at 65 --to 2021:2120 --format csv",
                "query --cohort 2020 -e e0 a65")) {
            System.out.printf(
                    Locale.ROOT,
                    "%5.1f s  10,000 paths of a century: %s%n",
                    japan(command + " --method joint-trend --simulations 10000"),
                    command);
        }
    }

    private static double japan(String arguments) throws IOException, InterruptedException {
        return Launch.of(512, (Object[]) arguments
                        .replaceFirst(" ", " " + TestData.shared("hmd/JPN") + " ")
                        .split(" ", -1))
                .medianSeconds();
    }

    private static void time(String name, String arguments) throws IOException, InterruptedException {
        Object[] words = (arguments + " " + TestData.shared("hmd/SWE/fltper_1x1.txt")).split(" ", -1);
        System.out.printf(
                Locale.ROOT, "%5.1f s  %s: %s%n", Launch.of(512, words).medianSeconds(), name, arguments);
    }
}
