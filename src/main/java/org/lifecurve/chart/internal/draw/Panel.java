package org.lifecurve.chart.internal.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The series that share one vertical axis. A factory fills it, and after that it is only read. */
public final class Panel {
    public static final int TALL = 320;
    public static final int MEDIUM = 230;
    public static final int SHORT = 130;

    record Layer(Points series, Pen pen) {}

    public final int height;
    private final String heading;
    private final String title;
    private final Axis.Scale scale;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Double> shown = new ArrayList<>();
    private final List<Double> references = new ArrayList<>();
    private boolean linearIfNarrow;

    public Panel(String heading, String title, Axis.Scale scale, int height) {
        this.heading = heading;
        this.title = title;
        this.scale = scale;
        this.height = height;
    }

    public Panel(String title, Axis.Scale scale, int height) {
        this("", title, scale, height);
    }

    /** Gives up a log scale that would not span enough to be recognised as one. */
    public Panel linearIfNarrow() {
        linearIfNarrow = true;
        return this;
    }

    /** Adds a series, and widens the axis to hold it. */
    public void add(Points series, Pen pen) {
        addCropped(series, pen);
        var range = series.ys().filter(scale::shows).summaryStatistics();
        if (range.getCount() > 0) {
            include(range.getMin());
            include(range.getMax());
        }
    }

    /** Adds a series that may run off the panel, such as a term that falls to nothing. */
    public void addCropped(Points series, Pen pen) {
        Points drawn = pen.fills() ? series : series.map(y -> scale.shows(y) ? y : Double.NaN);
        if (drawn.ys().anyMatch(scale::shows)) {
            layers.add(new Layer(drawn, pen));
            if (!pen.fills() && !pen.marksPoints()) {
                addCropped(drawn.isolated(), Pen.points(pen.colour(), PointShape.CIRCLE, 2 * pen.size()));
            }
        }
    }

    public void include(double value) {
        shown.add(value);
    }

    /** Rules a line across the panel, such as zero among residuals. */
    public void reference(double value) {
        include(value);
        references.add(value);
    }

    void includeRangeOf(Panel other) {
        shown.addAll(List.copyOf(other.shown));
    }

    public boolean isEmpty() {
        return layers.isEmpty();
    }

    DoubleStream xs() {
        return layers.stream().flatMapToDouble(layer -> layer.series().xs());
    }

    Axis axis() {
        Axis axis = axis(title, scale);
        if (!linearIfNarrow || scale != Axis.Scale.LOG) {
            return axis;
        }
        return axis.spansDecades()
                ? axis(title.isEmpty() ? "" : title + " (log scale)", scale)
                : axis(title, Axis.Scale.LINEAR);
    }

    private Axis axis(String words, Axis.Scale chosen) {
        return Axis.around(words, chosen, shown.stream().mapToDouble(Double::doubleValue));
    }

    List<String> headingLines(double width) {
        return Lettering.HEADING.wrap(heading, width + Frame.RIGHT_MARGIN - Canvas.MARGIN, 2);
    }

    void draw(Canvas canvas, Frame frame) {
        List<String> lines = headingLines(frame.area().getWidth());
        for (int i = 0; i < lines.size(); i++) {
            double rise = 13 + (lines.size() - 1 - i) * Lettering.HEADING.lineHeight();
            canvas.write(PlacedText.start(
                    lines.get(i),
                    Lettering.HEADING,
                    frame.area().getX(),
                    frame.area().getY() - rise));
        }
        frame.drawGrid(canvas);
        for (double value : references) {
            canvas.rule(frame.area().getX(), frame.y(value), frame.area().getMaxX(), frame.y(value), Palette.RULE);
        }
        List<Layer> inOrder = layers.stream()
                .sorted(Comparator.comparing(layer -> layer.pen().kind()))
                .toList();
        canvas.within(frame, () -> XChartPlotter.series(canvas, frame, inOrder));
        frame.drawBorderAndSide(canvas);
    }
}
