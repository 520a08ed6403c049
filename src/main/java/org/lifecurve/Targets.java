package org.lifecurve;

import java.util.List;
import java.util.function.IntFunction;

/** The years to project, named outright or counted from each history's last year. Each list is in order. */
public record Targets(List<Integer> years, List<Integer> horizons) implements IntFunction<List<Integer>> {
    /** 10, 20 and 30 years ahead. */
    public static final Targets USUAL = new Targets(List.of(), List.of());

    private static final List<Integer> USUAL_HORIZONS = List.of(10, 20, 30);

    @Override
    public List<Integer> apply(int origin) {
        List<Integer> ahead = horizons.isEmpty() ? USUAL_HORIZONS : horizons;
        return years.isEmpty() ? ahead.stream().map(step -> origin + step).toList() : years;
    }
}
