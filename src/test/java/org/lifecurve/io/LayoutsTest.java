package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Sex;

/** Files with several tables or several measures, in the shapes that publishers use. The numbers are made up. */
class LayoutsTest {
    private static final String SEXES = "stdin 2019 male: 0 1 qx 0.4 0.3 | stdin 2019 female: 0 1 qx 0.2 0.1";

    static Stream<String> twoSexes() {
        return Stream.of(
                "year,sex,age,qx\n2019,M,0,0.4\n2019,M,1,0.3\n2019,F,0,0.2\n2019,F,1,0.1\n",
                "age,Gender,Period,qx\n0,Men,2018-2020,0.4\n0,Women,2018-20,0.2\n1,Men,2018/20,0.3\n1,Women,2018 to 2020,0.1\n",
                "year,sex,age,qx\n2019,male,0,0.4\n,,1,0.3\n,female,0,0.2\n,,1,0.1\n",
                "year,age,male qx,female qx\n2019,0,0.4,0.2\n2019,1,0.3,0.1\n",
                "age,qx_m_2019,qx_f_2019\n0,0.4,0.2\n1,0.3,0.1\n",
                "Life table 2019\nage,qxMale,qxFemale\n0,0.4,0.2\n1,0.3,0.1\n",
                "Mortality (qx) in 2019\nAge,Males,Females\n0,0.4,0.2\n1,0.3,0.1\n",
                "Based on data for the years 2018-2020\nAge,Males,,,Females,\nx,qx,ex,,qx,ex\n0,0.4,70,,0.2,75\n1,0.3,69,,0.1,74\n",
                "2019\nMales,,,Females,\nage,qx,,age,qx\n0,0.4,,0,0.2\n1,0.3,,1,0.1\n",
                "2019\n,,Males,,Females\nage,qx,ex,qx,ex\n0,0.4,70,0.2,75\n1,0.3,69,0.1,74\n",
                "2019\n,qx,,ex,\nage,Male,Female,Male,Female\n0,0.4,0.2,70,75\n1,0.3,0.1,69,74\n",
                "2019\nage,qx,\n,Male,Female\n0,0.4,0.2\n1,0.3,0.1\n",
                "Life tables, 2019\nMales\nage,qx\n0,0.4\n1,0.3\n\nFemales\nage,qx\n0,0.2\n1,0.1\n",
                "Life tables, 2019\nage,qx\nMales\n0,0.4\n1,0.3\nFemales\n0,0.2\n1,0.1\n",
                "Life tables, 2019\nage,qx\n,Males\n0,0.4\n1,0.3\n,Females\n0,0.2\n1,0.1\n",
                "qx\nsex,year,0,1,2,3\nmale,2019,0.4,0.3,,\nfemale,2019,0.2,0.1,,\n",
                "qx\nsex,age,2019\nmale,0,0.4\nmale,1,0.3\nfemale,0,0.2\nfemale,1,0.1\n",
                ";;Sterbewahrscheinlichkeit [q(x)]\n;;Ziffer\n2018/20;;\nmännlich;0 Jahre;0,4\n;1 Jahr;0,3\n;2 Jahre;-\nweiblich;0 Jahre;0,2\n;1 Jahr;0,1\n______\nStand: 13.12.2025 / 16:09:08;;\n",
                ";männlich;weiblich\n;Sterbewahrscheinlichkeit [q(x)];Sterbewahrscheinlichkeit [q(x)]\n;Ziffer;Ziffer\n2018/20;;\n0 Jahre;0,4;0,2\n1 Jahr;0,3;0,1\n",
                "2018/20;;\n;;Sterbewahrscheinlichkeit [q(x)];Überlebenswahrscheinlichkeit [p(x)]\nmännlich;0 Jahre;0,4;0,6\n;1 Jahr;0,3;0,7\nweiblich;0 Jahre;0,2;0,8\n;1 Jahr;0,1;0,9\n",
                ",,2019,2019\nIndicator,Age Group,Male,Female\nnqx - probability of dying,<1 year,0.4,0.2\nnqx - probability of dying,1 year,0.3,0.1\nex - expectation of life,<1 year,70,75\n",
                "Indicator,Location,Period,Dim1,Dim2,Dim2Code,FactValueNumeric,Value\nnqx - dying,Peru,2019,Male,<1 year,A0,0.4,0\nnqx - dying,Peru,2019,Male,1 year,A1,0.3,0\nnqx - dying,Peru,2019,Female,<1 year,A0,0.2,0\nnqx - dying,Peru,2019,Female,1 year,A1,0.1,0\n",
                "freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nA,PROBDEATH,M,Y_LT1,SE,2019,0.4,\nA,PROBDEATH,M,Y1,SE,2019,0.3,p\nA,PROBDEATH,F,Y_LT1,SE,2019,0.2,\nA,PROBDEATH,F,Y1,SE,2019,0.1,\n",
                """
                Period life table, 2019
                              Males            Females
                  Age       qx       ex       qx       ex
                    0      0.4       70      0.2       75
                    1      0.3       69      0.1       74
                """,
                """
                Period Life Table, 2019
                Exact age\tMale\t\tFemale\t
                \tDeath probability a\tLife expectancy\tDeath probability a\tLife expectancy
                0\t0.4\t70\t0.2\t75
                1\t0.3\t69\t0.1\t74
                """);
    }

    static Stream<Arguments> others() {
        return Stream.of(
                arguments(
                        "qx\nage,2018,2019\n0,0.4,0.2\n1,0.3,0.1\n",
                        "stdin 2018: 0 1 qx 0.4 0.3 | stdin 2019: 0 1 qx 0.2 0.1"),
                arguments(
                        "Death rates\n,2018,2019\n0,0.4,0.2\n1,0.3,0.1\n",
                        "stdin 2018: 0 1 mx 0.4 0.3 | stdin 2019: 0 1 mx 0.2 0.1"),
                arguments(
                        "qx per 1000\nAttained age,Year of birth,\n(years),1981,1982\n0,400,200\n1,300,100\n",
                        "stdin born 1981: 0 1 qx 0.4 0.3 | stdin born 1982: 0 1 qx 0.2 0.1"),
                arguments(
                        "qx\n,Year of birth,\nAge,1981,1982\n0,0.4,0.2\n1,0.3,0.1\n",
                        "stdin born 1981: 0 1 qx 0.4 0.3 | stdin born 1982: 0 1 qx 0.2 0.1"),
                arguments(
                        "age,qx\nYear,2018\n0,0.4\n1,0.3\nYear,2019\n0,0.2\n1,0.1\n",
                        "stdin 2018: 0 1 qx 0.4 0.3 | stdin 2019: 0 1 qx 0.2 0.1"),
                arguments("year,age,qx\n2019,0,0.4\nTotal,0,0.4\n", "stdin 2019: 0 qx 0.4"),
                arguments("AGE,DEATHS,EXPOSURE,DX\n0,4,90,7\n", "stdin: 0 deaths 4 dx 7 exposure 90"),
                arguments("age_from,age_to,mx\n0,0,0.1\n1,4,0.2\n5,9,0.3\n", "stdin: 0 1-4 5-9 mx 0.1 0.2 0.3"),
                arguments("Age,mx,OpenInterval\n109,0.5,FALSE\n110,0.6,TRUE\n", "stdin: 109 110+ mx 0.5 0.6"),
                arguments(
                        ";;Probability of death [q(x)];Years lived by survivors [L(x)];Life expectancy [e(x)]\n;;ratio;years;years\n2021/23\nMale;0 years;0.1;99700;78.1\n",
                        "stdin 2022 male: 0 qx 0.1"),
                arguments(",,qx\nage,2018,2019\n0,0.4,0.2\n", "stdin 2018: 0 qx 0.4 | stdin 2019: 0 qx 0.2"),
                arguments("cohort,age,qx\n1900,0,0.4\n", "stdin born 1900: 0 qx 0.4"),
                arguments("year,age,qx\n1920-1929,0,0.4\n", "stdin 1925: 0 qx 0.4"),
                arguments(
                        "Area code,Area name,age,qx\nE1,York,0,0.4\nE2,Bath,0,0.2\n",
                        "stdin-York: 0 qx 0.4 | stdin-Bath: 0 qx 0.2"),
                arguments(
                        "plan,age,qx\ngold,0,0.4\ngold,1,0.3\nbasic,0,0.2\n",
                        "stdin-gold: 0 1 qx 0.4 0.3 | stdin-basic: 0 qx 0.2"),
                arguments("qx\nage,York,Bath\n0,0.4,0.2\n", "stdin-York: 0 qx 0.4 | stdin-Bath: 0 qx 0.2"),
                arguments(
                        ",York,,Bath,\nage,deaths,pop,deaths,pop\n0,4,90,2,80\n",
                        "stdin-York: 0 deaths 4 exposure 90 | stdin-Bath: 0 deaths 2 exposure 80"),
                arguments(
                        "York\nage,qx\n0,0.4\n1,0.3\nBath\nage,qx\n0,0.2\n1,0.1\n",
                        "stdin-york: 0 1 qx 0.4 0.3 | stdin-bath: 0 1 qx 0.2 0.1"),
                arguments("sex,age,qx\n1,0,0.4\n2,0,0.2\n", "stdin-sex-1: 0 qx 0.4 | stdin-sex-2: 0 qx 0.2"),
                arguments(
                        "Deaths\nage,2019\n0,4\n1,3\nPopulation\nage,2019\n0,90\n1,80\n",
                        "stdin 2019: 0 1 deaths 4 3 exposure 90 80"),
                arguments(
                        "age,male deaths,female deaths,male pop,female pop\n0,4,2,90,80\n",
                        "stdin male: 0 deaths 4 exposure 90 | stdin female: 0 deaths 2 exposure 80"),
                arguments("age,deaths,population,exposure\n0,4,90,270\n", "stdin: 0 deaths 4 exposure 270"),
                arguments(
                        "year,basis,age,qx\n1990,period,0,0.4\n1990,cohort,0,0.2\n",
                        "stdin 1990: 0 qx 0.4 | stdin-cohort born 1990: 0 qx 0.2"),
                arguments(
                        "Land, Life tables (cohort 5x1), Total\tLast modified: 10 Jul 2020;  Methods Protocol: v6 (2017)\n\n  Year   Age   mx   qx   ax   lx   dx   Lx   Tx   ex\n  1900     0  0.2  0.1  0.3  100   10   93  500   5\n  1900    1+  0.5  1.0  2.0   90   90  180  180   2\n",
                        "stdin born 1900 total: 0 1+ qx 0.1 1 mx 0.2 0.5 lx 100 90 dx 10 90 ax 0.3 2"),
                arguments(
                        "Land, Total Population, Death rates (cohort 1x1)\n\n  Year   Age   Female   Male   Total\n  1900     0   .   0.3  0.2\n  1900     1   .   0.3  0.2\n  1900   2+  0.5  .  0.5\n",
                        "stdin born 1900 female: 2+ mx 0.5 | stdin born 1900 male: 0 1 2+ mx 0.3 0.3 . | stdin born 1900 total: 0 1 2+ mx 0.2 0.2 0.5"),
                arguments(
                        "Year,x,q(x),l(x),d(x),L(x),T(x),e(x),D(x),M(x),A(x),N(x),a(x),12a(x)\n1900,0,0.1,100,10,93,500,5,100,40,0.4,900,9,99\n",
                        "stdin 1900: 0 qx 0.1 lx 100 dx 10"),
                arguments(
                        "AGE,MX,QX,AX,LX,DX,LX,TX,EX\n0,0.2,0.1,0.3,100,10,93,500,5\n",
                        "stdin: 0 qx 0.1 mx 0.2 lx 100 dx 10 ax 0.3"),
                arguments("Age,Qx,Px,Lx,Dx,Ex\n0,0.1,0.9,100,10,5\n", "stdin: 0 qx 0.1 lx 100 dx 10"),
                arguments("age,Lx,lx\n0,93,100\n1,80,90\n", "stdin: 0 1 lx 100 90"),
                arguments(
                        "x,nNx,nDx,nmx,nax,nqx,lx,ndx,nLx\n0,90,9,0.1,0.3,0.09,100,8,93\n",
                        "stdin: 0 qx 0.09 mx 0.1 deaths 9 lx 100 dx 8 exposure 90 ax 0.3"),
                arguments(
                        "Life table per 100,000 born\nage,qx,lx\n0,0.1,100000\n1,0.2,90000\n",
                        "stdin: 0 1 qx 0.1 0.2 lx 100000 90000"),
                arguments("age,deaths per 1000\n60,10\n61,12\n", "stdin: 60 61 mx 0.01 0.012"),
                arguments(
                        "age,lx\n0,90\n1,80\n2,70\n5,60\n10,50\n15,40\n25,30\n35,20\n",
                        "stdin: 0 1 2-4 5-9 10-14 15-24 25-34 35+ lx 90 80 70 60 50 40 30 20"),
                arguments(
                        "Table 1. Life table for the total population: 2021\n,Probability of dying between ages x and x + 1,Number surviving to age x\nAge (years),qx,lx\n0–1,0.1,\"100,000\"\n1–2,0.2,\"90,000\"\n2 and older,1.0,\"72,000\"\n",
                        "stdin 2021 total: 0 1 2+ qx 0.1 0.2 1 lx 100000 90000 72000"));
    }

    @ParameterizedTest
    @MethodSource("twoSexes")
    void twoSexesReadTheSameInEveryShape(String text) {
        assertThat(Samples.spell(Samples.read(text))).as(text).isEqualTo(SEXES);
    }

    @ParameterizedTest
    @MethodSource("others")
    void tablesAreFoundAndToldApart(String text, String expected) {
        assertThat(Samples.spell(Samples.read(text))).as(text).isEqualTo(expected);
    }

    @Test
    void aLongTitleStillGivesTheSexAndBasis() {
        String title = "The United States of America, Civilian Population, Life tables (cohort 1x1), Females"
                + "\tLast modified: 16 Mar 2021;  Methods Protocol: v6 (2017)\n\n";
        assertThat(Samples.read(title + "Year Age qx\n1900 0 0.2\n1900 1 0.1\n")
                        .tables()
                        .get(0)
                        .label())
                .isEqualTo(new Label("stdin", OptionalInt.of(1900), Sex.FEMALE, Basis.COHORT));
    }

    @ParameterizedTest
    @CsvSource({
        "Survivors of 100000 born alive, PERIOD",
        "Life table for the foreign-born, PERIOD",
        "Men born in 1900, COHORT"
    })
    void onlyATimeOfBirthMakesACohort(String title, Basis basis) {
        assertThat(Samples.read(title + "\nage,qx\n0,0.2\n1,0.1\n")
                        .tables()
                        .get(0)
                        .label()
                        .basis())
                .isEqualTo(basis);
    }

    @Test
    void aRemarkOnInfantMortalityIsNoUnit() {
        assertThat(Samples.read("age,mx\n0,0.5\n1,0.3\nNote: infant mortality was 400 per 1,000 births\n")
                        .tables()
                        .get(0)
                        .values(Measure.MX))
                .containsExactly(0.5, 0.3);
    }

    @Test
    void aYearWithNoValuesIsNamed() {
        assertThat(Samples.read("year,age,qx\n1913,0,0.2\n1913,1,0.1\n1914,0,.\n1914,1,.\n")
                        .remarks())
                .anyMatch(note ->
                        note.kind().equals("tables-left-out") && note.text().contains("1914"));
    }

    @Test
    void aBadExposureIsReportedAsSuch() {
        assertThatThrownBy(() -> Samples.read("age,deaths,exposure\n0,5,35o\n1,2,400\n"))
                .hasMessageContaining("\"35o\" is not a number");
    }

    @Test
    void theChosenMeasureNamesValuesThatHaveNone() {
        Reading reading = Samples.read(
                Samples.READER.withMeasure(Measure.QX), "year,age,male,female\n2019,0,0.4,0.2\n2019,1,0.3,0.1\n");
        assertThat(Samples.spell(reading)).isEqualTo(SEXES);
    }

    @Test
    void columnsCanBeNamedByTheirHeadings() {
        InputReader reader = Samples.READER.withColumns(List.of("age=Yrs old", "qx=Smooth", "table=Id"));
        assertThat(Samples.spell(Samples.read(reader, "Id,Yrs old,qx,Smooth\n7,0,0.5,0.4\n8,0,0.3,0.2\n")))
                .isEqualTo("7: 0 qx 0.4 | 8: 0 qx 0.2");
    }

    @Test
    void theLayoutSaysWhatWasUsedAndSkipped() {
        assertThat(Samples.read("Age;Male mx;Female mx;ex\n0;0,4;0,2;70\nTotal;0,1;0,1;\n")
                        .layouts())
                .containsExactly(
                        "standard input: semicolon-separated text (decimal commas) with age, mx, sexes side by side;"
                                + " 2 period tables, using mx; skipped the column ex, rows for \"Total\".");
    }

    @Test
    void aTitleGivesThePopulationANameForPeople() {
        Reading reading = Samples.read(
                "England and Wales, Total Population, Death rates (period 1x1)\n\nYear  Age  Male\n2000  0  0.006\n");

        assertThat(reading.tables().get(0).label().table()).isEqualTo("stdin");
        assertThat(reading.inputs().get(0).caption().population()).isEqualTo("England and Wales");
        assertThat(Samples.read("age,qx\n0,0.1\n").inputs().get(0).caption().population())
                .isEmpty();
    }
}
