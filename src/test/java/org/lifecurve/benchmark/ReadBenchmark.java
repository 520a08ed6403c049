package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;

/**
 * Time and memory to read life tables laid out as the Human Mortality Database's, at 2.6 MB, which is its largest
 * single-age period file, and at ten and thirty times that. Each figure is the least of five runs after a warm-up.
 */
public final class ReadBenchmark {
    private static final int YEARS = 270;
    private static final int RUNS = 5;

    private ReadBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.println("size  file MB  tables  seconds  ms/MB  allocated MB  held MB  held/file");
        for (int times : new int[] {1, 10, 30}) {
            Path file = Files.createTempFile("lifecurve-read", ".txt");
            try {
                write(file, times * YEARS);
                measure(file, times);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void measure(Path file, int times) throws IOException {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double seconds = Double.MAX_VALUE;
        double allocated = Double.MAX_VALUE;
        for (int run = times == 1 ? -20 : 0; run < RUNS; run++) {
            long bytes = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            InputReader.standard().read(file);
            seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
            allocated = Math.min(allocated, (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
        }
        double before = heapInUse();
        Reading reading = InputReader.standard().read(file);
        double held = heapInUse() - before;
        double size = Files.size(file) / 1e6;
        System.out.printf(
                Locale.ROOT,
                "%3dx %8.1f %7d %8.3f %6.1f %13.0f %8.1f %10.2f%n",
                times,
                size,
                reading.tables().size(),
                seconds,
                1000 * seconds / size,
                allocated,
                held,
                held / size);
    }

    private static double heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static void write(Path file, int years) throws IOException {
        StringBuilder table = new StringBuilder();
        double[] ex = new double[112];
        for (int age = 110; age >= 0; age--) {
            double m = 0.0005 + 0.00003 * Math.pow(1.095, age);
            ex[age] = age == 110 ? 1 / m : (1 + (1 - m / 2) * ex[age + 1]) / (1 + m / 2);
        }
        double alive = 100_000;
        for (int age = 0; age <= 110; age++) {
            double m = 0.0005 + 0.00003 * Math.pow(1.095, age);
            double q = age == 110 ? 1 : m / (1 + m / 2);
            table.append(String.format(
                    Locale.ROOT,
                    "  YYYY %11s %12.5f %8.5f  0.50 %7.0f %7.0f %7.0f %8.0f %6.2f\n",
                    age == 110 ? "110+" : age,
                    m,
                    q,
                    alive,
                    alive * q,
                    alive * (1 - q / 2),
                    alive * ex[age],
                    ex[age]));
            alive *= 1 - q;
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Example, Life tables (period 1x1), Males\n\n");
            out.write("  Year          Age         mx       qx    ax      lx      dx      Lx       Tx     ex\n");
            for (int year = 1000; year < 1000 + years; year++) {
                out.write(table.toString().replace("YYYY", Integer.toString(year)));
            }
        }
    }
}
