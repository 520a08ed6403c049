package org.lifecurve.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.checks.CrudeRates;
import org.lifecurve.table.internal.checks.DamagedYears;
import org.lifecurve.table.internal.checks.ImpossibleAges;

class DamagedDataTest {
    private static final List<AgeInterval> AGES =
            IntStream.range(0, 100).mapToObj(AgeInterval::single).toList();

    private static Rates year(int year, double lives, IntToDoubleFunction times, @Nullable RandomGenerator noise) {
        double[] exposure = IntStream.range(0, 100)
                .mapToDouble(age -> lives * Math.exp(-Math.pow(age / 85.0, 8)))
                .toArray();
        double[] deaths = new double[100];
        for (int age = 0; age < 100; age++) {
            double mean = exposure[age] * times.applyAsDouble(age) * (0.0004 + 0.00003 * Math.pow(1.1, age));
            deaths[age] = noise == null ? mean : new PoissonDistribution(noise, mean, 1e-12, 10_000).sample();
        }
        return Rates.builder(Label.of("town", year, Sex.MALE), AGES)
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure)
                .build();
    }

    private static List<Integer> damaged(IntFunction<IntToDoubleFunction> times, UnaryOperator<Rates> form) {
        return DamagedYears.of(History.of(IntStream.rangeClosed(2000, 2019)
                        .mapToObj(year -> form.apply(year(year, 1e5, times.apply(year), null)))
                        .toList()))
                .years();
    }

    private static Rates asRates(Rates counts) {
        return Rates.of(counts.label(), Measure.MX, 0, CrudeRates.of(counts));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 0.75})
    void aYearWithAPartOfItsDeathsIsNamed(double share) {
        assertThat(damaged(year -> age -> year == 2019 ? share : 1, rates -> rates))
                .containsExactly(2019);
        assertThat(damaged(year -> age -> year == 2010 ? share : 1, DamagedDataTest::asRates))
                .containsExactly(2010);
        assertThat(damaged(year -> age -> year >= 2018 ? share : 1, rates -> rates))
                .containsExactly(2018, 2019);
    }

    @Test
    void warsAndEpidemicsAreNotDamageNorAreTheYearsAfterThem() {
        assertThat(damaged(year -> age -> year >= 2012 && year < 2019 && age > 17 && age < 45 ? 30 : 1, rates -> rates))
                .isEmpty();
        assertThat(damaged(year -> age -> year >= 2016 && year < 2019 ? 2 : 1, DamagedDataTest::asRates))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 30, 300, 3000})
    void aSmallPopulationsNoiseIsNotDamage(double lives) {
        RandomGenerator noise = new Well19937c(1);
        List<Rates> years = IntStream.range(1900, 2000)
                .mapToObj(year -> year(year, lives, age -> 1, noise))
                .toList();
        assertThat(DamagedYears.of(History.of(years)).years()).isEmpty();
        assertThat(DamagedYears.of(History.of(years).map(DamagedDataTest::asRates))
                        .years())
                .isEmpty();
        assertThat(years).allMatch(year -> ImpossibleAges.find(year).isEmpty());
    }

    @Test
    void noRealYearIsDamaged() {
        for (History<Rates> history : History.<Rates>split(InputReader.standard()
                .withBasis(Basis.PERIOD)
                .read(TestData.shared("hmd/SWE/Mx_1x1.txt"), TestData.shared("hmd/RUS"), TestData.shared("hmd/JPN"))
                .tables())) {
            assertThat(DamagedYears.of(history).years())
                    .as(history.label().toString())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 10, 400})
    void anAgeThatItsNeighboursMakeImpossibleIsNamed(double times) {
        Rates counts = year(2019, 1e5, age -> age == 50 ? times : 1, null);
        assertThat(ImpossibleAges.find(counts).orElseThrow().text())
                .startsWith("age 50 has")
                .doesNotContain(";");
        assertThat(ImpossibleAges.find(asRates(counts)).orElseThrow().text())
                .startsWith("age 50 has")
                .doesNotContain(";");
    }

    @Test
    void qRisesWithMThroughoutAndNeverComesToOne() {
        for (TableRules rules : List.of(
                TableRules.standard(),
                TableRules.standard().withAx(AxRule.UNIFORM),
                TableRules.standard().withAx(AxRule.GREVILLE))) {
            double[] q = IntStream.rangeClosed(1, 400)
                    .mapToDouble(step -> rules.probabilities(
                                    Rates.builder(Label.of("old"), List.of(new AgeInterval(85, 5)))
                                            .column(Measure.MX, step / 200.0)
                                            .build())
                            .values(Measure.QX)[0])
                    .toArray();
            assertThat(q).isSorted().doesNotHaveDuplicates().doesNotContain(1);
        }
    }

    @Test
    void anOpenGroupNeverDropsDeathsThatHaveNoExposure() {
        Rates counts = Rates.builder(Label.of("old"), AGES.subList(82, 86))
                .column(Measure.DEATHS, 60, 66, 73, 800)
                .column(Measure.EXPOSURE, 1000, 1000, 1000, Double.NaN)
                .build();
        assertThat(LifeTable.of(counts).remarks()).extracting(Note::kind).contains("deaths-without-exposure");
        assertThat(new Cli()
                        .input("age,deaths,exposure\n82,60,1000\n83,66,1000\n84,73,1000\n85,800,\n")
                        .execute("table", "-", "--close", "84")
                        .err())
                .contains("would leave out 800 deaths");
    }

    @Test
    void aWrittenTablesExtensionIsNotFitted() {
        String table = new Cli()
                .execute("table", "england-wales-1991-male", "--close", "kannisto:80", "--format", "csv")
                .out();
        assertThat(new Cli()
                        .input(table)
                        .execute("fit", "-", "--law", "gompertz", "--ages", "60:110")
                        .out())
                .contains("ages 60 to 79");
    }

    @Test
    void raggedOldAgesDoNotCostATableItsExpectation() {
        Rates spain = InputReader.standard()
                .withSex(Sex.MALE)
                .withYears(1973, 1973)
                .read(TestData.shared("hmd/ESP"))
                .tables()
                .get(0);
        assertThat(LifeTable.of(spain).expectation(0)).isCloseTo(69.85, within(0.01));
    }
}
