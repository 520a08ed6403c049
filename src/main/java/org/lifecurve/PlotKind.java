package org.lifecurve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of figure that can be asked for, and the choices that only some of them take. */
public enum PlotKind {
    RATES("law", "to", "judged", "cohort"),
    FIT("law", "against", "bootstrap", "level"),
    TERMS("law"),
    RESIDUALS("law", "to"),
    SURFACE("law", "to"),
    CONTOUR("law", "to"),
    IMPROVEMENT("law", "to"),
    LEXIS("to", "cohort"),
    LX("law", "to", "judged", "cohort", "radix"),
    DX("law", "to", "judged", "cohort", "radix"),
    MX("law", "to", "judged", "cohort"),
    EX("law", "to", "judged", "cohort", "level"),
    ARRIAGA("law", "against"),
    DEATHS("against", "level"),
    PARAMETERS("law", "to", "judged", "parameter", "level", "simulations"),
    CONTRIBUTIONS("law", "at"),
    EXPECTATION("law", "to", "judged", "at", "level", "simulations"),
    AGE_AT_DEATH("law", "to", "judged", "at", "level", "simulations"),
    EXPRESSION("law", "to", "judged", "expression", "level", "simulations"),
    OUTCOME("law", "to", "judged", "against", "origins", "level", "simulations"),
    BACKTEST("law", "to", "origins", "level", "simulations");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> settings;

    PlotKind(String... settings) {
        this.settings = List.of(settings);
    }

    /** The kinds that take a choice. Here the law stands for every choice of a fit, and the target for a projection's. */
    public static List<PlotKind> taking(String setting) {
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
