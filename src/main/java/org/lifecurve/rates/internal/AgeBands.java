package org.lifecurve.rates.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lifecurve.rates.AgeRange;

/** The bands of age in which a projection follows mortality, and in which a saved curve says how precise its data was. */
public final class AgeBands {
    public static final List<AgeRange> ALL = List.of(
            new AgeRange(0, 0),
            new AgeRange(1, 14),
            new AgeRange(15, 39),
            new AgeRange(40, 54),
            new AgeRange(55, 69),
            new AgeRange(70, 84),
            new AgeRange(85, 99));
    public static final int COUNT = ALL.size();
    public static final int END = ALL.get(COUNT - 1).last() + 1;

    private AgeBands() {}

    /** The band that holds an age; the last for any older one. */
    public static int of(int age) {
        int band = 0;
        while (band < COUNT - 1 && age > ALL.get(band).last()) {
            band++;
        }
        return band;
    }

    /** The sum over each band's ages. */
    public static double[] sums(IntToDoubleFunction atAge) {
        double[] sums = new double[COUNT];
        for (int band = 0; band < COUNT; band++) {
            for (int age = ALL.get(band).first(); age <= ALL.get(band).last(); age++) {
                sums[band] += atAge.applyAsDouble(age);
            }
        }
        return sums;
    }
}
