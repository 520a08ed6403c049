package org.lifecurve.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Sex;

/** Finds the ages at which separate projections have carried male mortality below female. */
final class SexCrossing {
    private SexCrossing() {}

    static Optional<String> find(Projection one, Projection other, int year) {
        Projection male = one.label().sex() == Sex.MALE ? one : other;
        Projection female = one.label().sex() == Sex.MALE ? other : one;
        if (male.label().sex() != Sex.MALE || female.label().sex() != Sex.FEMALE) {
            return Optional.empty();
        }
        int start = Math.max(male.origin(), female.origin());
        Schedule maleBefore = male.schedule(start);
        Schedule femaleBefore = female.schedule(start);
        Schedule maleAfter = male.schedule(year);
        Schedule femaleAfter = female.schedule(year);
        List<Integer> crossed = maleAfter.rows().stream()
                .filter(ages -> ages.end() <= Schedule.RELIABLE_BELOW)
                .filter(ages -> maleBefore.over(ages) >= femaleBefore.over(ages))
                .filter(ages -> maleAfter.over(ages) < femaleAfter.over(ages))
                .flatMap(ages -> singleAges(ages).boxed())
                .toList();
        return crossed.isEmpty()
                ? Optional.empty()
                : Optional.of("the projected sexes cross: by " + year + " male mortality has fallen below female at "
                        + (crossed.size() == 1 ? "age " : "ages ") + Phrases.runs(crossed)
                        + ". Each sex follows its own trend; --long-term gives them the same one in time.");
    }

    private static IntStream singleAges(AgeInterval ages) {
        return IntStream.range(ages.start(), ages.end());
    }
}
