package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remedy;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;

/** What a file's titles, headings and name say of its ages, sexes and places. */
class PublishersLayoutsTest {
    @TempDir
    Path folder;

    /** The expected values are INSEE's own, which it prints to two places. */
    @ParameterizedTest
    @CsvSource({
        "qmort, FEMALE, 85.57, 23.44",
        "qmort, MALE, 79.68, 19.56",
        "esp, FEMALE, 85.57, 23.44",
        "esp, MALE, 79.68, 19.56"
    })
    void inseesFilesGiveItsExpectations(String file, Sex sex, double e0, double e65) {
        List<Rates> tables = Samples.READER
                .withSex(sex)
                .withYears(2019, 2019)
                .read(TestData.shared("insee/fe_t69" + file + ".xlsx"))
                .tables();
        assertThat(tables).hasSize(1);
        assertThat(LifeTable.of(tables.get(0)).expectation(0)).isCloseTo(e0, within(0.015));
        assertThat(LifeTable.of(tables.get(0)).expectation(65)).isCloseTo(e65, within(0.015));
    }

    /** Under Gompertz's law the hazard over any year of age is known in closed form. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Âge atteint dans l'année;qx\nROWS",
                "By age reached during the year\nage;qx\nROWS",
                "Leeftijd (op 31 december);qx\nROWS",
                "age;qx\nROWSNote: age at 31 December.\n"
            })
    void agesReachedInTheYearBecomeExactAges(String layout) {
        StringBuilder rows = new StringBuilder();
        for (int age = 60; age <= 70; age++) {
            rows.append(age + ";" + -Math.expm1(-0.01 * Math.pow(1.1, age - 60.5)) + "\n");
        }
        double[] q = Samples.read(layout.replace("ROWS", rows)).tables().get(0).values(Measure.QX);
        for (int row = 0; row < q.length; row++) {
            assertThat(q[row]).isCloseTo(-Math.expm1(-0.01 * Math.pow(1.1, row)), withinPercentage(1e-6));
        }
    }

    @Test
    void aLongTitleKeepsItsSexButProseGivesNone() {
        String words =
                "Probabilities of dying for each hundred thousand who reach the age that is shown - Males - see the definitions on the first sheet";
        assertThat(Samples.spell(Samples.read(words + "\nage,qx\n60,0.01\n"))).startsWith("stdin male:");
        assertThat(Samples.spell(Samples.read(words + ". They are provisional.\nage,qx\n60,0.01\n")))
                .startsWith("stdin:");
    }

    @Test
    void namedSeriesAndAGenerationStandSideBySide() {
        assertThat(Samples.spell(Samples.read(
                        Samples.READER.withMeasure(Measure.QX),
                        "Age,Male Staff,Female Staff,Male Retired,,Age,Males\n60,0.1,0.2,0.3,,0,0.4\n")))
                .isEqualTo(
                        "stdin-Staff male: 60 qx 0.1 | stdin-Staff female: 60 qx 0.2 | stdin-Retired male: 60 qx 0.3 | stdin male: 0 qx 0.4");
        assertThat(Samples.spell(Samples.read(",,,YOB:,2025\nAge,qx(2012),Scale,Age,qx\n60,0.2,7,60,0.1\n")))
                .isEqualTo("stdin 2012: 60 qx 0.2 | stdin born 2025: 60 qx 0.1");
    }

    @Test
    void theSocietysWorkbooksAreReadSeriesBySeries() {
        assertThat(Samples.READER
                        .withMeasure(Measure.QX)
                        .withSex(Sex.MALE)
                        .read(TestData.shared("soa-workbooks/USA_PensionPlans_RP2014.csv"))
                        .tables())
                .filteredOn(table -> table.label().table().endsWith("2014-Healthy Annuitant"))
                .singleElement()
                .satisfies(
                        table -> assertThat(LifeTable.of(table).expectation(65)).isCloseTo(20.012, within(0.0005)));
        assertThat(Samples.READER
                        .read(TestData.shared("soa-workbooks/USA_Annuities_2012IAM.csv"))
                        .tables())
                .extracting(table ->
                        table.label().basis() + " " + table.label().year().orElseThrow())
                .containsExactly(
                        "period 2012", "period 2012", "period 2012", "period 2012", "cohort 2025", "cohort 2025");
    }

    @Test
    void placesGoByTheirNamesAndNamesakesByTheirCodesToo() {
        Reading reading = Samples.READER.read(Samples.save(
                folder,
                "mxF.txt",
                "country_code\tname\tage\t2015-2020\n1\tChad\t60\t0.1\n2\tGeorgia\t60\t0.2\n3\tGeorgia\t60\t0.3\n"));
        assertThat(Samples.spell(reading))
                .isEqualTo(
                        "mxF-Chad 2018 female: 60 mx 0.1 | mxF-Georgia-2 2018 female: 60 mx 0.2 | mxF-Georgia-3 2018 female: 60 mx 0.3");
        assertThat(reading.inputs().get(0).caption()).isEqualTo(new Input.Caption("Chad", "2015-2020"));
        assertThat(reading.inputs().get(0).ages()).isEqualTo(new AgeRange(60, 60));
        assertThat(Samples.READER
                        .read(TestData.shared("abs/life-tables-2011-13.xls"))
                        .tables()
                        .get(0)
                        .label()
                        .table())
                .endsWith("-New South Wales");
    }

    @ParameterizedTest
    @ValueSource(strings = {"population.csv", "deaths.csv"})
    void aFilesNameDoesNotTurnRatesIntoCounts(String name) {
        Path file = Samples.save(folder, name, "age,2018,2019\n60,0.011,0.01\n");
        assertThat(catchThrowableOfType(BadInputException.class, () -> Samples.READER.read(file))
                        .note()
                        .remedies())
                .extracting(Remedy::setting)
                .contains("use");
        assertThat(Samples.READER.withMeasure(Measure.QX).read(file).tables()).hasSize(2);
    }

    @Test
    void foldersOfOneNameArePairedEachWithinItself() {
        for (String parent : List.of("old", "new")) {
            Samples.save(folder, parent + "/X/deaths.csv", "age,deaths\n60,5\n");
            Samples.save(folder, parent + "/X/exposures.csv", "age,exposure\n60,500\n");
        }
        assertThat(Samples.READER.read(folder).tables()).hasSize(2);
    }

    /** These deaths are exactly Gompertz's, with G = 3e-5 and H = 1.1, of a thousand alive at 40. */
    @ParameterizedTest
    @ValueSource(strings = {"deaths", "dx"})
    void deathsAloneAreFittedByTheirOwnLikelihood(String heading) {
        StringBuilder text = new StringBuilder("age," + heading + "\n");
        double alive = 1000;
        for (int age = 40; age < 90; age += 5) {
            double dead = alive * -Math.expm1(-3e-5 * (Math.pow(1.1, age + 5) - Math.pow(1.1, age)) / Math.log(1.1));
            text.append(age + "-" + (age + 4) + "," + dead + "\n");
            alive -= dead;
        }
        Path file = Samples.save(folder, "cemetery.csv", text + "90+," + alive + "\n");
        var fit = Cli.run("fit", file, "--law", "gompertz", "--loss", "poisson", "--format", "csv")
                .rows()
                .get(0);
        assertThat(TestData.number(fit, "G")).isCloseTo(3e-5, withinPercentage(1e-3));
        assertThat(TestData.number(fit, "H")).isCloseTo(1.1, withinPercentage(1e-4));
        assertThat(TestData.number(fit, "se_H"))
                .as("of the order of 0.1 over the root of the deaths")
                .isBetween(0.001, 0.01);
    }
}
