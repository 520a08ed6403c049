package org.lifecurve.chart.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;

/** Gathers the series of a {@link Panel}, and the range that holds them. */
public final class PanelDraft {
    public static final int TALL = 320;
    public static final int MEDIUM = 230;
    public static final int SHORT = 130;

    public final Chart chart;
    public final int height;
    private final String id;
    private final String heading;
    private final String title;
    private final Axis.Scale scale;
    private final List<Series> series = new ArrayList<>();
    private final DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
    private final List<Double> rules = new ArrayList<>();
    private final List<Panel.Callout> callouts = new ArrayList<>();
    private boolean linearIfNarrow;
    private @Nullable Grid grid;

    PanelDraft(Chart chart, String id, String heading, String title, Axis.Scale scale, int height) {
        this.chart = chart;
        this.id = id;
        this.heading = heading;
        this.title = title;
        this.scale = scale;
        this.height = height;
    }

    /** The height of each of this many panels in one figure. */
    public static int heightOf(int count) {
        return count == 1 ? TALL : count == 2 ? MEDIUM + 20 : SHORT + 30;
    }

    /** Gives up a log scale that spans less than a decade or so, and says when it has one. */
    public PanelDraft linearIfNarrow() {
        linearIfNarrow = true;
        return this;
    }

    /** Adds a series, and names it in the legend. */
    public void plot(String name, Series.Role role, Points points, Pen pen) {
        add(name, role, points, pen);
        chart.key(name, pen);
    }

    public void plot(String name, Points points, Pen pen) {
        plot(name, Series.Role.OTHER, points, pen);
    }

    /** Adds a band of limits, or a series that has no special role. */
    public void add(String name, Points points, Pen pen) {
        add(name, pen.kind() == Pen.Kind.BAND ? Series.Role.LIMITS : Series.Role.OTHER, points, pen);
    }

    /** Adds a series, and widens the axis to hold it. */
    public void add(String name, Series.Role role, Points points, Pen pen) {
        addCropped(name, role, points, pen);
        include(points.y());
        include(points.upper());
    }

    /** Adds a series that may run off the panel, such as a term that falls to nothing. */
    public void addCropped(String name, Series.Role role, Points points, Pen pen) {
        Points drawn = pen.fills() ? points : points.map(y -> scale.shows(y) ? y : Double.NaN);
        if (DoubleStream.concat(drawn.ys(), Arrays.stream(drawn.upper())).anyMatch(scale::shows)) {
            series.add(new Series(name, role, pen, drawn.x(), drawn.y(), drawn.upper()));
            if (!pen.fills() && !pen.marksPoints() && pen.kind() != Pen.Kind.BARS) {
                addCropped(name, role, drawn.isolated(), Pen.points(pen.colour(), PointShape.CIRCLE, 2 * pen.size()));
            }
        }
    }

    public void include(double... values) {
        Arrays.stream(values).filter(scale::shows).forEach(shown);
    }

    /** Rules a line across the panel, such as zero among residuals. */
    public void reference(double value) {
        include(value);
        rules.add(value);
    }

    public void label(String words, double x, double y, String colour) {
        callouts.add(new Panel.Callout(words, x, y, colour));
    }

    /** Lays a grid under the series. Its edges are then the panel's. */
    public void fill(Grid values) {
        grid = values;
    }

    public boolean isEmpty() {
        return series.isEmpty() && grid == null;
    }

    DoubleStream shown() {
        return DoubleStream.of(shown.getMin(), shown.getMax());
    }

    DoubleStream xs() {
        return series.stream().flatMapToDouble(one -> Arrays.stream(one.x()));
    }

    Panel finish(Axis across) {
        Axis up = Axis.around(title, scale, shown());
        if (linearIfNarrow && scale == Axis.Scale.LOG) {
            up = up.high() > 8 * up.low()
                    ? Axis.around(title.isEmpty() ? "" : title + " (log scale)", scale, shown())
                    : Axis.around(title, Axis.Scale.LINEAR, shown());
        }
        return new Panel(
                id,
                heading,
                grid == null ? across : Axis.across(across.title(), grid.x()),
                grid == null ? up : Axis.across(title, grid.y()),
                height,
                series.stream()
                        .sorted(Comparator.comparing(one -> one.pen().kind()))
                        .toList(),
                List.copyOf(rules),
                grid,
                List.copyOf(callouts));
    }
}
