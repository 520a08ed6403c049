package org.lifecurve.table.internal.closing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.table.internal.rows.RowRates;

/**
 * A least-squares line through logit m against the middle age of each row.
 *
 * @param ages the rows that it was drawn through
 */
record KannistoLine(double intercept, double slope, List<AgeInterval> ages) {
    private static final int YEARS = 10;
    private static final int MOST_YEARS = 30;

    /** The line through the last ten years of age, or through 20 or 30 when noise hides the rise. */
    static Optional<KannistoLine> find(List<RowRates> rows) {
        int end = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).interval().end();
        for (int years = YEARS; years <= MOST_YEARS; years += YEARS) {
            SimpleRegression line = new SimpleRegression();
            List<AgeInterval> ages = new ArrayList<>();
            for (RowRates row : rows) {
                if (row.interval().end() > end - years && row.m() > 0 && row.m() < 1) {
                    line.addData(row.start() + row.interval().width() / 2.0, Math.log(row.m() / (1 - row.m())));
                    ages.add(row.interval());
                }
            }
            if (line.getSlope() > -1e-12) {
                return Optional.of(new KannistoLine(line.getIntercept(), line.getSlope(), ages));
            }
        }
        return Optional.empty();
    }

    List<RowRates> rowsFrom(int start) {
        List<RowRates> rows = new ArrayList<>();
        int open = Math.max(start, Curve.LAST_AGE);
        for (int age = start; age < open; age++) {
            rows.add(RowRates.fromRate(AgeInterval.single(age), rate(age), 0.5, RowRates.EXTENSION));
        }
        rows.add(RowRates.open(open, rate(open)).withRule(RowRates.EXTENSION));
        return rows;
    }

    private double rate(int age) {
        return 1 / (1 + Math.exp(-intercept - slope * (age + 0.5)));
    }
}
