package org.lifecurve.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.lifecurve.cli.Cli;

/** Times {@code table}, from a CSV file to a CSV file, on batches of complete tables and on lifetimes. */
public final class TableBenchmark {
    private static final int OPEN_AGE = 100;

    @FunctionalInterface
    private interface Input {
        void write(BufferedWriter out, int size, Random random) throws IOException;
    }

    private TableBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "Heap %d MB, %d cores%n",
                Runtime.getRuntime().maxMemory() >> 20,
                Runtime.getRuntime().availableProcessors());
        measure("complete tables", TableBenchmark::writeAreas, 1_000, 5_000, 10_000);
        measure("lifetimes", TableBenchmark::writeLifetimes, 100_000, 500_000, 1_000_000);
    }

    private static void measure(String what, Input input, int... sizes) throws IOException {
        seconds(input, sizes[0]);
        for (int size : sizes) {
            double seconds = seconds(input, size);
            System.out.printf(
                    Locale.ROOT,
                    "%,10d %-16s %6.2f s %9.2f microseconds each%n",
                    size,
                    what,
                    seconds,
                    1e6 * seconds / size);
        }
    }

    private static double seconds(Input input, int size) throws IOException {
        Path source = Files.createTempFile("lifecurve", ".csv");
        Path target = Files.createTempFile("lifecurve", ".csv");
        try {
            try (BufferedWriter out = Files.newBufferedWriter(source)) {
                input.write(out, size, new Random(1));
            }
            long start = System.nanoTime();
            Cli.Result result = Cli.run("table", source, "-o", target);
            if (result.exit() != 0) {
                throw new IllegalStateException(result.err());
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            Files.delete(source);
            Files.delete(target);
        }
    }

    private static void writeAreas(BufferedWriter out, int areas, Random random) throws IOException {
        out.write("table,age,deaths,population\n");
        for (int area = 0; area < areas; area++) {
            for (int age = 0; age <= OPEN_AGE; age++) {
                int population = 2000 + random.nextInt(2000);
                long deaths = Math.round(population * (3e-4 + 3e-5 * Math.pow(1.1, age)) * (0.5 + random.nextDouble()));
                out.write(
                        "area" + area + "," + age + (age == OPEN_AGE ? "+," : ",") + deaths + "," + population + "\n");
            }
        }
    }

    private static void writeLifetimes(BufferedWriter out, int lives, Random random) throws IOException {
        out.write("enter,exit,event\n");
        for (int life = 0; life < lives; life++) {
            double enter = random.nextInt(60_000) / 1000.0;
            double death =
                    Math.log(Math.pow(1.1, enter) + random.nextExponential() * Math.log(1.1) / 3e-5) / Math.log(1.1);
            double exit = Math.min(death, enter + 80 * random.nextDouble());
            out.write(enter + "," + Math.round(exit * 1000) / 1000.0 + (exit == death ? ",1\n" : ",0\n"));
        }
    }
}
