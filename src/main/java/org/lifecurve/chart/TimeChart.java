package org.lifecurve.chart;

import java.awt.Color;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.rates.Labelled;

/** Draws populations through the years: what happened, what the formulas give, and what is expected. */
final class TimeChart {
    private static final int MOST_MARKED = 40;
    private static final Color KEY = Palette.QUIET_INK;

    final Chart chart;
    final List<Population> populations;
    private final Legend sources = new Legend();
    private final Names names;
    private final double level;
    private boolean plainFans;

    TimeChart(Timeline timeline, View view) {
        this.level = view.level(View.PROJECTIONS);
        this.populations = Population.of(timeline);
        this.chart = new Chart(Names.yearAxis(populations.get(0)));
        this.names = new Names(populations);
    }

    /** Leaves out the inner band of each fan, for a panel in which many of them overlap. */
    void usePlainFans() {
        plainFans = true;
    }

    /** Draws every population in one panel, each in its own colour if there are few enough. */
    void compare(Panel panel, Quantity quantity) {
        if (populations.size() > Palette.DISTINCT.size()) {
            Pen faint = Pen.faint(populations.size());
            for (Population population : populations) {
                Series actual = quantity.over(population.actual);
                panel.add(actual.size() > 0 ? actual : quantity.over(population.formulas), faint);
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
    void follow(Panel panel, Population population, Quantity quantity, int style, String name) {
        Pen line = Pen.solid(Palette.distinct(style)).sized(1.5);
        Pen point = Pen.points(line.colour(), Symbol.distinct(style), panel.height < Panel.MEDIUM ? 5 : 6);
        chart.legend.add(name, drawPast(panel, population, quantity, line, point));
        mark(panel, quantity.over(population.printed), point.as(Pen.Kind.RINGS).sized(point.size() + 1), "as printed");
        for (int i = 0; i < population.judged.size(); i++) {
            drawJudged(
                    panel,
                    population.judged.get(i),
                    quantity,
                    quantity.over(population.formulas),
                    new Pen(Pen.Kind.POINTS_IN_FRONT, line.colour(), point.size() + 3, Symbol.judged(i)));
        }
        population.fans.forEach(fan -> project(panel, fan, quantity, line));
    }

    String nameOf(Labelled population) {
        return names.own(population.label());
    }

    Figure figure(String title) {
        chart.legend.addRow(sources);
        return chart.figure(title, Names.join(names.shared(), years()));
    }

    /** Gives the pens that stand for the population in the legend. */
    private List<Pen> drawPast(Panel panel, Population population, Quantity quantity, Pen line, Pen point) {
        Series actual = quantity.over(population.actual);
        Series formula = quantity.over(population.formulas);
        boolean crowded = Math.max(actual.size(), formula.size()) > MOST_MARKED;
        Pen dot = point.sized(Math.min(4.5, Pen.pointSize(Math.max(actual.size(), formula.size())) - 0.6));
        if (actual.size() > 0 && formula.size() > 0) {
            mark(panel, actual, dot, "actual");
            mark(panel, formula, crowded ? line.sized(Pen.THIN) : line, "formula");
            return List.of(line, point);
        }
        Series values = formula.size() > 0 ? quantity.over(population.unprinted()) : actual;
        String source = formula.size() > 0 ? "fitted" : "actual";
        if (crowded) {
            // A parameter jumps between minima from year to year, and a line through it would be a thicket.
            Pen pen = quantity.subject() == Fan.Subject.PARAMETERS ? dot : line;
            mark(panel, values, pen, source);
            return List.of(pen);
        }
        panel.add(formula.size() > 0 ? formula : actual, line);
        mark(panel, values, point, source);
        return List.of(line, point);
    }

    /** A dotted line leads to the marks from the last formula before them, where the judgment started. */
    private void drawJudged(Panel panel, Timeline.Judged judged, Quantity quantity, Series past, Pen pen) {
        Series future = quantity.over(judged.curves());
        if (future.size() > 0) {
            Series before = past.where(i -> past.x()[i] < future.x()[0]);
            panel.add(
                    before.where(i -> i == before.size() - 1).followedBy(future),
                    pen.as(Pen.Kind.DOTTED).sized(Pen.THIN));
            mark(panel, future, pen, judged.name());
        }
    }

    private String years() {
        IntSummaryStatistics years = populations.stream()
                .flatMap(population -> Stream.concat(population.actual.stream(), population.formulas.stream()))
                .flatMapToInt(member -> member.label().year().stream())
                .summaryStatistics();
        return Names.years(populations.get(0), years.getMin(), years.getMax());
    }

    private void project(Panel panel, Fan fan, Quantity quantity, Pen line) {
        mark(panel, fan.centre(quantity), line.as(Pen.Kind.DASHED), "projected by " + fan.projection.method());
        if (quantity.subject() == Fan.Subject.PARAMETERS && !fan.projection.projectsParameters()) {
            chart.note("The projected parameters are fitted to the projected rates, and have no interval.");
        }
        List<Series> bands =
                fan.bands(quantity, level).stream().limit(plainFans ? 1 : 2).toList();
        bands.forEach(band -> panel.add(band, Pen.band(line.colour())));
        if (!bands.isEmpty()) {
            sources.add(
                    bands.size() > 1
                            ? Numerals.percent(Fan.INNER) + " and " + Numerals.percent(level) + " intervals"
                            : Numerals.percent(level) + " interval",
                    Pen.band(KEY));
        }
    }

    private void mark(Panel panel, Series series, Pen pen, String source) {
        if (series.size() > 0) {
            panel.add(series, pen);
            sources.add(source, key(pen));
        }
    }

    /** The legend explains each kind of mark once, in grey. */
    private static Pen key(Pen pen) {
        Symbol symbol = pen.symbol().isJudged() ? pen.symbol() : Symbol.CIRCLE;
        return new Pen(pen.kind(), KEY, pen.size(), symbol);
    }
}
