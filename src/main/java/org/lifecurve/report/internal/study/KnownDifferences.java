package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.Comparing;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.paper.Paper.PrintedFit;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.Prose;

/** Where our fits and the printed ones part, and why. The reasons are known; the figures are computed. */
final class KnownDifferences {
    /** The tables whose copies in the archive are not the ones that the authors fitted. */
    static final Set<Integer> OTHER_COPIES = Set.of(2, 6, 10);

    private static final Law ORIGINAL = Laws.HELIGMAN_POLLARD;
    private static final Law ADJUSTED = Laws.HELIGMAN_POLLARD_ADJUSTED;
    private static final List<Misprint> MISPRINTS = List.of(
            new Misprint(5, Sex.FEMALE, ORIGINAL, "C"),
            new Misprint(11, Sex.MALE, ADJUSTED, "C"),
            new Misprint(12, Sex.MALE, ADJUSTED, "G"));

    private record Misprint(int number, Sex sex, Law law, String parameter) {
        String table() {
            return EnglishTables.key(number, sex);
        }
    }

    private record Pair(Fit ours, PrintedFit printed) {
        String scores() {
            return "our S² is " + s2(ours.s2()) + " where " + s2(printed.s2()) + " is printed";
        }

        String printedParametersScore() {
            return s2(Comparing.STANDARD
                    .tables(Input.of(printed.curve()), Input.of(ours.observed()), note -> {})
                    .s2());
        }
    }

    private final EnglishTables tables;
    private final Paper paper;
    private final List<String> notes = new ArrayList<>();

    private KnownDifferences(EnglishTables tables, Paper paper) {
        this.tables = tables;
        this.paper = paper;
    }

    static List<String> of(EnglishTables tables, Paper paper) {
        KnownDifferences differences = new KnownDifferences(tables, paper);
        differences.explainOtherCopies();
        differences.explainBetterMinima();
        differences.explainTheOldAgeHump();
        MISPRINTS.forEach(differences::explain);
        return differences.notes;
    }

    /** The parameter of a printed curve that looks like a misprint. */
    static Optional<String> findMisprint(Curve printed) {
        return MISPRINTS.stream()
                .filter(misprint -> misprint.table().equals(printed.label().table())
                        && misprint.law().equals(printed.law()))
                .map(Misprint::parameter)
                .findFirst();
    }

    private void explainOtherCopies() {
        pair(2, Sex.MALE, ORIGINAL)
                .ifPresent(
                        pair -> notes.add("ELT 2: the archive's rates were worked out from survivors rounded on a small"
                                + " radix, so they are rough. For males " + pair.scores() + "."));
        pair(6, Sex.MALE, ORIGINAL)
                .ifPresent(
                        pair -> notes.add("ELT 6: the archive has King's graduation, not the authors' copy. The printed"
                                + " male parameters score " + pair.printedParametersScore() + " on it, and "
                                + pair.scores() + "."));
        pair(10, Sex.MALE, ORIGINAL)
                .ifPresent(
                        pair -> notes.add(
                                "ELT 10: the archive's copy starts at age "
                                        + pair.ours().ages().first()
                                        + ", so it does not determine A, B and C, and its S² is over fewer ages than the printed one."));
    }

    private void explainBetterMinima() {
        pair(14, Sex.MALE, ORIGINAL).ifPresent(pair -> explainBetterMinimum("ELT 14 males", pair));
        pair(12, Sex.MALE, ADJUSTED).ifPresent(pair -> explainBetterMinimum("ELT 12 males, adjusted law", pair));
    }

    private void explainBetterMinimum(String name, Pair pair) {
        if (pair.ours().s2() < pair.printed().s2()) {
            notes.add(name + ": the printed fit stops short of the minimum, and " + pair.scores() + ".");
        }
    }

    private void explainTheOldAgeHump() {
        List<PrintedFit> printed = paper.fits("elt12-female", ORIGINAL);
        String ours = tables.find(12, Sex.FEMALE)
                .flatMap(subject -> subject.youngHump()
                        .map(young -> " Our best fit has F = "
                                + Numerals.decimals(
                                        subject.best().orElseThrow().curve().value("F"), 1)
                                + ", and our young-hump fit has F = "
                                + Numerals.decimals(young.curve().value("F"), 1)
                                + " with S² of " + s2(young.s2()) + "."))
                .orElse("");
        notes.add(
                "ELT 12 females: the hump is so slight that the best fit spends the middle term on old age. The authors"
                        + " also printed a fit forced to a young hump, with S² of "
                        + s2(printed.get(1).s2())
                        + ". That is no minimum, since S² goes on falling as F rises; it is a fit with F held." + ours
                        + " Trends use the young hump.");
    }

    private void explain(Misprint misprint) {
        Curve printed = paper.fits(misprint.table(), misprint.law()).get(0).curve();
        String name = misprint.parameter();
        String evidence = pair(misprint.number(), misprint.sex(), misprint.law())
                .map(pair -> " The printed parameters score " + pair.printedParametersScore() + ", not the printed "
                        + s2(pair.printed().s2()) + ", and our fit has "
                        + Prose.significant(pair.ours().curve().value(name), 5) + ".")
                .orElse("");
        notes.add(EnglishTables.name(misprint.number(), misprint.sex())
                + (misprint.law().equals(ADJUSTED) ? ", adjusted law" : "") + ": the printed " + name + ", "
                + Prose.significant(printed.value(name), 5) + ", looks like a misprint, and is kept as printed."
                + evidence);
    }

    private Optional<Pair> pair(int number, Sex sex, Law law) {
        return tables.fit(number, sex, law)
                .map(fit -> new Pair(fit, paper.fits(fit.label().table(), law).get(0)));
    }

    private static String s2(double value) {
        return Numerals.decimals(value, 4);
    }
}
