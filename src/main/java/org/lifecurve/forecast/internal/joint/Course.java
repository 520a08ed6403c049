package org.lifecurve.forecast.internal.joint;

import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.trend.TimeSeries;

/** One sex's starting rates and pace: where its curves are to go. */
public final class Course {
    /** One year carries its own winter into the whole projection, and many lag behind a change of pace. */
    private static final int JUMP_OFF_YEARS = 2;

    /** About the yearly step in a nation's ln q. An age whose noise is larger starts from that many more years. */
    private static final double USUAL_STEP = 0.03;

    /** The deaths near an age at which a small population's own rate counts as much as a larger one's pattern: their error is then a third. */
    private static final double HALF_CREDIBLE = 10;

    /** The deaths near an age are those of ten years, at ten ages. */
    private static final int NEARBY_CELLS = 100;

    private final SmoothPast past;
    private final AgePace pace;
    private final int origin;
    private final double[] start;

    private Course(SmoothPast past, AgePace pace, int origin, double[] start) {
        this.past = past;
        this.pace = pace;
        this.origin = origin;
        this.start = start;
    }

    /** Starts from the mean of the last few curves, each carried to the origin. */
    public static Course of(SmoothPast past, AgePace pace, int origin) {
        return new Course(past, pace, origin, AgePace.byAge(age -> {
            TimeSeries recent = past.logRates().recent(yearsAtStart(past, age));
            return Math.log(IntStream.range(0, recent.size())
                    .mapToDouble(t -> Math.exp(recent.point(t)[age] + pace.change(age, 0) * (origin - recent.year(t))))
                    .average()
                    .orElseThrow());
        }));
    }

    /** The same course, but with a larger population's pattern, at this one's level, at the ages with few deaths. */
    public Course leaningOn(Course larger) {
        int first = Math.max(past.ages().first(), larger.past.ages().first());
        int last = Math.min(past.ages().last(), SmoothPast.LAST_AGE);
        double level = Math.log(deaths(start, first, last) / deaths(larger.start, first, last));
        return new Course(past, pace, origin, AgePace.byAge(age -> {
            double expected = NEARBY_CELLS * past.lives(age) * Math.exp(larger.start[age] + level);
            double borrowed = age < first || !Double.isFinite(level) ? 0 : HALF_CREDIBLE / (HALF_CREDIBLE + expected);
            return borrowed > 0 ? start[age] + borrowed * (larger.start[age] + level - start[age]) : start[age];
        }));
    }

    public SmoothPast past() {
        return past;
    }

    public AgePace pace() {
        return pace;
    }

    int origin() {
        return origin;
    }

    /** The ln q of the origin, by age. */
    double[] start() {
        return start.clone();
    }

    /** The standard deviation of the error in that. */
    double startingError(int age) {
        return past.flutter(age) / Math.sqrt(yearsAtStart(past, age));
    }

    private static int yearsAtStart(SmoothPast past, int age) {
        return (int) Math.max(JUMP_OFF_YEARS, Math.sqrt(2) * past.flutter(age) / USUAL_STEP);
    }

    private double deaths(double[] logRates, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(age -> past.lives(age) * Math.exp(logRates[age]))
                .filter(Double::isFinite)
                .sum();
    }
}
