package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.fit.Residual;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;

/** Maps by year and age of a quantity that may be above zero or below: residuals, and the yearly fall in q. */
public final class HeatMaps {
    private static final int EACH_SIDE = 5;
    private static final int BANDS = 2 * EACH_SIDE + 1;

    /** The least standard deviation of the smoothing, in years and in ages. */
    private static final double LEAST_BLUR = 2.2;

    /** The years from this one on are smoothed apart, or mortality would seem to have risen in the years before it. */
    private static final int PANDEMIC = 2020;

    private HeatMaps() {}

    public static Plot residuals(History<ModelBesideData> history, String model, FigureSettings view) {
        List<ModelBesideData> members = history.members();
        if (members.size() < 2) {
            throw new BadInputException("a map of residuals needs two years or more, and there is one."
                    + " Give a history of tables, or draw the kind 'fit'.");
        }
        IntSummaryStatistics ages = members.stream()
                .flatMapToInt(one -> IntStream.of(one.ages().first(), one.ages().last()))
                .summaryStatistics();
        List<Integer> years = history.years();
        double[] gaps = Points.of(Points.range(1, years.size() - 1), i -> years.get((int) i) - years.get((int) i - 1))
                .y();
        // A table stands for the years nearest to it, as far as half the usual gap.
        double reach = Math.floor(quantile(Arrays.stream(gaps), 0.49) / 2) + 0.5;
        DoubleStream.Builder edges = DoubleStream.builder().add(years.get(0) - reach);
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            double gap = i < gaps.length ? gaps[i] : 2 * reach;
            columns.add(column(members.get(i).rows(), ages));
            edges.add(years.get(i) + Math.min(reach, gap / 2));
            if (gap > 2 * reach) {
                columns.add(column(List.of(), ages));
                edges.add(years.get(i + 1) - reach);
            }
        }
        // The scale holds nine residuals in ten, so that one war does not bleach the rest.
        double usual = quantile(columns.stream().flatMapToDouble(Arrays::stream).map(Math::abs), 0.9);
        double step = Ticks.roundStep(Math.min(0.2, Math.max(0.001, usual / EACH_SIDE)));
        Chart chart = new Chart(LegendNames.yearAxis(history));
        chart.note("The formula is too high where red and too low where blue.");
        chart.note("The darkest shades hold everything beyond.");
        map(chart, "residuals", edges.build().toArray(), ages.getMin(), columns, step);
        return chart.figure("Residuals of " + model + " by age and year", view.nameAndYears(history));
    }

    /**
     * The fall in q from each year to the next. The past is smoothed alike over years and ages, since smoothing along the
     * generations would turn mere noise into diagonals. The projected years are drawn as they are.
     */
    public static Plot improvement(History<Input> past, List<Input> future, FigureSettings view) {
        RateGrid grid = new RateGrid(past, view);
        int first = (int) Math.ceil(grid.ages[0]);
        AgeRange shown = new AgeRange(first, Math.max(first, (int) grid.ages[grid.ages.length - 1]));
        double[] ages = Points.range(first, shown.last());
        List<Points> byAge =
                IntStream.range(0, grid.ages.length).mapToObj(grid::atAge).toList();
        List<double[]> logs = new ArrayList<>();
        for (double year : Points.range(past.firstYear(), past.lastYear())) {
            double[] known = byAge.stream().mapToDouble(age -> age.at(year)).toArray();
            logs.add(Points.of(ages, new Points(grid.ages, known)::at).y());
        }
        int seen = logs.size() - 1;
        future.forEach(year ->
                logs.add(Points.of(ages, view.profile(year, shown).q().map(Math::log10)::at)
                        .y()));
        List<double[]> falls = new ArrayList<>();
        DoubleStream.Builder roughness = DoubleStream.builder();
        for (int year = 1; year < logs.size(); year++) {
            double[] change = new double[ages.length];
            for (int age = 0; age < ages.length; age++) {
                change[age] = Math.log(10) * (logs.get(year)[age] - logs.get(year - 1)[age]);
                roughness.add(
                        age < 2 || year > seen ? Double.NaN : change[age] - 2 * change[age - 1] + change[age - 2]);
            }
            falls.add(change);
        }
        // Noise shows as roughness from age to age, and more of it needs a wider kernel.
        double blur =
                Math.max(LEAST_BLUR, Math.sqrt(90 * quantile(roughness.build().map(Math::abs), 0.5)));
        // The step into the first projected year holds the last year's noise, so it too is smoothed over the ages.
        Collections.copy(falls, blurred(falls.subList(0, Math.min(falls.size(), seen + 1)), 0, 1, blur));
        int before = Math.max(0, Math.min(seen, PANDEMIC - 1 - past.firstYear()));
        for (List<double[]> era : List.of(falls.subList(0, before), falls.subList(before, seen))) {
            Collections.copy(era, blurred(era, 1, 0, blur));
        }
        falls.forEach(year -> Arrays.setAll(year, age -> -Math.expm1(year[age])));
        Chart chart = grid.chart;
        chart.note("Mortality fell where blue and rose where red.");
        chart.note("The past is smoothed over about " + Math.round(3 * blur) + " years and as many ages"
                + (before > 0 && before < seen ? ", with a break at " + PANDEMIC + "." : "."));
        chart.note(
                past.last().isFormula()
                        ? "These are curves, which cannot show one generation apart from its neighbours. Rates can."
                        : "A diagonal follows one generation.");
        double[] years = Points.range(past.firstYear(), past.firstYear() + falls.size());
        PanelDraft panel = map(chart, "improvement", years, first, falls, -0.01);
        if (!future.isEmpty()) {
            Points origin = Points.of(List.of(first - 0.5, shown.last() + 0.5), age -> past.lastYear(), age -> age);
            panel.plot(
                    "projected from " + past.lastYear(),
                    origin,
                    Pen.dashed(Palette.INK).sized(1.5));
        }
        return chart.figure("The yearly fall in mortality by age and year", grid.subtitle);
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (sorted.length * share)];
    }

    /** The means under a normal kernel, along one direction. */
    private static List<double[]> blurred(List<double[]> years, int yearStep, int ageStep, double deviation) {
        int ages = years.isEmpty() ? 0 : years.get(0).length;
        int reach = (int) Math.ceil(3 * deviation);
        double[] kernel = Points.of(Points.range(0, reach), k -> Math.exp(-0.5 * Math.pow(k / deviation, 2)))
                .y();
        double[][] means = new double[years.size()][ages];
        for (int year = 0; year < means.length; year++) {
            for (int age = 0; age < ages; age++) {
                double weight = 0;
                for (int k = -reach; k <= reach; k++) {
                    int i = year + k * yearStep;
                    int j = age + k * ageStep;
                    if (i >= 0 && i < means.length && j >= 0 && j < ages && Double.isFinite(years.get(i)[j])) {
                        means[year][age] += kernel[Math.abs(k)] * years.get(i)[j];
                        weight += kernel[Math.abs(k)];
                    }
                }
                means[year][age] /= weight;
            }
        }
        return List.of(means);
    }

    private static double[] column(List<Residual> rows, IntSummaryStatistics ages) {
        double[] column = new double[ages.getMax() - ages.getMin() + 1];
        Arrays.fill(column, Double.NaN);
        for (Residual row : rows) {
            int from = row.interval().start() - ages.getMin();
            Arrays.fill(column, from, from + row.interval().width(), ModelBesideData.residual(row));
        }
        return column;
    }

    /** Each step from zero is a shade redder: upward for residuals, and downward for the fall in q. */
    private static PanelDraft map(
            Chart chart, String id, double[] years, int firstAge, List<double[]> cells, double step) {
        List<String> colours = new ArrayList<>();
        List<ColourBar.Tick> ticks = new ArrayList<>();
        for (int band = -EACH_SIDE; band <= EACH_SIDE; band++) {
            colours.add(Palette.diverging(0.5 + 0.5 * Math.signum(step) * band / EACH_SIDE));
            if (band % 2 == 0) {
                ticks.add(
                        new ColourBar.Tick(0.5 + (double) band / BANDS, FigureNumerals.percent(band * Math.abs(step))));
            }
        }
        chart.key(new ColourBar(step > 0 ? ModelBesideData.RESIDUAL : "Yearly fall in q(x)", colours, ticks));
        double[] ages = Points.of(Points.range(0, cells.get(0).length), i -> firstAge + i - 0.5)
                .y();
        double[] levels = Points.of(Points.range(1 - EACH_SIDE, EACH_SIDE), band -> (band - 0.5) * Math.abs(step))
                .y();
        PanelDraft panel = chart.panel(id, "", "Age", Axis.Scale.WHOLE, 380);
        double[][] values = cells.toArray(double[][]::new);
        panel.fill(new Grid(Grid.Kind.CELLS, years, ages, values, levels, colours, Palette.MISSING));
        if (cells.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
            chart.note("Grey cells have no table, no rate, or a rate of zero.");
        }
        return panel;
    }
}
