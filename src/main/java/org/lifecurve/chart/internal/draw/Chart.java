package org.lifecurve.chart.internal.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.rates.BadInputException;

/** Gathers the panels, legend and notes of a {@link Plot}, which share a horizontal axis. */
public final class Chart {
    public static final int MOST_IN_ONE_COLUMN = 4;

    private final String across;
    private final List<PanelDraft> panels = new ArrayList<>();
    private final Map<String, Plot.Key> names = new LinkedHashMap<>();
    private final Map<String, Plot.Key> kinds = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable ColourBar bar;
    private boolean twoColumns;

    public Chart(String across) {
        this.across = across;
    }

    public Chart inTwoColumns() {
        twoColumns = true;
        return this;
    }

    public PanelDraft panel(String id, String heading, String axis, Axis.Scale scale, int height) {
        PanelDraft panel = new PanelDraft(this, id, heading, axis, scale, height);
        panels.add(panel);
        return panel;
    }

    /** Adds an entry to the legend, unless its name is empty or there already. */
    public void key(String name, Pen... pens) {
        names.putIfAbsent(name, new Plot.Key(name, List.of(pens)));
    }

    /** The same on the second row, which explains the kinds of mark. */
    public void keyToKind(String name, Pen pen) {
        kinds.putIfAbsent(name, new Plot.Key(name, List.of(pen)));
    }

    public void key(ColourBar colours) {
        bar = colours;
    }

    /** Adds a footnote, unless it is empty or there already. */
    public void note(String note) {
        notes.add(note);
    }

    /** Gives the panels one range, so that they can be compared by eye. */
    public void matchRanges() {
        double[] all = panels.stream().flatMapToDouble(PanelDraft::shown).toArray();
        panels.forEach(panel -> panel.include(all));
    }

    public void dropEmptyPanels() {
        panels.removeIf(PanelDraft::isEmpty);
    }

    public boolean isEmpty() {
        return panels.stream().allMatch(PanelDraft::isEmpty);
    }

    public Plot figure(String title, String subtitle) {
        if (isEmpty()) {
            throw new BadInputException("there is nothing to draw: every value is missing, outside the ages chosen,"
                            + " or zero on a log scale. Check the input.")
                    .withRemedy("Choose other ages", "ages");
        }
        Axis shared = Axis.around(across, Axis.Scale.WHOLE, panels.stream().flatMapToDouble(PanelDraft::xs));
        names.remove("");
        kinds.remove("");
        notes.remove("");
        return new Plot(
                title,
                subtitle,
                List.of(List.copyOf(names.values()), List.copyOf(kinds.values())),
                bar,
                twoColumns || panels.size() > MOST_IN_ONE_COLUMN ? 2 : 1,
                panels.stream().map(panel -> panel.finish(shared)).toList(),
                List.copyOf(notes));
    }
}
