package org.lifecurve.law;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifecurve.rates.BadInputException;

/** The catalogue of laws. */
public final class Laws {
    /** Heligman and Pollard (1980): q/(1 − q) = A^((x+B)^C) + D·exp(−E·ln(x/F)²) + G·H^x, for all ages. */
    public static final Law HELIGMAN_POLLARD = new HeligmanPollard();

    /** Forfar and Smith's addendum: as {@link #HELIGMAN_POLLARD}, with G·H^x/(1 + G·H^x) as the odds' third term. */
    public static final Law HELIGMAN_POLLARD_ADJUSTED = new HeligmanPollardAdjusted();

    /** Gompertz (1825): μ = G·H^x, for adult ages. */
    public static final ForceLaw GOMPERTZ = new Gompertz();

    /** Heligman and Pollard (1980): q = A^((x+B)^C) + D·exp(−E·ln(x/F)²) + G·H^x/(1 + G·H^x), at most 1. */
    public static final Law HELIGMAN_POLLARD_2 = new HeligmanPollard2();

    /** As {@link #HELIGMAN_POLLARD_2}, with G·H^x/(1 + K·G·H^x) as the third term. */
    public static final Law HELIGMAN_POLLARD_3 = new HeligmanPollard3();

    /** As {@link #HELIGMAN_POLLARD_2}, with G·H^(x^K) in place of G·H^x. */
    public static final Law HELIGMAN_POLLARD_4 = new HeligmanPollard4();

    /** Kostaki (1992): as {@link #HELIGMAN_POLLARD}, with E1 for E up to age F and E2 after it. */
    public static final Law KOSTAKI = new Kostaki();

    /** Makeham (1860): μ = A + G·H^x, for adult ages. */
    public static final ForceLaw MAKEHAM = new Makeham();

    /** Kannisto: μ = G·H^x/(1 + G·H^x), for old ages. */
    public static final ForceLaw KANNISTO = new Kannisto();

    /** Beard: μ = G·H^x/(1 + K·G·H^x), for adult and old ages. */
    public static final ForceLaw BEARD = new Beard();

    /** Perks (1932): μ = (A + G·H^x)/(1 + K·G·H^x), for adult and old ages. */
    public static final ForceLaw PERKS = new Perks();

    /** Siler (1979): μ = A·e^(−Bx) + C + G·H^x, for all ages. */
    public static final ForceLaw SILER = new Siler();

    /** Thiele (1871): μ = A·e^(−Bx) + C·exp(−D(x − E)²/2) + G·H^x, for all ages. */
    public static final ForceLaw THIELE = new Thiele();

    /** Weibull: μ = A·x^B, for adult ages. */
    public static final ForceLaw WEIBULL = new Weibull();

    /** De Moivre (1725): μ = 1/(ω − x), below the limiting age ω, whose parameter is named {@code omega}. */
    public static final ForceLaw DE_MOIVRE = new DeMoivre();

    private static final List<Law> ALL = List.of(
            HELIGMAN_POLLARD,
            HELIGMAN_POLLARD_ADJUSTED,
            GOMPERTZ,
            HELIGMAN_POLLARD_2,
            HELIGMAN_POLLARD_3,
            HELIGMAN_POLLARD_4,
            KOSTAKI,
            MAKEHAM,
            KANNISTO,
            BEARD,
            PERKS,
            SILER,
            THIELE,
            WEIBULL,
            DE_MOIVRE);

    private Laws() {}

    /** Every law, the default first. */
    public static List<Law> all() {
        return ALL;
    }

    /** The law of this name, in any letter case, if there is one. */
    public static Optional<Law> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return ALL.stream().filter(law -> law.name().equals(wanted)).findFirst();
    }

    /**
     * The law of this name, in any letter case.
     *
     * @throws BadInputException if there is none, listing the names
     */
    public static Law named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("there is no law named '" + name + "'. Choose one of "
                        + ALL.stream().map(Law::name).collect(Collectors.joining(", ")) + "."));
    }
}
