package org.lifecurve.law.internal.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.internal.calculus.Quadrature;
import org.lifecurve.law.internal.formula.Equation;
import org.lifecurve.law.internal.formula.Tape;
import org.lifecurve.rates.AgeRange;

/** A law worked out from its formula. A rate below 0 counts as 0, and a probability above 1 as 1. */
public class FormulaLaw extends CataloguedLaw {
    // So small that a term is proportional to its level, even if that is also in its divisor.
    private static final double FAINT = 1e-20;

    final Tape tape;
    private final Equation.Subject subject;
    private final AgeRange ages;
    // Set once, by typed().
    private boolean typed;
    private Optional<Tape> oldTerm = Optional.empty();

    FormulaLaw(String name, String title, String formula, AgeRange ages, List<Parameter> parameters) {
        super(name, title, formula, parameters);
        Equation equation = Equation.parse(formula);
        tape = new Tape(
                equation.right(), parameters.stream().map(Parameter::name).toList());
        subject = equation.subject();
        this.ages = ages;
    }

    /** A law that a user typed. */
    public static Law typed(String name, String text) {
        Equation equation = Equation.parse(text);
        ParameterGuess guess = new ParameterGuess(equation);
        String title = "the formula" + name.substring("formula".length()).replace('-', ' ');
        FormulaLaw law = equation.subject() == Equation.Subject.FORCE
                ? new ForceFormulaLaw(name, title, equation.text(), guess.ages(), guess.parameters())
                : new FormulaLaw(name, title, equation.text(), guess.ages(), guess.parameters());
        law.typed = true;
        law.oldTerm =
                guess.findOldTerm().map(term -> new Tape(term, equation.right().parameters()));
        return law;
    }

    @Override
    public Optional<String> findDefinition() {
        return typed ? Optional.of(formula()) : Optional.empty();
    }

    @Override
    public double logGrowth(double[] values, String term) {
        if (!term.equals(OLD) || oldTerm.isEmpty()) {
            return typed ? 0 : super.logGrowth(values, term);
        }
        double[] faint = values.clone();
        Arrays.setAll(faint, i -> parameters().get(i).role() == Parameter.Role.LEVEL ? FAINT : faint[i]);
        double growth = Math.log(Math.abs(oldTerm.get().values(faint, new double[] {LEVEL_AGE})[0]) / FAINT);
        return Double.isFinite(growth) ? growth : 0;
    }

    @Override
    public AgeRange defaultAges() {
        return ages;
    }

    @Override
    public boolean hasChildhood() {
        return ages.first() == 0;
    }

    @Override
    public double q(double[] values, double age) {
        double[] q = new double[1];
        fill(values, age, q, new double[0][]);
        return q[0];
    }

    @Override
    public void tabulate(double[] values, int firstAge, double[] q) {
        fill(values, firstAge, q, new double[0][]);
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        fill(values, firstAge, q, jacobian);
    }

    /** The ages at which to take a force's formula for these rising ages, which may be overwritten. */
    double[] heldAges(double[] values, double[] points) {
        return points;
    }

    private void fill(double[] values, double firstAge, double[] q, double[][] jacobian) {
        double[] points = switch (subject) {
            case Q, ODDS -> yearly(firstAge, q.length);
            case SURVIVAL -> yearly(firstAge, q.length + 1);
            case FORCE -> heldAges(values, Quadrature.points(firstAge, q.length, 1));
        };
        double[][] derivatives = new double[jacobian.length][];
        double[] right = jacobian.length == 0 ? tape.values(values, points) : tape.values(values, points, derivatives);
        switch (subject) {
            case Q, ODDS -> fromProbabilities(right, derivatives, q, jacobian);
            case SURVIVAL -> fromSurvivors(right, derivatives, q, jacobian);
            case FORCE -> fromForces(right, derivatives, q, jacobian);
        }
    }

    private void fromProbabilities(double[] right, double[][] derivatives, double[] q, double[][] jacobian) {
        boolean odds = subject == Equation.Subject.ODDS;
        for (int row = 0; row < q.length; row++) {
            double rate = Math.max(0, right[row]);
            q[row] = Math.min(1, odds && rate < Double.POSITIVE_INFINITY ? rate / (1 + rate) : rate);
            double slope = right[row] < 0 || q[row] == 1 ? 0 : odds ? (1 - q[row]) * (1 - q[row]) : 1;
            for (int i = 0; i < jacobian.length; i++) {
                jacobian[i][row] = slope * derivatives[i][row];
            }
        }
    }

    private static void fromSurvivors(double[] alive, double[][] derivatives, double[] q, double[][] jacobian) {
        for (int row = 0; row < q.length; row++) {
            double surviving = alive[row] <= 0 ? 0 : alive[row + 1] / alive[row];
            q[row] = Math.max(0, Math.min(1, 1 - surviving));
            for (int i = 0; i < jacobian.length; i++) {
                jacobian[i][row] = q[row] > 0 && q[row] < 1
                        ? (surviving * derivatives[i][row] - derivatives[i][row + 1]) / alive[row]
                        : 0;
            }
        }
    }

    private static void fromForces(double[] forces, double[][] derivatives, double[] q, double[][] jacobian) {
        for (int point = 0; point < forces.length; point++) {
            if (forces[point] < 0) {
                forces[point] = 0;
                for (double[] derivative : derivatives) {
                    derivative[point] = 0;
                }
            }
        }
        for (int row = 0; row < q.length; row++) {
            q[row] = -Math.expm1(-Quadrature.mean(forces, row));
            for (int i = 0; i < jacobian.length; i++) {
                jacobian[i][row] = (1 - q[row]) * Quadrature.mean(derivatives[i], row);
            }
        }
    }

    private static double[] yearly(double firstAge, int count) {
        double[] ages = new double[count];
        Arrays.setAll(ages, row -> firstAge + row);
        return ages;
    }
}
