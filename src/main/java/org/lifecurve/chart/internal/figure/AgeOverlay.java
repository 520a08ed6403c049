package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/**
 * Draws any number of tables by age. A few get a colour and a legend entry each. A long history is coloured by year,
 * with a panel for each population. Anything larger is a cloud of faint lines.
 */
final class AgeOverlay {
    private static final int SHADES = 48;
    private static final int MOST_MARKED = 30;

    /** One table's series. Traces with the same label, such as a table and its fit, share a colour. */
    private record Trace(Label label, Series.Role role, Points series, Pen.Kind kind, String kindName)
            implements Labelled {
        Pen pen(String colour, PointShape symbol) {
            double size = kind == Pen.Kind.POINTS ? Pen.pointSize(series.size()) : 2;
            return kind == Pen.Kind.BAND ? Pen.band(colour) : new Pen(kind, colour, size, symbol);
        }
    }

    final Chart chart = new Chart("Age");
    private final List<Trace> traces = new ArrayList<>();
    private final String axis;
    private final Axis.Scale scale;
    private final FigureSettings view;

    AgeOverlay(String axis, Axis.Scale scale, FigureSettings view) {
        this.axis = axis;
        this.scale = scale;
        this.view = view;
    }

    /** Adds a series, with what the legend calls its kind of mark. */
    void add(Label label, Series.Role role, Points series, Pen.Kind kind, String kindName) {
        traces.add(new Trace(label, role, series, kind, kindName));
    }

    Plot figure(String title) {
        List<Label> labels = traces.stream().map(Trace::label).distinct().toList();
        LegendNames names = view.names(traces);
        boolean few = labels.size() <= Palette.DISTINCT.size();
        // One kind of line needs no key, but a band does. Among many tables, only projections are told apart.
        long lineKinds = traces.stream()
                .filter(trace -> trace.kind != Pen.Kind.BAND && !trace.kindName.isEmpty())
                .map(Trace::kindName)
                .distinct()
                .count();
        traces.stream()
                .filter(trace -> few ? lineKinds != 1 || trace.kind == Pen.Kind.BAND : trace.kind == Pen.Kind.DASHED)
                .forEach(trace -> chart.keyToKind(trace.kindName, trace.pen(Palette.QUIET_INK, PointShape.CIRCLE)));
        List<List<Trace>> populations = History.populations(traces);
        IntSummaryStatistics years =
                labels.stream().flatMapToInt(label -> label.year().stream()).summaryStatistics();
        boolean dated = years.getCount() == labels.size() && years.getMax() > years.getMin();
        if (!few && dated && populations.size() <= Chart.MOST_IN_ONE_COLUMN) {
            return chart.figure(title, byYear(populations, years.getMin(), years.getMax()));
        }
        PanelDraft panel = chart.panel("by-age", "", axis, scale, PanelDraft.TALL);
        if (few) {
            labels.forEach(label -> byName(panel, label, names.own(label), names.style(labels.indexOf(label))));
        } else {
            traces.forEach(trace -> addLine(panel, trace, Pen.faint(labels.size())));
            chart.note("Each line is one of " + labels.size() + " tables, which are too many to name.");
        }
        return chart.figure(title, names.common());
    }

    /** Points are joined unless a formula runs through them, and a line through few values has them marked. */
    private void byName(PanelDraft panel, Label label, String name, int style) {
        List<Trace> own =
                traces.stream().filter(trace -> trace.label.equals(label)).toList();
        List<Pen> sample = new ArrayList<>();
        for (Trace trace : own) {
            Pen pen = trace.pen(Palette.distinct(style), PointShape.distinct(style));
            List<Pen> pens = List.of(pen);
            if (trace.kind == Pen.Kind.POINTS && own.size() == 1) {
                pens = List.of(Pen.solid(pen.colour(), Pen.THIN), pen.sized(pen.size() - 0.6));
            } else if (trace.kind == Pen.Kind.SOLID && trace.series.size() <= MOST_MARKED) {
                pens = List.of(pen, pen.as(Pen.Kind.POINTS).sized(5));
            }
            pens.forEach(each -> panel.add(name, trace.role, trace.series, each));
            sample.addAll(pens);
        }
        chart.key(name, sample.toArray(Pen[]::new));
    }

    /** Gives the subtitle: whatever the headings leave unsaid. */
    private String byYear(List<List<Trace>> populations, int first, int last) {
        Axis years = Axis.across(LegendNames.yearAxis(traces.get(0)), first, last);
        Ticks ticks = Ticks.of(years, 9);
        chart.key(new ColourBar(
                years.title(),
                IntStream.range(0, SHADES)
                        .mapToObj(i -> shade((i + 0.5) / SHADES))
                        .toList(),
                ticks.values().stream()
                        .map(tick -> new ColourBar.Tick(years.share(tick), ticks.label(tick)))
                        .toList()));
        LegendNames names =
                view.names(populations.stream().map(AgeOverlay::history).toList());
        int height = populations.size() == 1 ? PanelDraft.TALL : PanelDraft.MEDIUM;
        for (List<Trace> population : populations) {
            PanelDraft panel =
                    chart.panel("by-age", names.own(history(population).label()), axis, scale, height);
            double width = population.size() > MOST_MARKED ? Pen.THIN : 1.5;
            population.stream()
                    .sorted(Comparator.comparingInt(LegendNames::yearOf))
                    .forEach(one -> addLine(panel, one, Pen.solid(shade(years.share(LegendNames.yearOf(one))), width)));
        }
        chart.matchRanges();
        return LegendNames.join(names.shared(), LegendNames.years(traces.get(0), first, last));
    }

    /** One trace a year, which is enough to name the population. */
    private static History<Trace> history(List<Trace> population) {
        Set<Integer> seen = new HashSet<>();
        return History.of(population.stream()
                .filter(trace -> seen.add(LegendNames.yearOf(trace)))
                .toList());
    }

    /** Among many tables points and bands would run together, so only lines are drawn. */
    private void addLine(PanelDraft panel, Trace trace, Pen solid) {
        if (trace.kind != Pen.Kind.BAND) {
            Pen pen = trace.kind == Pen.Kind.POINTS ? solid : solid.as(trace.kind);
            panel.add(view.name(trace), trace.role, trace.series, pen);
        }
    }

    /** Stops short of the yellow end, which is faint as a line on white. */
    private static String shade(double share) {
        return Palette.ordered(0.88 * (1 - share));
    }
}
