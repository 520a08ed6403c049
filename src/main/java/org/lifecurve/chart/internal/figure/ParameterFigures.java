package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.BadInputException;

/** A law's parameters through the years. */
public final class ParameterFigures {
    private final TimeChart time;
    private final Law law;

    public ParameterFigures(PastAndFuture timeline, FigureSettings view) {
        this.time = new TimeChart(timeline, view);
        List<Law> laws = time.populations.stream()
                .flatMap(PopulationSeries::curves)
                .map(Curve::law)
                .distinct()
                .toList();
        if (laws.isEmpty()) {
            throw new BadInputException("there are rates but no parameters to draw. Fit a law to them first.");
        }
        this.law = laws.get(0);
        if (laws.size() > 1) {
            time.chart.note("Some values belong to "
                    + laws.stream().skip(1).map(Law::title).collect(Collectors.joining(" or "))
                    + ", whose parameters of the same name are not strictly comparable.");
        }
    }

    public Plot one(String name) {
        Parameter parameter = law.parameters().get(law.indexOf(name));
        draw(parameter, "", name, PanelDraft.TALL - 30);
        return time.figure("Parameter " + name + ": " + parameter.meaning());
    }

    /** These parameters, or all if none is named. */
    public Plot of(List<String> names) {
        if (names.size() == 1) {
            return one(names.get(0));
        }
        List<Parameter> shown = names.isEmpty()
                ? law.parameters()
                : names.stream()
                        .distinct()
                        .map(name -> law.parameters().get(law.indexOf(name)))
                        .toList();
        boolean oneColumn = shown.size() <= Chart.MOST_IN_ONE_COLUMN;
        for (Parameter parameter : shown) {
            draw(
                    parameter,
                    parameter.name() + ": " + parameter.meaning().replaceFirst(",.*", ""),
                    oneColumn ? parameter.name() : "",
                    oneColumn ? PanelDraft.MEDIUM - 60 : PanelDraft.SHORT);
        }
        return time.figure((names.isEmpty() ? "The parameters of " : "Parameters of ") + law.title());
    }

    private void draw(Parameter parameter, String heading, String axis, int height) {
        Axis.Scale scale = parameter.scale() == Parameter.Scale.LOG ? Axis.Scale.LOG : Axis.Scale.LINEAR;
        PanelDraft panel =
                time.chart.panel(parameter.name(), heading, axis, scale, height).linearIfNarrow();
        time.compare(
                panel,
                new TrackedQuantity(
                        member -> value(member, parameter.name()),
                        ProjectionFan.Subject.PARAMETERS,
                        parameter.name(),
                        0));
    }

    private double value(Input member, String name) {
        if (member.findFit()
                .filter(fit -> fit.verdict().undetermined().contains(name))
                .isPresent()) {
            time.chart.note("A value that its table does not determine is left out.");
            return Double.NaN;
        }
        return member.findCurve()
                .filter(curve -> curve.law().parameters().stream()
                        .anyMatch(own -> own.name().equals(name)))
                .map(curve -> curve.value(name))
                .orElse(Double.NaN);
    }
}
