package org.lifecurve.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.lifecurve.rates.BadInputException;

/** Answers {@link Expression}s such as {@code 5p30} or {@code a[65]:10} from one table. Immutable. */
public final class Query {
    /** The yearly rate of interest unless another is chosen. */
    public static final double STANDARD_INTEREST = 0.04;

    private final Function<OptionalInt, LifeTable> bySelection;
    private final Fractional fractional;
    private final double interest;

    private Query(Function<OptionalInt, LifeTable> bySelection, Fractional fractional, double interest) {
        this.bySelection = bySelection;
        this.fractional = fractional;
        this.interest = interest;
    }

    /** Questions to a table, with uniform deaths between its ages. */
    public static Query of(LifeTable table) {
        return standard(selected -> {
            if (selected.isPresent()) {
                throw new BadInputException("the table has no select rates. Leave out the brackets, or give selection"
                        + " factors with --factors.");
            }
            return table;
        });
    }

    /** Questions to a select table. An age without brackets is that of a life on the ultimate rates. */
    public static Query of(SelectTable table) {
        return standard(selected -> selected.isPresent() ? table.selectedAt(selected.getAsInt()) : table.ultimate());
    }

    /** A copy with another assumption for fractional ages. */
    public Query withFractional(Fractional assumption) {
        return new Query(bySelection, assumption, interest);
    }

    /** A copy with another yearly rate of interest, such as 0.023, above −1 and below 1. */
    public Query withInterest(double rate) {
        Survival.discount(rate);
        return new Query(bySelection, fractional, rate);
    }

    /** The value of an expression that is given as text. */
    public double value(String expression) {
        return value(Expression.parse(expression));
    }

    /**
     * The value of an expression.
     *
     * @throws BadInputException if it needs ages or select rates that the table lacks
     */
    public double value(Expression expression) {
        try {
            return Survival.finite(expression.evaluate(survival(expression), interest));
        } catch (BadInputException e) {
            throw new BadInputException(expression + ": " + e.getMessage(), e);
        }
    }

    /** What was assumed in answering these expressions. */
    public List<String> notes(List<Expression> expressions) {
        Set<String> notes = new LinkedHashSet<>();
        for (Expression expression : expressions) {
            Survival life = survival(expression);
            notes.addAll(life.table().schedule().notes());
            if (life.isExact() && fractional != Fractional.UDD) {
                notes.add("the law gives the force at every age, so --fractional " + fractional + " is not used.");
            }
            if (!life.isExact() && expression.looksInsideGroups(life.table())) {
                notes.add("the table has age groups, within which survival is taken to follow " + fractional
                        + ", or a constant force in an open group. Fit a law for finer answers.");
            }
            if (expression.usesInterest()) {
                notes.add("interest is " + Wording.number(100 * interest) + " per cent a year.");
            }
        }
        return List.copyOf(notes);
    }

    private Survival survival(Expression expression) {
        return Survival.of(bySelection.apply(expression.ageAtSelection()), fractional);
    }

    private static Query standard(Function<OptionalInt, LifeTable> bySelection) {
        return new Query(bySelection, Fractional.UDD, STANDARD_INTEREST);
    }
}
