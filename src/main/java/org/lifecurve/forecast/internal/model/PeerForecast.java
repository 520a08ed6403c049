package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.peers.DeathGrid;
import org.lifecurve.forecast.internal.peers.PeerModel;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.DeathCount;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;

/** The rates of one of the peers' models, at its fitted ages. */
final class PeerForecast implements Forecast {
    /** Half as much again as a nation's yearly step. Beyond it an index's changes are mostly chance. */
    private static final double NOISIEST_INDEX = 0.045;

    private final PeerModel model;
    private final DeathGrid grid;
    private final Label label;
    private final ProjectionSettings settings;
    private final double[] jumpOff;
    private final List<Note> notes = new ArrayList<>();

    PeerForecast(
            PeerModel model,
            DeathGrid grid,
            List<ObservedYear> tables,
            Label label,
            ProjectionSettings settings,
            List<Note> more) {
        this.model = model;
        this.grid = grid;
        this.label = label;
        this.settings = settings;
        ObservedYear last = tables.get(tables.size() - 1);
        AgeSchedule fitted = modelled(last.year());
        this.jumpOff = IntStream.range(0, grid.size())
                .mapToDouble(row ->
                        AgeSchedule.hazard(last.schedule().over(grid.rows().get(row)))
                                / AgeSchedule.hazard(fitted.value(row)))
                .map(ratio -> settings.startsFromObserved() && ratio > 0 && Double.isFinite(ratio) ? ratio : 1)
                .toArray();
        notes.add(Note.information(
                "method",
                settings.method() + " at ages " + grid.ages() + ", from " + ObservedYear.describe(tables)
                        + ", starting from the " + (settings.startsFromObserved() ? "observed" : "fitted") + " rates: "
                        + model.describe() + "."));
        notes.addAll(model.notes());
        notes.addAll(more);
        if (grid.missing() > 0) {
            notes.add(Note.information(
                    "missing-cells",
                    "the fit leaves out " + Numerals.count(grid.missing(), "cell") + " with no rate or no exposure."));
        }
    }

    @Override
    public AgeSchedule schedule(int year) {
        return settings.startsFromObserved() ? modelled(year).times(row -> jumpOff[row]) : modelled(year);
    }

    @Override
    public PathRatios ratios(int year, long seed) {
        double[] central = hazards(model.at(year));
        double[] start = hazards(model.at(grid.year(grid.yearCount() - 1)));
        DeathCount[] deaths = IntStream.range(0, central.length)
                .mapToObj(row -> {
                    double exposure = grid.exposure(row, grid.yearCount() - 1);
                    return DeathCount.expected(
                            grid.rows().get(row).start(),
                            exposure > 0 ? exposure : Double.POSITIVE_INFINITY,
                            start[row],
                            central[row]);
                })
                .toArray(DeathCount[]::new);
        return (path, from, to, ratios) -> {
            KeyedRandom chance = KeyedRandom.of(seed).part(path);
            double[] drawn = hazards(model.draw(chance.part(0), year));
            KeyedRandom counts = chance.part(KeyedRandom.keyOf(label.sex())).part(year);
            for (int row = from; row < to; row++) {
                ratios[row] = drawn[row] / central[row] * deaths[row].ratio(counts, row);
            }
        };
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return Forecast.findReasonForNoPaths(settings.method(), grid.yearCount(), model.noise() > NOISIEST_INDEX);
    }

    @Override
    public List<ModelTerm> terms(List<Integer> years) {
        Terms terms = new Terms();
        model.addTerms(terms, years);
        return terms.toList();
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return IntStream.range(0, grid.yearCount())
                .map(grid::year)
                .boxed()
                .collect(Collectors.toMap(year -> year, this::modelled));
    }

    @Override
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    @Override
    public int span() {
        return grid.year(grid.yearCount() - 1) - grid.year(0);
    }

    private AgeSchedule modelled(int year) {
        return AgeSchedule.of(
                Rates.builder(label.withYear(year), grid.rows())
                        .column(model.measure(), model.at(year))
                        .build(),
                settings.rules());
    }

    private double[] hazards(double[] values) {
        return model.measure() == Measure.QX
                ? Arrays.stream(values).map(AgeSchedule::hazard).toArray()
                : values;
    }
}
