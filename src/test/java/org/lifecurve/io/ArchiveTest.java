package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.lifecurve.io.XtbmlSamples.block;
import static org.lifecurve.io.XtbmlSamples.file;
import static org.lifecurve.io.XtbmlSamples.population;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;

/** Every layout of the Society of Actuaries' archive, with made-up numbers. */
class ArchiveTest {
    private static final String INSURED = "Insured Lives Mortality";
    private static final String ULTIMATE = block("Minimum Ultimate Age: 32", "Age:32:33", "32=0.3 33=1");
    private static final String EXPORT = """
            Table Name:,"Basic Table, ANB",
            Table Identity:,9,
            Content Type:,Insured Lives Mortality,

            Table # ,1,
            Table Description:,Select,
            Scaling Factor:,0,
            "Row, Column (if applicable)->AxisName:",Age,Duration
            "Row, Column (if applicable)->MinScaleValue:",30,1
            "Row, Column (if applicable)->MaxScaleValue:",31,2

            Row\\Column,1,2
            30,0.1,0.2
            31,0.15,

            Table # ,2,
            Table Description:,Ultimate,
            "Row, Column (if applicable)->AxisName:",Age,

            Row\\Column,1,
            32,0.3,
            33,1.00000,
            """;

    static Stream<Arguments> tables() {
        return Stream.of(
                arguments(population("Land 1970-72 – Female, ANB", "0=0 1=1"), "stdin 1971 female: 0 1 qx 0 1"),
                arguments(
                        population("Table B (80% Male Blend)", "0=1E-05 1=0.2 2="), "stdin total: 0 1 qx 0.00001 0.2"),
                arguments(
                        file("Life Table", "Land", block("", "Age:0:2", "0=513 1=431 2=0")),
                        "stdin: 0 1 2 lx 513 431 0"),
                arguments(
                        file("Life Table", "Land", block("", "Age:0:2", "0=0.2 1=0.1 2=0.05")),
                        "stdin: 0 1 2 qx 0.2 0.1 0.05"),
                arguments(
                        file(
                                "Population Mortality",
                                "Land",
                                block("Land. Minimum Age: 0 Maximum Age: 1", "Age:0:1", "0=0.1 1=0.05"),
                                block("Land. Minimum Age: 5 Maximum Age: 10", "Age:5:10", "5=0.02 10=1")),
                        "stdin: 0 1-4 5-9 10+ qx 0.1 0.05 0.02 1"),
                arguments(
                        file(
                                "Annuitant Mortality",
                                "Plans",
                                block("Plans-Employee-Male", "Age:50:50", "50=0.1"),
                                block("Plans-Disabled Retiree-Male", "Age:51:51", "51=0.2")),
                        "stdin-employee male: 50 qx 0.1 | stdin-disabled-retiree male: 51 qx 0.2"),
                arguments(
                        file(
                                "Annuitant Mortality",
                                "Plans",
                                block("Male", "Age:50:50", "50=0.1"),
                                block("Female", "Age:50:50", "50=0.2")),
                        "stdin male: 50 qx 0.1 | stdin female: 50 qx 0.2"),
                arguments(
                        file(
                                INSURED,
                                "Plans",
                                block("Same", "Age:50:50", "50=0.1"),
                                block("Same", "Age:50:50", "50=0.2")),
                        "stdin-1: 50 qx 0.1 | stdin-2: 50 qx 0.2"),
                arguments(
                        file(
                                "Generational Mortality",
                                "Rates for the period 1900-1901",
                                block("", "Age:0:1 Year:1900:1901", "0:1900=0.4 0:1901=0.2 1:1900=0.3 1:1901=0.1")),
                        "stdin 1900: 0 1 qx 0.4 0.3 | stdin 1901: 0 1 qx 0.2 0.1"),
                arguments(
                        file(
                                "Generational Mortality",
                                "By year",
                                block("", "Year:1900:1900 Age:0:1", "1900:0=0.4 1900:1=0.3")),
                        "stdin 1900: 0 1 qx 0.4 0.3"),
                arguments(
                        file(
                                "Life Table",
                                "Generation Table for Women",
                                block("", "Year:0:1 Age:1900:1901", "0:1900= 0:1901=1 1:1900=1 1:1901=0.9")),
                        "stdin born 1900 female: 1 lx 1 | stdin born 1901 female: 0 1 lx 1 0.9"));
    }

    static Stream<String> selectTables() {
        return Stream.of(
                file(
                        INSURED,
                        "Basic",
                        block("", "Age:30:31 Duration:1:2", "30:1=0.1 30:2=0.2 31:1=0.15 31:2="),
                        ULTIMATE),
                file(INSURED, "Basic", block("", "Age:30:31 Duation:0:1", "30:0=0.1 30:1=0.2 31:0=0.15"), ULTIMATE),
                file(INSURED, "Basic", block("", "Duration:1:2 Age:30:31", "1:30=0.1 2:30=0.2 1:31=0.15"), ULTIMATE),
                file(
                        INSURED,
                        "Basic",
                        block("", "Age:30:30 Duration:1:2", "30:1=0.1 30:2=0.2"),
                        block("", "Age:31:31 Duration:1:2", "31:1=0.15"),
                        block("", "Age:32:33 Duration:3:3", "32=0.3 33=1")),
                EXPORT,
                EXPORT.replace("\n", "\r\n").replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        file("Termination Voluntary", "Lapses", block("", "Duration:1:1", "1=0.1")),
                        "\"Termination Voluntary\" rates, not mortality"),
                arguments(
                        file(
                                "Group Life",
                                "Group",
                                block("Monthly Mortality Rates by Central Age", "Age:17:22", "17=0.1 22=0.1")),
                        "monthly rates at central ages"),
                arguments(
                        file(
                                "Disabled Lives Mortality",
                                "Waiver",
                                block("", "Month:9:9 Age:17:17", "9:17=0.1"),
                                ULTIMATE),
                        "monthly or shorter"),
                arguments(
                        file("Group Life", "Group", block("Waiver Incidence Rates", "Age:0:1", "0=0.1 1=0.1")),
                        "incidence"),
                arguments(
                        file(INSURED, "Group", block("", "Age:17:27", "17=0.1 22=0.1 27=0.1")),
                        "central or sample ages"),
                arguments(file(INSURED, "Group", block("", "Duration:1:2", "1=0.1 2=0.1")), "not by age"),
                arguments(
                        file("Life Table", "Survival", block("", "Age:0:4", "0=0.999 1=0.998 2=0.997 3=0.996 4=0.995")),
                        "chances of survival"),
                arguments(
                        file(
                                "Projection Scale",
                                "Factoring out",
                                block("", "Age:0:4", "0=0.9 1=0.9 2=0.9 3=0.9 4=0.9")),
                        "not yearly improvements"),
                arguments(population("Land", "0=0.1 1=0.2").replace("Factor>0", "Factor>3"), "scaling factor"),
                arguments(population("Land", "0=0.1 1=x"), "\"x\" is not a number"),
                arguments(population("Land", "150=0.1 151=0.2"), "age 151 is past the limit"),
                arguments(population("Land", "0=0.1 1=0.2").replace("</XTbML>", ""), "damaged or cut short"),
                arguments(file(INSURED, "Empty"), "holds no table"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void tablesAreReadAsPrinted(String xml, String expected) {
        assertThat(Samples.spell(Samples.read(xml))).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("selectTables")
    void selectTablesReadTheSameInEveryLayout(String text) {
        Label label = Label.of("stdin");
        assertThat(Samples.read(text).all())
                .containsExactly(SelectRates.builder(label, Measure.QX)
                        .value(30, 0, 0.1)
                        .value(30, 1, 0.2)
                        .value(31, 0, 0.15)
                        .ultimate(Rates.of(label, Measure.QX, 32, 0.3, 1))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatIsNotYearlyMortalityIsRefusedByName(String xml, String cause) {
        assertThatThrownBy(() -> Samples.read(xml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void twoTablesByAgeAreSelectAndUltimateIfTheirDescriptionsSaySo() {
        SelectRates table = Samples.read(file(
                        INSURED, "Annuitants", block("Minimum Select Age: 31", "Age:31:32", "31=0.1 32=0.2"), ULTIMATE))
                .all(SelectRates.class)
                .get(0);
        assertThat(table.period()).isOne();
        assertThat(table.find(32, 0)).hasValue(0.2);
        assertThat(table.ultimate().orElseThrow().find(Measure.QX, 32)).hasValue(0.3);
    }

    @Test
    void scalesAndFactorsAreReadAsWhatTheyAre() {
        assertThat(Samples.read(file(
                                "Projection Scale",
                                "Scale 2014",
                                block("", "Age:20:20 Year:1950:1951", "20:1950=0.02 20:1951=-0.01")))
                        .all())
                .containsExactly(
                        ImprovementScale.byAgeAndYear(Label.of("stdin"), 20, 1950, new double[][] {{0.02, -0.01}}));
        assertThat(Samples.read(file(
                                "Selection Factors",
                                "Factors",
                                block("", "Age:20:20 Duration:1:2", "20:1=0.6 20:2=1.1"),
                                ULTIMATE))
                        .all(SelectionFactors.class)
                        .get(0)
                        .find(20, 1))
                .hasValue(1.1);
    }

    @Test
    void theValuesAreTrustedOverTheDeclaredAges() {
        Reading reading = Samples.read(population("Land", "0=0.1 1=0.2 2=0.3"));
        assertThat(reading.tables().get(0).lastInterval().start()).isEqualTo(2);
        assertThat(reading.remarks()).extracting(Note::kind).containsExactly("declared-ages-differ");
    }
}
