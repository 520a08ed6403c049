package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;

/** What people download. The samples follow each publisher's layout, with made-up numbers. */
class DownloadedFilesTest {
    private static final String PLAIN = "age,qx\n60,0.01\n61,0.02\n";

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of(
                        "CDC WONDER, with subtotals",
                        """
    "Notes"\t"Five-Year Age Groups"\t"Five-Year Age Groups Code"\t"Gender"\t"Gender Code"\tDeaths\tPopulation\tCrude Rate
    \t"< 1 year"\t"1"\t"Female"\t"F"\t10\t2000\tUnreliable
    \t"< 1 year"\t"1"\t"Male"\t"M"\t30\t2100\t1428.6
    "Total"\t"< 1 year"\t"1"\t\t\t40\t4100\t975.6
    \t"1-4 years"\t"1-4"\t"Female"\t"F"\tSuppressed\t8000\tSuppressed
    \t"1-4 years"\t"1-4"\t"Male"\t"M"\t12\tNot Applicable\tNot Applicable
    "Total"\t"1-4 years"\t"1-4"\t\t\t15\t8000\t187.5
    "---"
    "Calculate Rates Per: 100,000"
    """,
                        "stdin female: 0 1-4 deaths 10 . exposure 2000 8000 | stdin male: 0 1-4 deaths 30 12 exposure 2100 ."),
                Arguments.of(
                        "Eurostat, whose open group moves",
                        """
    freq,indic_de,sex,age,geo\\TIME_PERIOD\t2000 \t2020\s
    A,DEATHRATE,T,Y84,XX\t0.1 e\t0.08\s
    A,DEATHRATE,T,Y85,XX\t: \t0.09 ep
    A,DEATHRATE,T,Y_GE85,XX\t0.2 \t: c
    A,DEATHRATE,T,Y_GE86,XX\t: \t0.16\s
    A,PROBDEATH,T,Y85,XX\t: \t:\s
    A,PROBDEATH,T,Y_GE85,XX\t1 \t:\s
    A,PYLIVED,T,Y84,XX\t500 \t600\s
    """,
                        "stdin 2000 total: 84 85+ qx . 1 mx 0.1 0.2 | stdin 2020 total: 84 85 86+ mx 0.08 0.09 0.16"),
                Arguments.of("Statistics Canada", """
    "REF_DATE","GEO","DGUID","Age group","Sex","Element","UOM","UOM_ID","SCALAR_FACTOR","SCALAR_ID","VECTOR","COORDINATE","VALUE","STATUS","SYMBOL","TERMINATED","DECIMALS"
    "2017/2019","Canada","2016A000011124","109 years","Both sexes","Death probability between age x and x+1 (qx)","Number","223","units","0","v1","1.1.1.3","0.5","","","","5"
    "2017/2019","Canada","2016A000011124","109 years","Both sexes","Margin of error of the death probability (m.e.(qx))","Number","223","units","0","v2","1.1.1.4","0.1","","","","5"
    "2017/2019","Canada","2016A000011124","109 years","Both sexes","Number of life years lived between age x and x+1 (Lx)","Number","223","units","0","v3","1.1.1.6","30","","","","0"
    "2017/2019","Canada","2016A000011124","110 years and over","Both sexes","Death probability between age x and x+1 (qx)","Number","223","units","0","v4","1.2.1.3","1","","","","5"
    "2017/2019","Canada","2016A000011124","110 years and over","Both sexes","Life expectancy (in years) at age x (ex)","Years","308","units","0","v5","1.2.1.8","1.4","","","","2"
    """, "stdin 2018 total: 109 110+ qx 0.5 1 ax . 1.4"),
                Arguments.of(
                        "Human Life-Table Database",
                        """
    Country,Region,Residence,Ethnicity,SocDem,Version,Ref-ID,Year1,Year2,TypeLT,Sex,Age,AgeInt,m(x),q(x),L(x),e(x)Orig
    XYZ,0,0,0,0,1,12.01,1990,1992,1,1,84,1,0.1,0.095,950,.
    XYZ,0,0,0,0,1,12.01,1990,1992,1,1,85,99,0.2,1,4500,.
    XYZ,0,0,0,0,1,12.01,1990,1992,2,1,84,99,0.18,1,4000,.
    XYZ,30,0,0,0,1,12.01,1990,1992,1,2,85,99,0.15,1,5000,.
    """,
                        "stdin-typelt-1 1991 male: 84 85+ qx 0.095 1 mx 0.1 0.2 | stdin-typelt-2 1991 male: 84+ qx 1 mx 0.18 | stdin-region-30-typelt-1 1991 female: 85+ qx 1 mx 0.15"),
                Arguments.of(
                        "INE, per thousand without saying so",
                        """
    Sexo;Edad;Funciones;Periodo;Total
    Mujeres;99 años;Tasa de mortalidad;2019;352,9
    Mujeres;99 años;Riesgo de muerte;2019;300,0
    Mujeres;99 años;Supervivientes;2019;6.000,0
    Mujeres;99 años;Población estacionaria;2019;5.100,0
    Mujeres;100 y más años;Tasa de mortalidad;2019;400,0
    Mujeres;100 y más años;Riesgo de muerte;2019;1.000,0
    Mujeres;100 y más años;Supervivientes;2019;4.200,0
    """,
                        "stdin 2019 female: 99 100+ qx 0.3 1 mx 0.3529 0.4 lx 6000 4200"),
                Arguments.of("CBS", """
    "Geslacht";"Leeftijd (op 31 december)";"Perioden";"Sterftekans (kans)";"Levenden (tafelbevolking)  (aantal)";"Overledenen (tafelbevolking)  (aantal)";"Levensverwachting (jaar)"
    "Totaal mannen en vrouwen";"98 jaar";"2011 tot 2016";"0,30000";"1000";"300";"2,25"
    "Totaal mannen en vrouwen";"99 jaar of ouder";"2011 tot 2016";"1,00000";"700";"700";"2,00"
    """, "stdin 2013 total: 98 99+ qx 0.3 1 lx 1000 700 dx 300 700 ax . 2"),
                Arguments.of(
                        "INSEE",
                        """
    ;Hommes;;Femmes;
    Âge x;Quotient de mortalité pour 100 000;Survie à l'âge x;Quotient de mortalité pour 100 000;Survie à l'âge x
    0;400;100 000;300;100 000
    1;30;99 600;20;99 700
    """,
                        "stdin male: 0 1 qx 0.004 0.0003 lx 100000 99600 | stdin female: 0 1 qx 0.003 0.0002 lx 100000 99700"),
                Arguments.of(
                        "INSEE's three-year table",
                        """
    Quotient de mortalité Q(x, x+1) pour 100 000 survivants à l'âge x
    Âge x;Sexe masculin;;Sexe féminin;
    ;S(x);Q(x, x+1);S(x);Q(x, x+1)
    0;100 000;400;100 000;300
    1;99 600;30;99 700;20
    """,
                        "stdin male: 0 1 qx 0.004 0.0003 | stdin female: 0 1 qx 0.003 0.0002"),
                Arguments.of("CBS's open data", """
    ID;Geslacht;LeeftijdOp31December;Perioden;Sterftekans_1;LevendenTafelbevolking_2;OverledenenTafelbevolking_3
    7;Mannen;98 jaar;2019;0.3;1000;300
    """, "stdin 2019 male: 98 qx 0.3 lx 1000 dx 300"),
                Arguments.of("SDMX with codes and labels", """
    DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
    ESTAT:DEMO_MLIFETABLE(1.0),14/03/25 23:00:00,A:Annual,PROBDEATH:Probability of dying,F:Females,Y1:1 year,XX:Nowhere,2019,0.0002,
    """, "stdin 2019 female: 1 qx 0.0002"),
                Arguments.of(
                        "Statistics Canada, as displayed",
                        """
    "Life expectancy and other elements of the complete life table"
    "Sex","Females"
    "Element","Death probability between age x and x+1 (qx) 4"
    "Age group","2016 to 2018","2017 to 2019"
    "0 years","0.004","0.003"
    """,
                        "stdin 2017 female: 0 qx 0.004 | stdin 2018 female: 0 qx 0.003"),
                Arguments.of(
                        "Chiang's fractions lived",
                        "age,mx,ax\n0,0.01,0.1\n1-4,0.001,0.4\n5-9,0.001,0.5\n10+,0.02,0.5\n",
                        "stdin: 0 1-4 5-9 10+ mx 0.01 0.001 0.001 0.02 ax 0.1 1.6 2.5 ."),
                Arguments.of(
                        "an ax below 1 that the rates show to be years, by q = 5m/(1 + 4.5m)",
                        "age,mx,qx,ax\n60-64,0.2,0.526316,0.5\n",
                        "stdin: 60-64 qx 0.526316 mx 0.2 ax 0.5"),
                Arguments.of(
                        "sexes far above the symbols",
                        """
    Genaues Alter in Jahren;Männliches Geschlecht;;Weibliches Geschlecht;;Männer und Frauen (Unisex-Tafel);
    ;Sterbe-wahrschein-lichkeit im Intervall;Über-lebende im Alter x;Sterbe-wahrschein-lichkeit im Intervall;Über-lebende im Alter x;dito;dito
    ;;bis x+1;;bis x+1;;bis x+1
    x;q(x);l(x);q(x);l(x);q(x);l(x)
    0;0,4;10;0,2;10;0,3;10
    """,
                        "stdin male: 0 qx 0.4 lx 10 | stdin female: 0 qx 0.2 lx 10 | stdin total: 0 qx 0.3 lx 10"),
                Arguments.of(
                        "x for men and y for women",
                        "Alter,qx,qy\n0,0.4,0.2\n",
                        "stdin male: 0 qx 0.4 | stdin female: 0 qx 0.2"),
                Arguments.of(
                        "a row of units",
                        ",lx,qx,nAx,Lx\nAge,no.,rate,years,no.\n0,100,0.1,0.2,92\n",
                        "stdin: 0 qx 0.1 lx 100 ax 0.2"),
                Arguments.of(
                        "two rows of symbols",
                        "x,lx,Lx,dx,qx,,x,lx,Lx,dx,qx\n,lx,llx,dx,qx,,,lx,llx,dx,qx\n0,100,95,10,0.1,,1,90,81,18,0.2\n",
                        "stdin: 0 1 qx 0.1 0.2 lx 100 90 dx 10 18"),
                Arguments.of(
                        "Dxt and Ext", "year,age,Dxt,Ext\n2019,60,5,400\n", "stdin 2019: 60 deaths 5 exposure 400"),
                Arguments.of(
                        "initial by its title",
                        "Initial exposed to risk and deaths\nage,deaths,exposure\n60,10,400\n",
                        "stdin: 60 qx 0.025 deaths 10 exposure 395"),
                Arguments.of(
                        "counts on 1 January",
                        "year,age,deaths,Population on 1 January\n2018,60,5,400\n2019,60,6,500\n",
                        "stdin 2018: 60 deaths 5 exposure 450"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void aLayoutIsRead(String publisher, String text, String expected) {
        assertThat(Samples.spell(Samples.read(text))).isEqualTo(expected);
        assertThat(Samples.spell(Samples.read("\ufeff" + text.replace("\n", "\r\n"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "initial-exposure.csv; qx 0.13 0.15 0.17",
                "eurostat-layout.tsv; eurostat-layout-XX 2019 female: 0 1 2 qx 0.0027 0.00019 0.00011",
                "canadian-layout.csv; canadian-layout 2019 female: 0 1 qx 0.008",
                "italian-headings.csv; italian-headings total: 0 1 qx 0.0028",
                "january-population; 1958 female: 60 61 deaths 11 12 exposure 1100 1100",
                "january-population; 1959 male: 60 61 deaths 22 24 exposure 1600 1600",
                "workbooks/numbers-as-text.xlsx; deaths 1879 2044 2231 exposure 418815.31",
                "workbooks/strict-format.xlsx; 60 61 62 qx 0.01",
                "workbooks/iso-date-cell.xlsx; iso-date-cell: 60 61 62 qx 0.01",
                "workbooks/no-styles.xlsx; 60 61 62 qx 0.01",
                "workbooks/dates-from-1904.xlsx; 0 1-4 5-9 10-14 15-19",
                "workbooks/date-as-year.xlsx; 2019: 60"
            })
    void aSmallCaseIsRead(String file, String expected) {
        assertThat(Samples.spell(Samples.READER.read(TestData.smallCase(file))))
                .contains(expected)
                .doesNotContain("failed");
    }

    @Test
    void aHiddenSheetIsNamedAndAGivenDecimalMarkReachesAWorkbook() {
        assertThat(Samples.READER
                        .read(TestData.smallCase("workbooks/hidden-sheet.xlsx"))
                        .remarks())
                .singleElement()
                .satisfies(note -> assertThat(note.remedies().get(0).value()).isEqualTo("old"));
        assertThat(Samples.READER
                        .read(TestData.smallCase("workbooks/hidden-sheet.xlsx"))
                        .tables())
                .hasSize(1);
        assertThat(Samples.READER
                        .withSheet("old")
                        .read(TestData.smallCase("workbooks/hidden-sheet.xlsx"))
                        .tables())
                .hasSize(1);
        assertThat(Samples.spell(
                        Samples.READER.withDecimalMark('.').read(TestData.smallCase("workbooks/numbers-as-text.xlsx"))))
                .contains("deaths 1.879");
    }

    @Test
    void eurostatsCountsAreKnownByTheirFilesNames(@TempDir Path folder) {
        String header = "freq,unit,sex,age,geo\\TIME_PERIOD\t2018\t2019\nA,NR,F,Y60,XX\t";
        Samples.save(folder, "estat_demo_magec.tsv", header + "5\t:\n");
        Samples.save(folder, "estat_demo_pjan.tsv", header + "400\t500 p\n");
        assertThat(Samples.spell(Samples.READER.read(folder))).endsWith("2018 female: 60 deaths 5 exposure 450");
    }

    @Test
    void fractionsLivedCanBeBorrowed(@TempDir Path folder) {
        Path file = Samples.save(folder, "chiang.csv", "age,ax\n0,0.1\n1-4,0.4\n5-9,0.5\n");
        assertThat(Samples.READER.readAx(file.toString()).values()).containsExactlyInAnyOrder(0.1, 1.6, 2.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "age,qx|75-79,0.035|80-84,0.064; group-rate-too-low",
                "age,qx|75-79,0.073|80-84,0.14; ''",
                "age,mx|75-79,0.035|80-84,0.064; ''",
                "age,deaths,population|60,500,61.2|61,540,60.1; deaths-exceed-exposure",
                "age,deaths,population (thousands)|60,500,61.2|61,540,60.1; ''"
            })
    void ratesThatNoPeopleHaveAreRefusedUnlessAccepted(String rows, String kind) {
        String text = rows.replace('|', '\n') + "\n";
        assertThat(String.join("", Samples.doubts(Samples.READER, text)))
                .isEqualTo(kind.isEmpty() ? "" : "refused " + kind);
        assertThat(String.join("", Samples.doubts(Samples.LENIENT, text))).isEqualTo(kind);
    }

    @Test
    void aRateBesideAPopulationIsCentral() {
        assertThat(LifeTable.of(Samples.READER
                                .read(TestData.smallCase("rate-beside-population.csv"))
                                .tables()
                                .get(0))
                        .expectation(70))
                .isCloseTo(15.496807, within(1e-6));
    }

    @Test
    void eachPlaceInAFileHasItsOwnTitle() {
        Reading reading = Samples.read("Table 1.1 Life Tables, Victoria, 2011-2013\n" + PLAIN
                + "Table 1.2 Life Tables, Tasmania, 2011-2013\n" + PLAIN);
        assertThat(reading.inputs())
                .extracting(input -> input.caption().population())
                .containsExactly("Victoria", "Tasmania");
    }

    @Test
    void expectationsAloneMakeATable() {
        assertThatThrownBy(() -> Samples.read("age,ex\n96,#REF!\n97,1.5\n98,1.1\n99,0.5\n"))
                .hasMessageContaining("line 2");
        assertThat(Samples.READER
                        .read(TestData.smallCase("expectations-only.csv"))
                        .tables()
                        .get(0)
                        .values(Measure.QX))
                .containsExactly(new double[] {0.2, 0.25, 0.32, 0.4, 1}, within(1e-9));
        assertThatThrownBy(() -> Samples.read("age,ex\n0,80\n65,20\n80,9\n")).hasMessageContaining("too few ages");
    }

    @Test
    void aFileChecksItsOwnReading() {
        String table = "age,qx,ex\n95,0.2,EX\n96,0.25,2.07\n97,0.32,1.59\n98,0.4,1.1\n99,1,0.5\n";
        assertThat(Samples.read(table.replace("EX", "2.55")).remarks()).isEmpty();
        for (String other : List.of(
                table.replace("EX", "3.55"),
                "age,qx,lx\n60,0.1,1000\n61,0.1,700\n",
                "age,qx,mx\n60,0.01,0.1\n61,0.011,0.11\n",
                "age,qx,deaths,exposure\n60,0.001,100,10000\n61,0.001,110,10000\n")) {
            assertThat(Samples.doubts(Samples.READER, other)).as(other).containsExactly("refused columns-disagree");
        }
        assertThat(Samples.doubts(Samples.READER.withMeasure(Measure.LX), "age,qx,lx\n60,0.1,1000\n61,0.1,700\n"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10, 40, 55})
    void aRateAHundredTimesTooLargeIsRefused(int slipped) {
        StringBuilder table = new StringBuilder("age,qx\n");
        for (int age = 0; age <= 90; age++) {
            table.append(age + ","
                    + (age == slipped ? 100 : 1) * (age == 0 ? 0.004 : 0.0002 + 0.00002 * Math.pow(1.1, age)) + "\n");
        }
        assertThat(Samples.doubts(Samples.READER, table.toString())).containsExactly("refused impossible-age");
    }

    @Test
    void columnsThatAgreeAreOneTable() {
        String rows = "60,100,95,0.1\n61,90,81,0.2\n62,72,54,0.5\n63,36,27,0.5\n64,18,9,1\n";
        Reading reading = Samples.read(",Alive,Lived,Chance\nage,lx,lx,qx\n" + rows);
        assertThat(Samples.spell(reading)).isEqualTo("stdin: 60 61 62 63 64 qx 0.1 0.2 0.5 0.5 1 lx 100 90 72 36 18");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,Lx;0,99650;1,99280                | true",
                "Age,Lx,Tx;0,95,176;1,81,81            | true",
                "age,male Lx,female lx;0,95,96;1,81,83 | true",
                "age,Lx;0,;1,99280;2,99240             | true",
                "year,age,Lx;2000,0,100;2000,1,99;2001,0,96;2001,1,95  | true",
                "year,age,Lx;2000,0,100;2000,1,99;2001,0,100;2001,1,95 | false",
                "age,Lx,age,Lx;0,100,2,97;1,99,3,95    | false",
                "Age,Lx;0,100000;1,99300               | false",
                "Age,Lx;60,1;61,0.99                   | false",
                "age,lx;60,91234;61,90456              | false",
                "Age,Qx,Lx;60,0.01,91200;61,1,90288    | false"
            })
    void aLoneCapitalLWithNoRadixMayBePersonYears(String table, boolean doubted) {
        String text = table.replace(';', '\n') + "\n";
        assertThat(Samples.doubts(Samples.READER, text).contains("refused survivors-or-person-years"))
                .isEqualTo(doubted);
        assertThat(Samples.read(Samples.READER.withMeasure(Measure.LX), text).refusals())
                .isEmpty();
    }

    @Test
    void aSkippedColumnOfRatesIsNamedAndKeepsASexFromLabellingTheRest() {
        String table = "age,qx,Damen\n60,0.010,0.006\n61,0.011,0.007\n";
        assertThat(Samples.doubts(Samples.READER, table)).containsExactly("rates-skipped");
        assertThatThrownBy(() -> Samples.read(Samples.READER.withSex(Sex.FEMALE), table))
                .hasMessageContaining("not clear which is female");
        assertThat(Samples.read(Samples.READER.withSex(Sex.FEMALE).withColumns(List.of("age", "-", "qx")), table)
                        .remarks())
                .isEmpty();
        assertThatThrownBy(() -> Samples.read("age,Tote,population\n60,5,400\n"))
                .hasMessageContaining("no measure was recognised in the column Tote");
    }

    @Test
    void packedFilesAreReadAsWhatTheyHold(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(PLAIN.getBytes(UTF_8));
        }
        assertThat(Samples.spell(Samples.READER.read(Files.write(folder.resolve("town.csv.gz"), packed.toByteArray()))))
                .isEqualTo("town: 60 61 qx 0.01 0.02");
        assertThat(Samples.read(Samples.READER, packed.toByteArray()).tables()).hasSize(1);
        assertThatThrownBy(() -> Samples.read(Samples.READER, Arrays.copyOf(packed.toByteArray(), packed.size() - 9)))
                .hasMessageContaining("cut short");

        Path zip = zip(
                folder,
                Map.of("XY/Dxt.csv", ",2019\n60,5\n", "XY/Ext.csv", ",2019\n60,400\n", "XY/1_MetaData.csv", "about"));
        assertThat(Samples.spell(Samples.READER.read(zip))).isEqualTo("Dxt 2019: 60 deaths 5 exposure 400");
        assertThat(Samples.spell(Samples.READER.read(zip(folder, Map.of("res", PLAIN)))))
                .startsWith("all: 60 61");
    }

    @Test
    void aZipThatDeclaresTooMuchIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path zip = zip(folder, Map.of("a.csv", PLAIN));
        byte[] bytes = Files.readAllBytes(zip);
        int sizeInDirectory = new String(bytes, ISO_8859_1).indexOf("PK\u0001\u0002") + 24;
        bytes[sizeInDirectory + 3] = 0x41;
        assertThatThrownBy(() -> Samples.READER.read(Files.write(zip, bytes)))
                .hasMessageContaining("limit of 1 GB once unpacked");
    }

    /** The expected values are the publishers' own, as printed. */
    @ParameterizedTest
    @CsvSource({
        "bafin, FEMALE, 2021, 88.00, 0.005",
        "statistik-austria, MALE, 2017, 79.273, 0.01",
        "statistik-austria, FEMALE, 2017, 83.890, 0.01",
        "stats-nz, MALE, 1876, 50.4, 0.05",
        "abs, MALE, 2012, 80.0, 0.05"
    })
    void aPublishersFileGivesItsOwnExpectation(String folder, Sex sex, int year, double e0, double tolerance) {
        Reading reading = Samples.READER.withSex(sex).withYears(year, year).read(TestData.shared(folder));
        assertThat(reading.tables()).hasSize(folder.equals("abs") ? 9 : 1);
        assertThat(reading.tables().get(0).measure()).isEqualTo(Measure.QX);
        assertThat(LifeTable.of(reading.tables().get(0)).expectation(0)).isCloseTo(e0, within(tolerance));
    }

    private static Path zip(Path folder, Map<String, String> files) throws IOException {
        Path zip = folder.resolve("all.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        return zip;
    }
}
