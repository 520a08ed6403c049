package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.rows.ExactForce;

/**
 * How an annuity of 1 a year is paid: in advance, in equal instalments, rising on each anniversary of the first.
 *
 * @param guarantee the years from the first payment for which it is paid in any case
 * @param spouse an independent second life, if there is one
 */
record AnnuityTerms(
        int payments,
        double escalation,
        int guarantee,
        @Nullable SecondLife spouse) {
    static final AnnuityTerms PLAIN = new AnnuityTerms(1, 0, 0, null);

    private static final int MOST_PAYMENTS = 365;

    /** Its age is that when the first life is at the expression's. */
    record SecondLife(LifeTable table, double age, double reversion) {
        SecondLife {
            if (!(reversion >= 0 && reversion <= 1)) {
                throw new BadInputException(
                                "a reversion is a share from 0 to 1, and " + Numerals.number(reversion) + " is not.")
                        .withRemedy("Give half as a percentage", "reversion", "50%");
            }
        }
    }

    AnnuityTerms {
        if (payments < 1 || payments > MOST_PAYMENTS) {
            throw new BadInputException(
                            "there can be 1 to " + MOST_PAYMENTS + " payments a year, and not " + payments + ".")
                    .withRemedy("Pay by the month", "payments", "12");
        }
        if (!(escalation > -1 && escalation < 1)) {
            throw new BadInputException("the escalation must lie between -1 and 1.")
                    .withRemedy("Give 3 per cent as a percentage", "escalation", "3%");
        }
        if (guarantee < 0 || guarantee > AgeInterval.MAX_AGE) {
            throw new BadInputException("a guarantee of " + guarantee + " years is out of range.")
                    .withRemedy("Give 0 to " + AgeInterval.MAX_AGE, "guarantee");
        }
    }

    /** The value at an age. The payments of an annuity on the first life need that life to reach their start. */
    double value(
            LifeFunction kind,
            Survival life,
            Fractional fractional,
            double age,
            double deferred,
            double years,
            double interest) {
        if (spouse == null && kind != LifeFunction.ANNUITY) {
            throw new BadInputException("this is about two lives, and there is one.")
                    .withRemedy("Give the second's table", "spouse");
        }
        double v = Survival.discount(interest);
        Life first = new Life(life, age, "");
        Life second = spouse == null || (kind == LifeFunction.ANNUITY && spouse.reversion() == 0)
                ? null
                : new Life(Survival.of(spouse.table(), fractional), spouse.age(), "the spouse");
        double reversion = spouse == null ? 0 : spouse.reversion();
        double starting = chance(kind, first.alive(deferred), second == null ? 0 : second.alive(deferred), 0, 0);
        double total = 0;
        for (int year = 0; year < years; year++) {
            Survival.checkEnds(year);
            for (int payment = 0; payment < payments; payment++) {
                double time = deferred + year + (double) payment / payments;
                double paid = year < guarantee
                        ? starting
                        : chance(kind, first.alive(time), second == null ? 0 : second.alive(time), starting, reversion);
                double worth = Math.pow(v, time) * Math.pow(1 + escalation, year) * paid;
                if (worth < ExactForce.NOBODY) {
                    return total;
                }
                total += Survival.finite(worth) / payments;
            }
        }
        return total;
    }

    /** The terms in a sentence, unless they are the plain ones. */
    Optional<Note> note() {
        List<String> terms = new ArrayList<>(
                List.of("is paid in advance, " + (payments == 1 ? "once" : payments + " times") + " a year"));
        if (escalation != 0) {
            terms.add("rises by " + Numerals.percent(escalation) + " on each anniversary of the first payment");
        }
        if (guarantee > 0) {
            terms.add("is guaranteed for " + Numerals.count(guarantee, "year"));
        }
        if (spouse != null && spouse.reversion() > 0) {
            terms.add("goes on at " + Numerals.percent(spouse.reversion()) + " to an independent spouse aged "
                    + Numerals.number(spouse.age()) + (guarantee > 0 ? ", after the guarantee" : ""));
        }
        return equals(PLAIN)
                ? Optional.empty()
                : Optional.of(Note.information("annuity-terms", "an annuity " + Numerals.list(terms) + "."));
    }

    private static double chance(LifeFunction kind, double first, double second, double starting, double reversion) {
        return switch (kind) {
            case JOINT_LIFE -> first * second;
            case LAST_SURVIVOR -> first + second - first * second;
            default -> first + reversion * (starting - first) * second;
        };
    }

    /** A life followed forward in time. */
    private static final class Life {
        private final Survival survival;
        private final double age;
        private final String name;
        private double time;
        private double alive = 1;

        Life(Survival survival, double age, String name) {
            this.survival = survival;
            this.age = age;
            this.name = name;
        }

        double alive(double later) {
            try {
                alive = alive == 0 ? 0 : alive * survival.probabilityOfSurviving(Survival.end(age, time), later - time);
            } catch (BadInputException e) {
                throw name.isEmpty() ? e : e.withPlace(name);
            }
            time = later;
            return alive;
        }
    }
}
