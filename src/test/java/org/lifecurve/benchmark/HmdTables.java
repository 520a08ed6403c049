package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** The Human Mortality Database's tables that the benchmarks of fitting use. */
final class HmdTables {
    private HmdTables() {}

    static List<Rates> read(String... files) {
        return Stream.of(files)
                .flatMap(file -> InputReader.standard().read(TestData.shared("hmd/" + file)).tables().stream())
                .toList();
    }

    /** Every period table by single ages. */
    static List<Rates> periods() {
        return read(
                "AUS/mltper_1x1.txt",
                "GBRTENW/mltper_1x1.txt",
                "GBRTENW/fltper_1x1.txt",
                "SWE/mltper_1x1.txt",
                "SWE/fltper_1x1.txt");
    }

    /** Writes this many tables as table,age,qx, going round the list as often as it takes. */
    static Path write(List<Rates> tables, int count, Path csv) throws IOException {
        try (Writer out = Files.newBufferedWriter(csv)) {
            out.write("table,age,qx\n");
            for (int table = 0; table < count; table++) {
                double[] q = tables.get(table % tables.size()).values(Measure.QX);
                for (int age = 0; age < q.length; age++) {
                    out.write("t" + table + "," + age + ","
                            + BigDecimal.valueOf(q[age]).toPlainString() + "\n");
                }
            }
        }
        return csv;
    }
}
