package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.filter.BandLevels;
import org.lifecurve.forecast.internal.filter.Deviations;
import org.lifecurve.forecast.internal.filter.ExpectedRates;
import org.lifecurve.forecast.internal.filter.ParameterSpread;
import org.lifecurve.forecast.internal.filter.Past;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.forecast.internal.simulate.RateScatter;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;

/** One sex's part of the filter's outlook. Its rates are its curve and nothing else, under any judgment. */
final class FilterForecast implements Forecast {
    /** The factors on the paces between which a target is looked for. */
    private static final double SLOWEST = -2;

    private static final double FASTEST = 4;

    private final Outlook outlook;
    private final int sex;
    private final Past past;
    private final List<Note> modelNotes;
    private final Judgment judgment;
    private final double factor;
    private final IntFunction<double[]> path;
    private final RateScatter scatter;
    private final Map<Integer, AgeSchedule> schedules = new ConcurrentHashMap<>();

    FilterForecast(Outlook outlook, int sex, Past past, List<Note> notes, Judgment judgment) {
        this.outlook = outlook;
        this.sex = sex;
        this.past = past;
        this.modelNotes = List.copyOf(notes);
        this.judgment = judgment;
        this.factor = judgment.target().map(this::factorFor).orElse(1.0);
        this.path = judgment.target().isPresent()
                ? outlook.scaledPath(sex, judgment.longTerm(), factor)
                : outlook.path(sex, judgment.longTerm());
        this.scatter = new RateScatter(
                past.tables().get(past.tables().size() - 1),
                past.curves().get(past.curves().size() - 1),
                course().bands().lives());
    }

    ExpectedRates course() {
        return outlook.courses().get(sex);
    }

    @Override
    public Forecast judged(Judgment chosen) {
        chosen.parameters().forEach(setting -> setting.check(past.coordinates(), chosen.origin()));
        return chosen.equals(judgment) ? this : new FilterForecast(outlook, sex, past, modelNotes, chosen);
    }

    @Override
    public AgeSchedule schedule(int year) {
        return schedules.computeIfAbsent(year, unused -> AgeSchedule.of(curve(path, year)));
    }

    @Override
    public Optional<Curve> curve(int year) {
        return Optional.of(curve(path, year));
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return Optional.empty();
    }

    // Judgment moves the centre of a forecast, and does not make the future surer.
    @Override
    public PathRatios ratios(int year, long seed) {
        Deviations deviations = outlook.deviations(seed);
        BandLevels bands = course().bands();
        return scatter.about(
                schedule(year),
                year,
                seed,
                (number, first, from, to, errors) -> bands.atAges(
                        deviations.at(number, sex, year - judgment.origin()), first + from, first + to, errors, from));
    }

    @Override
    public IntFunction<double[]> parameters(int year, long seed) {
        Deviations deviations = outlook.deviations(seed);
        double[] start = past.coordinates().values(path.apply(0));
        Map<Integer, ParameterSpread> spreads = new ConcurrentHashMap<>();
        return number -> judgment.values(
                past.coordinates(),
                start,
                when -> spreads.computeIfAbsent(
                                when - judgment.origin(),
                                years -> new ParameterSpread(
                                        past.coordinates(), course().bands(), path.apply(years), years))
                        .draw(
                                deviations.at(number, sex, when - judgment.origin()),
                                KeyedRandom.of(seed).part(number).part(0)),
                year);
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(modelNotes);
        Sex whose = past.tables().get(0).rates().label().sex();
        excess().ifPresent(share -> notes.add(Note.information(
                        "excess",
                        "a passing excess " + (share < 0 ? "lowered" : "raised")
                                + (whose == Sex.MALE || whose == Sex.FEMALE ? " " + whose : "") + " mortality in "
                                + judgment.origin()
                                + " by " + Numerals.decimals(100 * Math.abs(share), 1) + "%, and halves every "
                                + Numerals.number(outlook.halfLife().orElseThrow()) + " years.")
                .withRemedy("Choose how long it lasts", "half-life")));
        judgment.target()
                .ifPresent(target -> notes.add(Note.information(
                        "target",
                        "the paces are multiplied by " + Numerals.decimals(factor, 2) + ", so that " + target + ".")));
        return notes;
    }

    @Override
    public OptionalDouble excess() {
        return outlook.halfLife().isPresent() ? OptionalDouble.of(course().excess()) : OptionalDouble.empty();
    }

    @Override
    public List<Curve> pastCurves() {
        return past.curves();
    }

    @Override
    public List<ModelTerm> terms(List<Integer> years) {
        Terms terms = new Terms().ofCurves(pastCurves());
        course().addTerms(terms);
        return terms.toList();
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return AgeSchedule.byYear(pastCurves(), past.ages());
    }

    @Override
    public int span() {
        return judgment.origin() - past.tables().get(0).year();
    }

    private Curve curve(IntFunction<double[]> points, int year) {
        TrendCoordinates coordinates = past.coordinates();
        return Curve.of(
                        coordinates.law(),
                        judgment.values(
                                coordinates,
                                coordinates.values(points.apply(0)),
                                when -> points.apply(when - judgment.origin()),
                                year))
                .fittedAt(past.ages());
    }

    private double factorFor(Judgment.Target target) {
        if (target.year() <= judgment.origin()) {
            throw new BadInputException("the target is for " + target.year() + ", but the history runs to "
                            + judgment.origin() + ".")
                    .withRemedy("Give a later year", "target");
        }
        Expression expression = Expression.parse(target.expression());
        Label label = past.tables().get(0).rates().label();
        UnivariateFunction value = scale -> Query.of(LifeTable.of(
                        curve(outlook.scaledPath(sex, judgment.longTerm(), scale), target.year())
                                .withLabel(label)
                                .rates(),
                        outlook.rules()))
                .value(expression);
        double slowest = value.value(SLOWEST);
        double fastest = value.value(FASTEST);
        if (!((slowest - target.value()) * (fastest - target.value()) <= 0)) {
            throw new BadInputException(
                            "no likely pace gives that target: in " + target.year() + ", " + target.expression()
                                    + " lies between " + Numerals.significant(Math.min(slowest, fastest), 4) + " and "
                                    + Numerals.significant(Math.max(slowest, fastest), 4) + ".")
                    .withRemedy("Give a value between them, or a later year", "target");
        }
        return new BrentSolver(1e-5).solve(100, scale -> value.value(scale) - target.value(), SLOWEST, FASTEST, 1);
    }
}
