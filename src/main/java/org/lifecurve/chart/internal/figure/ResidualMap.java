package org.lifecurve.chart.internal.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.ColourBar;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.Frame;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Sketch;
import org.lifecurve.chart.internal.draw.XChartPlotter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;

/** A history's residuals by year and age, as a heat map. */
public final class ResidualMap {
    private static final int HEIGHT = 380;
    private static final int EACH_SIDE = 5;
    private static final int BANDS = 2 * EACH_SIDE + 1;
    private static final int MISSING = BANDS;
    private static final int MOST_COLUMNS = 600;

    private final History<ModelBesideData> history;
    private final int firstAge;
    private final int lastAge;
    private final double step;
    private final int reach;

    private ResidualMap(History<ModelBesideData> history) {
        this.history = history;
        this.firstAge = history.members().stream()
                .mapToInt(member -> member.ages().first())
                .min()
                .orElseThrow();
        this.lastAge = history.members().stream()
                .mapToInt(member -> member.ages().last())
                .max()
                .orElseThrow();
        double[] sizes = history.members().stream()
                .flatMapToDouble(member -> member.residuals().known().ys())
                .map(Math::abs)
                .sorted()
                .toArray();
        // The scale holds nine residuals in ten, so that one war does not bleach the rest.
        double usual = sizes.length == 0 ? 0 : sizes[sizes.length * 9 / 10];
        this.step = Axis.roundStep(Math.min(0.2, Math.max(0.001, usual / EACH_SIDE)));
        List<Integer> years = history.years();
        int[] gaps = IntStream.range(1, years.size())
                .map(i -> years.get(i) - years.get(i - 1))
                .sorted()
                .toArray();
        this.reach = gaps[(gaps.length - 1) / 2] / 2;
    }

    public static Sketch figure(History<ModelBesideData> history, FigureSettings view) {
        if (history.members().size() < 2) {
            throw new BadInputException(
                    "a map of residuals needs two years or more, and there is one. Give a history of tables, or draw the kind 'fit'.");
        }
        ResidualMap map = new ResidualMap(history);
        int[][] cells = map.cells();
        List<String> notes = new ArrayList<>(
                List.of(
                        "The formula is too high where red and too low where blue. The darkest shades hold everything beyond."));
        if (Arrays.stream(cells).flatMapToInt(Arrays::stream).anyMatch(cell -> cell == MISSING)) {
            notes.add("Grey cells have no table, no rate, or a rate of zero.");
        }
        return new Sketch(
                "Residuals of " + history.last().name() + " by age and year",
                view.name(history, history.firstYear(), history.lastYear()),
                notes,
                canvas -> map.draw(canvas, cells));
    }

    private void draw(Canvas canvas, int[][] cells) {
        List<Color> colours = new ArrayList<>();
        List<Axis.Tick> labels = new ArrayList<>();
        for (int band = 0; band < BANDS; band++) {
            colours.add(Palette.diverging((double) band / (BANDS - 1)));
            if (band % 2 == EACH_SIDE % 2) {
                labels.add(new Axis.Tick((band + 0.5) / BANDS, FigureNumerals.percent((band - EACH_SIDE) * step)));
            }
        }
        new ColourBar(ModelBesideData.RESIDUAL, List.copyOf(colours), labels).draw(canvas);
        colours.add(Palette.MISSING);
        Frame frame =
                Frame.on(canvas, years(), new Axis("Age", Axis.Scale.WHOLE, firstAge - 0.5, lastAge + 0.5), HEIGHT);
        canvas.within(frame, () -> XChartPlotter.heatMap(canvas, frame, cells, colours));
        frame.drawBorderAndSide(canvas);
        frame.drawFoot(canvas);
    }

    private Axis years() {
        return new Axis(
                LegendNames.yearAxis(history),
                Axis.Scale.WHOLE,
                history.firstYear() - reach - 0.5,
                history.lastYear() + reach + 0.5);
    }

    /** XChart's cells are equal, so a table is repeated over the years nearest to it, and a group over its ages. */
    private int[][] cells() {
        List<Integer> years = history.years();
        List<int[]> columns = history.members().stream().map(this::column).toList();
        int[] blank = new int[lastAge - firstAge + 1];
        Arrays.fill(blank, MISSING);
        Axis axis = years();
        int[][] cells = new int[(int) Math.min(MOST_COLUMNS, axis.high() - axis.low())][];
        int nearest = 0;
        for (int i = 0; i < cells.length; i++) {
            double year = axis.valueAt((i + 0.5) / cells.length);
            while (nearest < years.size() - 1 && years.get(nearest + 1) - year < year - years.get(nearest)) {
                nearest++;
            }
            cells[i] = Math.abs(year - years.get(nearest)) <= reach + 0.5 ? columns.get(nearest) : blank;
        }
        return cells;
    }

    private int[] column(ModelBesideData graduation) {
        int[] column = new int[lastAge - firstAge + 1];
        Arrays.fill(column, MISSING);
        double[] residuals = graduation.residuals().y();
        for (int row = 0; row < residuals.length; row++) {
            if (!Double.isNaN(residuals[row])) {
                int band =
                        EACH_SIDE + (int) Math.max(-EACH_SIDE, Math.min(EACH_SIDE, Math.rint(residuals[row] / step)));
                AgeInterval interval = graduation.rows().get(row).interval();
                Arrays.fill(column, interval.start() - firstAge, interval.end() - firstAge, band);
            }
        }
        return column;
    }
}
