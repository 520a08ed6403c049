package org.lifecurve.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;

/** Pensioners who retire at 55 to 68 from 1985 to 2020 and die by Gompertz's law, with lognormal pensions. */
final class MadeUpScheme {
    static final double G = 1e-5;
    static final double H = 1.11;
    private static final LocalDate START = LocalDate.of(1985, 1, 1);
    private static final LocalDate EXTRACTED = LocalDate.of(2021, 6, 1);

    private MadeUpScheme() {}

    /** Writes the members as a British administrator would; {@code spread} is the standard deviation of the log of a pension. */
    static void write(Writer out, int members, double spread, long seed) throws IOException {
        java.util.SplittableRandom random = new java.util.SplittableRandom(seed);
        out.write("Member No,Surname,Sex,DOB,Date commenced,Date ceased,Status,Pension\n");
        for (int member = 0; member < members; member++) {
            LocalDate entry = START.plusDays(random.nextInt(36 * 365));
            int days = random.nextInt(55 * 365, 68 * 365);
            double years =
                    Math.log1p(random.nextExponential() * Math.log(H) / (G * Math.pow(H, days / 365.25))) / Math.log(H);
            LocalDate death = entry.plusDays((long) (years * 365.25));
            long pension = 1000 + Math.round(4000 * Math.exp(spread * random.nextGaussian()));
            out.write("P" + member + ",Member" + member % 977 + ",M," + day(entry.minusDays(days)) + "," + day(entry)
                    + "," + (death.isBefore(EXTRACTED) ? day(death) + ",Deceased" : ",In payment") + ",\""
                    + pension / 1000 + ","
                    + Long.toString(1000 + pension % 1000).substring(1) + ".00\"\n");
        }
    }

    private static String day(LocalDate date) {
        return date.getDayOfMonth() + "/" + date.getMonthValue() + "/" + date.getYear();
    }
}
