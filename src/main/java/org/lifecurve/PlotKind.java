package org.lifecurve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lifecurve.rates.Setting;

/** The kinds of figure that can be asked for, and the choices that only some of them take. */
public enum PlotKind {
    RATES(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.COHORT),
    FIT(Setting.LAW, Setting.AGAINST, Setting.BOOTSTRAP, Setting.LEVEL),
    TERMS(Setting.LAW),
    RESIDUALS(Setting.LAW, Setting.TO),
    SURFACE(Setting.LAW, Setting.TO),
    CONTOUR(Setting.LAW, Setting.TO),
    IMPROVEMENT(Setting.LAW, Setting.TO),
    LEXIS(Setting.TO, Setting.COHORT),
    LX(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.COHORT, Setting.RADIX),
    DX(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.COHORT, Setting.RADIX),
    MX(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.COHORT),
    EX(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.COHORT, Setting.LEVEL),
    ARRIAGA(Setting.LAW, Setting.AGAINST),
    DEATHS(Setting.AGAINST, Setting.LEVEL),
    PARAMETERS(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.PARAMETER, Setting.LEVEL, Setting.SIMULATIONS),
    CONTRIBUTIONS(Setting.LAW, Setting.AT),
    EXPECTATION(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.AT, Setting.LEVEL, Setting.SIMULATIONS),
    AGE_AT_DEATH(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.AT, Setting.LEVEL, Setting.SIMULATIONS),
    EXPRESSION(Setting.LAW, Setting.TO, Setting.JUDGED, Setting.EXPRESSION, Setting.LEVEL, Setting.SIMULATIONS),
    OUTCOME(
            Setting.LAW,
            Setting.TO,
            Setting.JUDGED,
            Setting.AGAINST,
            Setting.ORIGINS,
            Setting.LEVEL,
            Setting.SIMULATIONS),
    BACKTEST(Setting.LAW, Setting.TO, Setting.ORIGINS, Setting.LEVEL, Setting.SIMULATIONS);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Setting> settings;

    PlotKind(Setting... settings) {
        this.settings = List.of(settings);
    }

    /** The kinds that take a choice. Here the law stands for every choice of a fit, and the target for a projection's. */
    public static List<PlotKind> taking(Setting setting) {
        return Arrays.stream(values())
                .filter(kind -> kind.settings.contains(setting))
                .toList();
    }

    /** Whether the inputs are read as histories, in which the English Life Tables have one table for 1841. */
    public boolean followsYears() {
        return !List.of(RATES, FIT, TERMS, LX, DX, MX, EX, ARRIAGA, DEATHS).contains(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
