package org.lifecurve.forecast.internal.model;

import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.peers.AgePeriodCohort;
import org.lifecurve.forecast.internal.peers.CairnsBlakeDowd;
import org.lifecurve.forecast.internal.peers.PoissonLeeCarter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/** The catalogue. A new model is one file, its name in {@link ProjectionMethod}, and one line here. */
public final class Models {
    private Models() {}

    /** Forecasts one of a set of populations, with whatever help it takes from the others. */
    private interface Model {
        Forecast fit(ObservedHistory history, PopulationSet company, ProjectionSettings settings);
    }

    private static Model of(ProjectionMethod method) {
        return switch (method) {
            case LEVEL_TREND -> (history, company, settings) -> new LawTrends(history, settings).ofLevels();
            case PARAMETER_TREND -> (history, company, settings) -> new LawTrends(history, settings).ofParameters();
            case JOINT_TREND -> (history, company, settings) -> new JointTrend(company, settings).of(history);
            case POISSON_LEE_CARTER ->
                (history, company, settings) -> Peers.alone(history, settings, PoissonLeeCarter::new);
            case CBD -> (history, company, settings) -> Peers.alone(history, settings, CairnsBlakeDowd::new);
            case APC -> (history, company, settings) -> Peers.alone(history, settings, AgePeriodCohort::new);
            case LI_LEE -> Peers::inGroup;
            case NO_CHANGE -> (history, company, settings) -> BaseTableScenario.noChange(history.last(), settings);
            case CONSTANT_DECLINE ->
                (history, company, settings) -> BaseTableScenario.constantDecline(history.last(), settings);
            case IMPROVEMENT_SCALE ->
                (history, company, settings) -> BaseTableScenario.improved(history.last(), settings);
            case LEE_CARTER, LEE_CARTER_OBSERVED -> (history, company, settings) -> new LeeCarter(history, settings);
        };
    }

    /** For a model that cannot tell a change in mortality from the chance of a few deaths. */
    static Note tooSparseForPaths(ProjectionMethod method) {
        return Note.warning(
                        "no-intervals",
                        "there are no intervals: deaths are so few that " + method
                                + " would take their chance for change. Its trend is unsure too.")
                .withRemedy("Use a method that allows for it", Setting.METHOD, ProjectionMethod.JOINT_TREND.toString());
    }

    /** The chosen model, before any judgment. */
    public static Forecast fit(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        if (history.tables().size() == 1 && settings.method.estimatesTrend()) {
            throw new BadInputException(
                            settings.method + " needs at least two years to find a trend, but there is only "
                                    + history.last().year() + ".")
                    .withRemedy("Give more years, or assume a fall in mortality", Setting.DECLINE, "0.015")
                    .withRemedy("Or, with a long-term rate, the fall to start from", Setting.INITIAL_RATE);
        }
        return of(settings.method).fit(history, company, settings);
    }
}
