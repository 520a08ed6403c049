package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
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

    private HeatMaps() {}

    public static Plot residuals(History<ModelBesideData> history, FigureSettings view) {
        List<ModelBesideData> members = history.members();
        if (members.size() < 2) {
            throw new BadInputException(
                    "a map of residuals needs two years or more, and there is one. Give a history of tables, or draw the kind 'fit'.");
        }
        int firstAge =
                members.stream().mapToInt(member -> member.ages().first()).min().orElseThrow();
        int lastAge =
                members.stream().mapToInt(member -> member.ages().last()).max().orElseThrow();
        List<Integer> years = history.years();
        int[] gaps = IntStream.range(1, years.size())
                .map(i -> years.get(i) - years.get(i - 1))
                .sorted()
                .toArray();
        // A table stands for the years nearest to it, as far as half the usual gap.
        double reach = Math.floorDiv(gaps[(gaps.length - 1) / 2], 2) + 0.5;
        List<Double> edges = new ArrayList<>(List.of(years.get(0) - reach));
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            double gap = i < gaps.length ? years.get(i + 1) - years.get(i) : 2 * reach;
            columns.add(column(members.get(i).rows(), firstAge, lastAge));
            edges.add(years.get(i) + Math.min(reach, gap / 2));
            if (gap > 2 * reach) {
                columns.add(column(List.of(), firstAge, lastAge));
                edges.add(years.get(i + 1) - reach);
            }
        }
        double[] sizes = members.stream()
                .flatMapToDouble(member -> member.residuals().known().ys())
                .map(Math::abs)
                .sorted()
                .toArray();
        // The scale holds nine residuals in ten, so that one war does not bleach the rest.
        double usual = sizes.length == 0 ? 0 : sizes[sizes.length * 9 / 10];
        double step = Ticks.roundStep(Math.min(0.2, Math.max(0.001, usual / EACH_SIDE)));
        Chart chart = new Chart(LegendNames.yearAxis(history));
        chart.note(
                "The formula is too high where red and too low where blue. The darkest shades hold everything beyond.");
        double[] x = edges.stream().mapToDouble(edge -> edge).toArray();
        map(
                chart,
                "residuals",
                x,
                firstAge,
                columns.toArray(double[][]::new),
                key(chart, ModelBesideData.RESIDUAL, step, 1),
                step);
        return chart.figure(
                "Residuals of " + history.last().name() + " by age and year",
                view.name(history, history.firstYear(), history.lastYear()));
    }

    /**
     * The fall in q from each year to the next. The past is smoothed alike over years and ages, since smoothing along the
     * generations would turn mere noise into diagonals. The projected years are drawn as they are.
     */
    public static Plot improvement(History<Input> past, List<Input> future, FigureSettings view) {
        RateGrid grid = new RateGrid(past, view);
        int firstAge = (int) Math.ceil(grid.ages[0]);
        AgeRange ages = new AgeRange(firstAge, Math.max(firstAge, (int) grid.ages[grid.ages.length - 1]));
        double[] wholeAges = IntStream.rangeClosed(ages.first(), ages.last())
                .asDoubleStream()
                .toArray();
        List<Points> byAge = IntStream.range(0, grid.ages.length)
                .mapToObj(age -> grid.atAge(age).known())
                .toList();
        List<double[]> logs = new ArrayList<>();
        for (int year = past.firstYear(); year <= past.lastYear(); year++) {
            int at = year;
            Points profile = new Points(
                    grid.ages,
                    byAge.stream().mapToDouble(age -> Math.log(10) * age.at(at)).toArray());
            logs.add(Points.of(wholeAges, profile::at).y());
        }
        List<double[]> ahead = future.stream()
                .map(year -> Points.of(wholeAges, view.profile(year, ages).q().map(Math::log)::at)
                        .y())
                .toList();

        List<double[]> raw = changes(logs);
        double blur = blur(raw);
        List<double[]> falls = new ArrayList<>(blurred(blurred(raw, 0, 1, blur), 1, 0, blur));
        if (!ahead.isEmpty()) {
            // The step into the first projected year holds the last year's noise.
            falls.addAll(blurred(changes(List.of(logs.get(logs.size() - 1), ahead.get(0))), 0, 1, blur));
            falls.addAll(changes(ahead));
        }
        falls.forEach(year -> Arrays.setAll(year, age -> -Math.expm1(year[age])));
        Chart chart = grid.chart;
        chart.note("Mortality fell where blue and rose where red. The past is smoothed over about "
                + Math.round(3 * blur) + " years and as many ages. A diagonal follows one generation.");
        if (past.last().isFormula()) {
            chart.note("These are curves, which cannot show one generation apart from its neighbours. Rates can.");
        }
        double[] years = IntStream.rangeClosed(0, falls.size())
                .mapToDouble(i -> past.firstYear() + i)
                .toArray();
        PanelDraft panel = map(
                chart,
                "improvement",
                years,
                firstAge,
                falls.toArray(double[][]::new),
                key(chart, "Yearly fall in q(x)", 0.01, -1),
                0.01);
        if (!future.isEmpty()) {
            Points today = new Points(
                    new double[] {past.lastYear(), past.lastYear()}, new double[] {firstAge - 0.5, ages.last() + 0.5});
            chart.plot(
                    panel,
                    "projected from " + past.lastYear(),
                    Series.Role.OTHER,
                    today,
                    Pen.dashed(Palette.INK).sized(1.5));
        }
        return chart.figure("The yearly fall in mortality by age and year", grid.subtitle);
    }

    private static List<double[]> changes(List<double[]> years) {
        return IntStream.range(1, years.size())
                .mapToObj(year -> IntStream.range(0, years.get(0).length)
                        .mapToDouble(age -> years.get(year)[age] - years.get(year - 1)[age])
                        .toArray())
                .toList();
    }

    /** Wider for more noise, whose size shows in the changes' roughness from age to age. */
    private static double blur(List<double[]> changes) {
        double[] roughness = changes.stream()
                .flatMapToDouble(year -> IntStream.range(2, year.length)
                        .mapToDouble(age -> Math.abs(year[age] - 2 * year[age - 1] + year[age - 2])))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return Math.max(LEAST_BLUR, roughness.length == 0 ? 0 : Math.sqrt(90 * roughness[roughness.length / 2]));
    }

    /** The means under a normal kernel, along one direction. */
    private static List<double[]> blurred(List<double[]> years, int yearStep, int ageStep, double deviation) {
        int ages = years.get(0).length;
        int reach = (int) Math.ceil(3 * deviation);
        double[] kernel = IntStream.rangeClosed(0, reach)
                .mapToDouble(k -> Math.exp(-0.5 * Math.pow(k / deviation, 2)))
                .toArray();
        double[][] means = new double[years.size()][ages];
        for (int year = 0; year < means.length; year++) {
            for (int age = 0; age < ages; age++) {
                double sum = 0;
                double weight = 0;
                for (int k = -reach; k <= reach; k++) {
                    int i = year + k * yearStep;
                    int j = age + k * ageStep;
                    if (i >= 0 && i < means.length && j >= 0 && j < ages && Double.isFinite(years.get(i)[j])) {
                        sum += kernel[Math.abs(k)] * years.get(i)[j];
                        weight += kernel[Math.abs(k)];
                    }
                }
                means[year][age] = sum / weight;
            }
        }
        return List.of(means);
    }

    private static double[] column(List<Residual> rows, int firstAge, int lastAge) {
        double[] column = new double[lastAge - firstAge + 1];
        Arrays.fill(column, Double.NaN);
        rows.forEach(row -> Arrays.fill(
                column,
                row.interval().start() - firstAge,
                row.interval().end() - firstAge,
                ModelBesideData.residual(row)));
        return column;
    }

    /** Gives the colours, which are red on the side of this sign. */
    private static List<String> key(Chart chart, String title, double step, int red) {
        List<String> colours = IntStream.rangeClosed(-EACH_SIDE, EACH_SIDE)
                .mapToObj(band -> Palette.diverging(0.5 + 0.5 * red * band / EACH_SIDE))
                .toList();
        chart.key(new ColourBar(
                title,
                colours,
                IntStream.iterate(EACH_SIDE % 2, band -> band < BANDS, band -> band + 2)
                        .mapToObj(band -> new ColourBar.Tick(
                                (band + 0.5) / BANDS, FigureNumerals.percent((band - EACH_SIDE) * step)))
                        .toList()));
        return colours;
    }

    private static PanelDraft map(
            Chart chart, String id, double[] years, int firstAge, double[][] cells, List<String> colours, double step) {
        double[] ages = IntStream.rangeClosed(0, cells[0].length)
                .mapToDouble(i -> firstAge + i - 0.5)
                .toArray();
        double[] levels = IntStream.range(-EACH_SIDE, EACH_SIDE)
                .mapToDouble(band -> (band + 0.5) * step)
                .toArray();
        PanelDraft panel = chart.panel(id, "", "Age", Axis.Scale.WHOLE, 380);
        panel.fill(new Grid(Grid.Kind.CELLS, years, ages, cells, levels, colours, Palette.MISSING));
        if (Arrays.stream(cells).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
            chart.note("Grey cells have no table, no rate, or a rate of zero.");
        }
        return panel;
    }
}
