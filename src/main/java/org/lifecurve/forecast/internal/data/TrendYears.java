package org.lifecurve.forecast.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;

/** The tables that a trend goes through, and notes on any that it leaves out. */
public record TrendYears(List<ObservedYear> tables, List<Note> notes) {
    /** Looking this much further back finds a shock that was under way when the window opened. */
    private static final int RUN_UP = 10;

    /** The last years of a history, less any war or epidemic unless those are kept. */
    public static TrendYears of(ObservedHistory history, int window, boolean keepsShocks) {
        List<ObservedYear> all = history.tables();
        List<ObservedYear> tables = TrendWindow.of(all, window);
        if (keepsShocks) {
            return new TrendYears(tables, List.of());
        }
        List<Note> notes = new ArrayList<>();
        ShockYears found = new ShockYears(TrendWindow.of(all, window + RUN_UP));
        found.lastingSince()
                .ifPresent(year -> notes.add(Note.warning(
                                "lasting-jump",
                                "mortality jumped in " + year + " and has stayed high, which is taken to be lasting.")
                        .withRemedy(
                                "If it will pass, as a war does, leave those years out",
                                Setting.EXCLUDE,
                                year + ":" + history.origin())));
        SortedSet<Integer> shocks = found.years().tailSet(tables.get(0).year());
        List<ObservedYear> normal =
                tables.stream().filter(table -> !shocks.contains(table.year())).toList();
        if (shocks.isEmpty() || normal.size() < 2) {
            return new TrendYears(tables, notes);
        }
        notes.add(Note.information(
                        "shocks-left-out",
                        "mortality jumped in " + Numerals.runs(shocks)
                                + ", as in a war or an epidemic. The trend and its starting point leave that out.")
                .withRemedy("Keep it in", Setting.KEEP_SHOCKS));
        return new TrendYears(normal, notes);
    }
}
