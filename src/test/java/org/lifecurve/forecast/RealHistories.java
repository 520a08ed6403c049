package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifecurve.TestData;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** The publishers' histories on which projections are judged. */
public final class RealHistories {
    private static final int FIRST_POSTWAR_TABLE = 11;

    private RealHistories() {}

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
}
