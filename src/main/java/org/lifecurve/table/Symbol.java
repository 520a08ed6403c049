package org.lifecurve.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions that an {@link Expression} can name. */
enum Symbol {
    SURVIVING("p", Term.BEFORE, "5p30"),
    DYING("q", Term.BEFORE, "0.5|1.6q55"),
    FORCE("mu", Term.NONE, "mu65.5"),
    SURVIVORS("l", Term.NONE, "l[64]+1"),
    DEATHS("d", Term.BEFORE, "5d65"),
    YEARS_LIVED("L", Term.BEFORE, "5L65"),
    RATE("m", Term.BEFORE, "5m65"),
    YEARS_AHEAD("T", Term.NONE, "T65"),
    EXPECTATION("e", Term.AFTER, "e65:10"),
    CURTATE("K", Term.AFTER, "K95:3"),
    CURTATE_VARIANCE("varK", Term.AFTER, "varK95"),
    MEDIAN("median", Term.NONE, "median65"),
    QUANTILE("quantile", Term.AFTER, "quantile65:0.9"),
    ANNUITY("a", Term.AFTER, "a65:10"),
    INSURANCE("A", Term.AFTER, "A65:10"),
    ENDOWMENT("E", Term.BEFORE, "10E55");

    /** Where the term, or a quantile's share, is written. */
    enum Term {
        BEFORE,
        AFTER,
        NONE
    }

    private final String letters;
    private final Term term;
    private final String example;

    Symbol(String letters, Term term, String example) {
        this.letters = letters;
        this.term = term;
        this.example = example;
    }

    static Optional<Symbol> find(String letters) {
        return Arrays.stream(values())
                .filter(symbol -> symbol.letters.equals(letters))
                .findFirst();
    }

    static String examples() {
        return Arrays.stream(values()).map(Symbol::example).collect(Collectors.joining(", "));
    }

    Term term() {
        return term;
    }

    String example() {
        return example;
    }

    boolean usesInterest() {
        return this == ANNUITY || this == INSURANCE || this == ENDOWMENT;
    }

    boolean canBeDeferred() {
        return this == DYING || this == ANNUITY || this == INSURANCE;
    }

    boolean countsWholeYears() {
        return this == CURTATE || this == CURTATE_VARIANCE || this == ANNUITY || this == INSURANCE;
    }

    double evaluate(Survival life, double age, double years, double interest) {
        return switch (this) {
            case SURVIVING -> life.probabilityOfSurviving(age, years);
            case DYING -> life.probabilityOfDying(age, years);
            case FORCE -> life.force(age);
            case SURVIVORS -> life.survivors(age);
            case DEATHS -> life.survivors(age) * life.probabilityOfDying(age, years);
            case YEARS_LIVED, YEARS_AHEAD -> life.survivors(age) * life.expectation(age, years);
            case RATE ->
                years == 0 ? life.force(age) : life.probabilityOfDying(age, years) / life.expectation(age, years);
            case EXPECTATION -> life.expectation(age, years);
            case CURTATE -> life.curtateExpectation(age, years);
            case CURTATE_VARIANCE -> life.curtateVariance(age, years);
            case MEDIAN -> life.quantile(age, 0.5);
            case QUANTILE -> life.quantile(age, years);
            case ANNUITY -> life.annuity(age, years, interest);
            case INSURANCE -> life.insurance(age, years, interest);
            case ENDOWMENT -> life.endowment(age, years, interest);
        };
    }

    @Override
    public String toString() {
        return letters;
    }
}
