package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.lifecurve.TestData;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;

/** The study, and reports on real files, in a 1 GB heap. The reports stay in target/report-benchmark to be read. With any argument, large batches in small heaps instead. */
public final class ReportBenchmark {
    private ReportBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 0) {
            manyTables(1_500, 256);
            manyTables(15_000, 1024);
            return;
        }
        time("study", "study", "--tables", TestData.shared("soa"));
        time("small-area", "report", TestData.shared("small-area"));
        time("abridged", "report", "austria-1992-male");
        time("ons", "report", TestData.shared("ons/nltuk198020213.xlsx"));
        time("sweden", "report", TestData.shared("hmd/SWE/mltper_1x1.txt"), TestData.shared("hmd/SWE/fltper_1x1.txt"));
    }

    private static void time(String name, Object... arguments) throws IOException, InterruptedException {
        Stream<Object> out = Stream.of("--out", Path.of("target", "report-benchmark", name));
        Launch launch = Launch.of(1024, Stream.concat(Stream.of(arguments), out).toArray());
        System.out.printf(Locale.ROOT, "%5.1f s  %s%n", launch.medianSeconds(), name);
    }

    /** Areas whose rates scatter about one curve. A heap that is too small fails the command, and so the benchmark. */
    private static void manyTables(int count, int heapMegabytes) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "report-benchmark"));
        Curve curve = Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-5, 1.1);
        Random random = new Random(1);
        try (Writer csv = Files.newBufferedWriter(folder.resolve("areas.csv"))) {
            csv.write("table,age,qx\n");
            for (int area = 0; area < count; area++) {
                double level = 0.7 + 0.7 * random.nextDouble();
                for (int age = 0; age < 100; age++) {
                    csv.write("area" + area + "," + age + ","
                            + (float) (curve.q(age) * level * Math.exp(0.05 * random.nextGaussian())) + "\n");
                }
            }
        }
        double seconds = Launch.of(
                        heapMegabytes, "report", folder.resolve("areas.csv"), "--out", folder.resolve("areas"))
                .seconds(folder.resolve("findings.txt"));
        System.out.printf(Locale.ROOT, "%5.1f s  %d tables in %d MB%n", seconds, count, heapMegabytes);
    }
}
