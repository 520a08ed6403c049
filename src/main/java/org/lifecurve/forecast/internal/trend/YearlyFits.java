package org.lifecurve.forecast.internal.trend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.SmoothHistory;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PooledYears;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;

/** The curves that a projection starts from: those that were given, or fits whose hump is young. */
public final class YearlyFits {
    /** Forfar and Smith's ages. Lee-Carter is fitted to them and forecasts are scored on them, unless others are asked for. */
    public static final AgeRange USUAL_AGES = new AgeRange(0, 85);

    private final Fitter fitter;
    private final ObservedHistory history;

    /** A curve, and the ages that it stands for. */
    public record Anchor(Curve curve, AgeRange ages) {}

    /** The curves of several years, the ages that the last stands for, and notes on any year that has none. */
    public record Smooth(History<Curve> curves, AgeRange ages, List<Note> notes) {}

    public YearlyFits(Fitter fitter, ObservedHistory history) {
        this.fitter = fitter.withHump(Hump.YOUNG);
        this.history = history;
    }

    public Law law() {
        return fitter.law();
    }

    public AgeRange askedAges() {
        return fitter.ages().orElse(USUAL_AGES);
    }

    public Optional<AgeRange> findAskedAges() {
        return fitter.ages();
    }

    public TrendCoordinates coordinates() {
        List<String> names = law().parameters().stream().map(Parameter::name).toList();
        return new TrendCoordinates(
                law(),
                names.stream().mapToDouble(fitter::lower).toArray(),
                names.stream().mapToDouble(fitter::upper).toArray());
    }

    /** The table's own curve, if it has one that can be used as it is. */
    public Optional<Curve> given(ObservedYear table) {
        return table.member().curve().filter(curve -> curve.law().equals(law()) && hasYoungHump(curve));
    }

    public Anchor of(ObservedYear table) {
        AgeRange ages = table.member().fittedAges().or(fitter::ages).orElse(law().defaultAges());
        return given(table)
                .map(curve -> new Anchor(curve, ages))
                .orElseGet(() -> history.remember(List.of(law(), table.year()), () -> fitted(table.rates())));
    }

    /** The tables' own curves if all have one, and otherwise a smooth fit of them together. */
    public Smooth smooth(List<ObservedYear> tables) {
        if (tables.stream().allMatch(table -> given(table).isPresent())) {
            return new Smooth(
                    History.of(tables.stream().map(table -> of(table).curve()).toList()),
                    of(tables.get(tables.size() - 1)).ages(),
                    List.of());
        }
        SmoothHistory smooth = fitter.fitSmooth(
                History.of(tables.stream().map(ObservedYear::rates).toList()));
        return new Smooth(
                smooth.curves(),
                smooth.fits().last().ages(),
                smooth.leftOut().stream()
                        .map(year -> Note.warning(
                                "year-left-out",
                                year.label().year().orElseThrow() + " cannot be fitted, and is left out: "
                                        + year.reason()))
                        .toList());
    }

    /** The last few years, whose joint fit is steadier than the last one's own; more if deaths are scarce. */
    public List<ObservedYear> recent(List<ObservedYear> tables) {
        ObservedYear last = tables.get(tables.size() - 1);
        if (given(last).isPresent()) {
            return List.of(last);
        }
        int first = TrendWindow.startOfRecent(ObservedYear.years(tables), LackOfFit.RECENT_YEARS);
        while (first > 0 && PooledYears.lackDeaths(tables.subList(first, tables.size()), askedAges())) {
            first--;
        }
        return tables.subList(first, tables.size());
    }

    public Anchor ofPooled(List<ObservedYear> tables) {
        return tables.size() == 1 ? of(tables.get(0)) : fitted(PooledYears.of(tables));
    }

    /** The curve nearest to projected rates, by S² since they have no deaths, with these parameters kept. */
    public Curve nearest(Rates projected, Map<String, Double> kept) {
        Fitter nearest = fitter.withLoss(Fitter.of(law()).loss());
        for (Map.Entry<String, Double> value : kept.entrySet()) {
            nearest = nearest.withFixed(value.getKey(), value.getValue());
        }
        try {
            return nearest.fit(projected).curve();
        } catch (BadInputException e) {
            throw e.withPlace("the projected rates have no parameters to show, since " + law().name()
                            + " cannot be fitted to them")
                    .withRemedy("Or show the rates", Setting.SHOW, "rates");
        }
    }

    private Anchor fitted(Rates rates) {
        try {
            Fit fit = fitter.fit(rates);
            return new Anchor(fit.curve(), fit.ages());
        } catch (BadInputException e) {
            throw e.withPlace("the table for " + rates.label().year().orElseThrow() + " cannot be fitted");
        }
    }

    private static boolean hasYoungHump(Curve curve) {
        List<Parameter> parameters = curve.law().parameters();
        return IntStream.range(0, parameters.size())
                .noneMatch(
                        i -> parameters.get(i).role() == Parameter.Role.HUMP_AGE && curve.values()[i] > Hump.OLD_AGE);
    }
}
