package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** Whether a fitted curve gives the data's expectations of life. A curve can suit its own ages and still miss them. */
final class ExpectationGap {
    private static final double TOLERATED = 0.25;
    private static final List<Integer> AGES = List.of(0, 65);

    // Data that stops sooner, with no open group, says too little of the rest of life, so only its own ages are
    // compared.
    private static final int WHOLE_LIFE = 90;

    private ExpectationGap() {}

    /** A warning with both figures and the remedy, if e0 or e65 is out. */
    static Optional<Note> find(Fit fit) {
        List<String> gaps = new ArrayList<>();
        try {
            TableRules rules = fit.fitter().rules().withScale(1).withShift(0);
            LifeTable data = LifeTable.of(fit.observed(), rules);
            // Integrating a force exactly would cost more than the fit, and moves the figures by about 0.01 at most.
            LifeTable curve = LifeTable.of(fit.curve().rates());
            boolean outlivesItsTable = curve.reaches(Curve.LAST_AGE - 1)
                    && curve.expectation(0) - curve.expectation(0, Curve.LAST_AGE) > 0.005;
            AgeInterval last = fit.observed().lastInterval();
            boolean whole = data.isClosed() && (last.isOpen() || last.end() >= WHOLE_LIFE || rules.opensLastRow());
            int end = last.isOpen() ? last.start() : last.end();
            for (int age : AGES) {
                if (age >= data.firstAge() && age < end && data.reaches(age)) {
                    double actual = whole ? data.expectation(age) : data.expectation(age, end - age);
                    double fitted =
                            curve.reaches(age) ? curve.expectation(age, (whole ? Curve.LAST_AGE : end) - age) : 0;
                    if (Math.abs(fitted - actual) > TOLERATED) {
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
        Law bend = Laws.HELIGMAN_POLLARD_BEND;
        int first = fit.observed().firstAge();
        int last = Math.min(
                bend.defaultAges().last(),
                fit.observed().intervals().stream()
                        .filter(row -> !row.isOpen())
                        .mapToInt(row -> row.end() - 1)
                        .max()
                        .orElse(first));
        String unfitted = first == 0 && fit.ages().first() > 0
                ? " It was not fitted below age " + fit.ages().first() + "."
                : "";
        Note note = Note.warning("expectation-gap", finding + unfitted);
        if (first == 0 && !fit.law().equals(bend)) {
            note = note.withRemedy("Fit a law for the whole of life", Setting.LAW, bend.name());
            if (fit.fitter().ages().isEmpty()) {
                return note;
            }
        }
        int from = fit.law().hasChildhood() || first == 0 ? first : fit.ages().first();
        if (fit.ages().first() > from || fit.ages().last() < last) {
            return note.withRemedy("Fit the ages that were left out", Setting.AGES, from + ":" + last);
        }
        if (!note.remedies().isEmpty()) {
            return note;
        }
        if (!fit.loss().isDeviance()) {
            return note.withRemedy(
                    "Weigh the ages by their deaths",
                    Setting.LOSS,
                    (fit.hasCounts() ? Loss.POISSON : Loss.WEIGHTED).toString());
        }
        return note.withRemedy("Take expectations from the rates themselves, or rank other laws", Setting.LAW, "all");
    }
}
