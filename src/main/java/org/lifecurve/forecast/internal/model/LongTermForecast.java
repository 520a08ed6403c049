package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Note;

/** Another forecast's rates under a {@link LongTermRate}. They are no longer a curve's. */
final class LongTermForecast implements Forecast {
    private final Forecast initial;
    private final LongTermRate longTerm;
    private final int origin;
    private final List<AgeSchedule> initialYears;

    private LongTermForecast(Forecast initial, LongTermRate longTerm, int origin) {
        this.initial = initial;
        this.longTerm = longTerm;
        this.origin = origin;
        this.initialYears = IntStream.range(origin, origin + longTerm.years())
                .mapToObj(initial::schedule)
                .toList();
    }

    static Forecast over(Forecast initial, Judgment judgment) {
        return judgment.longTerm()
                .<Forecast>map(rate -> new LongTermForecast(initial, rate, judgment.origin()))
                .orElse(initial);
    }

    @Override
    public AgeSchedule schedule(int year) {
        AgeSchedule start = initialYears.get(0);
        return start.with(row -> start.value(row)
                * Math.exp(IntStream.rangeClosed(1, year - origin)
                        .mapToDouble(step -> longTerm.change(middle(start.rows().get(row)), step, ownChange(row, step)))
                        .sum()));
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return initial.findReasonForNoPaths();
    }

    @Override
    public PathRatios ratios(int year, long seed) {
        return initial.ratios(year, seed);
    }

    @Override
    public List<Note> notes() {
        return initial.notes();
    }

    private double ownChange(int row, int step) {
        return step < initialYears.size()
                ? Math.log(initialYears.get(step).value(row)
                        / initialYears.get(step - 1).value(row))
                : Double.NaN;
    }

    private static int middle(AgeInterval ages) {
        return ages.start() + ages.width() / 2;
    }
}
