package org.lifecurve.table;

import static org.lifecurve.table.internal.rows.RowRates.INFANTS;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.internal.rows.Conversion;
import org.lifecurve.table.internal.rows.RowRates;

/**
 * The assumptions that turn rates into a life table. A rule that is set wins over the input's own ax column. With
 * neither, the groups 0 and 1-4 follow Coale and Demeny, 0-4 has a rule of its own, and other rows take n/2, which
 * gives way to a constant force as n·m goes from 1 to 2. Immutable.
 */
public final class TableRules {
    static final AgeInterval CHILDREN = new AgeInterval(1, 4);

    private static final AgeInterval FIRST_FIVE = new AgeInterval(0, 5);
    private static final TableRules STANDARD = new TableRules();

    // Set only on a fresh copy, before it is returned.
    private @Nullable AxRule ax;
    private @Nullable AxRule a0;
    private @Nullable AxRule a1;
    private Closing closing = Closing.STANDARD;
    private OptionalDouble radix = OptionalDouble.empty();
    private double scale = 1;
    private int shift;

    private TableRules() {}

    /** The default rules. */
    public static TableRules standard() {
        return STANDARD;
    }

    /** A copy with this rule for every closed row other than 0 and 1-4. */
    public TableRules withAx(AxRule rule) {
        if (rule.scope() == AxRule.Scope.INFANTS || rule.scope() == AxRule.Scope.UNDER_FIVE) {
            throw new BadInputException("the ax rule " + rule + " is only for the groups 0 and 1-4."
                            + " Choose uniform, constant-force, greville or keyfitz.")
                    .withRemedy("Or give it for age 0", "a0", rule.toString());
        }
        return with(copy -> copy.ax = rule);
    }

    /** A copy with this rule for age 0. */
    public TableRules withA0(AxRule rule) {
        if (rule.scope() == AxRule.Scope.LATER_ROWS || rule.ax(INFANTS, 0, 0, Sex.UNKNOWN) > 1) {
            throw new BadInputException("the ax of age 0 cannot be " + rule + ".")
                    .withRemedy(
                            "Give a number from 0 to 1, coale-demeny, andreev-kingkade, uniform or constant-force",
                            "a0");
        }
        return with(copy -> copy.a0 = rule);
    }

    /** A copy with this rule for the group 1-4. Single ages are not affected. */
    public TableRules withA1(AxRule rule) {
        if (rule.scope() == AxRule.Scope.LATER_ROWS || rule.scope() == AxRule.Scope.INFANTS) {
            throw new BadInputException("the ax of ages 1-4 cannot be " + rule + ".")
                    .withRemedy("Give a number from 0 to 4, coale-demeny, uniform or constant-force", "a1");
        }
        return with(copy -> copy.a1 = rule);
    }

    /** A copy that closes tables in this way. */
    public TableRules withClosing(Closing chosen) {
        return with(copy -> copy.closing = chosen);
    }

    /** A copy with this many lives at the first age. The default is the input's own lx, or else 100,000. */
    public TableRules withRadix(double lives) {
        if (!(lives >= 1e-15 && lives <= 1e15)) {
            throw new BadInputException("the radix must be a positive number up to 1e15.")
                    .withRemedy("Give a usual one", "radix", "100000");
        }
        return with(copy -> copy.radix = OptionalDouble.of(lives));
    }

    /**
     * A copy that multiplies mortality in the form it was given: m for rates and counts, μ for a law stated as a force,
     * and otherwise q, up to 1. A q of 1 stays 1.
     */
    public TableRules withScale(double factor) {
        if (!(factor >= 0.001 && factor <= 20)) {
            throw new BadInputException(
                    "the scale must lie between 0.001 and 20. For rates 5 per cent lower give 0.95.");
        }
        return with(copy -> copy.scale = factor);
    }

    /** A copy in which age x has the rates of age x + years, so that a negative shift makes lives younger. */
    public TableRules withShift(int years) {
        if (years < -AgeInterval.MAX_AGE || years > AgeInterval.MAX_AGE) {
            throw new BadInputException("a shift of " + years + " years is past the limit of " + AgeInterval.MAX_AGE
                    + " on ages. Give a smaller one.");
        }
        return with(copy -> copy.shift = years);
    }

    /**
     * The same rows with qx, mx and ax filled in, and any deaths and exposures kept. A row that cannot be known is left
     * missing; an open row has q = 1. The table is neither closed, scaled nor shifted.
     */
    public Rates probabilities(Rates rates) {
        List<RowRates> rows = Conversion.of(rates, this, 1, AxRule.GIVEN.toString());
        if (rows.stream().allMatch(row -> Double.isNaN(row.q()))) {
            return rates;
        }
        return RowRates.toRates(rates.label(), rates.source(), rows);
    }

    /** Whether an input's last row is to be an open group even if it is not marked as one. */
    public boolean opensLastRow() {
        return closing.equals(Closing.OPEN);
    }

    public AxRule axRule(AgeInterval row, boolean given) {
        boolean underFive = row.equals(INFANTS) || row.equals(CHILDREN);
        AxRule chosen = !underFive ? ax : row.equals(INFANTS) ? a0 : a1;
        if (chosen != null) {
            return chosen;
        }
        if (given) {
            return AxRule.GIVEN;
        }
        return underFive ? AxRule.COALE_DEMENY : row.equals(FIRST_FIVE) ? AxRule.FIRST_FIVE_YEARS : AxRule.UNIFORM;
    }

    /**
     * The largest n·m up to which a row follows its rule. Greville's q falls beyond √12, and n/2 overstates q ever more
     * beyond 1, so it goes further only if it was asked for.
     */
    public double reach(AxRule rule) {
        boolean even = (rule.equals(AxRule.UNIFORM) && !rule.equals(ax)) || rule.equals(AxRule.KEYFITZ);
        return rule.equals(AxRule.GREVILLE) ? 3 : even ? 1 : Double.POSITIVE_INFINITY;
    }

    public Closing closing() {
        return closing;
    }

    OptionalDouble radix() {
        return radix;
    }

    public double scale() {
        return scale;
    }

    int shift() {
        return shift;
    }

    boolean hasA1() {
        return a1 != null;
    }

    public boolean usesKeyfitz() {
        return AxRule.KEYFITZ.equals(ax);
    }

    private TableRules with(Consumer<TableRules> change) {
        TableRules copy = new TableRules();
        copy.ax = ax;
        copy.a0 = a0;
        copy.a1 = a1;
        copy.closing = closing;
        copy.radix = radix;
        copy.scale = scale;
        copy.shift = shift;
        change.accept(copy);
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableRules that && settings().equals(that.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    private List<?> settings() {
        return Arrays.asList(ax, a0, a1, closing, radix, scale, shift);
    }
}
