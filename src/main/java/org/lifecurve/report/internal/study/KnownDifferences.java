package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.FEMALE;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.page.Prose.fill;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lifecurve.Comparing;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;

/** Where our fits and the printed ones part, and why. The reasons are known; the figures are computed. */
record KnownDifferences(EnglishTables tables, Paper paper) {
    /** The tables whose copies in the archive are not the ones that the authors fitted. */
    static final List<Integer> OTHER_COPIES = List.of(2, 6, 10);

    private static final Law ORIGINAL = Laws.HELIGMAN_POLLARD;
    private static final Law ADJUSTED = Laws.HELIGMAN_POLLARD_ADJUSTED;
    private static final String SHORT = "the printed fit stops short of the minimum.";

    /** A printed fit, and either the reason why ours differs or the name of a parameter that looks like a misprint. */
    private record Difference(int number, Sex sex, Law law, String reason, String misprint) {}

    private static final List<Difference> ALL = List.of(
            new Difference(
                    2,
                    MALE,
                    ORIGINAL,
                    "the archive's rates, for females too, come from survivors rounded on a small radix.",
                    ""),
            new Difference(5, FEMALE, ORIGINAL, "", "C"),
            new Difference(6, MALE, ORIGINAL, "the archive has King's graduation, not the authors' copy.", ""),
            new Difference(
                    10, MALE, ORIGINAL, "the archive's copy lacks infancy, so it does not determine A, B and C.", ""),
            new Difference(11, MALE, ADJUSTED, "", "C"),
            new Difference(12, MALE, ADJUSTED, SHORT, "G"),
            new Difference(12, FEMALE, ORIGINAL, """
                    the hump is so slight that the best fit spends the middle term on old age. The forced fit that the
                    authors also printed is no minimum, since S² goes on falling as F rises: it is a fit with F held.
                    Trends use the young hump.""", ""),
            new Difference(14, MALE, ORIGINAL, SHORT, ""));

    List<String> all() {
        return ALL.stream().map(this::explain).toList();
    }

    /** The parameter of a printed curve that looks like a misprint, or nothing. */
    static String misprint(Curve printed) {
        return ALL.stream()
                .filter(one -> EnglishTables.key(one.number, one.sex)
                                .equals(printed.label().table())
                        && one.law.equals(printed.law()))
                .map(Difference::misprint)
                .collect(Collectors.joining());
    }

    private String explain(Difference one) {
        Paper.PrintedFit printed =
                paper.fits(EnglishTables.key(one.number, one.sex), one.law).get(0);
        Optional<Fit> ours = tables.fit(one.number, one.sex, one.law);
        StringJoiner words = new StringJoiner(" ")
                .add(EnglishTables.name(one.number, one.sex) + (one.law.equals(ADJUSTED) ? ", adjusted law:" : ":"));
        words.add(one.reason);
        if (!one.misprint.isEmpty()) {
            Function<Curve, String> value = curve -> Numerals.significant(curve.value(one.misprint), 5);
            words.add(fill(
                    "{} = {} looks like a misprint, and is kept as printed.",
                    one.misprint,
                    value.apply(printed.curve())));
            ours.ifPresent(fit -> words.add("Our fit has " + value.apply(fit.curve()) + "."));
        }
        ours.ifPresent(fit -> {
            double theirs = Comparing.STANDARD
                    .tables(Input.of(printed.curve()), Input.of(fit.observed()), note -> {})
                    .s2();
            Object[] scores = DoubleStream.of(printed.s2(), theirs, fit.s2())
                    .mapToObj(s2 -> Numerals.decimals(s2, 4))
                    .toArray();
            words.add(fill("S² is printed as {}; here the printed parameters score {}, and ours {}.", scores));
        });
        return words.toString();
    }
}
