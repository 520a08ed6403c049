package org.lifecurve.fit;

import java.util.List;
import java.util.OptionalInt;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter.Role;

/**
 * What a search settled on.
 *
 * @param box the bounds that apply to it
 * @param minima the minima found, the chosen one first and the rest in order of loss
 * @param humpHeld whether the box holds the hump's age because no young hump is a minimum
 */
record Solution(Box box, List<Minimum> minima, boolean humpHeld) {
    static Solution anyHump(Box box, Sample sample) {
        return new Solution(box, Search.minima(box, sample), false);
    }

    static Solution youngHump(Box box, Sample sample) {
        Solution any = anyHump(box, sample);
        if (!any.hasOldHump()) {
            return any;
        }
        int age = humpAge(box.law()).orElseThrow();
        OptionalInt level = box.law().find(Role.LEVEL, Law.HUMP);
        Box young = box.with(age, box.lower(age), Hump.OLD_AGE);
        Descent descent = new Descent(new Objective(box.law(), sample), young);
        for (Minimum rough : Search.minima(young, sample)) {
            Minimum minimum =
                    rough.value(age) < Hump.OLD_AGE ? descent.from(rough.values(), Descent.Effort.FULL) : rough;
            boolean vanished = level.stream().anyMatch(i -> !box.isFixed(i) && minimum.value(i) <= box.lower(i));
            if (minimum.value(age) < Hump.OLD_AGE && minimum.converged() && !vanished) {
                return new Solution(box, List.of(minimum), false);
            }
        }
        double heldAge = box.clamp(age, Hump.HELD_AGE);
        Box held = box.with(age, heldAge, heldAge);
        return new Solution(held, Search.minima(held, sample), true);
    }

    static OptionalInt humpAge(Law law) {
        return law.find(Role.HUMP_AGE, Law.HUMP);
    }

    Minimum best() {
        return minima.get(0);
    }

    boolean hasOldHump() {
        return humpAge(box.law()).stream().anyMatch(age -> best().value(age) > Hump.OLD_AGE);
    }
}
