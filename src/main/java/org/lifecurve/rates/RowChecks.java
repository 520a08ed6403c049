package org.lifecurve.rates;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The rules that every table's rows obey, with messages that name the row. */
record RowChecks(List<AgeInterval> intervals, IntFunction<String> lineOf) {

    void checkAges() {
        for (int row = 1; row < intervals.size(); row++) {
            AgeInterval before = intervals.get(row - 1);
            int start = intervals.get(row).start();
            if (start == before.start()) {
                throw at(
                        row,
                        "the age is repeated. Remove one of the rows, or add a table, year or sex column that tells"
                                + " them apart.");
            }
            if (start < before.end()) {
                throw at(row, "the ages overlap the group " + before + ". Correct or remove one of the rows.");
            }
            if (start > before.end()) {
                AgeInterval gap = new AgeInterval(before.end(), start - before.end());
                throw at(row, "there is a gap after " + before + ": age " + gap + " is missing. Add the missing rows.");
            }
        }
    }

    void checkRange(Measure measure, double[] values) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            AgeInterval interval = intervals.get(row);
            if (Double.isInfinite(value)) {
                throw at(row, measure + " is infinite. Correct the value, or leave it blank.");
            }
            if (measure == Measure.QX && (value < 0 || value > 1)) {
                BadInputException problem = at(
                        row, "qx is " + plain(value) + ", but a probability lies between 0 and 1. Correct the value.");
                if (value < 0) {
                    throw problem;
                }
                problem = problem.withRemedy("Or read the rates as per thousand", "per", "1000");
                throw Arrays.stream(values).noneMatch(other -> other > 100)
                        ? problem.withRemedy("Or as per cent", "per", "100")
                        : problem;
            }
            if (value < 0) {
                throw at(row, measure + " is " + plain(value) + ", but it cannot be negative. Correct the value.");
            }
            if (measure == Measure.AX && !interval.isOpen() && value > interval.width()) {
                throw at(
                        row,
                        "ax is " + plain(value) + ", more than the group's width of " + interval.width()
                                + ". Correct the value, or remove the column.");
            }
        }
    }

    void checkDefining(Measure measure, double[] values) {
        for (int row = 1; measure == Measure.LX && row < values.length; row++) {
            if (values[row] > values[row - 1]) {
                throw at(
                        row,
                        "lx rises from " + plain(values[row - 1]) + " to " + plain(values[row])
                                + ", but survivors can only fall. Correct the value.");
            }
        }
    }

    private BadInputException at(int row, String problem) {
        return new BadInputException(lineOf.apply(row) + "age " + intervals.get(row) + ": " + problem);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
