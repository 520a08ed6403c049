package org.lifecurve.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;

/** A made-up town's deaths and exposures in age groups, for both sexes, which fall by 2% a year with a ripple and a war in 2006. */
public final class Town {
    private static final Curve SHAPE = Curve.of(Laws.HELIGMAN_POLLARD, 0.06, 0.1, 0.3, 0.004, 9, 21, 5e-5, 1.1);

    private Town() {}

    public static Path write(Path file, int first, int last) {
        StringBuilder csv = new StringBuilder("year,sex,age,deaths,exposure\n");
        for (int year = first; year <= last; year++) {
            for (String sex : List.of("male", "female")) {
                for (int age = 0; age <= 95; age += age == 0 ? 1 : age == 1 ? 4 : 5) {
                    double rate = SHAPE.q(age < 1 ? 0 : age + 2)
                            * Math.pow(0.98, year - 2000)
                            * (sex.equals("male") ? 1 : 0.6)
                            * (year == 2006 && age > 10 && age < 45 ? 4 : 1)
                            * (1 + 0.03 * Math.sin(age * year + year));
                    csv.append(year + "," + sex + "," + age + (age == 95 ? "+," : ",") + Math.round(2e5 * rate)
                            + ",200000.5\n");
                }
            }
        }
        try {
            return Files.writeString(file, csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
