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
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;

/** The curves that a projection starts from: those that were given, or fits whose hump is young. */
public final class YearlyFits {

    private final Fitter fitter;
    private final ObservedHistory history;

    /** A curve, and the ages that it stands for. */
    public record Anchor(Curve curve, AgeRange ages) {}

    /** The curves of several years, and the ages that the last stands for. */
    public record Smooth(History<Curve> curves, AgeRange ages) {}

    public YearlyFits(Fitter fitter, ObservedHistory history) {
        this.fitter = fitter.withHump(Hump.YOUNG);
        this.history = history;
    }

    public Law law() {
        return fitter.law();
    }

    public TrendCoordinates coordinates() {
        List<String> names = law().parameters().stream().map(Parameter::name).toList();
        return new TrendCoordinates(
                law(),
                names.stream().mapToDouble(fitter::lower).toArray(),
                names.stream().mapToDouble(fitter::upper).toArray());
    }

    /** The table's own curve, if it has one that can be used as it is. */
    private Optional<Curve> given(ObservedYear table) {
        return table.member().findCurve().filter(curve -> curve.law().equals(law()) && hasYoungHump(curve));
    }

    public Anchor of(ObservedYear table) {
        AgeRange ages = table.member().findFit().map(Fit::ages).or(fitter::ages).orElse(law().defaultAges());
        return given(table)
                .map(curve -> new Anchor(
                        curve.fittedAt(new AgeRange(curve.firstAge(), ages.last())),
                        table.member().findFit().isPresent()
                                ? ages
                                : new AgeRange(
                                        fitter.ages()
                                                .map(chosen -> Math.max(chosen.first(), curve.firstAge()))
                                                .orElse(curve.firstAge()),
                                        ages.last())))
                .orElseGet(() -> history.remember(List.of(law(), table.year()), () -> fitted(table.rates())));
    }

    /** The tables' own curves if all have one, and otherwise a smooth fit of them together. */
    public Smooth smooth(List<ObservedYear> tables) {
        if (tables.stream().allMatch(table -> given(table).isPresent())) {
            return new Smooth(
                    History.of(tables.stream().map(table -> of(table).curve()).toList()),
                    of(tables.get(tables.size() - 1)).ages());
        }
        SmoothHistory smooth = fitter.fitSmooth(
                History.of(tables.stream().map(ObservedYear::rates).toList()));
        return new Smooth(smooth.curves(), smooth.fits().last().ages());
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
                    .withRemedy("Or show the rates", "show", "rates");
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
