package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/**
 * Abridges single-age life tables, expands them again, and prints the error by age. The argument is a folder of the
 * Human Mortality Database's countries; each gives its tables for 1950, 1960 and so on, closed at 85 and at 100.
 */
public final class ExpansionBenchmark {
    private static final int[] BANDS = {1, 5, 15, 25, 45, 65, 85, 100};

    private ExpansionBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<LifeTable> tables = new ArrayList<>();
        try (Stream<Path> countries = Files.list(Path.of(args.length > 0 ? args[0] : "../shared/data/hmd"))) {
            countries
                    .sorted()
                    .forEach(country ->
                            InputReader.standard()
                                    .withBasis(Basis.PERIOD)
                                    .withYears(1950, 2019)
                                    .read(country)
                                    .tables()
                                    .stream()
                                    .filter(rates -> rates.label().year().orElseThrow() % 10 == 0
                                            && rates.label().sex() != Sex.TOTAL
                                            && rates.intervals().size() > 100)
                                    .collect(Collectors.toMap(
                                            rates -> rates.label().withTable(""),
                                            rates -> rates,
                                            (first, second) -> first,
                                            LinkedHashMap::new))
                                    .values()
                                    .forEach(rates -> tables.add(LifeTable.of(rates))));
        }
        tables.removeIf(
                table -> !table.rows().get(table.rows().size() - 1).interval().isOpen());
        for (int open : new int[] {85, 100}) {
            List<LifeTable> again = tables.stream()
                    .map(table -> table.abridged(IntStream.rangeClosed(0, open)
                                    .filter(age -> age % 5 == 0 || age == 1)
                                    .boxed()
                                    .toList())
                            .expanded())
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "%d tables, open at %d%nages   median |q'/q - 1|  mean |e' - e|  largest%n",
                    tables.size(),
                    open);
            for (int band = 0; band + 1 < BANDS.length; band++) {
                DescriptiveStatistics q = new DescriptiveStatistics();
                DescriptiveStatistics e = new DescriptiveStatistics();
                for (int i = 0; i < tables.size(); i++) {
                    for (int age = band == 0 ? 0 : BANDS[band]; age < BANDS[band + 1]; age++) {
                        LifeTableRow actual = tables.get(i).find(age).orElseThrow();
                        LifeTableRow expanded = again.get(i).find(age).orElseThrow();
                        if (age > 0 && actual.qx() > 0) {
                            q.addValue(Math.abs(expanded.qx() / actual.qx() - 1));
                        }
                        e.addValue(Math.abs(expanded.ex() - actual.ex()));
                    }
                }
                System.out.printf(
                        Locale.ROOT,
                        "%2d-%-3d %16.1f%% %14.4f %8.3f%n",
                        BANDS[band],
                        BANDS[band + 1] - 1,
                        100 * q.getPercentile(50),
                        e.getMean(),
                        e.getMax());
            }
        }
    }
}
