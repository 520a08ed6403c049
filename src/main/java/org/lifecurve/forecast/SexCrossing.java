package org.lifecurve.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;

/** Finds the ages at which separate projections have carried male mortality below female. */
final class SexCrossing {
    /** Joint-trend promises the order from this age. Below it the sexes can start level, as before 1900. */
    private static final int ADULT = 20;

    private SexCrossing() {}

    static Optional<Note> find(Projection one, Projection other, int year) {
        Projection male = one.label().sex() == Sex.MALE ? one : other;
        Projection female = one.label().sex() == Sex.MALE ? other : one;
        if (male.label().sex() != Sex.MALE || female.label().sex() != Sex.FEMALE) {
            return Optional.empty();
        }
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
                .flatMap(ages -> singleAges(ages).boxed())
                .toList();
        if (crossed.isEmpty()) {
            return Optional.empty();
        }
        Note note = Note.warning(
                "sexes-cross",
                "the projected sexes cross: by " + year + " male mortality has fallen below female at "
                        + (crossed.size() == 1 ? "age " : "ages ") + Numerals.runs(crossed)
                        + (joint ? "." : ". Each sex follows its own trend."));
        return Optional.of(
                joint
                        ? note
                        : note.withRemedy("Give them the same one in time", "long-term", "0.015")
                                .withRemedy(
                                        "Or project them together", "method", ProjectionMethod.JOINT_TREND.toString()));
    }

    private static IntStream singleAges(AgeInterval ages) {
        return IntStream.range(ages.start(), ages.end());
    }
}
