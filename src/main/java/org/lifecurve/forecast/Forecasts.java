package org.lifecurve.forecast;

import java.util.List;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;

/** Applies the chosen method to a history. A new method is one {@link Forecast} and one case here. */
final class Forecasts {
    private Forecasts() {}

    static Forecast of(History<? extends Labelled> history, Assumptions assumptions, Fits fits) {
        List<ObservedYear> tables = history.members().stream()
                .filter(member -> !assumptions.excludedYears.contains(
                        member.label().year().orElseThrow()))
                .map(fits::observed)
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException("--exclude leaves out every year from " + history.firstYear() + " to "
                    + history.lastYear() + ". Keep some.");
        }
        ObservedYear last = tables.get(tables.size() - 1);
        if (tables.size() == 1 && assumptions.method.estimatesTrend()) {
            throw new BadInputException(assumptions.method + " needs at least two years to find a trend, but there is"
                    + " only " + last.year() + ". Give more years, or assume a fall in mortality, as in --decline"
                    + " 0.015.");
        }
        Trends trends = new Trends(assumptions, fits, history.lastYear());
        Forecast forecast = switch (assumptions.method) {
            case LEVEL_TREND -> trends.ofLevels(tables);
            case PARAMETER_TREND -> trends.ofParameters(tables);
            case NO_CHANGE -> Scenario.noChange(last);
            case CONSTANT_DECLINE -> Scenario.constantDecline(last, assumptions.requiredDecline(), assumptions.rules);
            case IMPROVEMENT_SCALE -> Scenario.improved(last, assumptions.requiredScales());
            case LEE_CARTER, LEE_CARTER_OBSERVED ->
                new LeeCarter(
                        Window.of(tables, assumptions.windowLength()),
                        fits.askedAges(),
                        assumptions.startsFromObserved());
        };
        Assumptions.LongTerm longTerm = assumptions.longTerm;
        return longTerm == null ? forecast : new Convergence(forecast, longTerm, history.lastYear());
    }
}
