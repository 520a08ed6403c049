package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lifecurve.rates.Weighting;

/** {@code read} on a million members in a 256 MB heap, against {@code read} on a CSV of deaths and exposures of the same size. */
public final class MembersBenchmark {
    private static final int HEAP = 256;

    private MembersBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path members = Path.of("target", "benchmark-members.csv");
        Path counts = Path.of("target", "benchmark-counts.csv");
        try {
            try (Writer out = Files.newBufferedWriter(members)) {
                MadeUpScheme.write(out, 1_000_000, 1, 1);
            }
            writeCounts(counts, Files.size(members));
            // One year is chosen so that, as for the members, next to nothing is written.
            double plain = Launch.of(HEAP, "read", counts, "--year", 2000, "--format", "csv")
                    .medianSeconds();
            System.out.printf(
                    Locale.ROOT, "%.0f MB of counts, one year kept: %.1f s%n", Files.size(counts) / 1e6, plain);
            for (Weighting weighting : Weighting.values()) {
                double seconds = Launch.of(
                                HEAP,
                                "read",
                                members,
                                "--period",
                                "2016:2020",
                                "--weight",
                                weighting,
                                "--format",
                                "csv")
                        .medianSeconds();
                System.out.printf(
                        Locale.ROOT,
                        "%.0f MB of members by %s: %.1f s, %.2f times as long%n",
                        Files.size(members) / 1e6,
                        weighting,
                        seconds,
                        seconds / plain);
            }
        } finally {
            Files.deleteIfExists(members);
            Files.deleteIfExists(counts);
        }
    }

    private static void writeCounts(Path file, long size) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("table,year,sex,age,deaths,exposure\n");
            long written = 0;
            for (int table = 0; written < size; table++) {
                for (int age = 0; age <= 100; age++) {
                    String row = "area" + table / 100 + "," + (1921 + table % 100) + ",male," + age + ","
                            + Math.round(20 + Math.pow(1.1, age)) + "," + (90_000 - 500 * age) + ".25\n";
                    out.write(row);
                    written += row.length();
                }
            }
        }
    }
}
