package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A whole command, through the launcher and with the JVM's start. */
record Launch(int heapMegabytes, List<String> arguments) {
    private static final int RUNS = 3;

    static Launch of(int heapMegabytes, Object... arguments) {
        return new Launch(
                heapMegabytes, Stream.of(arguments).map(Object::toString).toList());
    }

    double seconds(Path output) throws IOException, InterruptedException {
        Path notes = Path.of("target", "benchmark-notes.txt");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("./lifecurve"), arguments.stream())
                        .toList())
                .redirectOutput(output.toFile())
                .redirectError(notes.toFile());
        builder.environment().merge("JAVA_OPTS", "-Xmx" + heapMegabytes + "m", (given, heap) -> given + " " + heap);
        long began = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(arguments + " failed: " + Files.readString(notes));
        }
        return (System.nanoTime() - began) / 1e9;
    }

    /** The least of several runs. Linux counts the time of a process's finished children, in hundredths of a second. */
    double processorSeconds() throws IOException, InterruptedException {
        double least = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            double before = childrensSeconds();
            seconds(Path.of("target", "benchmark-output.txt"));
            least = Math.min(least, childrensSeconds() - before);
        }
        return least;
    }

    double medianSeconds() throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = seconds(Path.of("target", "benchmark-output.txt"));
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }

    private static double childrensSeconds() throws IOException {
        String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ", -1);
        return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0;
    }
}
