package org.lifecurve.io.internal.read.draft;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.internal.Numerals;

/** Checks that select rates run into their ultimate rates, as they do when the ages of both are rightly read. */
public final class SelectJoin {
    /** A year of age adds about a tenth, and the end of a one-year select period up to three quarters. */
    public static final double STEEPEST_USUAL = 1.9;

    /** A step that only a dozen years of age could make. */
    public static final double STEEPEST_POSSIBLE = 3;

    // Mortality rises with age, so only impaired lives step down, and they little.
    private static final double LOWEST_USUAL = 0.8;
    private static final AgeRange STEADY_AGES = new AgeRange(45, 80);

    private SelectJoin() {}

    /** The median of a ratio over the attained ages at which mortality rises steadily; NaN if it has no value there. */
    public static double typicalRatio(IntToDoubleFunction atAge) {
        double[] ratios = IntStream.rangeClosed(STEADY_AGES.first(), STEADY_AGES.last())
                .mapToDouble(atAge)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }

    static void warnOfJump(SelectRates table, Notes notes) {
        Rates ultimate = table.ultimate().orElse(null);
        if (ultimate == null || table.measure() != Measure.QX) {
            return;
        }
        double step = typicalRatio(age -> ultimate.find(Measure.QX, age).orElse(Double.NaN)
                / table.find(age - table.period(), table.period() - 1).orElse(Double.NaN));
        if (step > STEEPEST_USUAL || step < LOWEST_USUAL) {
            notes.warn(
                    "select-rates-do-not-join",
                    "the ultimate rates are " + Numerals.significant(step, 2)
                            + " times the select rates of the year before. Check that the select rates run by age at selection, and the ultimate ones by attained age.");
        }
    }
}
