package org.lifecurve.table;

import java.util.Map;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.rows.RowRates;

/**
 * A way to find ax, the mean years lived in a row of width n by those who die in it. It links the central rate to the
 * probability: q = n·m / (1 + (n − a)·m). Immutable.
 */
public final class AxRule {
    /** The input's own ax column. */
    public static final AxRule GIVEN = new AxRule("given", Scope.ANY_ROW, (row, m, m0, sex) -> Double.NaN);

    /** Deaths spread evenly: a = n/2. */
    public static final AxRule UNIFORM = new AxRule("uniform", Scope.ANY_ROW, (row, m, m0, sex) -> row.width() / 2.0);

    /** A constant force of mortality: q = 1 − exp(−n·m) and a = 1/m − n/(exp(n·m) − 1). */
    public static final AxRule CONSTANT_FORCE = new AxRule(
            "constant-force", Scope.ANY_ROW, (row, m, m0, sex) -> RowRates.axUnderConstantForce(row.width(), m));

    /** Greville (1943), for rates that rise by 9.5% a year of age: a = n/2 − (n²/12)·(m − 0.095). */
    public static final AxRule GREVILLE = new AxRule(
            "greville", Scope.ANY_ROW, (row, m, m0, sex) -> row.width() * (0.5 - row.width() / 12.0 * (m - 0.095)));

    /**
     * Keyfitz (1966): a = n/2 + (n/24)·(d(x+n) − d(x−n))/d(x), iterated, where both neighbours have the row's width
     * and neither starts at birth; n/2 elsewhere.
     */
    public static final AxRule KEYFITZ = new AxRule("keyfitz", Scope.LATER_ROWS, UNIFORM.formula);

    /**
     * Coale and Demeny's West model for the groups 0 and 1-4, from the infant death rate, as in Preston, Heuveline and
     * Guillot, <i>Demography</i>, table 3.3. Without a sex it is the mean of the two.
     */
    public static final AxRule COALE_DEMENY = new AxRule("coale-demeny", Scope.UNDER_FIVE, AxRule::coaleDemeny);

    /**
     * Andreev and Kingkade (2015) for age 0, as the Human Mortality Database uses it. Without a sex it is the mean of
     * the two.
     */
    public static final AxRule ANDREEV_KINGKADE = new AxRule(
            "andreev-kingkade",
            Scope.INFANTS,
            (row, m, m0, sex) -> bySex(
                    sex,
                    m < 0.0230 ? 0.14929 - 1.99545 * m : m < 0.08307 ? 0.02832 + 3.26021 * m : 0.29915,
                    m < 0.01724 ? 0.14903 - 2.05527 * m : m < 0.06891 ? 0.04667 + 3.88089 * m : 0.31411));

    // Infants are 63% to 84% of these deaths. The line follows the Human Mortality Database's tables of Australia,
    // England and Wales and Sweden, within about 0.1 years.
    static final AxRule FIRST_FIVE_YEARS = new AxRule(
            "under-five", Scope.UNDER_FIVE, (row, m, m0, sex) -> Math.max(0.53, Math.min(1.1, 0.45 + 20 * m)));

    /** The rows for which a rule makes sense. */
    enum Scope {
        ANY_ROW,
        INFANTS,
        UNDER_FIVE,
        LATER_ROWS
    }

    /** Gives NaN where the rule has no value. */
    @FunctionalInterface
    interface Formula {
        double ax(AgeInterval row, double m, double infantM, Sex sex);
    }

    private final String name;
    private final Scope scope;
    private final Formula formula;

    private AxRule(String name, Scope scope, Formula formula) {
        this.name = name;
        this.scope = scope;
        this.formula = formula;
    }

    /** A number of years, for the group 0 or 1-4. */
    public static AxRule of(double years) {
        if (!(years >= 0 && years <= 4)) {
            throw new BadInputException("ax must lie within the age group: 0 to 1 at age 0, and 0 to 4 for ages 1-4.");
        }
        return new AxRule(Numerals.number(years), Scope.UNDER_FIVE, (row, m, m0, sex) -> years);
    }

    /** Values borrowed from another population. A row that it does not have takes n/2, with a note. */
    public static AxRule borrowed(String population, Map<AgeInterval, Double> values) {
        Map<AgeInterval, Double> copy = Map.copyOf(values);
        values.forEach((row, years) -> {
            if (!row.isOpen() && !(years >= 0 && years <= row.width())) {
                throw new BadInputException(population + ", age " + row + ": ax must lie between 0 and the width of "
                        + row.width() + ". Correct the value.");
            }
        });
        return new AxRule(
                "borrowed from " + population, Scope.ANY_ROW, (row, m, m0, sex) -> copy.getOrDefault(row, Double.NaN));
    }

    /** Values borrowed for each sex. A table of both sexes, or of an unknown one, takes their mean. */
    public static AxRule borrowed(String population, Map<AgeInterval, Double> male, Map<AgeInterval, Double> female) {
        AxRule males = borrowed(population, male);
        AxRule females = borrowed(population, female);
        return new AxRule(
                males.name,
                Scope.ANY_ROW,
                (row, m, m0, sex) -> bySex(sex, males.ax(row, m, m0, sex), females.ax(row, m, m0, sex)));
    }

    /** The rule's name in options and notes. */
    @Override
    public String toString() {
        return name;
    }

    Scope scope() {
        return scope;
    }

    public double ax(AgeInterval row, double m, double infantM, Sex sex) {
        return formula.ax(row, m, infantM, sex);
    }

    private static double coaleDemeny(AgeInterval row, double m, double m0, Sex sex) {
        if (m0 >= 0.107) {
            return row.start() == 0 ? bySex(sex, 0.330, 0.350) : bySex(sex, 1.352, 1.361);
        }
        return row.start() == 0
                ? bySex(sex, 0.045 + 2.684 * m0, 0.053 + 2.800 * m0)
                : bySex(sex, 1.651 - 2.816 * m0, 1.522 - 1.518 * m0);
    }

    private static double bySex(Sex sex, double male, double female) {
        return switch (sex) {
            case MALE -> male;
            case FEMALE -> female;
            case TOTAL, UNKNOWN -> (male + female) / 2;
        };
    }
}
