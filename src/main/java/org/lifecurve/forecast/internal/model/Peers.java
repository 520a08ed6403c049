package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.peers.DeathGrid;
import org.lifecurve.forecast.internal.peers.LiLee;
import org.lifecurve.forecast.internal.peers.PeerModel;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Cuts a history to the grid that one of the peers' models takes, and fits the model to it. */
public final class Peers {
    /** A likelihood copes with the few deaths of the oldest, so these go further than Lee-Carter's 85. */
    public static final AgeRange WHOLE_LIFE = new AgeRange(0, 100);

    private Peers() {}

    public static Model alone(Function<DeathGrid, PeerModel> model, AgeRange usualAges) {
        return (history, company, settings) -> {
            List<ObservedYear> tables = settings.window(history.tables(), LeeCarter.USUAL_WINDOW);
            DeathGrid grid = grid(tables, usualAges, settings);
            return new PeerForecast(model.apply(grid), grid, tables, history.label(), settings, List.of());
        };
    }

    /** The group is every population with the same ages, in the years that all of them have. */
    public static Forecast inGroup(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        List<AgeInterval> rows = grid(settings.window(history.tables(), LeeCarter.USUAL_WINDOW), WHOLE_LIFE, settings)
                .rows();
        List<ObservedHistory> group = company.upTo(history.origin()).members().stream()
                .filter(other -> other.last().rates().intervals().containsAll(rows))
                .toList();
        if (group.size() < 2) {
            throw new BadInputException(
                            settings.method()
                                    + " needs two populations or more with the same ages, such as both sexes, and there is only this one.")
                    .withRemedy("Give another, or model it alone", "method", "lee-carter");
        }
        Set<Integer> shared = new TreeSet<>(years(history));
        group.forEach(other -> shared.retainAll(years(other)));
        List<ObservedYear> common = history.tables().stream()
                .filter(table -> shared.contains(table.year()))
                .toList();
        if (common.size() < DeathGrid.FEWEST) {
            throw new BadInputException(settings.method() + " needs " + DeathGrid.FEWEST
                            + " years that all the populations have, and they share " + common.size() + ".")
                    .withRemedy("Give populations of the same years", "year");
        }
        List<ObservedYear> tables = TrendWindow.of(
                common,
                Math.max(settings.find(ProjectionSettings.WINDOW).orElse(LeeCarter.USUAL_WINDOW), DeathGrid.FEWEST));
        int first = tables.get(0).year();
        List<DeathGrid> grids = group.stream()
                .map(member -> new DeathGrid(
                        settings.method(),
                        member.tables().stream()
                                .filter(table -> shared.contains(table.year()) && table.year() >= first)
                                .toList(),
                        rows,
                        settings.rules()))
                .toList();
        int place = group.stream().map(ObservedHistory::label).toList().indexOf(history.label());
        int last = tables.get(tables.size() - 1).year();
        List<Note> notes = last == history.last().year()
                ? List.of()
                : List.of(Note.warning(
                        "later-years-left-out",
                        "the years after " + last
                                + " are left out, since another population of the group lacks them."));
        return new PeerForecast(new LiLee(grids, place), grids.get(place), tables, history.label(), settings, notes);
    }

    private static DeathGrid grid(List<ObservedYear> tables, AgeRange usual, ProjectionSettings settings) {
        return DeathGrid.of(settings.method(), tables, settings.findAges().orElse(usual), settings.rules());
    }

    private static Set<Integer> years(ObservedHistory history) {
        return history.tables().stream().map(ObservedYear::year).collect(Collectors.toSet());
    }
}
