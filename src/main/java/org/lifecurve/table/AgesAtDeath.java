package org.lifecurve.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.internal.rows.ExactForce;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.WithinRow;

/** Where the deaths of those alive at an age fall, and how widely they are spread. */
final class AgesAtDeath {
    // Past the deaths of childhood, which were once the most numerous.
    private static final int ADULT_AGE = 15;
    // Enough for six figures even where l·ln l bends sharply, as the last lives die.
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);

    private final Survival life;
    private final double age;
    private double years;
    private double squares;
    private double lost;
    private double moment;

    private AgesAtDeath(Survival life, double age) {
        this.life = life;
        this.age = age;
    }

    /** The integrals of survival from an age, which needs a closed table. */
    static AgesAtDeath from(Survival life, double age) {
        Survival.finite(life.expectation(age));
        AgesAtDeath deaths = new AgesAtDeath(life, age);
        double alive = 1;
        for (RowRates row : life.table().schedule().rows()) {
            if (row.endAge() > age && alive > ExactForce.NOBODY) {
                alive = deaths.addRow(row, alive);
            }
        }
        return deaths;
    }

    /** e† = −∫ l·ln l: the mean years of life that a death takes away (Vaupel and Canudas-Romo, 2003). */
    double yearsLost() {
        return lost;
    }

    /** Keyfitz's entropy, e†/e. */
    double entropy() {
        return lost / years;
    }

    /** Gini's coefficient of the years that remain, 1 − ∫ l²/e (Hanada, 1983). */
    double gini() {
        return 1 - squares / years;
    }

    double standardDeviation() {
        return Math.sqrt(Math.max(0, 2 * moment - years * years));
    }

    /** The commonest adult age at death: the top of a parabola through the fullest row and its two neighbours. */
    static double mode(Survival life, double age) {
        life.expectation(age);
        List<LifeTableRow> rows = life.table().rows();
        int closed = rows.size() - (rows.get(rows.size() - 1).interval().isOpen() ? 1 : 0);
        double from =
                closed > 0 && rows.get(closed - 1).interval().start() > ADULT_AGE ? Math.max(age, ADULT_AGE) : age;
        IntToDoubleFunction density =
                row -> rows.get(row).dx() / rows.get(row).interval().width();
        int top = -1;
        for (int row = 0; row < closed; row++) {
            if (rows.get(row).interval().end() > from
                    && (top < 0 || density.applyAsDouble(row) > density.applyAsDouble(top))) {
                top = row;
            }
        }
        if (top < 0 || (top == closed - 1 && closed < rows.size())) {
            throw new BadInputException("deaths do not turn down before the open group "
                            + rows.get(rows.size() - 1).interval() + ", so the table does not show their mode.")
                    .withRemedy("Expand it to single ages", "expand");
        }
        AgeInterval ages = rows.get(top).interval();
        double rise = top == 0 ? 0 : Math.max(0, density.applyAsDouble(top) - density.applyAsDouble(top - 1));
        double fall = density.applyAsDouble(top) - (top + 1 < closed ? density.applyAsDouble(top + 1) : 0);
        double mode = ages.start() + (rise == 0 ? 0 : ages.width() * rise / (rise + fall));
        if (life.isExact() && rise > 0) {
            var deaths =
                    new UnivariateObjectiveFunction(x -> life.survivors(x) > 0 ? life.survivors(x) * life.force(x) : 0);
            var near = new SearchInterval(ages.start() - 0.5, ages.end() + 0.5, mode);
            mode = new BrentOptimizer(1e-9, 1e-9)
                    .optimize(new MaxEval(200), GoalType.MAXIMIZE, near, deaths)
                    .getPoint();
        }
        return Math.max(from, mode);
    }

    /** Adds a row, and gives the share alive at its end. */
    private double addRow(RowRates row, double entering) {
        double from = Math.max(age, row.start());
        if (from == row.start() && !row.interval().isOpen() && life.followsOwnAx()) {
            // Deaths are even on each side of the row's ax, in the shares that make it their mean.
            double turn =
                    entering * (1 - row.q() * (1 - row.a() / row.interval().width()));
            double leaving = entering * (1 - row.q());
            add(from, row.a(), part -> entering + part * (turn - entering));
            add(from + row.a(), row.interval().width() - row.a(), part -> turn + part * (leaving - turn));
            return leaving;
        }
        WithinRow shape = life.shape(row);
        double alive = entering;
        while (from < row.endAge() && alive > ExactForce.NOBODY) {
            double start = from;
            double first = alive;
            from = row.interval().isOpen() ? start + 1 / shape.force(row, start) : row.endAge();
            double span = Survival.finite(from) - start;
            add(start, span, part -> first * Math.exp(-shape.hazard(row, start, start + part * span)));
            alive = span > 0 ? alive * Math.exp(-shape.hazard(row, start, from)) : 0;
        }
        return alive;
    }

    private void add(double start, double span, DoubleUnaryOperator survival) {
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double alive = survival.applyAsDouble(RULE.getPoint(i));
            double lived = span * RULE.getWeight(i) * alive;
            if (lived > 0) {
                years += lived;
                squares += lived * alive;
                lost -= lived * Math.log(alive);
                moment += lived * (start + span * RULE.getPoint(i) - age);
            }
        }
    }
}
