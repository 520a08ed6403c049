package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, saved in each of the ways that people save it, reads the same. */
class SavedFormsTest {
    private static final String COUNTS =
            "age,deaths,exposure\n0,12,3500.5\n1-4,3,14200\n5-9,2,18000\n10-14,4,17500\n15+,2100,1190000\n";
    private static final String COUNTS_READ =
            "0 1-4 5-9 10-14 15+ deaths 12 3 2 4 2100 exposure 3500.5 14200 18000 17500 1190000";
    private static final String RATES = "age,qx\n60,0.0102\n61,0.0108\n62,0.0124\n";
    private static final String RATES_READ = "60 61 62 qx 0.0102 0.0108 0.0124";

    static Stream<String> counts() {
        return Stream.of(
                COUNTS,
                COUNTS.strip(),
                COUNTS.replace(',', '\t'),
                COUNTS.replace(',', ';'),
                COUNTS.replace(',', '|'),
                COUNTS.replace(",", "\u00a0 "),
                COUNTS.replace("3500.5", "３５００．５"),
                COUNTS.replace("\n0,", "\n&lt;1 year,"),
                COUNTS.replace(',', ' '),
                COUNTS.replace(",", " , "),
                COUNTS.replace(",", "\t\t"),
                COUNTS.replace("\n", "\r\n"),
                COUNTS.replace("\n", "\r"),
                COUNTS.replace("\n", "\n\n"),
                COUNTS.replace("\n", ",,\n,,,,\n"),
                COUNTS.replace(",", ",,").replaceAll("(?m)^", ","),
                COUNTS.replaceAll("[^,\n]+", "\"$0\""),
                COUNTS.replace(',', ';').replace('.', ','),
                COUNTS.replace(',', ' ').replace('.', ','),
                COUNTS.replace("3500.5", "\"3500,5\""),
                "sep=;\n" + COUNTS.replace(',', ';'),
                "\ufeff" + COUNTS,
                COUNTS.replace("age,deaths,exposure", "AGE,DEATHS,EXPOSURE"),
                COUNTS.replace("age,deaths,exposure", "Age group,Number of deaths,Mid-year population"),
                COUNTS.replace("age,deaths,exposure", "Age (years),Deaths,Pop"),
                COUNTS.replace("age,deaths,exposure", "x,Dx,Ex"),
                COUNTS.replace("age,deaths,exposure", "x,nDx,nNx"),
                COUNTS.replace("age,deaths,exposure", "xi,Di,Pi"),
                COUNTS.replace("age,deaths,exposure", "# age,deaths,person_years"),
                COUNTS.replace("age,deaths,exposure", "Altersgruppe,Sterbefälle,Bevölkerung"),
                COUNTS.replace("age,deaths,exposure", "Age,Deaths,Population\n(years),(number),(number)"),
                COUNTS.replace("age,deaths,exposure", "Age,Deaths,Population\n(1),(2),(3)"),
                "Deaths and population, by age\nSource: Registrar\n\n" + COUNTS
                        + "\nNote: provisional, see page 3.\n1 Includes non-residents who died\n",
                "Table 4,,\nExported,2024-01-05,\n" + COUNTS + "Total,2121,1243200.5\n",
                COUNTS.replace("\n0,", "\nAll ages,2121,1243200.5\n0,"),
                COUNTS.replace("5-9", "age,deaths,exposure\n5-9"),
                COUNTS.replace("5-9", "(continued on page 2)\n5-9"),
                COUNTS.replace("\n0,", "\n<1,").replace("5-9", "5 to 9").replace("15+", "15 and over"),
                COUNTS.replace("\n0,", "\nUnder 1 year,")
                        .replace("1-4", "1–4 years")
                        .replace("15+", "15 years or older"),
                COUNTS.replace("\n0,", "\n00,")
                        .replace("1-4", "01-04")
                        .replace("5-9", "05 - 09")
                        .replace("15+", "≥15"),
                COUNTS.replace("\n0,", "\n0-1,")
                        .replace("1-4", "1-5")
                        .replace("5-9", "5-10")
                        .replace("10-14", "10-15"),
                COUNTS.replace("\n0,", "\n0-1,"),
                COUNTS.replaceAll("-\\d+|\\+", ""),
                COUNTS.replace("15+", "15"),
                COUNTS.replace("1-4", "04-Jan").replace("5-9", "09-May").replace("10-14", "Oct-14"),
                COUNTS.replace("1-4", "01/04/2024").replace("5-9", "05/09/2024").replace("10-14", "2014-10-01"),
                COUNTS.replace("1-4", "45295").replace("5-9", "45421").replace("10-14", "41913"),
                COUNTS.replace("1-4", "'1-4").replace("5-9", "=\"5-9\""),
                "age,deaths,exposure\n0,12,\"3,500.5\"\n1-4,3,\"14,200\"\n5-9,2,\"18,000\"\n10-14,4,\"17,500\"\n15+,\"2,100\",\"1,190,000\"\n",
                "age;deaths;exposure\n0;12;3.500,5\n1-4;3;14.200\n5-9;2;18.000\n10-14;4;17.500\n15+;2.100;1.190.000\n",
                "age;deaths;exposure\n0;12;3 500,5\n1-4;3;14\u00a0200\n5-9;2;18\u202f000\n10-14;4;17'500\n15+;2 100;1 190 000\n",
                "age,deaths,population (thousands)\n0,12,3.5005\n1-4,3,14.2\n5-9,2,18\n10-14,4,17.5\n15+,2100,1190\n",
                ",age,deaths,exposure\n0,0,12,3500.5\n1,1-4,3,14200\n2,5-9,2,18000\n3,10-14,4,17500\n4,15+,2100,1190000\n",
                "exposure,flag,age,deaths\n1190000,p,15+,2100\n18000,,5-9,2\n3500.5,e,0,12\n14200,p,1-4,3\n17500,,10-14,4\n",
                "age,width,deaths,exposure\n0,1,12,3500.5\n1,4,3,14200\n5,5,2,18000\n10,5,4,17500\n15,,2100,1190000\n",
                "| age | deaths | exposure |\n|---|---|---|\n| 0 | 12 | 3500.5 |\n| 1-4 | 3 | 14200 |\n| 5-9 | 2 | 18000 |\n| 10-14 | 4 | 17500 |\n| 15+ | 2100 | 1190000 |\n",
                "measure,0,1-4,5-9,10-14,15+,Total\ndeaths,12,3,2,4,2100,2121\nexposure,3500.5,14200,18000,17500,1190000,1243200.5\n",
                "Age,0,1-4,5-9,10-14,15+\nDeaths,12,3,2,4,2100\nPopulation,3500.5,14200,18000,17500,1190000\n",
                """
                Deaths by age in one town

                Age group      Number of deaths   Mid-year population
                -----------------------------------------------------
                under 1                      12               3,500.5
                1 to 4                        3                14,200
                5 to 9                        2                18,000
                10 to 14                      4                17,500
                15 and over               2,100             1,190,000
                -----------------------------------------------------
                Source: the town's 2 registrars
                """,
                """
                     age deaths  exposure
                1      0     12    3500.5
                2    1-4      3   14200.0
                3    5-9      2   18000.0
                4  10-14      4   17500.0
                5    15+   2100 1190000.0
                """,
                """
                [{"age": 0, "deaths": 12, "exposure": 3500.5}, {"age": "1-4", "deaths": 3, "exposure": 14200},
                 {"age": "5-9", "exposure": 18000, "deaths": 2}, {"age": "10-14", "deaths": 4, "exposure": 1.75e4},
                 {"age": "15+", "deaths": "2100", "exposure": 1190000, "note": null}]
                """);
    }

    static Stream<String> rates() {
        Stream<String> headings = Stream.of(
                        "x,q(x)",
                        "Age,nqx",
                        "AGE,QX",
                        "Age x,q_x",
                        "Exact age,Probability of dying",
                        "age,q",
                        "Age,Mortality rate (qx)",
                        "age,qₓ",
                        "Age,1qx",
                        "Alter,Sterbewahrscheinlichkeit")
                .map(heading -> RATES.replace("age,qx", heading));
        return Stream.concat(
                headings,
                Stream.of(
                        RATES.replace("0.0", ".0"),
                        RATES.replaceAll("6(\\d),", "6.$1e+01,"),
                        RATES.replaceAll("(6\\d),", "$1.0,"),
                        RATES.replace(',', ';').replace('.', ','),
                        "age,qx\n60,1.02E-02\n61,1.08e-2\n62,+0.0124\n",
                        "age,qx\n60,1.02%\n61,1.08 %\n62,1.24%\n",
                        "age,qx (%)\n60,1.02%\n61,1.08\n62,1.24\n",
                        "age,1000qx\n60,10.2\n61,10.8\n62,12.4\n",
                        "age,\"qx per 100,000\"\n60,1020\n61,1080\n62,1240\n",
                        "age,qx (‰)\n60,10.2\n61,10.8\n62,12.4\n",
                        "\"Rates per 1,000\"\nage,qx\n60,10.2\n61,10.8\n62,12.4\n",
                        "Rates per 100,000\nage,qx\n60,1020\n61,1080\n62,1240\n",
                        "age,qx\n60,10.2\n61,10.8\n62,12.4\nRates are per thousand.\n",
                        "Probability of dying\nage,value\n60,0.0102\n61,0.0108\n62,0.0124\n",
                        "Annuities at 4 per cent\n" + RATES,
                        RATES + "63,\n64,\n",
                        RATES + "e60,21.5\n",
                        "age,qx,,age,qx\n60,0.0102,,62,0.0124\n61,0.0108,,,\n",
                        "age,qx,qx_lower,qx_upper,px,ex\n60,0.0102,0.01,0.02,0.9898,21\n61,0.0108,0.01,0.02,0.9892,20\n62,0.0124,0.01,0.02,0.9876,19\n"));
    }

    @ParameterizedTest
    @MethodSource("counts")
    void countsReadTheSame(String text) {
        assertThat(Samples.spell(Samples.read(text))).as(text).isEqualTo("stdin: " + COUNTS_READ);
    }

    @ParameterizedTest
    @MethodSource("rates")
    void ratesReadTheSame(String text) {
        assertThat(Samples.spell(Samples.read(text))).as(text).isEqualTo("stdin: " + RATES_READ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingKeepsAccentsAndDashes(String encoding) {
        String text = "table,sex,age,mx\nZürich,männlich,0–4,0.002\nZürich,männlich,5+,0.01\n";
        Reading reading = Samples.read(Samples.READER, text.getBytes(Charset.forName(encoding)));
        assertThat(Samples.spell(reading)).isEqualTo("Zürich male: 0-4 5+ mx 0.002 0.01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "60,9,10.2\n61,9,10.8\n62,9,12.4\n",
                "Title\nA,B,C\n60,9,10.2\n61,9,10.8\n62,9,12.4\n",
                "60  9  10.2\n61  9  10.8\n62  9  12.4\n"
            })
    void overridesSettleAFileThatSaysNothing(String text) {
        InputReader reader =
                Samples.READER.withColumns(List.of("age", "-", "qx")).withUnit(1000);
        assertThat(Samples.spell(Samples.read(reader, text))).as(text).isEqualTo("stdin: " + RATES_READ);
    }
}
