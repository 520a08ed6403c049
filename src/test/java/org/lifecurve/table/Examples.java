package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Short ways to write the tests' inputs. */
final class Examples {
    static final Label LABEL = Label.of("test");

    private Examples() {}

    /** Groups that start at these ages, the last of them open. */
    static List<AgeInterval> groups(int... starts) {
        List<AgeInterval> ages = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            ages.add(new AgeInterval(starts[i], i + 1 < starts.length ? starts[i + 1] - starts[i] : 0));
        }
        return ages;
    }

    static Rates rates(List<AgeInterval> ages, Measure measure, double... values) {
        return Rates.builder(LABEL, ages).column(measure, values).build();
    }

    static Rates counts(List<AgeInterval> ages, double[] deaths, double... exposure) {
        return Rates.builder(LABEL, ages)
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure)
                .build();
    }

    static LifeTable single(Measure measure, int firstAge, double... values) {
        return LifeTable.of(Rates.of(LABEL, measure, firstAge, values));
    }

    static LifeTableRow row(LifeTable table, int age) {
        return table.find(age).orElseThrow();
    }
}
