package org.lifecurve.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.internal.formula.Equation;
import org.lifecurve.law.internal.formula.Tape;
import org.lifecurve.rates.AgeRange;

/** A law that a user typed. Two are equal if their names and their texts are. */
class TypedLaw implements Law {
    // So small that a term is proportional to its level, even if that is also in its divisor.
    private static final double FAINT = 1e-20;

    private final FormulaLaw law;
    private final Optional<Tape> oldTerm;

    private TypedLaw(FormulaLaw law, ParameterGuess guess) {
        this.law = law;
        oldTerm = guess.findOldTerm()
                .map(term -> new Tape(
                        term, law.parameters().stream().map(Parameter::name).toList()));
    }

    static Law of(String name, String text) {
        Equation equation = Equation.parse(text);
        ParameterGuess guess = new ParameterGuess(equation);
        String title = "the formula" + name.substring("formula".length()).replace('-', ' ');
        return equation.subject() == Equation.Subject.FORCE
                ? new OfForce(
                        new ForceFormulaLaw(name, title, equation.text(), guess.ages(), guess.parameters()), guess)
                : new TypedLaw(new FormulaLaw(name, title, equation.text(), guess.ages(), guess.parameters()), guess);
    }

    @Override
    public String name() {
        return law.name();
    }

    @Override
    public String title() {
        return law.title();
    }

    @Override
    public String formula() {
        return law.formula();
    }

    @Override
    public Optional<String> findDefinition() {
        return Optional.of(formula());
    }

    @Override
    public List<Parameter> parameters() {
        return law.parameters();
    }

    @Override
    public AgeRange defaultAges() {
        return law.defaultAges();
    }

    @Override
    public boolean hasChildhood() {
        return law.hasChildhood();
    }

    @Override
    public double q(double[] values, double age) {
        return law.q(values, age);
    }

    @Override
    public void tabulate(double[] values, int firstAge, double[] q) {
        law.tabulate(values, firstAge, q);
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        law.differentiate(values, firstAge, q, jacobian);
    }

    @Override
    public double logGrowth(double[] values, String term) {
        if (!term.equals(OLD) || oldTerm.isEmpty()) {
            return 0;
        }
        double[] faint = values.clone();
        Arrays.setAll(faint, i -> parameters().get(i).role() == Parameter.Role.LEVEL ? FAINT : faint[i]);
        double growth = Math.log(Math.abs(oldTerm.get().values(faint, new double[] {LEVEL_AGE})[0]) / FAINT);
        return Double.isFinite(growth) ? growth : 0;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof TypedLaw that
                && name().equals(that.name())
                && formula().equals(that.formula());
    }

    @Override
    public final int hashCode() {
        return formula().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }

    private static final class OfForce extends TypedLaw implements ForceLaw {
        private final ForceFormulaLaw exact;

        OfForce(ForceFormulaLaw exact, ParameterGuess guess) {
            super(exact, guess);
            this.exact = exact;
        }

        @Override
        public double force(double[] values, double age) {
            return exact.force(values, age);
        }

        @Override
        public double hazard(double[] values, double from, double to) {
            return exact.hazard(values, from, to);
        }
    }
}
