package org.lifecurve.internal.operation;

import java.io.File;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lifecurve.Attempt;
import org.lifecurve.Job;
import org.lifecurve.PopulationNames;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/** A country's folder often holds one population several times: as counts, as rates and as life tables. It should answer once. */
public final class FolderSeries {
    // Two forms of the same deaths differ in ex only by how they are grouped and closed.
    private static final double ALIKE = 0.5;

    private static final Comparator<List<Rates>> FULLNESS = Comparator.<List<Rates>, Boolean>comparing(
                    series -> series.get(0).label().basis() == Basis.PERIOD)
            .thenComparing(series -> series.get(0).hasCounts())
            .thenComparingInt(series -> series.get(0).intervals().size())
            .thenComparingInt(List::size);

    private FolderSeries() {}

    /** The tables, less each series that repeats a fuller one of the same place and sex from another file. */
    public static List<Input> fullest(List<Input> tables, PopulationNames names, Job job) {
        Map<List<Object>, Map<Label, List<Rates>>> places = tables.stream()
                .filter(Input.Observed.class::isInstance)
                .map(Input::rates)
                .collect(Collectors.groupingBy(
                        table -> List.of(
                                String.valueOf(new File(table.source()).getParent()),
                                names.place(table.label().table()),
                                table.label().sex()),
                        Collectors.groupingBy(FolderSeries::series, LinkedHashMap::new, Collectors.toList())));
        Set<Label> repeats = new HashSet<>();
        Set<String> files = new TreeSet<>();
        for (Map<Label, List<Rates>> place : places.values()) {
            List<Rates> fullest = Collections.max(place.values(), FULLNESS);
            place.forEach((label, other) -> {
                if (!other.get(0).source().equals(fullest.get(0).source()) && repeats(other, fullest)) {
                    repeats.add(label);
                    files.add(new File(other.get(0).source()).getName());
                }
            });
        }
        if (!files.isEmpty()) {
            job.note(Note.information(
                    "series-repeated",
                    "left out " + Numerals.list(files)
                            + ", where the folder has a fuller series. Name a file to use it."));
        }
        return tables.stream().filter(table -> !repeats.contains(series(table))).toList();
    }

    private static boolean repeats(List<Rates> series, List<Rates> fullest) {
        return series.get(0).label().basis() != fullest.get(0).label().basis()
                || series.stream()
                        .flatMap(table -> fullest.stream()
                                .filter(same ->
                                        same.label().year().equals(table.label().year()))
                                .flatMap(same -> Attempt.find(() -> gap(table, same)).stream()))
                        .limit(3)
                        .anyMatch(gap -> Math.abs(gap) < ALIKE);
    }

    private static double gap(Rates one, Rates other) {
        return Comparison.of(LifeTable.of(one), LifeTable.of(other)).gap(one.firstAge());
    }

    private static Label series(Labelled table) {
        return table.label().withYear(0);
    }
}
