package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.lifecurve.TestData;

/** The study, and reports on real files, in a 1 GB heap. The reports stay in target/report-benchmark to be read. */
public final class ReportBenchmark {
    private ReportBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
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
}
