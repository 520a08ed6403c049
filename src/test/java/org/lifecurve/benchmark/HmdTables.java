package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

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

    /** Each sex of each country, from its deaths and exposures where we have them. */
    static List<History<Rates>> countries() {
        List<History<Rates>> histories = new ArrayList<>();
        for (String country :
                List.of("AUS", "DNK", "ESP", "EST", "GBRTENW", "HUN", "JPN", "NZL", "POL", "RUS", "SWE")) {
            Stream<String> files = switch (country) {
                case "SWE" -> Stream.of("mltper_1x1.txt", "fltper_1x1.txt");
                case "GBRTENW" -> Stream.of("Deaths_1x1.notitle.txt", "Exposures_1x1.txt");
                default -> Stream.of("Deaths_1x1.txt", "Exposures_1x1.txt");
            };
            List<Rates> tables = InputReader.standard()
                    .read(files.map(file -> TestData.shared("hmd/" + country + "/" + file))
                            .toArray(Path[]::new))
                    .tables();
            histories.addAll(History.split(tables.stream()
                    .filter(table ->
                            table.label().sex() == Sex.MALE || table.label().sex() == Sex.FEMALE)
                    .map(table -> table.withLabel(table.label().withTable(country)))
                    .toList()));
        }
        return histories;
    }
}
