package org.lifecurve.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.law.Curve;

/** Another forecast, whose yearly fall in q at every age moves in a straight line to one long-term rate. */
final class Convergence implements Forecast {
    private final Forecast initial;
    private final Assumptions.LongTerm longTerm;
    private final int origin;
    private final List<Schedule> initialYears;

    Convergence(Forecast initial, Assumptions.LongTerm longTerm, int origin) {
        this.initial = initial;
        this.longTerm = longTerm;
        this.origin = origin;
        this.initialYears = IntStream.range(origin, origin + longTerm.years())
                .mapToObj(initial::schedule)
                .toList();
    }

    @Override
    public Schedule schedule(int year) {
        Schedule start = initialYears.get(0);
        return start.with(row -> start.value(row)
                * Math.exp(IntStream.rangeClosed(1, year - origin)
                        .mapToDouble(step -> change(row, step))
                        .sum()));
    }

    @Override
    public List<String> notes() {
        String note = "the yearly fall in q at every age converges to " + Phrases.percent(longTerm.rate()) + " by "
                + (origin + longTerm.years()) + ".";
        return Stream.concat(initial.notes().stream(), Stream.of(note)).toList();
    }

    @Override
    public List<Curve> pastCurves() {
        return initial.pastCurves();
    }

    @Override
    public Map<String, Double> judgedValues(int year) {
        return initial.judgedValues(year);
    }

    @Override
    public int span() {
        return initial.span();
    }

    @Override
    public Optional<Function<RandomGenerator, Outcome>> outcomes(int year) {
        return initial.outcomes(year)
                .map(draw -> draw.andThen(outcome -> new Outcome(new double[0], outcome.hazardRatios())));
    }

    private double change(int row, int step) {
        double target = Math.log1p(-longTerm.rate());
        if (step >= longTerm.years()) {
            return target;
        }
        double own = Math.log(
                initialYears.get(step).value(row) / initialYears.get(step - 1).value(row));
        return Double.isFinite(own) ? own + (target - own) * step / longTerm.years() : target;
    }
}
