package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Whether a fitted curve stays sensible beyond its data, where a life table or a projection will take it. */
final class Extrapolation {
    private static final int OLDEST = 115;

    // A fit that stops younger is not meant to reach old age.
    private static final int OLD_AGE = 60;

    // No population's q at 105 is near this.
    private static final int VERY_OLD = 105;
    private static final double HARDLY_SURVIVED = 0.9;

    private Extrapolation() {}

    static List<Note> warnings(Fit fit) {
        double[] q = new double[OLDEST + 1];
        fit.law().tabulate(fit.curve().values(), 0, q);
        List<Note> notes = new ArrayList<>();
        List<Integer> unusable = IntStream.rangeClosed(fit.ages().first(), OLDEST)
                .takeWhile(age -> q[age] != 1)
                .filter(age -> !(q[age] > 0))
                .boxed()
                .toList();
        if (!unusable.isEmpty()) {
            notes.add(Note.warning(
                    "ages-without-deaths",
                    "the curve has no rate above 0 at ages " + Numerals.runs(unusable) + ", so do not use it there."));
        }
        if (fit.ages().last() < OLD_AGE) {
            return notes;
        }
        IntStream.range(fit.ages().last(), OLDEST)
                .filter(age -> q[age] < HARDLY_SURVIVED && q[age + 1] <= q[age])
                .findFirst()
                .ifPresent(age -> notes.add(withRemedies(Note.warning(
                        "curve-stops-rising",
                        "the curve stops rising at age " + age + ", where q is " + Numerals.significant(q[age], 3)
                                + ", and " + (q[OLDEST] < 0.999 * q[age] ? "falls" : "stays level")
                                + " after it, which overstates the longest lives."))));
        if (fit.ages().last() < VERY_OLD
                && q[VERY_OLD] > HARDLY_SURVIVED
                && !fit.law().hasChildhood()) {
            notes.add(withRemedies(Note.warning(
                    "curve-too-steep",
                    "the curve rises so fast past its data that q is " + Numerals.significant(q[VERY_OLD], 2)
                            + " at age " + VERY_OLD + ".")));
        }
        return notes;
    }

    private static Note withRemedies(Note note) {
        return note.withRemedy("Fit a law that suits the oldest ages", "law", Defaults.SLOWING.name())
                .withRemedy("Or close its life table sooner", "close", "kannisto:95");
    }
}
