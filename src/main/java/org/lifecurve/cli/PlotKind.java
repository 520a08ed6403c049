package org.lifecurve.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;

/** The kinds of figure that {@code plot} draws, and the options that only some of them take. */
enum PlotKind {
    RATES("--law", "--to", "--judged", "--cohort"),
    FIT("--law", "--against", "--bootstrap", "--no-band", "--level"),
    TERMS("--law"),
    RESIDUALS("--law"),
    SURFACE("--law", "--to"),
    CONTOUR("--law", "--to"),
    LEXIS("--to", "--cohort"),
    LX("--law", "--to", "--judged", "--cohort"),
    DX("--law", "--to", "--judged", "--cohort"),
    MX("--law", "--to", "--judged", "--cohort"),
    EX("--law", "--to", "--judged", "--cohort", "--level"),
    ARRIAGA("--law", "--against"),
    PARAMETERS("--law", "--to", "--judged", "--parameter", "--level"),
    EXPECTATION("--law", "--to", "--judged", "--at", "--level"),
    AGE_AT_DEATH("--law", "--to", "--judged", "--at", "--level"),
    OUTCOME("--law", "--to", "--judged", "--against", "--origins", "--level"),
    BACKTEST("--law", "--to", "--origins", "--level");

    static final class Converter implements ITypeConverter<PlotKind> {
        @Override
        public PlotKind convert(String text) throws Exception {
            return Converters.oneOf(values()).convert(text);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    PlotKind(String... options) {
        this.options = List.of(options);
    }

    /** The kinds that take an option. Here --law stands for every option of a fit, and --to for those of a projection. */
    static List<PlotKind> taking(String option) {
        return Arrays.stream(values())
                .filter(kind -> kind.options.contains(option))
                .toList();
    }

    /** Whether the inputs are read as histories, in which the English Life Tables have one table for 1841. */
    boolean followsYears() {
        return !List.of(RATES, FIT, TERMS, LX, DX, MX, EX, ARRIAGA).contains(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
