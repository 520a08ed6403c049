package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.filter.BandLevels;
import org.lifecurve.forecast.internal.filter.ExpectedRates;
import org.lifecurve.forecast.internal.filter.FilterConstants;
import org.lifecurve.forecast.internal.filter.LevelFilter;
import org.lifecurve.forecast.internal.filter.Past;
import org.lifecurve.forecast.internal.filter.ShockYears;
import org.lifecurve.forecast.internal.filter.StandardDecline;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.rates.internal.Numerals;

/** {@code joint-trend} and {@code level-trend}: sets the filter as the user chose, runs it on a population's sexes or on one, and says what it did. */
public record FilterTrend(PopulationSet company, ProjectionSettings settings, boolean together) {
    public static final Choice<Set<Integer>> SHOCKS = Choice.ofModel();
    public static final Choice<Double> HALF_LIFE = Choice.ofModel();
    public static final Choice<Double> TREND_WEIGHT = Choice.ofModel();
    public static final Choice<List<Double>> STANDARD = Choice.ofModel();
    public static final Choice<StandardDecline> ATLAS = Choice.ofModel();
    public static final Choice<FilterConstants> CONSTANTS = Choice.ofModel();

    /** An excess then keeps 38% of itself each year. */
    private static final double USUAL_HALF_LIFE = 0.72;

    /** The filter has forgotten older years than these. */
    private static final int USUAL_WINDOW = 50;

    /** The years that curves are fitted to, and that a history's own trend is measured in. */
    private static final int GENERATION = 30;

    /** The most years by which one sex may end before the other, and still help it. */
    private static final int YEARS_APART = 5;

    /** Below this many people at each age, most ages under 40 have no death in most years. */
    private static final double FEW_LIVES = 2000;

    /** A population lends its trend to one that is at most this share of its size. */
    private static final double SMALLER = 0.1;

    public static Forecast ofSexes(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        return new FilterTrend(company.upTo(history.origin()), settings, true).of(history);
    }

    public static Forecast ofOne(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        return new FilterTrend(company.upTo(history.origin()), settings, false).of(history);
    }

    private FilterForecast of(ObservedHistory history) {
        Past past = past(history);
        Optional<ObservedHistory> partner = company.findPartner(history).filter(other -> together);
        List<ObservedHistory> sexes = Stream.concat(
                        Stream.of(history),
                        partner.stream()
                                .filter(other -> history.origin() - other.origin() <= YEARS_APART
                                        && findPast(other).filter(past::isLike).isPresent()))
                .sorted(Comparator.comparing(sex -> sex.label().sex()))
                .toList();
        Outlook outlook = sexes.get(0)
                .remember(List.of(settings, sexes.size(), history.origin()), () -> outlook(sexes, history.origin()));
        List<Note> notes = new ArrayList<>(List.of(Note.information(
                "method",
                settings.method() + " of " + past.coordinates().law().title() + " at ages " + past.ages() + ", from "
                        + ObservedYear.describe(past.tables()) + (sexes.size() == 2 ? ", with the other sex." : "."))));
        if (partner.isPresent() && sexes.size() == 1) {
            notes.add(
                    Note.information(
                            "sexes-apart",
                            "the other sex ends long before, or cannot be fitted by the same law, so this one is projected alone."));
        }
        findLarger(history)
                .ifPresent(larger -> notes.add(Note.information(
                        "leans-on-larger",
                        "with so few people it leans on " + larger.label()
                                + " for its trend, and for its pattern within each band of ages.")));
        notes.addAll(outlook.notes());
        return new FilterForecast(outlook, sexes.indexOf(history), past, notes, Judgment.none(history.origin()));
    }

    private Outlook outlook(List<ObservedHistory> sexes, int origin) {
        List<Optional<ExpectedRates>> lenders = sexes.stream()
                .map(sex -> findLarger(sex).map(larger -> of(larger).course()))
                .toList();
        List<BandLevels> bands = IntStream.range(0, sexes.size())
                .mapToObj(sex -> lenders.get(sex)
                        .map(lender -> past(sexes.get(sex)).bands(lender.bands().anchor()))
                        .orElse(past(sexes.get(sex)).bands()))
                .toList();
        FilterConstants constants = settings.find(CONSTANTS).orElse(FilterConstants.CHOSEN);
        List<Double> standard = settings.find(STANDARD)
                .orElseGet(() ->
                        settings.find(ATLAS).orElseGet(StandardDecline::bundled).at(origin, constants));
        ShockYears found = new ShockYears(bands);
        Map<Integer, Double> shocks = ShockYears.sizes(settings.find(SHOCKS).orElse(found.years()));
        double fade = Math.pow(0.5, 1 / halfLife());
        boolean ruled = settings.find(TREND_WEIGHT).isEmpty()
                && settings.find(STANDARD).isEmpty()
                && bands.stream().allMatch(BandLevels::isRuled);
        Optional<Double> weight = ruled ? Optional.of(1.0) : settings.find(TREND_WEIGHT);
        BiFunction<Double, Boolean, LevelFilter> filter = (persistence, believed) -> LevelFilter.run(
                bands, origin, new LevelFilter.Model(constants, standard, shocks, fade, persistence, believed));
        LevelFilter usual = filter.apply(constants.persistence(), false);
        LevelFilter trend = weight.isPresent() ? filter.apply(1.0, false) : usual;
        LevelFilter start =
                ruled ? trend : settings.startsFromObserved() ? filter.apply(constants.persistence(), true) : usual;
        List<ExpectedRates> courses = new ArrayList<>();
        for (int sex = 0; sex < sexes.size(); sex++) {
            ExpectedRates.Pace pace = lenders.get(sex)
                    .filter(lender -> weight.isEmpty())
                    .map(ExpectedRates::pace)
                    .orElse(pace(trend, sex, sexes.size(), weight));
            courses.add(new ExpectedRates(bands.get(sex), start.level(sex), start.excess(sex), fade, pace));
        }
        int first = past(sexes.get(0)).tables().get(0).year();
        SortedSet<Integer> shockYears = new TreeSet<>(shocks.keySet()).subSet(first, Math.max(first, origin + 1));
        List<Note> notes = new ArrayList<>(List.of(describePace(standard, weight, constants, origin)));
        if (!shockYears.isEmpty()) {
            notes.add(Note.information(
                            "shocks",
                            "any excess of " + Numerals.runs(shockYears)
                                    + " is taken to pass, and is no part of the trend.")
                    .withRemedy("Name other years, or none", "shock"));
        }
        found.lastingSince()
                .filter(year -> settings.find(SHOCKS).isEmpty())
                .ifPresent(year -> notes.add(Note.warning(
                                "lasting-jump",
                                "mortality jumped in " + year + " and has stayed high, which is taken to be lasting.")
                        .withRemedy("If it will pass, as a war does, say so", "shock", year + ":" + origin)));
        boolean showsExcess = !shockYears.isEmpty() && Math.pow(fade, origin - shockYears.last()) > 0.02;
        return new Outlook(
                courses,
                past(sexes.get(0)).coordinates(),
                usual,
                settings.rules(),
                showsExcess ? OptionalDouble.of(halfLife()) : OptionalDouble.empty(),
                notes,
                new ConcurrentHashMap<>());
    }

    /** A trend that is given a weight lasts. The sexes share it, so that they cannot part for good. */
    private static ExpectedRates.Pace pace(LevelFilter filter, int sex, int sexes, Optional<Double> weight) {
        double[] standard =
                filter.model().standard().stream().mapToDouble(pace -> pace).toArray();
        double[] own = MathArrays.scale(weight.orElse(1.0), filter.departure(sex));
        double[] shared = MathArrays.scale(
                weight.orElse(0.0) / 2, MathArrays.ebeAdd(filter.departure(0), filter.departure(sexes - 1)));
        return new ExpectedRates.Pace(
                MathArrays.ebeAdd(standard, shared),
                MathArrays.ebeSubtract(own, shared),
                filter.model().constants().persistence(),
                weight.orElse(0.0));
    }

    private Note describePace(List<Double> standard, Optional<Double> weight, FilterConstants constants, int origin) {
        IntFunction<String> fall = age -> Numerals.decimals(-100 * Math.expm1(standard.get(AgeBands.of(age))), 1) + "%";
        String decline = "a standard decline of " + fall.apply(0) + " a year at birth, " + fall.apply(60)
                + " at 60 and " + fall.apply(90) + " at 90"
                + (settings.find(STANDARD).isPresent()
                        ? "."
                        : ", that of the atlas's leading countries up to " + origin + ".");
        return weight.equals(Optional.of(1.0))
                ? Note.information("own-trend", "its own trend goes on unchanged.")
                : Note.information(
                        "standard-decline",
                        weight.map(own -> "its own trend has a weight of " + Numerals.percent(own) + " beside ")
                                        .orElse("its own pace gives way, by half in "
                                                + Math.round(Math.log(0.5) / Math.log(constants.persistence()))
                                                + " years, to ")
                                + decline);
    }

    private double halfLife() {
        return settings.find(HALF_LIFE).orElse(USUAL_HALF_LIFE);
    }

    /** The largest population of the same sex, if this one is small and that one is not. */
    private Optional<ObservedHistory> findLarger(ObservedHistory history) {
        Past own = past(history);
        return !together || own.size() >= FEW_LIVES
                ? Optional.empty()
                : company.members().stream()
                        .filter(other -> other.label().sex() == history.label().sex()
                                && !other.label().equals(history.label()))
                        .filter(other -> findPast(other)
                                .filter(past -> own.isLike(past)
                                        && past.size() >= Math.max(FEW_LIVES, own.size() / SMALLER)
                                        && past.ages().first() <= own.ages().first())
                                .isPresent())
                        .max(Comparator.comparingDouble(other -> past(other).size()));
    }

    private Past past(ObservedHistory history) {
        return history.remember(List.of(Past.class, history.origin()), () -> {
            List<ObservedYear> tables = settings.window(
                    history.tables(), settings.find(TREND_WEIGHT).isPresent() ? GENERATION : USUAL_WINDOW);
            return new Past(
                    tables, TrendWindow.of(tables, GENERATION), settings.fits(history, company), settings.findAges());
        });
    }

    /** A population that cannot be projected says so itself, and is no help to another. */
    private Optional<Past> findPast(ObservedHistory history) {
        try {
            return Optional.of(past(history));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
