package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Series.Role.ACTUAL;
import static org.lifecurve.chart.description.Series.Role.FORMULA;
import static org.lifecurve.chart.description.Series.Role.JUDGED;
import static org.lifecurve.chart.description.Series.Role.PROJECTED;

import java.util.ArrayList;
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
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Labelled;

/** Draws populations through the years: what happened, what the formulas give, and what is expected. */
final class TimeChart {
    private static final int MOST_MARKED = 40;
    private static final double INNER = 0.5;

    final Chart chart;
    final List<PopulationSeries> populations;
    private final LegendNames names;
    private final double level;
    private boolean plainFans;

    TimeChart(PastAndFuture timeline, FigureSettings view) {
        this.level = view.level(FigureSettings.PROJECTIONS);
        this.populations = PopulationSeries.of(timeline);
        this.chart = new Chart(LegendNames.yearAxis(populations.get(0)));
        this.names = view.names(populations);
        this.plainFans = populations.size() > 2 || level <= INNER;
    }

    /** Leaves out the inner band of each fan, for a panel in which many of them overlap. */
    void usePlainFans() {
        plainFans = true;
    }

    /** Draws every population in one panel, each in its own colour if there are few enough. */
    void compare(PanelDraft panel, Quantity quantity) {
        int count = populations.size();
        for (int i = 0; i < count; i++) {
            PopulationSeries one = populations.get(i);
            if (count <= Palette.DISTINCT.size()) {
                follow(panel, one, quantity, names.style(i), nameOf(one));
            } else {
                Points actual = quantity.over(one.actual);
                panel.add(
                        nameOf(one),
                        ACTUAL,
                        actual.size() > 0 ? actual : quantity.over(one.formulas),
                        Pen.faint(count));
                chart.note("Each line is the past of one of " + count + " populations, too many to name.");
            }
        }
    }

    /** Draws one quantity for one population, in the colour and symbol of this number. */
    void follow(PanelDraft panel, PopulationSeries population, Quantity quantity, int style, String name) {
        Pen line = Pen.solid(Palette.distinct(style), 1.5);
        Pen point = Pen.points(line.colour(), PointShape.distinct(style), panel.height < PanelDraft.MEDIUM ? 5 : 6);
        Track track = new Track(panel, name, quantity, line);
        chart.key(name, drawPast(track, population, point));
        track.mark(
                FORMULA,
                quantity.over(population.printed),
                point.as(Pen.Kind.RINGS).sized(point.size() + 1),
                "as printed");
        Points past = quantity.over(population.formulas);
        for (int i = 0; i < population.judged.size(); i++) {
            Points future = quantity.over(Input.all(population.judged.get(i).curves()));
            Pen pen = new Pen(Pen.Kind.POINTS_IN_FRONT, line.colour(), point.size() + 3, PointShape.judged(i));
            // A dotted line leads to the marks from the last formula before them, where the judgment started.
            Points before = past.where(at -> future.size() > 0 && past.x()[at] < future.x()[0]);
            Points lead = before.where(at -> at == before.size() - 1).followedBy(future);
            track.mark(JUDGED, lead, pen.as(Pen.Kind.DOTTED).sized(Pen.THIN), "");
            track.mark(JUDGED, future, pen, population.judged.get(i).name());
        }
        population.fans.forEach(fan -> project(track, fan));
    }

    String nameOf(Labelled population) {
        return names.own(population.label());
    }

    Plot figure(String title) {
        IntSummaryStatistics years = populations.stream()
                .flatMap(one -> Stream.concat(one.actual.stream(), one.formulas.stream()))
                .mapToInt(LegendNames::yearOf)
                .summaryStatistics();
        String span = LegendNames.years(populations.get(0), years.getMin(), years.getMax());
        return chart.figure(title, LegendNames.join(names.shared(), span));
    }

    /** One quantity of one population in one panel. */
    private record Track(PanelDraft panel, String name, Quantity quantity, Pen line) {
        /** The legend explains each kind of mark once, in grey. */
        void mark(Series.Role role, Points series, Pen pen, String source) {
            if (series.size() > 0) {
                panel.add(name, role, series, pen);
                PointShape symbol = role == JUDGED ? pen.symbol() : PointShape.CIRCLE;
                panel.chart.keyToKind(source, new Pen(pen.kind(), Palette.QUIET_INK, pen.size(), symbol));
            }
        }
    }

    /** Gives the pens that stand for the population in the legend. */
    private Pen[] drawPast(Track track, PopulationSeries population, Pen point) {
        Pen line = track.line;
        Points actual = track.quantity.over(population.actual);
        Points formula = track.quantity.over(population.formulas);
        int count = Math.max(actual.size(), formula.size());
        Pen dot = point.sized(Math.min(4.5, Pen.pointSize(count) - 0.6));
        boolean fitted = formula.size() > 0;
        if (actual.size() > 0 && fitted) {
            track.mark(ACTUAL, actual, dot, "actual");
            track.mark(FORMULA, formula, count > MOST_MARKED ? line.sized(Pen.THIN) : line, "formula");
            return new Pen[] {line, point};
        }
        Points values = fitted ? track.quantity.over(population.unprinted()) : actual;
        Series.Role role = fitted ? FORMULA : ACTUAL;
        // A key to the marks is needed only where there are marks of another kind.
        String source = population.printed.isEmpty() && population.judged.isEmpty() ? "" : fitted ? "fitted" : "actual";
        if (count > MOST_MARKED) {
            // Fitted year by year, a parameter jumps between minima, and a line through it is a thicket. Among many
            // populations, though, only a line can be followed.
            boolean yearByYear = population.formulas.stream()
                    .flatMap(member -> member.findFit().stream())
                    .anyMatch(fit -> !fit.isSmooth());
            Pen pen = yearByYear && track.quantity.isParameter() && populations.size() <= 2 ? dot : line;
            track.mark(role, values, pen, source);
            return new Pen[] {pen};
        }
        track.mark(role, fitted ? formula : actual, line, "");
        track.mark(role, values, populations.size() > 2 ? dot : point, source);
        return new Pen[] {line, point};
    }

    private void project(Track track, ProjectionFan fan) {
        Projection projection = fan.projection;
        Points centre = fan.centre(track.quantity);
        track.mark(PROJECTED, centre, track.line.as(Pen.Kind.DASHED), "projected by " + projection.method());
        if (track.quantity.isParameter() && !projection.projectsParameters()) {
            chart.note("The projected parameters are fitted to the projected rates, and have no interval.");
        }
        boolean cohort = projection.label().basis() == Basis.COHORT;
        chart.note("Each value is for " + (cohort ? "one generation." : "the period rates of one year."));
        // A footnote names no population, so it must hold for them all.
        List<String> shared = new ArrayList<>(projection.assumptions());
        populations.forEach(one -> one.fans.forEach(other -> shared.retainAll(other.projection.assumptions())));
        shared.forEach(chart::note);
        String outer = FigureNumerals.percent(level) + " interval";
        for (double width :
                centre.size() == 0 ? List.<Double>of() : plainFans ? List.of(level) : List.of(level, INNER)) {
            Points band = fan.band(track.quantity, width);
            track.panel.add(track.name, band, Pen.band(track.line.colour()));
            String words = plainFans ? outer : FigureNumerals.percent(INNER) + " and " + outer + "s";
            chart.keyToKind(band.size() == 0 ? "" : words, Pen.band(Palette.QUIET_INK));
        }
    }
}
