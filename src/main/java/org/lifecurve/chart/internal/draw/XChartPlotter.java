package org.lifecurve.chart.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler.ChartTheme;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Has XChart plot lines, points, bands and heat maps into a frame. Its own axes and legends are turned off: it draws
 * words as outlines, and cannot line up two panels or a contour map with them.
 */
public final class XChartPlotter {
    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private XChartPlotter() {}

    static void series(Canvas canvas, Frame frame, List<Panel.Layer> layers) {
        if (layers.isEmpty()) {
            return;
        }
        XYChart chart = new XYChart(width(frame), height(frame), ChartTheme.XChart);
        bare(chart.getStyler());
        chart.getStyler()
                .setXAxisMin(frame.across().low())
                .setXAxisMax(frame.across().high());
        chart.getStyler().setYAxisMin(frame.up().low()).setYAxisMax(frame.up().high());
        chart.getStyler().setYAxisLogarithmic(frame.up().scale() == Axis.Scale.LOG);
        // Far outside the frame, a point only needs to give its line a direction.
        double floor = frame.up().valueAt(-2);
        double ceiling = frame.up().valueAt(3);
        for (int i = 0; i < layers.size(); i++) {
            Points series = layers.get(i).series().map(y -> Math.max(floor, Math.min(ceiling, y)));
            style(
                    chart.addSeries(Integer.toString(i), series.x(), series.y()),
                    layers.get(i).pen());
        }
        XChartTracing tracing = new XChartTracing(canvas, frame.area(), false);
        chart.paint(tracing, width(frame), height(frame));
        tracing.finish();
    }

    /** Fills the frame with equal cells: by column from the left, then from the bottom. Each is an index of a colour. */
    public static void heatMap(Canvas canvas, Frame frame, int[][] cells, List<Color> colours) {
        HeatMapChart chart = new HeatMapChart(width(frame), height(frame), ChartTheme.XChart);
        bare(chart.getStyler());
        chart.getStyler()
                .setRangeColors(colours.toArray(Color[]::new))
                .setMin(0)
                .setMax(colours.size() - 1);
        List<Number[]> values = new ArrayList<>();
        for (int row = 0; row < cells[0].length; row++) {
            for (int column = 0; column < cells.length; column++) {
                values.add(new Number[] {column, row, cells[column][row]});
            }
        }
        chart.addSeries("cells", indices(cells.length), indices(cells[0].length), values);
        XChartTracing tracing = new XChartTracing(canvas, frame.area(), true);
        chart.paint(tracing, width(frame), height(frame));
        tracing.finish();
    }

    private static void style(XYSeries series, Pen pen) {
        series.setXYSeriesRenderStyle(
                pen.fills()
                        ? XYSeriesRenderStyle.PolygonArea
                        : pen.marksPoints() ? XYSeriesRenderStyle.Scatter : XYSeriesRenderStyle.Line);
        series.setLineStyle(pen.fills() || pen.marksPoints() ? SeriesLines.NONE : pen.stroke());
        series.setLineColor(pen.colour());
        series.setFillColor(pen.colour());
        series.setMarker(pen.marksPoints() ? marker(pen) : SeriesMarkers.NONE);
    }

    private static Marker marker(Pen pen) {
        return new Marker() {
            @Override
            public void paint(Graphics2D graphics, double x, double y, int chartWideSize) {
                pen.point(x, y, (shape, colour) -> {
                    graphics.setColor(colour);
                    graphics.fill(shape);
                });
            }
        };
    }

    private static void bare(AxesChartStyler styler) {
        styler.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
        styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
        // With no room for a tick, XChart does not spend time choosing any.
        styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE).setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
        styler.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
        styler.setChartPadding(0).setPlotContentSize(1);
        styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static int width(Frame frame) {
        return (int) frame.area().getWidth();
    }

    private static int height(Frame frame) {
        return (int) frame.area().getHeight();
    }
}
