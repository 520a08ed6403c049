package org.lifecurve.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions that an {@link Expression} can name. */
enum LifeFunction {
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
    MODE("mode", Term.NONE, "mode"),
    YEARS_LOST("edagger", Term.NONE, "edagger65"),
    GINI("gini", Term.NONE, "gini"),
    ENTROPY("entropy", Term.NONE, "entropy"),
    SPREAD("sd", Term.NONE, "sd10"),
    ANNUITY("a", Term.AFTER, "a65:10"),
    JOINT_LIFE("joint", Term.AFTER, "joint65"),
    LAST_SURVIVOR("last", Term.AFTER, "last65"),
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

    LifeFunction(String letters, Term term, String example) {
        this.letters = letters;
        this.term = term;
        this.example = example;
    }

    static Optional<LifeFunction> find(String letters) {
        return Arrays.stream(values())
                .filter(symbol -> symbol.letters.equals(letters))
                .findFirst();
    }

    static String examples() {
        return Arrays.stream(values()).map(LifeFunction::example).collect(Collectors.joining(", "));
    }

    Term term() {
        return term;
    }

    String example() {
        return example;
    }

    boolean isAnnuity() {
        return this == ANNUITY || this == JOINT_LIFE || this == LAST_SURVIVOR;
    }

    boolean usesInterest() {
        return isAnnuity() || this == INSURANCE || this == ENDOWMENT;
    }

    /** What it says of the ages at death, in words; nothing for a function that is known by its symbol. */
    String title() {
        return switch (this) {
            case MEDIAN -> "Median age at death";
            case MODE -> "Commonest adult age at death";
            case YEARS_LOST -> "Years of life lost at death";
            case GINI -> "Gini coefficient of the years to live";
            case ENTROPY -> "Entropy of the life table";
            case SPREAD -> "Standard deviation of the age at death";
            default -> "";
        };
    }

    boolean describesAgesAtDeath() {
        return this == QUANTILE || !title().isEmpty();
    }

    boolean canBeDeferred() {
        return this == DYING || isAnnuity() || this == INSURANCE;
    }

    boolean countsWholeYears() {
        return this == CURTATE || this == CURTATE_VARIANCE || isAnnuity() || this == INSURANCE;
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
            case MODE -> AgesAtDeath.mode(life, age);
            case YEARS_LOST -> AgesAtDeath.from(life, age).yearsLost();
            case GINI -> AgesAtDeath.from(life, age).gini();
            case ENTROPY -> AgesAtDeath.from(life, age).entropy();
            case SPREAD -> AgesAtDeath.from(life, age).standardDeviation();
            case ANNUITY, JOINT_LIFE, LAST_SURVIVOR -> life.annuity(age, years, interest);
            case INSURANCE -> life.insurance(age, years, interest);
            case ENDOWMENT -> life.endowment(age, years, interest);
        };
    }

    @Override
    public String toString() {
        return letters;
    }
}
