package org.lifecurve.forecast.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.JumpOff;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/**
 * What was chosen about a projection, and the choices that every method shares.
 *
 * @param method the method's name, for messages
 */
public record ProjectionSettings(String method, Map<Choice<?>, Object> chosen) {
    public static final Choice<TableRules> RULES = Choice.ofModel();
    public static final Choice<FitChoices> FITTING = Choice.ofModel();
    public static final Choice<Fitter> FITTER = Choice.ofModel();
    public static final Choice<Set<Integer>> EXCLUDED = Choice.ofModel();
    public static final Choice<Integer> WINDOW = Choice.ofModel();
    public static final Choice<JumpOff> JUMP_OFF = Choice.ofModel();
    public static final Choice<Integer> SIMULATIONS = Choice.ofJudgment();
    public static final Choice<Long> SEED = Choice.ofJudgment();

    /** Enough years to hold the zeros that decide a loss. */
    private static final int YEARS_THAT_CHOOSE = 30;

    @SuppressWarnings("unchecked") // Only with() puts values in.
    public <T> Optional<T> find(Choice<T> choice) {
        return Optional.ofNullable((T) chosen.get(choice));
    }

    public <T> ProjectionSettings with(Choice<T> choice, T value) {
        Map<Choice<?>, Object> more = new HashMap<>(chosen);
        more.put(choice, value);
        return new ProjectionSettings(method, Map.copyOf(more));
    }

    public ProjectionSettings without(Choice<?> choice) {
        Map<Choice<?>, Object> fewer = new HashMap<>(chosen);
        fewer.remove(choice);
        return new ProjectionSettings(method, Map.copyOf(fewer));
    }

    /** A copy with the other's judgment and simulations in place of its own. */
    public ProjectionSettings withJudgmentOf(ProjectionSettings other) {
        return new ProjectionSettings(
                method,
                Stream.concat(
                                chosen.entrySet().stream()
                                        .filter(entry -> !entry.getKey().isJudgment()),
                                other.chosen.entrySet().stream()
                                        .filter(entry -> entry.getKey().isJudgment()))
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public TableRules rules() {
        return find(RULES).orElse(TableRules.standard());
    }

    /** A thousand put the ends of an 80% interval within about 2% of its width. */
    public int simulations() {
        return find(SIMULATIONS).orElse(1000);
    }

    public long seed() {
        return find(SEED).orElse(1L);
    }

    public Optional<AgeRange> findAges() {
        return find(FITTER).flatMap(Fitter::ages).or(() -> find(FITTING).flatMap(FitChoices::ages));
    }

    /** The ages chosen, or else Forfar and Smith's: Lee-Carter is fitted to them, and forecasts are scored on them. */
    public AgeRange scoredAges() {
        return findAges().orElse(Law.USUAL_AGES);
    }

    /** The one fitter of these histories, such as a population's sexes. */
    public Fitter fitter(List<? extends History<? extends Labelled>> histories) {
        List<Labelled> lately = histories.stream()
                .flatMap(history ->
                        history.withYears(year -> year > history.lastYear() - YEARS_THAT_CHOOSE).members().stream())
                .map(Input::of)
                .<Labelled>map(member ->
                        member.findCurve().isPresent() ? member.findCurve().get() : member.observedOrOwn())
                .toList();
        return find(FITTER)
                .orElseGet(() -> find(FITTING).orElseGet(FitChoices::standard).fitterFor(lately))
                .withRules(rules());
    }

    /** The fits of a history, under the law that it shares with its other sex. */
    public YearlyFits fits(ObservedHistory history, PopulationSet company) {
        return history.remember(
                List.of(YearlyFits.class, history.origin()),
                () -> new YearlyFits(
                        fitter(Stream.concat(
                                        company
                                                .upTo(history.origin())
                                                .findPartner(history)
                                                .filter(history::isLike)
                                                .stream(),
                                        Stream.of(history))
                                .map(ObservedHistory::given)
                                .toList()),
                        history));
    }

    /** The tables of the chosen window, or else of the method's usual one. */
    List<ObservedYear> window(List<ObservedYear> tables, int usual) {
        return TrendWindow.of(tables, find(WINDOW).orElse(usual));
    }

    boolean startsFromObserved() {
        return find(JUMP_OFF).equals(Optional.of(JumpOff.OBSERVED));
    }
}
