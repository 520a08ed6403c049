package org.lifecurve.io.internal.read.draft;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.checks.CrudeRates;

/** Finds the values whose size does not suit their heading, such as rates read in the wrong unit. */
final class RateSizes {
    private static final double HUGE_RATE = 2;
    private static final int WIDE_GROUP = 4;
    private static final int YOUNGEST = 70;
    private static final int OLDEST = 95;
    // From 0.5 to 0.6 of the rates of Japanese women in 2019, which are near the lowest on record, from age 70 to 99.
    private static final double LOWEST_RATE_AT_80 = 0.013;
    private static final double YEARLY_RISE = 0.13;

    private RateSizes() {}

    /** Unlike q, m has no upper bound that would expose rates per thousand. */
    static Rates refuseUnstatedUnit(Rates rates) {
        int huge = rates.hasCounts() || rates.has(Measure.QX) ? 0 : countHuge(rates, rates.values(Measure.MX));
        if (huge > 0) {
            throw new BadInputException("mx is above 2 deaths per person-year at " + huge + " ages below 95.")
                    .withRemedy("Read the rates as per thousand", "per", "1000")
                    .withRemedy("Or say that they are right", "per", "1");
        }
        return rates;
    }

    static Optional<Note> findDoubt(Rates rates) {
        int huge = rates.hasCounts() ? countHuge(rates, CrudeRates.of(rates)) : 0;
        return huge == 0
                ? findYearlyProbabilities(rates)
                : Optional.of(Refusal.DEATHS_EXCEED_EXPOSURE.warning("the deaths are over twice the exposure at " + huge
                        + " ages below 95. If the exposure is in thousands, add (thousands) to its heading."));
    }

    /** Survivors start at a round radix, and person-years do not. */
    static Optional<Note> findMissingRadix(Rates rates) {
        OptionalDouble first =
                Arrays.stream(rates.values(Measure.LX)).filter(Double::isFinite).findFirst();
        return BigDecimal.valueOf(first.orElse(1)).stripTrailingZeros().precision() == 1
                ? Optional.empty()
                : Optional.of(Refusal.SURVIVORS_OR_PERSON_YEARS
                        .warning(
                                "Lx does not start at a round number, so it may be person-years and not survivors. If so, add the table's lx or qx.")
                        .withRemedy("If it is survivors, say so", "use", "lx"));
    }

    /** The number of huge rates before the oldest ages, or 0 if they are so few as to be chance or slips. */
    private static int countHuge(Rates rates, double[] m) {
        int given = 0;
        int huge = 0;
        for (int row = 0; row < m.length && rates.intervals().get(row).start() < OLDEST; row++) {
            given += m[row] > 0 ? 1 : 0;
            huge += m[row] > HUGE_RATE ? 1 : 0;
        }
        return huge > 1 && huge * 5 > given ? huge : 0;
    }

    /** A q that is printed against a group of ages may be the chance of dying in one year. */
    private static Optional<Note> findYearlyProbabilities(Rates rates) {
        if (rates.measure() != Measure.QX || rates.has(Measure.MX) || rates.has(Measure.LX) || rates.hasCounts()) {
            return Optional.empty();
        }
        double[] q = rates.values(Measure.QX);
        for (int row = q.length - 1; row >= 0; row--) {
            AgeInterval ages = rates.intervals().get(row);
            if (ages.width() >= WIDE_GROUP && ages.start() >= YOUNGEST && ages.start() <= OLDEST && q[row] > 0) {
                double lowest = LOWEST_RATE_AT_80 * Math.exp(YEARLY_RISE * (ages.start() + ages.width() / 2.0 - 80));
                double rate = -Math.log1p(-q[row]) / ages.width();
                return rate < lowest ? Optional.of(tooLow(ages, q[row])) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Note tooLow(AgeInterval ages, double q) {
        return Refusal.GROUP_RATE_TOO_LOW
                .warning("q at ages " + ages + " is read as the chance of dying in all " + ages.width() + " years, and "
                        + Numerals.significant(q, 3) + " is far below any population's.")
                .withRemedy("If the values are a year's rates, name their column mx", "columns");
    }
}
