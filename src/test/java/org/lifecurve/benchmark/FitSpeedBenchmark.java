package org.lifecurve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lifecurve.rates.Rates;

/**
 * The {@code fit} command against SciPy's Levenberg-Marquardt from 12 starts, on the same file of about 2,000 tables.
 * The argument is a Python that has SciPy; the default is python3.
 */
public final class FitSpeedBenchmark {
    private FitSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Rates> tables = HmdTables.periods();
        int count = 2 * tables.size();
        Path csv = HmdTables.write(
                tables, count, Files.createDirectories(FitRun.FOLDER).resolve("twice.csv"));
        double baseline = baselineMilliseconds(args.length > 0 ? args[0] : "python3", csv);
        double seconds = FitRun.of(csv, "--law=heligman-pollard").seconds();
        double ours = 1000 * seconds / count;
        System.out.printf(Locale.ROOT, "SciPy, one thread: %.1f ms a table%n", baseline);
        System.out.printf(
                Locale.ROOT,
                "lifecurve fit, %d cores: %d tables in %.2f s, %.2f ms a table, %.1f times faster%n",
                Runtime.getRuntime().availableProcessors(),
                count,
                seconds,
                ours,
                baseline / ours);
    }

    private static double baselineMilliseconds(String python, Path csv) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(python, "benchmarks/scipy_baseline.py", csv.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(python + " could not run the baseline. Name a Python that has SciPy.");
        }
        return Double.parseDouble(printed.strip());
    }
}
