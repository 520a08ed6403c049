package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.ActualToExpected;

/** Actual against expected deaths by age, over a band for all the ages together. */
public final class ExperienceFigure {
    private ExperienceFigure() {}

    public static Plot of(
            ActualToExpected deaths, List<ActualToExpected.Deaths> groups, Label standard, FigureSettings view) {
        double level = view.level(FigureSettings.ESTIMATES);
        List<ActualToExpected.Deaths> shown =
                groups.stream().filter(group -> group.expected() > 0).toList();
        ToDoubleFunction<ActualToExpected.Deaths> age =
                group -> group.interval().start()
                        + (group.interval().isOpen() ? 0 : (group.interval().width() - 1) / 2.0);

        ActualToExpected.Deaths total = deaths.total();
        Chart chart = new Chart("Age");
        PanelDraft panel = chart.panel("deaths", "", "Actual ÷ expected", Axis.Scale.PERCENT, PanelDraft.TALL);
        panel.reference(1);
        Pen line = Pen.solid(Palette.distinct(0));
        panel.add(
                "in all",
                Series.Role.LIMITS,
                Points.between(shown, age, group -> total.lower(level), group -> total.upper(level)),
                Pen.band(line.colour()));
        chart.plot(
                panel,
                "by age",
                Series.Role.ACTUAL,
                Points.of(shown, age, ActualToExpected.Deaths::ratio),
                Pen.points(Palette.INK, PointShape.CIRCLE, 6));
        chart.plot(
                panel,
                "in all, " + Numerals.percent(total.ratio(), 3),
                Series.Role.OTHER,
                Points.of(shown, age, group -> total.ratio()),
                line);
        // A group with hardly a death has limits that would flatten all the others.
        panel.addCropped(
                "by age",
                Series.Role.LIMITS,
                Points.between(shown, age, group -> group.lower(level), group -> group.upper(level)),
                Pen.bars());
        shown.forEach(group -> panel.include(group.lower(level), Math.min(group.upper(level), 2 * total.ratio())));
        chart.note((Double.isNaN(total.variance())
                        ? "There are no limits, as the variance of the amounts is not known."
                        : "The bars and the band are " + FigureNumerals.percent(level) + " limits.")
                + " A group of ages is drawn at its middle.");
        return chart.figure(
                "Actual against expected deaths" + (deaths.weighting() == Weighting.AMOUNTS ? ", by amounts" : ""),
                view.name(deaths) + " against " + view.name(() -> standard));
    }
}
