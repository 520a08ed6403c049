package org.lifecurve.rates;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Values by age at selection and duration, any of which may be blank. */
record SelectGrid(NavigableMap<Integer, NavigableMap<Integer, Double>> rows) {
    static SelectGrid empty() {
        return new SelectGrid(new TreeMap<>());
    }

    static BadInputException at(int age, int duration, String problem) {
        return new BadInputException("age at selection " + age + ", duration " + duration + ": " + problem);
    }

    /** Adds a value unless it is NaN, which stands for a blank. */
    void put(int age, int duration, double value) {
        if (age < 0 || duration < 0 || age > AgeInterval.MAX_AGE || duration > AgeInterval.MAX_AGE) {
            throw at(age, duration, "ages and durations run from 0 to " + AgeInterval.MAX_AGE + ". Check them.");
        }
        if (Double.isNaN(value)) {
            return;
        }
        if (value < 0 || Double.isInfinite(value)) {
            throw at(age, duration, "the value is negative or infinite. Correct it, or leave it blank.");
        }
        if (rows.computeIfAbsent(age, unused -> new TreeMap<>()).putIfAbsent(duration, value) != null) {
            throw at(age, duration, "the value is repeated. Remove one of the two.");
        }
    }

    SelectGrid frozen() {
        if (rows.isEmpty()) {
            throw new BadInputException("the select table has no values. Give at least one.");
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> copy = new TreeMap<>();
        rows.forEach((age, row) -> copy.put(age, Collections.unmodifiableNavigableMap(new TreeMap<>(row))));
        return new SelectGrid(Collections.unmodifiableNavigableMap(copy));
    }

    List<Integer> ages() {
        return List.copyOf(rows.keySet());
    }

    int period() {
        return rows.values().stream().mapToInt(NavigableMap::lastKey).max().orElse(-1) + 1;
    }

    OptionalDouble find(int age, int duration) {
        Double value = rows.getOrDefault(age, Collections.emptyNavigableMap()).get(duration);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
