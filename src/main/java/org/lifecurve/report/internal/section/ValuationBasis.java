package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.Pension;
import org.lifecurve.Questions;
import org.lifecurve.References;
import org.lifecurve.Tabulator;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Query;
import org.lifecurve.table.TableRules;

/**
 * What a report's annuities and expected deaths rest on.
 *
 * @param longTerm the yearly fall in mortality that was chosen, reached in {@code convergence} years
 * @param improving whether any improvement was chosen that can carry on a single table
 * @param chosen whether the user chose any of the terms, and so wants values whatever the table
 */
public record ValuationBasis(
        Optional<References> standards,
        double interest,
        Pension pension,
        OptionalDouble longTerm,
        int convergence,
        boolean improving,
        boolean chosen) {
    public static final ValuationBasis USUAL = new ValuationBasis(
            Optional.empty(), Query.STANDARD_INTEREST, Pension.PLAIN, OptionalDouble.empty(), 1, false, false);

    /** The expectation of life and the annuity at an age. */
    Questions at(int age, TableRules rules, double level) {
        return Questions.of(List.of("e" + age, "a" + age), Tabulator.of(rules), level)
                .valuing(interest, pension);
    }

    String annuityInWords() {
        StringBuilder words = new StringBuilder("1 a year in advance at " + Numerals.percent(interest) + " interest");
        if (pension.payments() > 1) {
            words.append(", in ").append(pension.payments()).append(" instalments");
        }
        if (pension.escalation() != 0) {
            words.append(", rising by ").append(Numerals.percent(pension.escalation()));
        }
        if (pension.guarantee() > 0) {
            words.append(", guaranteed for ").append(Numerals.count(pension.guarantee(), "year"));
        }
        pension.spouse()
                .ifPresent(spouse -> words.append(", with ")
                        .append(Numerals.percent(spouse.reversion()))
                        .append(" to a spouse aged ")
                        .append(Numerals.number(spouse.age())));
        return words.toString();
    }
}
