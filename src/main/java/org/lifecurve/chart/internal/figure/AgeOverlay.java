package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
    record Trace(Label label, Points series, Pen.Kind kind, String kindName) implements Labelled {
        Series.Role role() {
            return switch (kindName) {
                case "formula" -> Series.Role.FORMULA;
                case "projected" -> Series.Role.PROJECTED;
                default -> kind == Pen.Kind.BAND ? Series.Role.LIMITS : Series.Role.ACTUAL;
            };
        }
    }

    private final Chart chart = new Chart("Age");
    private final List<Trace> traces;
    private final String axisTitle;
    private final Axis.Scale scale;
    private final FigureSettings view;

    private AgeOverlay(List<Trace> traces, String axisTitle, Axis.Scale scale, FigureSettings view) {
        this.view = view;
        this.traces = traces;
        this.axisTitle = axisTitle;
        this.scale = scale;
    }

    static Plot figure(
            String title,
            String axisTitle,
            Axis.Scale scale,
            List<Trace> traces,
            List<String> notes,
            FigureSettings view) {
        AgeOverlay overlay = new AgeOverlay(traces, axisTitle, scale, view);
        String subtitle = overlay.arrange();
        notes.forEach(overlay.chart::note);
        return overlay.chart.figure(title, subtitle);
    }

    /** Gives the subtitle: whatever the legend and the headings leave unsaid. */
    private String arrange() {
        String subtitle = view.names(traces).common();
        List<Label> labels = traces.stream().map(Trace::label).distinct().toList();
        List<List<Trace>> populations = History.populations(traces);
        IntSummaryStatistics years =
                labels.stream().flatMapToInt(label -> label.year().stream()).summaryStatistics();
        if (labels.size() <= Palette.DISTINCT.size()) {
            byName(labels);
            explainKinds();
            return subtitle;
        }
        if (years.getCount() == labels.size()
                && years.getMax() > years.getMin()
                && populations.size() <= Chart.MOST_IN_ONE_COLUMN) {
            subtitle = byYear(populations, years.getMin(), years.getMax());
        } else {
            asCloud(labels.size());
        }
        traces.stream()
                .filter(trace -> trace.kind() == Pen.Kind.DASHED)
                .forEach(trace -> chart.keyToKind(trace.kindName(), Pen.dashed(Palette.QUIET_INK)));
        return subtitle;
    }

    /** One kind of line needs no key, but a band does. */
    private void explainKinds() {
        List<Trace> named =
                traces.stream().filter(trace -> !trace.kindName().isEmpty()).toList();
        boolean oneLine = named.stream()
                        .filter(trace -> trace.kind() != Pen.Kind.BAND)
                        .map(Trace::kindName)
                        .distinct()
                        .count()
                == 1;

        named.stream()
                .filter(trace -> !oneLine || trace.kind() == Pen.Kind.BAND)
                .forEach(trace -> chart.keyToKind(trace.kindName(), pen(trace, Palette.QUIET_INK, PointShape.CIRCLE)));
    }

    private void byName(List<Label> labels) {
        PanelDraft panel = panel("", PanelDraft.TALL);
        LegendNames names = view.names(traces);
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            List<Trace> own =
                    traces.stream().filter(trace -> trace.label().equals(label)).toList();
            List<Pen> sample = new ArrayList<>();
            for (Trace trace : own) {
                for (Pen pen : pens(trace, names.style(i), own.size() == 1)) {
                    panel.add(names.own(label), trace.role(), trace.series(), pen);
                    sample.add(pen);
                }
            }
            chart.key(names.own(label), sample);
        }
    }

    /** Points are joined unless a formula runs through them, and a line through few values has them marked. */
    private static List<Pen> pens(Trace trace, int style, boolean alone) {
        Pen pen = pen(trace, Palette.distinct(style), PointShape.distinct(style));
        if (trace.kind() == Pen.Kind.POINTS && alone) {
            return List.of(Pen.solid(pen.colour()).sized(Pen.THIN), pen.sized(pen.size() - 0.6));
        }
        return trace.kind() == Pen.Kind.SOLID && trace.series().size() <= MOST_MARKED
                ? List.of(pen, Pen.points(pen.colour(), PointShape.distinct(style), 5))
                : List.of(pen);
    }

    private static Pen pen(Trace trace, String colour, PointShape symbol) {
        return switch (trace.kind()) {
            case BAND -> Pen.band(colour);
            case POINTS ->
                Pen.points(colour, symbol, Pen.pointSize(trace.series().size()));
            default -> Pen.solid(colour).as(trace.kind());
        };
    }

    private String byYear(List<List<Trace>> populations, int first, int last) {
        Axis years = new Axis(LegendNames.yearAxis(traces.get(0)), Axis.Scale.WHOLE, first, last);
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
        for (List<Trace> population : populations) {
            PanelDraft panel = panel(
                    names.own(history(population).label()),
                    populations.size() == 1 ? PanelDraft.TALL : PanelDraft.MEDIUM);
            population.stream()
                    .sorted(Comparator.comparingInt(LegendNames::yearOf))
                    .forEach(trace -> {
                        Pen pen = Pen.solid(shade(years.share(LegendNames.yearOf(trace))));
                        addLine(panel, trace, pen.sized(population.size() > 30 ? Pen.THIN : 1.5));
                    });
        }
        chart.matchRanges();
        return LegendNames.join(names.shared(), LegendNames.years(traces.get(0), first, last));
    }

    /** One trace a year, which is enough to name the population. */
    private static History<Trace> history(List<Trace> population) {
        Map<Integer, Trace> byYear = new TreeMap<>();
        population.forEach(trace -> byYear.putIfAbsent(LegendNames.yearOf(trace), trace));
        return History.of(List.copyOf(byYear.values()));
    }

    private void asCloud(int count) {
        PanelDraft panel = panel("", PanelDraft.TALL);
        traces.forEach(trace -> addLine(panel, trace, Pen.faint(count)));
        chart.note("Each line is one of " + count + " tables, which are too many to name.");
    }

    /** Among many tables points and bands would run together, so only lines are drawn. */
    private void addLine(PanelDraft panel, Trace trace, Pen solid) {
        if (trace.kind() != Pen.Kind.BAND) {
            panel.add(
                    view.name(trace),
                    trace.role(),
                    trace.series(),
                    trace.kind() == Pen.Kind.POINTS ? solid : solid.as(trace.kind()));
        }
    }

    /** Stops short of the yellow end, which is faint as a line on white. */
    private static String shade(double share) {
        return Palette.ordered(0.88 * (1 - share));
    }

    private PanelDraft panel(String heading, int height) {
        return chart.panel("by-age", heading, axisTitle, scale, height);
    }
}
