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
    private final boolean adjusted;
    private final int firstAge;
    private final List<Judgment> judgments;
    private final int origin;
    private final List<String> notes;
    private final List<AgeInterval> rows;

    CurveForecast(
            Coordinates coordinates,
            ParameterPath path,
            LackOfFit lackOfFit,
            boolean adjusted,
            int firstAge,
            List<Judgment> judgments,
            int origin,
            List<String> notes) {
        this.coordinates = coordinates;
        this.path = path;
        this.lackOfFit = lackOfFit;
        this.adjusted = adjusted;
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
        return Schedule.of(
                rows, rows.stream().mapToDouble(row -> value(curve, row)).toArray());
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
            double[] errors = lackOfFit.draw(random, year - path.series().lastYear(), adjusted);
            double[] ratios = new double[rows.size()];
            Arrays.setAll(ratios, row -> {
                int age = firstAge + row;
                boolean comparable = central[age] > 0 && Double.isFinite(central[age]);
                return Math.exp(errors[age]) * (comparable ? hazards[age] / central[age] : 1);
            });
            return new Outcome(values, ratios);
        });
    }

    private double value(Curve curve, AgeInterval row) {
        double ratio = adjusted ? lackOfFit.recent(row.start()) : 1;
        if (row.isOpen()) {
            double force = curve.force(row.start());
            return ratio * (Double.isFinite(force) ? force : curve.force(row.start() - 1));
        }
        return ratio == 1 ? curve.q(row) : Schedule.probability(ratio * Schedule.hazard(curve.q(row)));
    }

    private Coordinates judged(int year) {
        double[] start = coordinates.values(path.at(path.series().lastYear()));
        return Judgment.apply(judgments, coordinates, start, origin, year);
    }
}
