package org.lifecurve.law;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.law.internal.formula.Equation;
import org.lifecurve.law.internal.formula.Tape;
import org.lifecurve.rates.AgeRange;

/** A law worked out from its formula. A rate below 0 counts as 0, and a probability above 1 as 1. */
class FormulaLaw extends CataloguedLaw {
    final Tape tape;
    private final Equation.Subject subject;
    private final AgeRange ages;

    FormulaLaw(String name, String title, String formula, AgeRange ages, List<Parameter> parameters) {
        super(name, title, formula, parameters);
        Equation equation = Equation.parse(formula);
        tape = new Tape(
                equation.right(), parameters.stream().map(Parameter::name).toList());
        subject = equation.subject();
        this.ages = ages;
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
