package org.lifecurve.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Answers {@link Expression}s such as {@code 5p30} or {@code a[65]:10} from one table. Immutable. */
public final class Query {
    /** The yearly rate of interest unless another is chosen. */
    public static final double STANDARD_INTEREST = 0.04;

    private final Function<OptionalInt, LifeTable> bySelection;
    private final Fractional fractional;
    private final double interest;
    private final AnnuityTerms terms;

    private Query(
            Function<OptionalInt, LifeTable> bySelection, Fractional fractional, double interest, AnnuityTerms terms) {
        this.terms = terms;
        this.bySelection = bySelection;
        this.fractional = fractional;
        this.interest = interest;
    }

    /** Questions to a table, with uniform deaths between its ages. */
    public static Query of(LifeTable table) {
        return standard(selected -> {
            if (selected.isPresent()) {
                throw new BadInputException("the table has no select rates. Leave out the brackets.")
                        .withRemedy("Or give selection factors", "factors");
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
        return new Query(bySelection, assumption, interest, terms);
    }

    /** A copy with another yearly rate of interest, such as 0.023, above −1 and below 1. */
    public Query withInterest(double rate) {
        Survival.discount(rate);
        return new Query(bySelection, fractional, rate, terms);
    }

    /** A copy whose annuities are paid in so many equal instalments a year, each in advance. */
    public Query withPayments(int count) {
        return with(new AnnuityTerms(count, terms.escalation(), terms.guarantee(), terms.spouse()));
    }

    /** A copy whose annuities rise by this rate, such as 0.03, on each anniversary of their first payment. */
    public Query withEscalation(double rate) {
        return with(new AnnuityTerms(terms.payments(), rate, terms.guarantee(), terms.spouse()));
    }

    /** A copy whose annuities, once started, are paid for at least so many years. */
    public Query withGuarantee(int years) {
        return with(new AnnuityTerms(terms.payments(), terms.escalation(), years, terms.spouse()));
    }

    /**
     * A copy with an independent second life, for {@code joint65} and {@code last65}.
     *
     * @param age its age when the first life is at the expression's
     * @param reversion the share of {@code a65} that goes on to it, after the first life's death and any guarantee
     */
    public Query withSpouse(LifeTable table, double age, double reversion) {
        AnnuityTerms.SecondLife spouse = new AnnuityTerms.SecondLife(table, age, reversion);
        return with(new AnnuityTerms(terms.payments(), terms.escalation(), terms.guarantee(), spouse));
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
            return Survival.finite(expression.evaluate(survival(expression), fractional, interest, terms));
        } catch (BadInputException e) {
            throw e.withPlace(expression.toString());
        }
    }

    /** What was assumed in answering these expressions. */
    public List<Note> remarks(List<Expression> expressions) {
        Set<Note> notes = new LinkedHashSet<>();
        for (Expression expression : expressions) {
            Survival life = survival(expression);
            notes.addAll(life.table().schedule().notes());
            if (life.isExact() && fractional != Fractional.UDD) {
                notes.add(Note.information(
                        "fractional-unused",
                        "the law gives the force at every age, so the assumption " + fractional + " is not used."));
            }
            if (!life.isExact() && expression.looksInsideGroups(life.table())) {
                notes.add(Note.information(
                                "inside-age-groups",
                                "the table has age groups, within which survival is taken to follow " + fractional
                                        + ", or a constant force in an open group.")
                        .withRemedy("Expand it to single ages for finer answers", "expand"));
            }
            if (expression.isAnnuity()) {
                terms.note().ifPresent(notes::add);
                Stream.ofNullable(terms.spouse())
                        .flatMap(spouse -> spouse.table().remarks().stream())
                        .filter(note -> note.weight() == Note.Weight.WARNING)
                        .forEach(note -> notes.add(note.withPlace("the spouse")));
            }
            if (expression.usesInterest()) {
                notes.add(Note.information(
                        "interest", "interest is " + Numerals.number(100 * interest) + " per cent a year."));
            }
        }
        return List.copyOf(notes);
    }

    private Survival survival(Expression expression) {
        return Survival.of(bySelection.apply(expression.ageAtSelection()), fractional);
    }

    private static Query standard(Function<OptionalInt, LifeTable> bySelection) {
        return new Query(bySelection, Fractional.UDD, STANDARD_INTEREST, AnnuityTerms.PLAIN);
    }

    private Query with(AnnuityTerms chosen) {
        return new Query(bySelection, fractional, interest, chosen);
    }
}
