package org.lifecurve.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/**
 * Draws any number of tables by age. A few get a colour and a legend entry each. A long history is coloured by year,
 * with a panel for each population. Anything larger is a cloud of faint lines.
 */
final class Overlay {

    private static final int SHADES = 48;

    /** One table's series. Traces with the same label, such as a table and its fit, share a colour. */
    record Trace(Label label, Series series, Pen.Kind kind, String kindName) implements Labelled {}

    private final Chart chart = new Chart("Age");
    private final List<Trace> traces;
    private final String axisTitle;
    private final Axis.Scale scale;

    private Overlay(List<Trace> traces, String axisTitle, Axis.Scale scale) {
        this.traces = traces;
        this.axisTitle = axisTitle;
        this.scale = scale;
    }

    static Figure figure(String title, String axisTitle, Axis.Scale scale, List<Trace> traces, List<String> notes) {
        Overlay overlay = new Overlay(traces, axisTitle, scale);
        overlay.arrange();
        notes.forEach(overlay.chart::note);
        return overlay.chart.figure(title, new Names(traces).common());
    }

    private void arrange() {
        List<Label> labels = traces.stream().map(Trace::label).distinct().toList();
        List<List<Trace>> populations = History.populations(traces);
        IntSummaryStatistics years =
                labels.stream().flatMapToInt(label -> label.year().stream()).summaryStatistics();
        if (labels.size() <= Palette.DISTINCT.size()) {
            byName(labels);
            explainKinds();
            return;
        }
        if (years.getCount() == labels.size()
                && years.getMax() > years.getMin()
                && populations.size() <= Chart.MOST_IN_ONE_COLUMN) {
            byYear(populations, years.getMin(), years.getMax());
        } else {
            asCloud(labels.size());
        }
        if (traces.stream().anyMatch(trace -> trace.kind() == Pen.Kind.DASHED)) {
            chart.legend.add("projected", Pen.dashed(Palette.QUIET_INK));
        }
    }

    private void explainKinds() {
        if (traces.stream().map(Trace::kindName).distinct().count() > 1) {
            traces.forEach(trace -> chart.legend.add(
                    trace.kindName(), new Pen(trace.kind(), Palette.QUIET_INK, Pen.LINE, Symbol.CIRCLE)));
        }
    }

    private void byName(List<Label> labels) {
        Panel panel = panel("", Panel.TALL);
        Names names = new Names(traces);
        for (int i = 0; i < labels.size(); i++) {
            List<Pen> pens = new ArrayList<>();
            for (Trace trace : traces) {
                if (trace.label().equals(labels.get(i))) {
                    Pen pen = new Pen(trace.kind(), Palette.distinct(i), Pen.LINE, Symbol.distinct(i));
                    pens.add(
                            pen.marksPoints()
                                    ? pen.sized(Pen.pointSize(trace.series().size()))
                                    : pen);
                    panel.add(trace.series(), pens.get(pens.size() - 1));
                }
            }
            chart.legend.add(names.own(labels.get(i)), pens.toArray(Pen[]::new));
        }
    }

    private void byYear(List<List<Trace>> populations, int first, int last) {
        Axis years = new Axis(Names.yearAxis(traces.get(0)), Axis.Scale.WHOLE, first, last);
        chart.legend.add(new ColourBar(
                years.title(),
                IntStream.range(0, SHADES)
                        .mapToObj(i -> shade((i + 0.5) / SHADES))
                        .toList(),
                years.ticks(9).stream()
                        .map(tick -> new Axis.Tick(years.share(tick.value()), tick.label()))
                        .toList()));
        boolean alone = populations.size() == 1;
        List<Panel> panels = populations.stream()
                .map(population ->
                        panel(alone ? "" : new Names(population).common(), alone ? Panel.TALL : Panel.MEDIUM))
                .toList();
        for (int i = 0; i < panels.size(); i++) {
            for (Trace trace : populations.get(i)) {
                Color colour = shade(years.share(trace.label().year().orElseThrow()));
                panels.get(i)
                        .add(
                                trace.series(),
                                line(trace, colour, populations.get(i).size() > 30 ? Pen.THIN : 1.5));
            }
        }
        panels.forEach(panel -> panels.forEach(panel::matchRange));
    }

    private void asCloud(int count) {
        Panel panel = panel("", Panel.TALL);
        Color faint = Palette.translucent(Palette.distinct(0), Math.max(0.06, Math.min(0.6, 2.5 / Math.sqrt(count))));
        traces.forEach(trace -> panel.add(trace.series(), line(trace, faint, Pen.THIN)));
        chart.note("Each line is one of " + count + " tables, which are too many to name.");
    }

    /** Among many tables points would run together, so an observed table is a line too. */
    private static Pen line(Trace trace, Color colour, double width) {
        return (trace.kind() == Pen.Kind.DASHED ? Pen.dashed(colour) : Pen.solid(colour)).sized(width);
    }

    /** Stops short of the yellow end, which is faint as a line on white. */
    private static Color shade(double share) {
        return Palette.ordered(0.88 * (1 - share));
    }

    private Panel panel(String heading, int height) {
        return chart.add(new Panel(heading, axisTitle, scale, height));
    }
}
