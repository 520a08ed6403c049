package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lifecurve.TestData;
import org.lifecurve.cli.Main;

/** Times whole commands, each in a new JVM with a 512 MB heap, on Sweden's annual tables for females. */
public final class ProjectionSpeedBenchmark {
    private static final int RUNS = 3;

    private ProjectionSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        time("70 tables, 3 years with intervals", "project --year 1951:2020 --to 2030,2040,2050 --show expectations");
        time("70 tables, 50 years with intervals", "project --year 1951:2020 --to 2021:2070 --show expectations");
        time("70 tables, 5 methods, 2 horizons", "backtest --year 1951:2020 --horizon 10,20");
        time("270 tables, 5 methods", "backtest --horizon 10");
    }

    private static void time(String name, String arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx512m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.add(TestData.shared("hmd/SWE/fltper_1x1.txt").toString());
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("lifecurve " + arguments + " failed");
            }
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        seconds.sort(null);
        System.out.printf(Locale.ROOT, "%5.1f s  %s: %s%n", seconds.get(RUNS / 2), name, arguments);
    }
}
