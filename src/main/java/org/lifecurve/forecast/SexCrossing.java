package org.lifecurve.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Finds the ages at which separate projections have carried male mortality below female. */
final class SexCrossing {
    /** Joint-trend promises the order from this age. Below it the sexes can start level, as before 1900. */
    private static final int ADULT = 20;

    private SexCrossing() {}

    static Optional<Note> find(Projection male, Projection female, int year) {
        boolean joint = male.method() == ProjectionMethod.JOINT_TREND;
        int start = Math.max(male.origin(), female.origin());
        AgeSchedule maleBefore = male.schedule(start);
        AgeSchedule femaleBefore = female.schedule(start);
        AgeSchedule maleAfter = male.schedule(year);
        AgeSchedule femaleAfter = female.schedule(year);
        List<Integer> crossed = maleAfter.rows().stream()
                .filter(ages -> ages.end() <= AgeSchedule.RELIABLE_BELOW && (!joint || ages.start() >= ADULT))
                .filter(ages -> maleBefore.over(ages) >= femaleBefore.over(ages))
                .filter(ages -> maleAfter.over(ages) < femaleAfter.over(ages))
                .flatMap(ages -> IntStream.range(ages.start(), ages.end()).boxed())
                .toList();
        Note note = Note.warning(
                "sexes-cross",
                "the projected sexes cross: by " + year + " male mortality is below female at ages "
                        + Numerals.runs(crossed) + ".");
        return Optional.of(joint ? note : note.withRemedy("Project them together", "method", "joint-trend"))
                .filter(any -> !crossed.isEmpty());
    }
}
