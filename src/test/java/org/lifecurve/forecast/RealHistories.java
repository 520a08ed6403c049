package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.TestData;
import org.lifecurve.forecast.internal.joint.JointConstants;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** The publishers' histories on which projections are judged. */
public final class RealHistories {
    private static final int FIRST_POSTWAR_TABLE = 11;

    private RealHistories() {}

    /** Each sex of England and Wales, Sweden and Australia, from the Human Mortality Database. */
    public static List<History<Rates>> annual() {
        return List.of(
                read("England and Wales", Sex.MALE, "hmd/GBRTENW/mltper_1x1.txt"),
                read("England and Wales", Sex.FEMALE, "hmd/GBRTENW/fltper_1x1.txt"),
                read("Sweden", Sex.MALE, "hmd/SWE/mltper_1x1.txt"),
                read("Sweden", Sex.FEMALE, "hmd/SWE/fltper_1x1.txt"),
                read("Australia", Sex.MALE, "hmd/AUS/mltper_1x1.txt"),
                read("Australia", Sex.FEMALE, "hmd/AUS/Deaths_1x1.txt", "hmd/AUS/Exposures_1x1.txt"));
    }

    /** Joint-trend with other constants than those that were chosen. */
    public static Projector jointTrend(JointConstants constants) {
        return Projector.standard().withMethod(ProjectionMethod.JOINT_TREND).withConstants(constants);
    }

    public static History<Rates> unitedStatesMales() {
        return read("United States", Sex.MALE, "ssa/PerLifeTables_M_Hist_TR2020.csv");
    }

    /** The forecasts 10 and 20 years ahead from these origins, less those whose outcome has a rate of 0. */
    public static List<BacktestCase> cases(
            Backtester backtester, List<History<Rates>> histories, int firstOrigin, int lastOrigin, int step) {
        Backtester rolling = backtester
                .withHorizons(List.of(10, 20))
                .withOrigins(IntStream.iterate(firstOrigin, year -> year <= lastOrigin, year -> year + step)
                        .boxed()
                        .toList());
        return histories.stream()
                .filter(history -> history.firstYear() + 25 <= lastOrigin)
                .flatMap(history -> rolling.run(history).cases().stream()
                        .filter(one -> one.zeroRates() == 0 && one.origin() >= history.firstYear() + 24))
                .toList();
    }

    /** The geometric mean S² at ages 0 to 85 over Forfar and Smith's eight targets, from ELT 11 on as they had them. */
    public static double scoreOnTheAuthorsTargets(Projector projector) {
        TableStore store = TableStore.of(TestData.shared("soa"));
        List<Double> logs = new ArrayList<>();
        for (Map<String, String> target : TestData.rows(TestData.reference("forfar-smith-projections.csv"))) {
            History<Rates> known = History.<Rates>of(IntStream.rangeClosed(FIRST_POSTWAR_TABLE, 14)
                            .mapToObj(number -> store.load("elt" + number + "-" + target.get("sex")))
                            .toList())
                    .withYears(year -> year <= TestData.number(target, "last_year_known"));
            double[] projected = projector
                    .project(known)
                    .rates((int) TestData.number(target, "year"))
                    .values(Measure.QX);
            double[] actual = store.load(target.get("outcome_table")).values(Measure.QX);
            logs.add(Math.log(IntStream.rangeClosed(0, 85)
                    .mapToDouble(age -> Math.pow(projected[age] / actual[age] - 1, 2))
                    .sum()));
        }
        return Math.exp(logs.stream().mapToDouble(log -> log).average().orElseThrow());
    }

    private static History<Rates> read(String country, Sex sex, String... files) {
        List<Rates> tables = InputReader.standard()
                .withSex(sex)
                .read(Stream.of(files)
                        .map(file -> TestData.shared(file).toString())
                        .toList())
                .tables();
        return History.of(tables.stream()
                .map(rates -> rates.withLabel(rates.label().withTable(country)))
                .toList());
    }
}
