package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Plot;

/**
 * Sets plots one above another on a canvas, with their words. XChart's own legend serves one panel, keeps to one row
 * and cuts names short, and its titles do not wrap and reach an SVG as outlines, so those are set here.
 */
public final class PlotLayout {
    static final int AIR = 8;
    static final int RIGHT_MARGIN = 22;
    private static final int FOOT = 38;
    private static final int SAMPLE = 22;
    private static final int ROW = 20;

    private final Canvas canvas;

    private PlotLayout(Canvas canvas) {
        this.canvas = canvas;
    }

    /** A title or a note that the plots share comes once. */
    public static Canvas of(List<Plot> plots, int pixels) {
        Canvas canvas = new Canvas(pixels);
        PlotLayout layout = new PlotLayout(canvas);
        for (int i = 0; i < plots.size(); i++) {
            Plot plot = plots.get(i);
            canvas.take(i == 0 ? 0 : Canvas.MARGIN);
            canvas.paragraph(
                    i > 0 && plot.title().equals(plots.get(0).title()) ? "" : plot.title(), Lettering.TITLE, 2);
            canvas.paragraph(plot.subtitle(), Lettering.SUBTITLE, 2);
            canvas.take(4);
            Optional.ofNullable(plot.bar()).ifPresent(layout::colourBar);
            plot.legend().forEach(layout::legend);
            Panel first = plot.panels().get(0);
            if (first.grid() != null && first.grid().kind() == Grid.Kind.SURFACE) {
                new SurfacePainter(canvas, first, first.grid()).draw();
            } else {
                layout.panels(plot.panels(), plot.columns());
            }
        }
        String notes = String.join(" ", notes(plots));
        canvas.take(notes.isEmpty() ? 0 : 4);
        canvas.paragraph(notes, Lettering.NOTE, 8);
        return canvas;
    }

    public static List<String> notes(List<Plot> plots) {
        return plots.stream().flatMap(plot -> plot.notes().stream()).distinct().toList();
    }

    private void legend(List<Plot.Key> keys) {
        double x = Canvas.WIDTH;
        double y = 0;
        for (Plot.Key key : keys) {
            String name = Lettering.LABEL.shorten(key.name(), Canvas.ROOM - SAMPLE - 5);
            double width = SAMPLE + 5 + Lettering.LABEL.width(name);
            if (x + width > Canvas.WIDTH - Canvas.MARGIN) {
                x = Canvas.MARGIN;
                y = canvas.take(ROW) + ROW / 2.0;
            }
            Rectangle2D sample = new Rectangle2D.Double(x, y - 6, SAMPLE, 12);
            key.pens().forEach(pen -> canvas.draw(graphics -> Marks.sample(graphics, pen, sample)));
            canvas.write(PlacedText.start(name, Lettering.LABEL, x + SAMPLE + 5, y));
            x += width + 16;
        }
    }

    private void colourBar(ColourBar bar) {
        double top = canvas.take(34) + 4;
        canvas.write(PlacedText.start(bar.title(), Lettering.LABEL, Canvas.MARGIN, top + 5));
        double left = Canvas.MARGIN + Lettering.LABEL.width(bar.title()) + RIGHT_MARGIN;
        double length = Canvas.WIDTH - Canvas.MARGIN - RIGHT_MARGIN - left;
        double block = length / bar.colours().size();
        for (int i = 0; i < bar.colours().size(); i++) {
            canvas.tile(
                    new Rectangle2D.Double(left + i * block, top, block, 10),
                    bar.colours().get(i));
        }
        double free = 0;
        for (ColourBar.Tick tick : bar.ticks()) {
            PlacedText text = PlacedText.middle(tick.label(), Lettering.SMALL, left + tick.value() * length, top + 22);
            if (text.left() > free) {
                canvas.rule(text.x(), top + 10, text.x(), top + 14, Palette.RULE);
                canvas.write(text);
                free = text.box(6).getBounds2D().getMaxX();
            }
        }
    }

    private void panels(List<Panel> panels, int columns) {
        int indent = panels.stream().mapToInt(PlotLayout::indent).max().orElseThrow();
        int pitch = (Canvas.WIDTH - RIGHT_MARGIN) / columns;
        double line = Lettering.HEADING.lineHeight();
        for (int first = 0; first < panels.size(); first += columns) {
            List<Panel> row = panels.subList(first, Math.min(panels.size(), first + columns));
            List<List<String>> headings = row.stream()
                    .map(panel -> Lettering.HEADING.wrap(panel.heading(), pitch - indent + 10, 2))
                    .toList();
            double headroom = AIR
                    + (line + 1) * headings.stream().mapToInt(List::size).max().orElseThrow();
            double top = canvas.take(headroom + row.get(0).height() + AIR) + headroom;
            for (int i = 0; i < row.size(); i++) {
                int left = i * pitch + indent;
                List<String> heading = headings.get(i);
                for (int k = 0; k < heading.size(); k++) {
                    double y = top - 13 - (heading.size() - 1 - k) * line;
                    canvas.write(PlacedText.start(heading.get(k), Lettering.HEADING, left, y));
                }
                Rectangle2D area = new Rectangle2D.Double(
                        left, top, pitch - indent, row.get(i).height());
                panel(new Frame(area, row.get(i)), i * pitch, first + i + columns >= panels.size());
            }
        }
        canvas.take(FOOT);
    }

    private void panel(Frame frame, double side, boolean lowest) {
        Panel panel = frame.panel();
        Rectangle2D area = frame.area();
        canvas.frames().add(frame);
        if (panel.grid() != null) {
            new GridPainter(canvas, frame, panel.grid()).draw();
        }
        canvas.draw(graphics -> new XChartPanel(frame, lowest).paint(graphics));
        canvas.stroke(area, Palette.RULE, new BasicStroke(1));
        double x = side + Canvas.MARGIN + Lettering.LABEL.size / 2.0;
        for (String line : titleLines(panel)) {
            canvas.write(PlacedText.middle(line, Lettering.LABEL, x, area.getCenterY())
                    .turned(-Math.PI / 2));
            x += Lettering.LABEL.lineHeight();
        }
        if (lowest) {
            canvas.write(
                    PlacedText.middle(panel.across().title(), Lettering.LABEL, area.getCenterX(), area.getMaxY() + 37));
        }
        for (Panel.Callout callout : panel.callouts()) {
            String words = Lettering.HEADING.shorten(callout.words(), area.getWidth() - AIR);
            double half = Lettering.HEADING.width(words) / 2 + 3;
            double centre = Math.max(area.getX() + half, Math.min(area.getMaxX() - half, frame.x(callout.x())));
            double y = Math.max(area.getY() + 10, Math.min(area.getMaxY() - 10, frame.y(callout.y())));
            PlacedText text =
                    new PlacedText(words, Lettering.HEADING, callout.colour(), centre, y, PlacedText.Anchor.MIDDLE, 0);
            canvas.fill(text.box(1.5), Palette.translucent(Palette.PAPER, 0.8));
            canvas.write(text);
        }
    }

    /** The room that a vertical axis needs. */
    private static int indent(Panel panel) {
        Ticks ticks = XChartPanel.ticksUp(panel);
        double widest = ticks.values().stream()
                .mapToDouble(value -> Lettering.LABEL.width(ticks.label(value)))
                .max()
                .orElse(0);
        return (int) Math.ceil(2 * Canvas.MARGIN + titleLines(panel).size() * Lettering.LABEL.lineHeight() + widest);
    }

    private static List<String> titleLines(Panel panel) {
        return Lettering.LABEL.wrap(panel.up().title(), panel.height() + 10, 2);
    }
}
