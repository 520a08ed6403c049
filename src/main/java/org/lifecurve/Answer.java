package org.lifecurve;

import java.util.List;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;

/**
 * The value of one expression on one table. Whatever is not known is NaN.
 *
 * @param lower the lower limit, if the table is projected with paths
 * @param upper the upper limit
 * @param atBirth for a cohort, the value on the period table of its year of birth
 * @param atAge for a cohort, the value on the period table of the year in which it reaches the expression's age
 * @param remarks what was assumed on the way to it
 */
public record Answer(
        Label label,
        Expression expression,
        double value,
        double lower,
        double upper,
        double atBirth,
        double atAge,
        List<Note> remarks)
        implements Labelled {
    Answer withRemarks(List<Note> all) {
        return new Answer(label, expression, value, lower, upper, atBirth, atAge, all);
    }

    @Override
    public String toString() {
        return label + ": " + expression + " = " + Numerals.significant(value, 5)
                + (Double.isNaN(lower)
                        ? ""
                        : " (" + Numerals.significant(lower, 5) + " to " + Numerals.significant(upper, 5) + ")");
    }
}
