package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.Spelt;

/** Real files, against values looked up in the files themselves. Every comparison is exact. */
class PublishersFilesTest {
    private static final Map<String, Reading> READ = new ConcurrentHashMap<>();
    private static final Pattern XTBML_VALUE = Pattern.compile("<Y t=\"\\d+\">([^<]+)</Y>");

    private static Reading read(String files) {
        Path[] paths = Stream.of(files.split(" ")).map(TestData::shared).toArray(Path[]::new);
        return READ.computeIfAbsent(files, key -> Samples.READER.read(paths));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hmd/AUS/Deaths_1x1.txt hmd/AUS/Exposures_1x1.txt | 288 | Deaths_1x1 1921 male | 110+ | DEATHS | 1 | 890.36
            hmd/AUS/Deaths_1x1.txt hmd/AUS/Exposures_1x1.txt | 288 | Deaths_1x1 2016 total | 110+ | EXPOSURE | 110 | 0.91
            hmd/AUS/mltper_1x1.txt | 96 | mltper_1x1 2016 male | 110+ | MX | 110 | 0.74648
            hmd/AUS/mltper_5x1.txt | 96 | mltper_5x1 1921 male | 110+ | AX | 1 | 1.36
            hmd/AUS/mltper_5x10.txt | 10 | mltper_5x10 1925 male | 110+ | LX | 1 | 93823
            hmd/GBRTENW/Deaths_1x1.notitle.txt hmd/GBRTENW/Exposures_1x1.txt | 528 | Deaths_1x1.notitle 1841 female | 110+ | DEATHS | 3 | 4891
            hmd/GBRTENW/Mx_5x1.txt | 528 | Mx_5x1 2016 male | 110+ | MX | 110 | 4.2
            hmd/GBRTENW/fltper_1x1.txt | 178 | fltper_1x1 1841 female | 110+ | QX | 0 | 0.12445
            hmd/GBRTENW/mltcoh_1x1.txt | 87 | mltcoh_1x1 born 1841 male | 110+ | QX | 1 | 0.06509
            hmd/GBRTENW/mltper_1x1.txt | 178 | mltper_1x1 1841 male | 110+ | DX | 0 | 15125
            hmd/SWE/Mx_1x1.txt | 807 | Mx_1x1 1751 total | 110+ | MX | 1 | 0.051169
            hmd/SWE/fltper_1x1.txt | 270 | fltper_1x1 2020 female | 110+ | MX | 110 | 0.79711
            hmd/SWE/mltper_1x1.txt | 270 | mltper_1x1 1751 male | 110+ | QX | 0 | 0.20625
            ons/nltuk198020213.xlsx | 84 | nltuk198020213 2022 female | 100 | QX | 3 | 0.000093
            ons/nltuk198020213.xlsx | 84 | nltuk198020213 2021 male | 100 | LX | 100 | 752.4
            ons/singleyearlifetablesenglandandwales1.xls | 78 | singleyearlifetablesenglandandwales1 2017 female | 100 | MX | 99 | 0.389716
            ons/uk_mor.xlsx | 360 | uk_mor 1982 male | 100 | QX | 0 | 0.0123377
            ons/uk_mor.xlsx | 360 | uk_mor-cohort born 2070 male | 100 | QX | 100 | 0.1891032
            ons/ons_lt_male_1719.csv | 1 | ons_lt_male_1719 male | 100 | QX | 0 | 0.004312
            ssa/PerLifeTables_M_Hist_TR2020.csv | 118 | PerLifeTables_M_Hist_TR2020 1900 male | 119 | LX | 1 | 85404
            who/life_table_sweden_2019.csv | 3 | life_table_sweden_2019 2019 female | 85+ | MX | 5 | 0.000055
            who/life_table_sweden_2019.csv | 3 | life_table_sweden_2019 2019 total | 85+ | LX | 85 | 53056.65626
            destatis/12621-0001_de.csv | 64 | 12621-0001_de 1992 female | 89 | QX | 1 | 0.00053658
            saved-by-users/ELT16.xlsx | 1 | ELT16 2001 male | 109 | LX | 1 | 99402.41138030143
            saved-by-users/example_data.xlsx | 1 | example_data | 90+ | EXPOSURE | 1 | 4977412
            small-area/ukhsa-life-expectancy.csv | 1 | ukhsa-life-expectancy | 90+ | DEATHS | 90 | 1937
            soa-csv/t17.csv | 1 | t17 1980 female | 100 | QX | 99 | 0.64743
            soa/t2759.xml | 1 | t2759 1841 male | 97 | LX | 0 | 513
            soa/t2921.xml | 1 | t2921 1866 male | 95+ | LX | 35 | 568491
            soa/t2965.xml | 1 | t2965 1983 male | 80+ | QX | 1 | 0.06549
            soa/t3123.xml | 3 | t3123-healthy-annuitant 2014 male | 120 | QX | 50 | 0.004064
            soa/t1501.xml | 108 | t1501 1901 male | 119 | QX | 0 | 0.12802
            soa/t1577.xml | 106 | t1577 born 2001 female | 121 | LX | 60 | 0.9698
            """)
    void ratesAreAsPrinted(
            String files, int count, String label, String lastAge, Measure measure, int age, double value) {
        Reading reading = read(files);
        assertThat(reading.refusals()).isEmpty();
        assertThat(reading.tables())
                .hasSize(count)
                .filteredOn(rates -> rates.label().toString().equals(label))
                .singleElement()
                .satisfies(rates -> {
                    assertThat(rates.find(measure, age)).hasValue(value);
                    assertThat(rates.lastInterval()).hasToString(lastAge);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "soa-csv/t428.csv, 15, 2, 14, 0.00065, 104, 0.77384",
        "soa/t258.xml, 2, 0, 1, 0.00061, 2, 0.00063",
        "soa/t2360.xml, 2, 17, 0, 0.000427, 19, 0.000587",
        "soa/t2319.xml, 2, 17, 1, 0.000386, 20, 0.000464",
        "soa/t2370.xml, 1, 100, 0, 0.273933, 18, 0.000582",
        "soa/t1447.xml, 15, 16, 0, 0.00043, 31, 0.00106",
        "soa/t352.xml, 15, 67, 14, 0.09869, 95, 0.28776",
        "soa/t1041.xml, 25, 18, 1, 0.00065, 43, 0.00177",
        "soa/t811.xml, 1, 20, 0, 0.0007, 21, 0.00117"
    })
    void selectRatesAreAsPrinted(
            String file, int period, int age, int duration, double q, int attained, double ultimate) {
        SelectRates table = read(file).all(SelectRates.class).get(0);
        assertThat(table.period()).isEqualTo(period);
        assertThat(table.find(age, duration)).hasValue(q);
        assertThat(table.ultimate().orElseThrow().find(Measure.QX, attained)).hasValue(ultimate);
    }

    @Test
    void everyArchiveFileGivesExactlyItsPrintedValuesOrIsRefused() throws IOException {
        Reading archive = read("soa");
        assertThat(archive.refusals())
                .extracting(failure -> failure.table().orElseThrow().table())
                .containsExactly("t1473", "t1505", "t2034", "t443");
        for (String name :
                archive.all().stream().map(PublishersFilesTest::file).distinct().toList()) {
            List<Labelled> values = archive.all().stream()
                    .filter(value -> file(value).equals(name))
                    .toList();
            DoubleStream read = TestData.rows(new String(Samples.write(values, Format.CSV), UTF_8)).stream()
                    .flatMap(row ->
                            Stream.of("qx", "lx", "improvement", "factor").map(column -> row.getOrDefault(column, "")))
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble);
            DoubleStream printed = XTBML_VALUE
                    .matcher(Files.readString(TestData.shared("soa/" + name + ".xml")))
                    .results()
                    .mapToDouble(value -> (name.equals("t1442") ? -1 : 1) * Double.parseDouble(value.group(1)) + 0.0);
            assertThat(read.sorted().toArray())
                    .as(name)
                    .isEqualTo(printed.sorted().toArray());
        }
    }

    @Test
    void commutationColumnsAreNotTakenForRates() {
        Rates rates = read("ssa/PerLifeTables_M_Hist_TR2020.csv").tables().get(0);
        assertThat(Stream.of(Measure.values()).filter(rates::has)).containsExactly(Measure.QX, Measure.LX, Measure.DX);
        assertThat(rates.find(Measure.DX, 0)).hasValue(14596);
    }

    @Test
    void aFileWithNoHeaderNeedsItsColumnsNamed() {
        Path file = TestData.shared("saved-by-users/ELT16.csv");
        assertThat(Spelt.refusal(() -> Samples.READER.read(file))).contains("(COLUMNS age,lx)");
        assertThat(Samples.READER
                        .withColumns(List.of("age", "lx"))
                        .read(file)
                        .tables()
                        .get(0)
                        .find(Measure.LX, 1))
                .hasValue(99402);
    }

    @Test
    void everySpellIsRead() {
        List<Lifetimes> spells = read("lifetimes/oldmort.csv").all(Lifetimes.class);
        assertThat(spells.stream().mapToInt(Lifetimes::size).sum()).isEqualTo(6495);
        assertThat(spells.stream().mapToInt(Lifetimes::deaths).sum()).isEqualTo(1971);
    }

    private static String file(Labelled value) {
        return value.label().table().replaceFirst("-.*", "");
    }

    @Test
    void oneTableOfAnArchiveEntryIsChosenByItsPrintedName() {
        InputReader reader = InputReader.standard().withStore(TableStore.of(TestData.shared("soa")));
        Rates annuitant = reader.read(List.of("soa:3123")).tables().get(1);

        assertThat(reader.read(List.of(annuitant.label().table())).tables()).containsExactly(annuitant);
        assertThat(Spelt.refusal(() -> reader.read(List.of("soa:3123-retired"))))
                .contains("soa:3123-employee");
    }
}
