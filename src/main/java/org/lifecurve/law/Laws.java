package org.lifecurve.law;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifecurve.law.internal.catalogue.DeMoivre;
import org.lifecurve.law.internal.catalogue.FormulaCatalogue;
import org.lifecurve.law.internal.catalogue.FormulaLaw;
import org.lifecurve.law.internal.catalogue.Gompertz;
import org.lifecurve.law.internal.catalogue.GompertzMakeham;
import org.lifecurve.law.internal.catalogue.HeligmanPollard;
import org.lifecurve.law.internal.catalogue.HeligmanPollard4;
import org.lifecurve.law.internal.catalogue.HeligmanPollardBend;
import org.lifecurve.law.internal.catalogue.InverseLaw;
import org.lifecurve.law.internal.catalogue.Kostaki;
import org.lifecurve.law.internal.catalogue.LogisticLaw;
import org.lifecurve.law.internal.catalogue.Makeham;
import org.lifecurve.law.internal.catalogue.ReferenceLaw;
import org.lifecurve.law.internal.catalogue.Siler;
import org.lifecurve.law.internal.catalogue.Thiele;
import org.lifecurve.law.internal.catalogue.Weibull;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;

/** The catalogue of laws. */
public final class Laws {
    /** Heligman and Pollard (1980): q/(1 − q) = A^((x+B)^C) + D·exp(−E·ln(x/F)²) + G·H^x, for all ages. */
    public static final Law HELIGMAN_POLLARD = HeligmanPollard.ORIGINAL;

    /** Forfar and Smith's addendum: as {@link #HELIGMAN_POLLARD}, with G·H^x/(1 + G·H^x) as the odds' third term. */
    public static final Law HELIGMAN_POLLARD_ADJUSTED = HeligmanPollard.ADJUSTED;

    /** Gompertz (1825): μ = G·H^x, for adult ages. */
    public static final ForceLaw GOMPERTZ = new Gompertz();

    /** Heligman and Pollard (1980): q = A^((x+B)^C) + D·exp(−E·ln(x/F)²) + G·H^x/(1 + G·H^x), at most 1. */
    public static final Law HELIGMAN_POLLARD_2 = HeligmanPollard.SECOND;

    /** As {@link #HELIGMAN_POLLARD_2}, with G·H^x/(1 + K·G·H^x) as the third term. */
    public static final Law HELIGMAN_POLLARD_3 = HeligmanPollard.THIRD;

    /** As {@link #HELIGMAN_POLLARD_2}, with G·H^(x^K) in place of G·H^x. */
    public static final Law HELIGMAN_POLLARD_4 = new HeligmanPollard4();

    /** Kostaki (1992): as {@link #HELIGMAN_POLLARD}, with E1 for E up to age F and E2 after it. */
    public static final Law KOSTAKI = new Kostaki();

    /** Makeham (1860): μ = A + G·H^x, for adult ages. */
    public static final ForceLaw MAKEHAM = new Makeham();

    /** Kannisto: μ = G·H^x/(1 + G·H^x), for old ages. */
    public static final ForceLaw KANNISTO = LogisticLaw.KANNISTO;

    /** Beard: μ = G·H^x/(1 + K·G·H^x), for adult and old ages. */
    public static final ForceLaw BEARD = LogisticLaw.BEARD;

    /** Perks (1932): μ = (A + G·H^x)/(1 + K·G·H^x), for adult and old ages. */
    public static final ForceLaw PERKS = LogisticLaw.PERKS;

    /** Siler (1979): μ = A·e^(−Bx) + C + G·H^x, for all ages. */
    public static final ForceLaw SILER = new Siler();

    /** Thiele (1871): μ = A·e^(−Bx) + C·exp(−D(x − E)²/2) + G·H^x, for all ages. */
    public static final ForceLaw THIELE = new Thiele();

    /** Weibull: μ = A·x^B, for adult ages. */
    public static final ForceLaw WEIBULL = new Weibull();

    /** De Moivre (1725): μ = 1/(ω − x), below the limiting age ω, whose parameter is named {@code omega}. */
    public static final ForceLaw DE_MOIVRE = new DeMoivre();

    /**
     * A law for the whole of life: {@link #HELIGMAN_POLLARD_ADJUSTED}, with an old-age term that is G60 at age 60 and
     * grows by H1 a year from 40 to 60, H2 to 75 and H3 to 95, with rounded bends. It is fitted at ages 0 to 100.
     */
    public static final Law HELIGMAN_POLLARD_BEND = new HeligmanPollardBend();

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
            DE_MOIVRE,
            HELIGMAN_POLLARD_BEND,
            FormulaCatalogue.CARRIERE,
            FormulaCatalogue.CARRIERE_2,
            FormulaCatalogue.ROGERS_PLANCK,
            FormulaCatalogue.WITTSTEIN,
            FormulaCatalogue.OPPERMAN,
            InverseLaw.GOMPERTZ,
            InverseLaw.WEIBULL,
            FormulaCatalogue.VAN_DER_MAEN,
            FormulaCatalogue.MARTINELLE);

    private static final Pattern GOMPERTZ_MAKEHAM = Pattern.compile("gm[-( ]*(\\d)[-, ]*(\\d)\\)?");
    private static final Pattern TYPED = Pattern.compile("formula(-\\d+)?");

    private Laws() {}

    /** Every catalogued law. Those with no constant here are found by {@link #named}. */
    public static List<Law> all() {
        return ALL;
    }

    /** The law of this name, in any letter case, if there is one. */
    public static Optional<Law> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        Matcher orders = GOMPERTZ_MAKEHAM.matcher(wanted);
        if (orders.matches()) {
            int r = Integer.parseInt(orders.group(1));
            int s = Integer.parseInt(orders.group(2));
            return GompertzMakeham.exists(r, s) ? Optional.of(gompertzMakeham(r, s)) : Optional.empty();
        }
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
                        + ALL.stream().map(Law::name).collect(Collectors.joining(", "))
                        + ", or gm-R-S, such as gm-1-2, with " + GompertzMakeham.ORDERS + "."));
    }

    /**
     * GM(r, s), named {@code gm-r-s}: μ = a0 + a1·x + … + exp(b0 + b1·x + …), with r terms outside the exponential and s inside it. Any coefficient may be negative, and a force below 0 counts as 0. Above age 100 it stays level from where it would fall. It is fitted at ages 40 to 110.
     *
     * @throws BadInputException unless r is from 0 to 4 and s is from 2 to 6, or 0 for a polynomial alone
     */
    public static ForceLaw gompertzMakeham(int r, int s) {
        if (!GompertzMakeham.exists(r, s)) {
            throw new BadInputException("there is no GM(" + r + "," + s + "). Give " + GompertzMakeham.ORDERS + ".");
        }
        return new GompertzMakeham(r, s);
    }

    /**
     * Graduation by reference: μ = a + b·μ′(x + k), for a standard table's μ′. Below the standard's first age μ′ is level, and past its last it grows as it did in its last five years.
     *
     * @param standard q at single ages, such as a life table's rates
     * @throws BadInputException if it has age groups, gaps or zeros
     */
    public static Law reference(Rates standard) {
        return ReferenceLaw.of(standard);
    }

    /**
     * A law typed as arithmetic, such as {@code q = a + b*c^x}. Its left side is {@code q}, {@code mu}, {@code q/(1-q)} or, for survival from birth, {@code S}. Every name but {@code x} is a parameter, whose bounds and starts are judged from where it stands. The functions are exp, ln (or log), sqrt, abs, min and max.
     *
     * @throws BadInputException pointing at the place that is not understood
     */
    public static Law formula(String text) {
        return defined("formula", text);
    }

    /**
     * The law that had this name and {@link Law#findDefinition() definition}. A typed law is named {@code formula}, or {@code formula-2} and so on.
     *
     * @throws BadInputException if there is none
     */
    public static Law defined(String name, String definition) {
        if (TYPED.matcher(name).matches()) {
            return FormulaLaw.typed(name, definition);
        }
        return name.equals(ReferenceLaw.NAME) ? ReferenceLaw.parse(definition) : named(name);
    }
}
