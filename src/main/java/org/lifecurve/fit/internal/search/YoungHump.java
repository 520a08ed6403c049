package org.lifecurve.fit.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.internal.LevenbergMarquardt.Effort;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter.Role;

/** The search for the best true minimum with a young hump, and the fit with its age held where there is none. */
public final class YoungHump {
    private final Sample sample;
    private final int age;
    private final SearchBounds young;
    private final Objective objective;
    private final Descent descent;

    private YoungHump(SearchBounds box, Sample sample) {
        this.sample = sample;
        age = Solution.humpAge(box.law()).orElseThrow();
        young = confined(box);
        objective = new Objective(box.law(), sample);
        descent = new Descent(objective, young);
    }

    public static Solution solve(SearchBounds box, Sample sample) {
        Solution any = Solution.anyHump(box, sample);
        return any.hasOldHump() ? insteadOfOld(box, sample) : any;
    }

    public static boolean isAllowed(SearchBounds box) {
        return Solution.humpAge(box.law()).stream().allMatch(age -> box.lower(age) < Hump.OLD_AGE);
    }

    /** The part of a box in which any hump is young. */
    public static SearchBounds confined(SearchBounds box) {
        int age = Solution.humpAge(box.law()).orElse(-1);
        return age >= 0 && box.upper(age) > Hump.OLD_AGE ? box.with(age, box.lower(age), Hump.OLD_AGE) : box;
    }

    public static Solution insteadOfOld(SearchBounds box, Sample sample) {
        YoungHump search = new YoungHump(box, sample);
        double heldAge = box.clamp(search.age, Hump.HELD_AGE);
        SearchBounds heldBox = box.with(search.age, heldAge, heldAge);
        Solution held = new Solution(heldBox, Search.minima(heldBox, sample), true);
        return search.betterThan(held.best())
                .map(minimum -> new Solution(box, List.of(minimum), false))
                .orElse(held);
    }

    // The usual search drops whatever is worse than a hump pressed against old age, so more start from the held fit.
    private Optional<Minimum> betterThan(Minimum held) {
        List<Minimum> found = new ArrayList<>(Search.minima(young, sample));
        found.add(descent.from(held.values(), Effort.ROUGH));
        young.humpShapes()
                .ifPresent(shapes -> new HumpScreen(young, shapes, objective)
                        .around(held)
                        .forEach(candidate -> found.add(descent.from(candidate.start(), Effort.ROUGH))));
        return found.stream()
                .filter(this::isYoung)
                .map(rough -> descent.from(rough.values(), Effort.FULL))
                .filter(minimum -> isYoung(minimum) && minimum.converged() && minimum.loss() <= held.loss())
                .min(Comparator.comparingDouble(Minimum::loss));
    }

    private boolean isYoung(Minimum minimum) {
        boolean vanished = young.law().find(Role.LEVEL, Law.HUMP).stream()
                .anyMatch(level -> !young.isFixed(level) && minimum.value(level) <= young.lower(level));
        return minimum.value(age) < Hump.OLD_AGE && !vanished;
    }
}
