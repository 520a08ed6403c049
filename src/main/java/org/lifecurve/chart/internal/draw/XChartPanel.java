package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Series;

/** Has XChart draw one panel: its axes, its grid lines and its series. */
final class XChartPanel {
    /** XChart puts ticks on whole pixels, so it draws this much larger than a figure's points. */
    private static final int ZOOM = 4;

    private static final int TICK = 4 * ZOOM;
    private static final int PADDING = PlotLayout.RIGHT_MARGIN * ZOOM;
    private static final int LEFT = Canvas.WIDTH * ZOOM;
    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private final XYChart chart = new XYChart(0, 0);
    private final Panel panel;
    private final Rectangle2D area;
    private final boolean lowest;
    private final Ticks across;
    private final Ticks up;

    /** Only the lowest panel of a column labels its horizontal axis. */
    XChartPanel(Frame frame, boolean lowest) {
        this.panel = frame.panel();
        this.area = frame.area();
        this.lowest = lowest;
        this.across = Ticks.of(panel.across(), Math.max(3, (int) (area.getWidth() / 44)));
        this.up = ticksUp(panel);
    }

    static Ticks ticksUp(Panel panel) {
        return Ticks.of(panel.up(), Math.min(10, panel.height() / 24 + 1));
    }

    void paint(Graphics2D graphics) {
        Font font = Lettering.LABEL.font(
                up.label(up.axis().high()) + up.label(up.axis().low()));
        style(chart.getStyler(), font.deriveFont(ZOOM * font.getSize2D()));
        // XChart ticks evenly spaced data at its own values, so this unseen series is uneven.
        double[] shares = {0.1, 0.15};
        add(
                Pen.block("#00000000"),
                Arrays.stream(shares).map(across.axis()::valueAt).toArray(),
                Arrays.stream(shares).map(up.axis()::valueAt).toArray());
        if (up.axis().scale() == Axis.Scale.LOG) {
            up.values().forEach(value -> rule(value, Palette.GRID));
        }
        panel.rules().forEach(value -> rule(value, Palette.RULE));
        panel.series().forEach(this::add);

        double digits = new TextLayout("0", chart.getStyler().getAxisTickLabelsFont(), Lettering.MEASURING)
                .getOutline(null)
                .getBounds()
                .getHeight();
        AffineTransform points = graphics.getTransform();
        graphics.translate(area.getX(), area.getY());
        graphics.scale(1.0 / ZOOM, 1.0 / ZOOM);
        graphics.translate(-LEFT, -PADDING);
        chart.paint(
                graphics,
                LEFT + ZOOM * (int) area.getWidth() + PADDING,
                ZOOM * panel.height() + 2 * PADDING + (lowest ? (int) digits + 5 * TICK / 2 : 0));
        graphics.setTransform(points);
    }

    /** XChart is given each linear axis in steps, as it loses its way among values below 10⁻¹⁰. */
    private void style(XYStyler styler, Font font) {
        boolean log = up.axis().scale() == Axis.Scale.LOG;
        styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setPlotBorderVisible(false);
        styler.setChartTitleVisible(false).setLegendVisible(false).setChartPadding(PADDING);
        // A tick on the very edge would not be labelled.
        styler.setPlotContentSize(0.9995).setYAxisLeftWidthHint(LEFT);
        styler.setPlotMargin(0).setAxisTitlesVisible(false).setAxisTicksLineVisible(false);
        styler.setAxisTickMarkLength(TICK).setAxisTickPadding(3 * TICK / 2).setXAxisTicksVisible(lowest);
        styler.setAxisTickLabelsFont(font).setAxisTickLabelsColor(Canvas.colour(Palette.INK));
        styler.setAxisTickMarksColor(Canvas.colour(Palette.RULE)).setAxisTickMarksStroke(new BasicStroke(ZOOM));
        styler.setPlotGridLinesColor(Canvas.colour(Palette.GRID)).setPlotGridLinesStroke(new BasicStroke(ZOOM));
        styler.setPlotTicksMarksVisible(false).setPlotGridVerticalLinesVisible(panel.grid() == null);
        styler.setPlotGridHorizontalLinesVisible(panel.grid() == null && !log);
        styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        styler.setXAxisMin(across.axis().low() / across.step())
                .setXAxisMax(across.axis().high() / across.step());
        styler.setYAxisMin(up.axis().low() / up.step()).setYAxisMax(up.axis().high() / up.step());
        styler.setXAxisTickMarkSpacingHint(
                log
                        ? Math.min(spacing(across, area.getWidth()), ZOOM * panel.height() - 1)
                        : spacing(across, area.getWidth()));
        styler.setYAxisTickMarkSpacingHint(log ? 0 : spacing(up, panel.height()));
        styler.setYAxisLogarithmic(log).setYAxisLogarithmicDecadeOnly(false);
        styler.setXAxisTickLabelsFormattingFunction(steps -> across.label(steps * across.step()));
        styler.setYAxisTickLabelsFormattingFunction(value ->
                log && up.values().stream().noneMatch(tick -> Math.abs(value / tick - 1) < 1e-6)
                        ? ""
                        : up.label(value * up.step()));
    }

    private static int spacing(Ticks ticks, double length) {
        return (int) (0.9
                * ZOOM
                * length
                * Math.min(1, ticks.step() / (ticks.axis().high() - ticks.axis().low())));
    }

    private void rule(double value, String colour) {
        double[] ends = {across.axis().low(), across.axis().high()};
        add(Pen.solid(colour).sized(Pen.THIN), ends, new double[] {value, value});
    }

    private void add(Series series) {
        Points points = new Points(series.x(), series.y(), series.upper());
        Points path = switch (series.pen().kind()) {
            case BAND -> points.outline();
            case BARS -> points.uprights();
            default -> points;
        };
        add(series.pen(), path.x(), path.y());
    }

    private void add(Pen pen, double[] x, double[] y) {
        // Far outside the frame, a point only needs to give its line a direction.
        double floor = up.axis().valueAt(-2);
        double ceiling = up.axis().valueAt(3);
        XYSeries series = chart.addSeries(
                Integer.toString(chart.getSeriesCollection().size()),
                Arrays.stream(x).map(value -> value / across.step()).toArray(),
                Arrays.stream(y)
                        .map(value -> Math.max(floor, Math.min(ceiling, value)) / up.step())
                        .toArray());
        series.setXYSeriesRenderStyle(
                pen.fills() ? XYSeries.XYSeriesRenderStyle.PolygonArea : XYSeries.XYSeriesRenderStyle.Scatter);
        series.setLineStyle(SeriesLines.NONE).setFillColor(Canvas.colour(pen.colour()));
        series.setMarker(pen.fills() ? SeriesMarkers.NONE : new PenMarker(pen.sized(ZOOM * pen.size()), y));
    }

    /** Marks each point, or joins them. XChart's own lines are drawn a step at a time, which restarts every dash. */
    private static final class PenMarker extends Marker {
        private final Pen pen;
        private final double[] values;
        private final Path2D line = new Path2D.Double();
        private int next;

        PenMarker(Pen pen, double[] values) {
            this.pen = pen;
            this.values = values;
        }

        @Override
        public void paint(Graphics2D graphics, double x, double y, int chartWideSize) {
            if (pen.marksPoints()) {
                Marks.point(graphics, pen, x, y, ZOOM);
                return;
            }
            while (Double.isNaN(values[next])) {
                next++;
            }
            if (line.getCurrentPoint() == null) {
                line.moveTo(x, y);
            } else {
                line.lineTo(x, y);
            }
            if (++next == values.length || Double.isNaN(values[next])) {
                Marks.line(graphics, pen, line, ZOOM);
                line.reset();
            }
        }
    }
}
