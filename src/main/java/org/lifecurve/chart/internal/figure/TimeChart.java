package org.lifecurve.chart.internal.figure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Labelled;

/** Draws populations through the years: what happened, what the formulas give, and what is expected. */
final class TimeChart {
    private static final int MOST_MARKED = 40;
    private static final String KEY = Palette.QUIET_INK;

    final Chart chart;
    final List<PopulationSeries> populations;

    private final LegendNames names;
    private final double level;
    private boolean plainFans;
    private String whose = "";

    TimeChart(PastAndFuture timeline, FigureSettings view) {
        this.level = view.level(FigureSettings.PROJECTIONS);
        this.populations = PopulationSeries.of(timeline);
        this.chart = new Chart(LegendNames.yearAxis(populations.get(0)));
        this.names = view.names(populations);
    }

    /** Leaves out the inner band of each fan, for a panel in which many of them overlap. */
    void usePlainFans() {
        plainFans = true;
    }

    /** Draws every population in one panel, each in its own colour if there are few enough. */
    void compare(PanelDraft panel, TrackedQuantity quantity) {
        if (populations.size() > Palette.DISTINCT.size()) {
            Pen faint = Pen.faint(populations.size());
            for (PopulationSeries population : populations) {
                Points actual = quantity.over(population.actual);
                panel.add(
                        nameOf(population),
                        Series.Role.ACTUAL,
                        actual.size() > 0 ? actual : quantity.over(population.formulas),
                        faint);
            }
            chart.note("Each line is the past of one of " + populations.size() + " populations, too many to name.");
            return;
        }
        plainFans = populations.size() > 2;
        for (int i = 0; i < populations.size(); i++) {
            follow(panel, populations.get(i), quantity, names.style(i), nameOf(populations.get(i)));
        }
    }

    /** Draws one quantity for one population, in the colour and symbol of this number. */
    void follow(PanelDraft panel, PopulationSeries population, TrackedQuantity quantity, int style, String name) {
        whose = name;
        Pen line = Pen.solid(Palette.distinct(style)).sized(1.5);
        Pen point = Pen.points(line.colour(), PointShape.distinct(style), panel.height < PanelDraft.MEDIUM ? 5 : 6);
        chart.key(name, drawPast(panel, population, quantity, line, point));
        mark(
                panel,
                Series.Role.FORMULA,
                quantity.over(population.printed),
                point.as(Pen.Kind.RINGS).sized(point.size() + 1),
                "as printed");
        for (int i = 0; i < population.judged.size(); i++) {
            drawJudged(
                    panel,
                    population.judged.get(i),
                    quantity,
                    quantity.over(population.formulas),
                    new Pen(Pen.Kind.POINTS_IN_FRONT, line.colour(), point.size() + 3, PointShape.judged(i)));
        }
        population.fans.forEach(fan -> project(panel, fan, quantity, line));
    }

    String nameOf(Labelled population) {
        return names.own(population.label());
    }

    Plot figure(String title) {

        return chart.figure(title, LegendNames.join(names.shared(), years()));
    }

    /** Gives the pens that stand for the population in the legend. */
    private List<Pen> drawPast(
            PanelDraft panel, PopulationSeries population, TrackedQuantity quantity, Pen line, Pen point) {
        Points actual = quantity.over(population.actual);
        Points formula = quantity.over(population.formulas);
        boolean crowded = Math.max(actual.size(), formula.size()) > MOST_MARKED;
        Pen dot = point.sized(Math.min(4.5, Pen.pointSize(Math.max(actual.size(), formula.size())) - 0.6));
        if (actual.size() > 0 && formula.size() > 0) {
            mark(panel, Series.Role.ACTUAL, actual, dot, "actual");
            mark(panel, Series.Role.FORMULA, formula, crowded ? line.sized(Pen.THIN) : line, "formula");
            return List.of(line, point);
        }
        Points values = formula.size() > 0 ? quantity.over(population.unprinted()) : actual;
        Series.Role role = formula.size() > 0 ? Series.Role.FORMULA : Series.Role.ACTUAL;
        // A key to the marks is needed only where there are marks of another kind.
        String source = population.printed.isEmpty() && population.judged.isEmpty()
                ? ""
                : formula.size() > 0 ? "fitted" : "actual";
        if (crowded) {
            // Fitted year by year, a parameter jumps between minima, and a line through it is a thicket. Among many
            // populations, though, only a line can be followed.
            boolean jumpy = quantity.subject() == ProjectionFan.Subject.PARAMETERS
                    && populations.size() <= 2
                    && population.formulas.stream()
                            .anyMatch(member -> member.findFit()
                                    .filter(fit -> !fit.isSmooth())
                                    .isPresent());
            mark(panel, role, values, jumpy ? dot : line, source);
            return List.of(jumpy ? dot : line);
        }
        panel.add(whose, role, formula.size() > 0 ? formula : actual, line);
        mark(panel, role, values, populations.size() > 2 ? dot : point, source);
        return List.of(line, point);
    }

    /** A dotted line leads to the marks from the last formula before them, where the judgment started. */
    private void drawJudged(
            PanelDraft panel, PastAndFuture.Judged judged, TrackedQuantity quantity, Points past, Pen pen) {
        Points future = quantity.over(Input.all(judged.curves()));
        if (future.size() > 0) {
            Points before = past.where(i -> past.x()[i] < future.x()[0]);
            panel.add(
                    whose,
                    Series.Role.JUDGED,
                    before.where(i -> i == before.size() - 1).followedBy(future),
                    pen.as(Pen.Kind.DOTTED).sized(Pen.THIN));
            mark(panel, Series.Role.JUDGED, future, pen, judged.name());
        }
    }

    private String years() {
        IntSummaryStatistics years = populations.stream()
                .flatMap(population -> Stream.concat(population.actual.stream(), population.formulas.stream()))
                .flatMapToInt(member -> member.label().year().stream())
                .summaryStatistics();
        return LegendNames.years(populations.get(0), years.getMin(), years.getMax());
    }

    private void project(PanelDraft panel, ProjectionFan fan, TrackedQuantity quantity, Pen line) {
        mark(
                panel,
                Series.Role.PROJECTED,
                fan.centre(quantity),
                line.as(Pen.Kind.DASHED),
                "projected by " + fan.projection.method());
        if (quantity.subject() == ProjectionFan.Subject.PARAMETERS && !fan.projection.projectsParameters()) {
            chart.note("The projected parameters are fitted to the projected rates, and have no interval.");
        }
        chart.note(
                fan.projection.label().basis() == Basis.COHORT
                        ? "Each value is for one generation."
                        : "Each value is for the period rates of one year.");
        if (populations.size() <= 2) {
            fan.projection.assumptions().forEach(chart::note);
        }
        List<Points> bands =
                fan.bands(quantity, level).stream().limit(plainFans ? 1 : 2).toList();
        bands.forEach(band -> panel.add(whose, Series.Role.LIMITS, band, Pen.band(line.colour())));
        if (!bands.isEmpty()) {
            chart.keyToKind(
                    bands.size() > 1
                            ? FigureNumerals.percent(ProjectionFan.INNER) + " and " + FigureNumerals.percent(level)
                                    + " intervals"
                            : FigureNumerals.percent(level) + " interval",
                    Pen.band(KEY));
        }
    }

    private void mark(PanelDraft panel, Series.Role role, Points series, Pen pen, String source) {
        if (series.size() > 0) {
            panel.add(whose, role, series, pen);
            chart.keyToKind(source, key(pen));
        }
    }

    /** The legend explains each kind of mark once, in grey. */
    private static Pen key(Pen pen) {
        PointShape symbol = pen.kind() == Pen.Kind.POINTS_IN_FRONT ? pen.symbol() : PointShape.CIRCLE;
        return new Pen(pen.kind(), KEY, pen.size(), symbol);
    }
}
