package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;

/** Rates from a law whose parameters follow a path, at single ages from the first that was fitted. */
final class CurveForecast implements Forecast {
    private final Coordinates coordinates;
    private final ParameterPath path;
    private final LackOfFit lackOfFit;
    private final Adjustment adjustment;
    private final int firstAge;
    private final List<Judgment> judgments;
    private final int origin;
    private final List<String> notes;
    private final List<AgeInterval> rows;

    CurveForecast(
            Coordinates coordinates,
            ParameterPath path,
            LackOfFit lackOfFit,
            Adjustment adjustment,
            int firstAge,
            List<Judgment> judgments,
            int origin,
            List<String> notes) {
        this.coordinates = coordinates;
        this.path = path;
        this.lackOfFit = lackOfFit;
        this.adjustment = adjustment;
        this.firstAge = firstAge;
        this.judgments = judgments;
        this.origin = origin;
        this.notes = List.copyOf(notes);
        this.rows = IntStream.rangeClosed(firstAge, Curve.LAST_AGE)
                .mapToObj(age -> age < Curve.LAST_AGE ? AgeInterval.single(age) : AgeInterval.open(age))
                .toList();
    }

    @Override
    public Schedule schedule(int year) {
        Curve curve = curve(year).orElseThrow();
        Curve start = Curve.of(coordinates.law(), startingValues());
        return Schedule.of(
                rows, rows.stream().mapToDouble(row -> value(curve, start, row)).toArray());
    }

    @Override
    public Optional<Curve> curve(int year) {
        return Optional.of(Curve.of(coordinates.law(), judged(year).values(path.at(year))));
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public List<Curve> pastCurves() {
        Series series = path.series();
        return IntStream.range(0, series.size())
                .mapToObj(t -> Curve.of(coordinates.law(), coordinates.values(series.point(t)))
                        .withLabel(Label.of("").withYear(series.year(t))))
                .toList();
    }

    @Override
    public Map<String, Double> judgedValues(int year) {
        Curve curve = curve(year).orElseThrow();
        return judgments.stream()
                .map(Judgment::parameter)
                .distinct()
                .collect(Collectors.toMap(name -> name, curve::value));
    }

    @Override
    public int span() {
        return path.series().span();
    }

    @Override
    public Optional<Function<RandomGenerator, Outcome>> outcomes(int year) {
        if (path.series().size() < Series.FEWEST_FOR_INTERVALS) {
            return Optional.empty();
        }
        Coordinates judged = judged(year);
        double[] central = judged.hazards(judged.values(path.at(year)), firstAge, Curve.LAST_AGE + 1);
        return Optional.of(random -> {
            double[] values = judged.values(path.draw(random, year));
            double[] hazards = judged.hazards(values, firstAge, Curve.LAST_AGE + 1);
            double[] errors = lackOfFit.draw(random, year - path.series().lastYear(), adjustment.carriesLackOfFit());
            double[] ratios = new double[rows.size()];
            Arrays.setAll(ratios, row -> {
                int age = firstAge + row;
                boolean comparable = central[age] > 0 && Double.isFinite(central[age]);
                return Math.exp(errors[age]) * (comparable ? hazards[age] / central[age] : 1);
            });
            return new Outcome(values, ratios);
        });
    }

    private double value(Curve curve, Curve start, AgeInterval row) {
        double hazard = hazard(curve, row);
        if (adjustment.equals(Adjustment.NONE)) {
            return row.isOpen() ? hazard : curve.q(row);
        }
        double heldBack = Math.pow(hazard(start, row) / hazard, 1 - adjustment.shareOfChange(row.start()));
        double adjusted =
                hazard * lackOfFit.recent(row.start()) * (heldBack > 0 && Double.isFinite(heldBack) ? heldBack : 1);
        return row.isOpen() ? adjusted : Schedule.probability(adjusted);
    }

    /** The hazard within a closed row, or the force in an open one. */
    private static double hazard(Curve curve, AgeInterval row) {
        if (!row.isOpen()) {
            return Schedule.hazard(curve.q(row));
        }
        double force = curve.force(row.start());
        return Double.isFinite(force) ? force : curve.force(row.start() - 1);
    }

    private double[] startingValues() {
        return coordinates.values(path.at(path.series().lastYear()));
    }

    private Coordinates judged(int year) {
        return Judgment.apply(judgments, coordinates, startingValues(), origin, year);
    }
}
