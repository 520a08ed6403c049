package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Series.Role.ACTUAL;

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
import org.lifecurve.table.ActualToExpected.Deaths;

/** Actual against expected deaths by age, over a band for all the ages together. */
public final class ExperienceFigure {
    private ExperienceFigure() {}

    public static Plot of(ActualToExpected deaths, List<Deaths> groups, Label standard, FigureSettings view) {
        double level = view.level(FigureSettings.ESTIMATES);
        List<Deaths> shown =
                groups.stream().filter(group -> group.expected() > 0).toList();
        ToDoubleFunction<Deaths> age = group -> YearlyRates.middle(group.interval());
        Deaths total = deaths.total();
        Chart chart = new Chart("Age");
        PanelDraft panel = chart.panel("deaths", "", "Actual ÷ expected", Axis.Scale.PERCENT, PanelDraft.TALL);
        panel.reference(1);
        Points band = Points.between(shown, age, group -> total.lower(level), group -> total.upper(level));
        panel.add("in all", band, Pen.band(Palette.distinct(0)));
        Points ratios = Points.of(shown, age, Deaths::ratio);
        panel.plot("by age", ACTUAL, ratios, Pen.points(Palette.INK, PointShape.CIRCLE, 6));
        String inAll = "in all, " + Numerals.percent(total.ratio(), 3);
        panel.plot(inAll, ratios.map(ratio -> total.ratio()), Pen.solid(Palette.distinct(0)));
        // A group with hardly a death has limits that would flatten all the others.
        Points bars = Points.between(shown, age, group -> group.lower(level), group -> group.upper(level));
        panel.addCropped("by age", Series.Role.LIMITS, bars, Pen.bars());
        shown.forEach(group -> panel.include(group.lower(level), Math.min(group.upper(level), 2 * total.ratio())));
        String limits = "The bars and the band are " + FigureNumerals.percent(level) + " limits.";
        chart.note(band.size() == 0 ? "There are no limits, as the variance of the amounts is not known." : limits);
        chart.note("A group of ages is drawn at its middle.");
        return chart.figure(
                "Actual against expected deaths" + (deaths.weighting() == Weighting.AMOUNTS ? ", by amounts" : ""),
                view.name(deaths) + " against " + view.name(() -> standard));
    }
}
