package org.lifecurve.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.model.Forecast;
import org.lifecurve.forecast.internal.model.Judgment;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** What a user's judgment does that they may not have meant. */
final class JudgmentNotes {

    /** A gap in the yearly fall that is worth a note: over a century it changes q by a quarter. */
    private static final double FASTER = 0.003;

    /** Past this age too few are alive for a miss to matter. */
    private static final int LAST_FOLLOWED = 100;

    /** A smaller change in a parameter would not show in four figures. */
    private static final double MOVED = 1e-4;

    private JudgmentNotes() {}

    /** A note of the ages at which a curve's law keeps it from a long-term rate in this year. */
    static Optional<Note> findRateMissed(Forecast judged, Judgment judgment, int lastYear) {
        return judgment.longTerm()
                .filter(rate -> judged.curve(lastYear).isPresent()
                        && judgment.target().isEmpty()
                        && judgment.parameters().isEmpty()
                        && lastYear >= judgment.origin() + rate.years())
                .flatMap(rate -> {
                    AgeSchedule before = judged.schedule(lastYear - 1);
                    AgeSchedule after = judged.schedule(lastYear);
                    List<Integer> missed = IntStream.rangeClosed(
                                    after.rows().get(0).start(), LAST_FOLLOWED)
                            .filter(age -> Math.abs(1
                                            - after.value(after.rowAt(age)) / before.value(before.rowAt(age))
                                            - rate.at(age))
                                    > FASTER)
                            .boxed()
                            .toList();
                    return missed.isEmpty()
                            ? Optional.empty()
                            : Optional.of(Note.information(
                                            "long-term-rate-missed",
                                            "the curve follows the long-term rate as nearly as its law allows, and in "
                                                    + lastYear + " misses it by over " + Numerals.number(100 * FASTER)
                                                    + " of a point at ages " + Numerals.runs(missed) + ".")
                                    .withRemedy("See the falls that it gives", "show", "improvement"));
                });
    }

    /** A note if, in this year, holding or setting some parameters has changed others. */
    static Optional<Note> findOthersMoved(Forecast model, Judgment judgment, int year) {
        if (judgment.parameters().isEmpty()) {
            return Optional.empty();
        }
        Curve free = model.curve(year).orElseThrow();
        Curve judged = model.judged(judgment.ofParameters()).curve(year).orElseThrow();
        List<String> moved = free.law().parameters().stream()
                .map(Parameter::name)
                .filter(name -> !judgment.names().contains(name)
                        && Math.abs(judged.value(name) - free.value(name)) > MOVED * Math.abs(free.value(name)))
                .toList();
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.information(
                                "other-parameters-moved",
                                "fixing " + Numerals.list(judgment.names()) + " also moves "
                                        + Numerals.list(moved.stream()
                                                .map(name -> name + " from " + Numerals.significant(free.value(name), 4)
                                                        + " to " + Numerals.significant(judged.value(name), 4))
                                                .toList())
                                        + " in " + year + ", since what is trended is the term's size at age "
                                        + Law.LEVEL_AGE + ".")
                        .withRemedy("Or set that as well", "set"));
    }
}
