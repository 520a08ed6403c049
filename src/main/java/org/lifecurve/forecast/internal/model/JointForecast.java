package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.joint.Course;
import org.lifecurve.forecast.internal.joint.CurveSpread;
import org.lifecurve.forecast.internal.joint.JointPath;
import org.lifecurve.forecast.internal.joint.RateScatter;
import org.lifecurve.forecast.internal.joint.SmoothPast;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedOutcome;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** One sex's part of a joint path. Its rates are its curve and nothing else, under any judgment. */
final class JointForecast implements Forecast {
    private static final int MOST_PATHS = 8;

    private final List<Course> courses;
    private final int place;
    private final Sex sex;
    private final double spread;
    private final List<Note> notes;
    private final Judgment judgment;
    private final SmoothPast past;
    private final JointPath path;

    // Only a long-term rate moves the path, which is slow to find. So the judgments of one model share the latest few.
    private final Map<Optional<LongTermRate>, JointPath> paths;

    JointForecast(List<Course> courses, int place, Sex sex, double spread, List<Note> notes, Judgment judgment) {
        this(courses, place, sex, spread, notes, judgment, new ConcurrentHashMap<>());
    }

    private JointForecast(
            List<Course> courses,
            int place,
            Sex sex,
            double spread,
            List<Note> notes,
            Judgment judgment,
            Map<Optional<LongTermRate>, JointPath> paths) {
        this.courses = courses;
        this.place = place;
        this.sex = sex;
        this.spread = spread;
        this.notes = List.copyOf(notes);
        this.judgment = judgment;
        this.past = courses.get(place).past();
        this.paths = paths;
        if (paths.size() > MOST_PATHS) {
            paths.clear();
        }
        this.path = paths.computeIfAbsent(
                judgment.longTerm(),
                unused -> new JointPath(
                        courses,
                        (age, year, own) -> judgment.longTerm()
                                .filter(rate -> year > judgment.origin())
                                .map(rate -> rate.change(age, year - judgment.origin(), own))
                                .orElse(own)));
    }

    @Override
    public Forecast judged(Judgment chosen) {
        chosen.parameters().forEach(setting -> setting.check(past.coordinates(), chosen.origin()));
        return chosen.equals(judgment) ? this : new JointForecast(courses, place, sex, spread, notes, chosen, paths);
    }

    @Override
    public boolean isCurveAlone() {
        return true;
    }

    @Override
    public AgeSchedule schedule(int year) {
        return AgeSchedule.of(curve(year).orElseThrow(), past.ages().first());
    }

    @Override
    public Optional<Curve> curve(int year) {
        return Optional.of(Curve.of(past.coordinates().law(), fixed(year).values(path.at(place, year))));
    }

    @Override
    public Optional<Function<Chance, SimulatedOutcome>> outcomes(int year) {
        if (past.points().size() < TimeSeries.FEWEST_FOR_INTERVALS) {
            return Optional.empty();
        }
        TrendCoordinates judged = fixed(year);
        double[] point = path.at(place, year);
        int first = past.ages().first();
        double[] central = judged.hazards(judged.values(point), first, Curve.LAST_AGE + 1);
        CurveSpread curves = new CurveSpread(courses.get(place), sex, point, year, spread);
        RateScatter scatter = new RateScatter(courses.get(place), central, year);
        return Optional.of(chance -> {
            double[] values = judged.values(curves.draw(chance.part(0)));
            IntToDoubleFunction observed = scatter.draw(chance.part(Chance.keyOf(sex)));
            return new SimulatedOutcome(values, row -> {
                int age = first + row;
                boolean comparable = central[age] > 0 && Double.isFinite(central[age]);
                return observed.applyAsDouble(age)
                        * (comparable ? SimulatedOutcome.bounded(judged.hazard(values, age) / central[age]) : 1);
            });
        });
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    @Override
    public List<Curve> pastCurves() {
        return past.coordinates().curves(past.points());
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return AgeSchedule.byYear(pastCurves(), past.ages());
    }

    @Override
    public int span() {
        return past.points().span();
    }

    private TrendCoordinates fixed(int year) {
        return judgment.fix(past.coordinates(), past.coordinates().values(path.at(place, judgment.origin())), year);
    }
}
