package org.lifecurve.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;

/** A law's parameters through the years. */
final class ParameterFigures {
    private final TimeChart time;
    private final Law law;

    ParameterFigures(Timeline timeline, View view) {
        this.time = new TimeChart(timeline, view);
        List<Law> laws = time.populations.stream()
                .flatMap(Population::curves)
                .map(Curve::law)
                .distinct()
                .toList();
        if (laws.isEmpty()) {
            throw new BadInputException("there are rates but no parameters to draw. Fit a law to them first.");
        }
        this.law = laws.get(0);
        if (laws.size() > 1) {
            time.chart.note("Some values belong to "
                    + laws.stream().skip(1).map(Law::name).collect(Collectors.joining(" or "))
                    + ", whose parameters of the same name are not strictly comparable.");
        }
    }

    Figure one(String name) {
        Parameter parameter = law.parameters().get(law.indexOf(name));
        draw(parameter, "", name, Panel.TALL - 30);
        return time.figure("Parameter " + name + ": " + parameter.meaning());
    }

    Figure all() {
        boolean oneColumn = law.parameters().size() <= Chart.MOST_IN_ONE_COLUMN;
        for (Parameter parameter : law.parameters()) {
            draw(
                    parameter,
                    parameter.name() + ": " + parameter.meaning().replaceFirst(",.*", ""),
                    oneColumn ? parameter.name() : "",
                    oneColumn ? Panel.MEDIUM - 60 : Panel.SHORT);
        }
        return time.figure("The parameters of " + law.name());
    }

    private void draw(Parameter parameter, String heading, String axis, int height) {
        Axis.Scale scale = parameter.scale() == Parameter.Scale.LOG ? Axis.Scale.LOG : Axis.Scale.LINEAR;
        Panel panel = time.chart.add(new Panel(heading, axis, scale, height).linearIfNarrow());
        time.compare(
                panel,
                new Quantity(member -> value(member, parameter.name()), Fan.Subject.PARAMETERS, parameter.name(), 0));
    }

    private double value(Labelled member, String name) {
        if (member instanceof Fit fit && fit.verdict().undetermined().contains(name)) {
            time.chart.note("A value that its table does not determine is left out.");
            return Double.NaN;
        }
        boolean has = View.isFormula(member)
                && View.curve(member).law().parameters().stream()
                        .anyMatch(own -> own.name().equals(name));
        return has ? View.curve(member).value(name) : Double.NaN;
    }
}
