package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lifecurve.rates.Rates;

/** The {@code fit} command on 2,000 and 20,000 tables in a 512 MB heap, and its bytes on one thread and on all. */
public final class FitScaleBenchmark {
    private FitScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Rates> tables = HmdTables.periods();
        Path folder = Files.createDirectories(FitRun.FOLDER);
        FitRun small = FitRun.of(HmdTables.write(tables, 2_000, folder.resolve("2000.csv")));
        Path many = HmdTables.write(tables, 20_000, folder.resolve("20000.csv"));
        FitRun large = FitRun.of(many);
        FitRun alone = FitRun.of(many, "--threads=1");
        System.out.printf(
                Locale.ROOT,
                "2,000 tables: %.1f s%n20,000 tables: %.1f s, %.1f times as long%n20,000 on one thread: %.1f s, %s%n",
                small.seconds(),
                large.seconds(),
                large.seconds() / small.seconds(),
                alone.seconds(),
                Files.mismatch(large.output(), alone.output()) < 0 ? "the same bytes" : "DIFFERENT BYTES");
    }
}
