package org.lifecurve.law.internal.catalogue;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.internal.calculus.Quadrature;
import org.lifecurve.rates.AgeRange;

/** A formula for the force of mortality, which therefore holds within each year of age. */
class ForceFormulaLaw extends FormulaLaw implements ForceLaw {
    ForceFormulaLaw(String name, String title, String formula, AgeRange ages, List<Parameter> parameters) {
        super(name, title, formula, ages, parameters);
    }

    @Override
    public double force(double[] values, double age) {
        return Math.max(0, tape.values(values, heldAges(values, new double[] {age}))[0]);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        int panels = Math.max(1, (int) Math.ceil(to - from));
        double[] forces = tape.values(values, heldAges(values, Quadrature.points(from, panels, (to - from) / panels)));
        Arrays.setAll(forces, point -> Math.max(0, forces[point]));
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            sum += Quadrature.mean(forces, panel);
        }
        return sum * (to - from) / panels;
    }
}
