package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.TableRules;

/** Whether a fitted curve gives the data's expectations of life. A curve can suit its own ages and still miss them. */
final class ExpectationGap {
    private static final double TOLERATED = 0.25;
    private static final int RETIREMENT = 65;
    // In standard errors of the data's own figure. A small population's curve is meant to differ from its crude rates.
    private static final double BEYOND_CHANCE = 2;

    // Data that stops sooner, with no open group, says too little of the rest of life, so only its own ages are
    // compared.
    private static final int WHOLE_LIFE = 90;

    private ExpectationGap() {}

    /** A warning with both figures and the remedy, if e0 or e65 is out. Ages below the curve's are not compared. */
    static Optional<Note> find(Fit fit) {
        List<String> gaps = new ArrayList<>();
        try {
            TableRules rules = fit.fitter().rules().withScale(1).withShift(0);
            LifeTable data = LifeTable.of(fit.observed(), rules);
            // Integrating a force exactly would cost more than the fit, and moves the figures by about 0.01 at most.
            LifeTable curve = LifeTable.of(fit.curve().rates());
            int first = curve.firstAge();
            boolean outlivesItsTable = curve.reaches(Curve.LAST_AGE - 1)
                    && curve.expectation(first) - curve.expectation(first, Curve.LAST_AGE - first) > 0.005;
            AgeInterval last = fit.observed().lastInterval();
            boolean whole = data.isClosed()
                    && curve.isClosed()
                    && (last.isOpen() || last.end() >= WHOLE_LIFE || rules.opensLastRow());
            int end = Math.min(
                    last.isOpen() ? last.start() : last.end(),
                    fit.curve().ages().last() + 1);
            for (int age : new TreeSet<>(List.of(first, Math.max(first, RETIREMENT)))) {
                if (age < end && data.reaches(age)) {
                    int years = (whole ? Curve.LAST_AGE : end) - age;
                    double actual = data.expectation(age, years);
                    double fitted = curve.reaches(age) ? curve.expectation(age, years) : 0;
                    double chance = BEYOND_CHANCE
                            * data.find(age)
                                    .map(LifeTableRow::exStandardError)
                                    .filter(Double::isFinite)
                                    .orElse(0.0);
                    if (Math.abs(fitted - actual) > Math.max(TOLERATED, chance)) {
                        gaps.add("e" + age + (whole ? "" : " up to age " + end)
                                + (whole && outlivesItsTable ? " is over " : " is ") + Numerals.decimals(fitted, 2)
                                + " against the data's " + Numerals.decimals(actual, 2));
                    }
                }
            }
        } catch (BadInputException noTable) {
            // Rates with gaps can be fitted, but have no expectation of life to compare.
        }
        return gaps.isEmpty()
                ? Optional.empty()
                : Optional.of(withRemedies(fit, "the curve's " + String.join(", and its ", gaps) + "."));
    }

    private static Note withRemedies(Fit fit, String finding) {
        Law bend = Defaults.WHOLE_LIFE;
        int first = fit.ages().first();
        AgeInterval oldest = fit.observed().lastInterval();
        int last = Math.min(bend.defaultAges().last(), (oldest.isOpen() ? oldest.start() : oldest.end()) - 1);

        Note note = Note.warning(Verdict.Flag.EXPECTATION_GAP.toString(), finding);
        if (first == 0 && !fit.law().equals(bend)) {
            note = note.withRemedy("Fit a law for the whole of life", "law", bend.name());
            if (fit.fitter().ages().isEmpty()) {
                return note;
            }
        }
        if (fit.ages().last() < last) {
            return note.withRemedy("Fit the older ages too", "ages", first + ":" + last);
        }
        if (!note.remedies().isEmpty()) {
            return note;
        }
        if (!fit.loss().isDeviance()) {
            Loss better = fit.hasCounts() ? Loss.POISSON : Loss.WEIGHTED;
            return note.withRemedy("Weigh the ages by their deaths", "loss", better.toString());
        }
        return note.withRemedy("Take expectations from the rates themselves, or rank other laws", "law", "all");
    }
}
