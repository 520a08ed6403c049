package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Panel;
import org.lifecurve.chart.internal.draw.Pen;
import org.lifecurve.chart.internal.draw.PointShape;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Sketch;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.ActualToExpected;

/** Actual against expected deaths by age, over a band for all the ages together. */
public final class ExperienceFigure {
    private ExperienceFigure() {}

    public static Sketch of(
            ActualToExpected deaths, List<ActualToExpected.Deaths> groups, Label standard, FigureSettings view) {
        double level = view.level(FigureSettings.ESTIMATES);
        List<ActualToExpected.Deaths> shown =
                groups.stream().filter(group -> group.expected() > 0).toList();
        ToDoubleFunction<ActualToExpected.Deaths> age =
                group -> group.interval().start()
                        + (group.interval().isOpen() ? 0 : (group.interval().width() - 1) / 2.0);
        double[] ages = shown.stream().mapToDouble(age).toArray();
        ActualToExpected.Deaths total = deaths.total();
        Chart chart = new Chart("Age");
        Panel panel = chart.add(new Panel("Actual ÷ expected", Axis.Scale.PERCENT, Panel.TALL));
        panel.reference(1);
        Pen line = Pen.solid(Palette.distinct(0));
        panel.add(
                Points.between(Points.of(ages, at -> total.lower(level)), Points.of(ages, at -> total.upper(level))),
                Pen.band(line.colour()));
        chart.plot(
                panel,
                "by age",
                new Points(
                        ages,
                        shown.stream()
                                .mapToDouble(ActualToExpected.Deaths::ratio)
                                .toArray()),
                Pen.points(Palette.INK, PointShape.CIRCLE, 6));
        chart.plot(panel, "in all, " + Numerals.percent(total.ratio(), 3), Points.of(ages, at -> total.ratio()), line);
        // A group with hardly a death has limits that would flatten all the others.
        panel.addCropped(
                Points.bars(shown, age, group -> group.lower(level), group -> group.upper(level)),
                Pen.solid(Palette.RULE).sized(Pen.THIN));
        shown.forEach(group -> Stream.of(group.lower(level), Math.min(group.upper(level), 2 * total.ratio()))
                .filter(Double::isFinite)
                .forEach(panel::include));
        chart.note((Double.isNaN(total.variance())
                        ? "There are no limits, as the variance of the amounts is not known."
                        : "The bars and the band are " + FigureNumerals.percent(level) + " limits.")
                + " A group of ages is drawn at its middle.");
        return chart.figure(
                "Actual against expected deaths" + (deaths.weighting() == Weighting.AMOUNTS ? ", by amounts" : ""),
                view.name(deaths) + " against " + view.name(() -> standard));
    }
}
