package org.lifecurve.forecast;

import java.util.Locale;
import org.lifecurve.forecast.internal.model.BaseTableScenario;
import org.lifecurve.forecast.internal.model.FilterTrend;
import org.lifecurve.forecast.internal.model.LeeCarter;
import org.lifecurve.forecast.internal.model.Model;
import org.lifecurve.forecast.internal.model.ParameterTrend;
import org.lifecurve.forecast.internal.model.Peers;
import org.lifecurve.forecast.internal.peers.AgePeriodCohort;
import org.lifecurve.forecast.internal.peers.CairnsBlakeDowd;
import org.lifecurve.forecast.internal.peers.PoissonLeeCarter;

/** How a history is carried into the future. A new method is one file and its line here. */
public enum ProjectionMethod {
    /**
     * The default: a Kalman filter of the level, pace and passing excess in seven bands of age, for the sexes of a population
     * together. The projected parameters are the whole forecast.
     */
    JOINT_TREND(Kind.FILTER, "", FilterTrend::ofSexes),
    /** The same filter on each population alone. */
    LEVEL_TREND(Kind.FILTER, "", FilterTrend::ofOne),
    /** A straight line through each fitted parameter on its own scale: the trends that Forfar and Smith drew by eye. */
    PARAMETER_TREND(Kind.LINES, "", ParameterTrend::of),
    /** The last table, unchanged. */
    NO_CHANGE(Kind.ASSUMPTION, "", BaseTableScenario::noChange),
    /** The last table with m falling by the same percentage each year; see {@link Projector#withDecline}. */
    CONSTANT_DECLINE(Kind.ASSUMPTION, "", BaseTableScenario::constantDecline),
    /** The last table with q falling by an improvement scale; see {@link Projector#withScale}. */
    IMPROVEMENT_SCALE(Kind.ASSUMPTION, "", BaseTableScenario::improved),
    /** Lee and Carter's ln q(x, t) = a(x) + b(x)·k(t), with k a random walk with drift, from the fitted rates. */
    LEE_CARTER(Kind.RATES, "Lee-Carter", LeeCarter::of),
    /** {@link #LEE_CARTER} from the last observed rates. */
    LEE_CARTER_OBSERVED(Kind.RATES, "Lee-Carter", LeeCarter::fromObserved),
    /** ln m = a(x) + b(x)·k(t), fitted to deaths and exposures by Poisson likelihood, with k a random walk with drift. */
    POISSON_LEE_CARTER(Kind.PEER, "Poisson Lee-Carter", Peers.alone(PoissonLeeCarter::new, Peers.WHOLE_LIFE)),
    /** Cairns, Blake and Dowd's logit q = k1(t) + k2(t)·(x − mean age), for ages 50 and over; by default 55 to 89. */
    CBD(Kind.PEER, "Cairns-Blake-Dowd", Peers.alone(CairnsBlakeDowd::new, CairnsBlakeDowd.USUAL_AGES)),
    /** Age, period and cohort: ln m = a(x) + k(t) + g(t − x), where g dies away in the cohorts not yet seen. */
    APC(Kind.PEER, "the age-period-cohort model", Peers.alone(AgePeriodCohort::new, Peers.WHOLE_LIFE)),
    /** Li and Lee's factor that a set of populations share, plus one of each's own that dies away. */
    LI_LEE(Kind.PEER, "Li-Lee", Peers::inGroup);

    private enum Kind {
        FILTER,
        LINES,
        ASSUMPTION,
        RATES,
        PEER
    }

    private final Kind kind;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A model holds no state.
    private final Model model;

    ProjectionMethod(Kind kind, String title, Model model) {
        this.kind = kind;
        this.title = title;
        this.model = model;
    }

    /** Whether it is the Kalman filter, which takes shocks, a standard decline and a target. */
    public boolean isFilter() {
        return kind == Kind.FILTER;
    }

    /** Whether it is one of the peers' models, which cover only some ages and are seldom wanted as a law's parameters. */
    public boolean isPeer() {
        return kind == Kind.PEER;
    }

    /** Whether the method projects a law's parameters, and takes its rates from them. */
    public boolean trendsParameters() {
        return kind == Kind.FILTER || kind == Kind.LINES;
    }

    /** Whether the method finds a trend in the history, and so needs at least two years. */
    public boolean estimatesTrend() {
        return kind != Kind.ASSUMPTION;
    }

    /** The name in prose and titles, such as "Poisson Lee-Carter". */
    public String title() {
        return title.isEmpty() ? toString() : title;
    }

    /** The name in options and outputs, such as {@code level-trend}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Model model() {
        return model;
    }
}
