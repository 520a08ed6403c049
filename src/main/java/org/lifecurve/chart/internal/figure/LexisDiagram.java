package org.lifecurve.chart.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;

/** A Lexis diagram: the period tables as columns, and one year's births as a diagonal through them. */
public final class LexisDiagram {
    private static final String TABLES = "#c9dfee";
    private static final String PERIOD = Palette.distinct(0);
    private static final String COHORT = Palette.distinct(1);
    private static final int MARGIN_YEARS = 10;
    private static final int PANEL_WIDTH = 552;

    private LexisDiagram() {}

    public static Plot figure(History<Input> history, int born, FigureSettings view) {
        if (history.label().basis() == Basis.COHORT) {
            throw new BadInputException(
                    "these are cohort tables, and a Lexis diagram follows a cohort through period tables. Give period tables.");
        }
        int end = view.ages(history.members()).last() + 1;
        ToIntFunction<Input> toAge = member -> Math.min(
                end, member.findRates().map(rates -> rates.lastInterval().end()).orElse(end));
        int oldest = history.members().stream().mapToInt(toAge).max().orElseThrow();
        int first = history.firstYear();
        int last = history.lastYear();
        if (born > last + oldest || born < first - oldest) {
            throw new BadInputException("people born in " + born + " are too far from the tables of " + first + " to "
                            + last + " to be drawn with them.")
                    .withRemedy("Choose a cohort from " + (first - oldest) + " to " + (last + oldest), "cohort");
        }
        int span = Math.max(oldest + 2 * MARGIN_YEARS, (int) (oldest * 1.35));
        int from = born - (span - oldest) / 2;
        double[][] cells = new double[span][oldest];
        for (int i = 0; i < span; i++) {
            int year = from + i;
            Optional<Input> table = history.find(year);
            int youngest = table.flatMap(Input::findRates).map(Rates::firstAge).orElse(0);
            int past = table.map(toAge::applyAsInt).orElse(0);
            Arrays.setAll(cells[i], age -> age < youngest || age >= past ? Double.NaN : year == born ? 1 : 0);
        }
        Chart chart = new Chart("Year");
        // A year is as long on both axes, so that lives rise at 45 degrees.
        PanelDraft panel = chart.panel("lexis", "", "Age", Axis.Scale.WHOLE, Math.max(80, PANEL_WIDTH * oldest / span));
        double[] years = Points.range(from, from + span);
        List<String> colours = List.of(TABLES, PERIOD);
        panel.fill(new Grid(
                Grid.Kind.CELLS, years, Points.range(0, oldest), cells, new double[] {1}, colours, Palette.PAPER));
        chart.key("period tables", Pen.block(TABLES));
        history.find(born).ifPresent(table -> chart.key("the table of " + born, Pen.block(PERIOD)));
        Pen faint = Pen.solid(Palette.translucent("#000000", 0.14), Pen.THIN);
        int step = (int) Math.max(1, Ticks.roundStep(oldest / 12.0));
        for (int age = step; age < oldest; age += step) {
            int level = age;
            panel.add("", Points.of(List.of(from, from + span), year -> year, year -> level), faint);
        }
        for (int year = Math.floorDiv(from - oldest, step) * step; year < from + span; year += step) {
            panel.add("", life(year, 0, oldest), faint);
        }
        // Births are spread over their year, so the cohort is a band one year wide.
        double enters = Math.max(0, Math.min(oldest, first - born));
        double leaves = Math.max(enters, Math.min(oldest, last + 1 - born));
        if (leaves > enters) {
            Points band = life(born, enters, leaves).followedBy(life(born + 1, leaves, enters));
            panel.plot("born in " + born, band, Pen.block(COHORT));
        }
        for (Points outside : List.of(life(born + 0.5, 0, enters), life(born + 0.5, leaves, oldest))) {
            if (outside.y()[1] > outside.y()[0]) {
                panel.plot("the cohort outside the tables' years", outside, Pen.dashed(COHORT));
            }
        }
        return chart.figure("Lexis diagram of the cohort born in " + born, view.nameAndYears(history));
    }

    private static Points life(double birth, double fromAge, double toAge) {
        return Points.of(List.of(fromAge, toAge), age -> birth + age, age -> age);
    }
}
