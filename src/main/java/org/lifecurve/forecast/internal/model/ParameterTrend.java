package org.lifecurve.forecast.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.Lives;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.forecast.internal.simulate.RateScatter;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Note;

/** Forfar and Smith's way: each year fitted by itself, and a straight line through every parameter on its own scale. */
public record ParameterTrend(Lines lines, List<Note> notes, Optional<Note> findReasonForNoPaths, Judgment judgment)
        implements Forecast {
    private static final int USUAL_WINDOW = 30;

    /** Changes over this many years show a parameter's wandering, where yearly ones show mostly noise. */
    private static final int LAG = 5;

    /** The standard deviation of a lasting change in the pace of improvement, which no window of the past shows. */
    private static final double CHANGE_OF_PACE = 0.005;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lines(
            TrendCoordinates coordinates,
            AgeRange ages,
            List<Curve> curves,
            TimeSeries series,
            TimeSeries.Walk walk,
            double[] start,
            double[] slopes,
            RateScatter scatter) {
        double[] at(int year) {
            return MathArrays.ebeAdd(start, MathArrays.scale(year - series.lastYear(), slopes));
        }

        /** One possible point: the walk's own steps with the error in its trend, and a change in the pace of all terms. */
        double[] draw(KeyedRandom chance, int year) {
            int years = year - series.lastYear();
            double size = chance.part(-1).doubt(walk.degreesOfFreedom())
                    * Math.sqrt(years + (double) years * years / series.span());
            double[] step = walk.step(t -> chance.part(t).wander(years, series.span()));
            double[] rise = coordinates.rise(start);
            double[] point = at(year);
            Arrays.setAll(point, i -> point[i] + size * step[i] + CHANGE_OF_PACE * chance.normal(0) * years * rise[i]);
            return point;
        }
    }

    public static Forecast of(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        YearlyFits fits = settings.fits(history, company);
        TrendCoordinates coordinates = fits.coordinates();
        List<ObservedYear> tables = settings.window(history.tables(), USUAL_WINDOW);
        ObservedYear last = tables.get(tables.size() - 1);
        List<Curve> curves =
                tables.stream().map(table -> fits.of(table).curve()).toList();
        TimeSeries series = new TimeSeries(
                ObservedYear.years(tables),
                curves.stream().map(curve -> coordinates.of(curve.values())).toList());
        YearlyFits.Anchor latest = fits.of(last);
        double[] slopes = series.slopes();
        Lines lines = new Lines(
                coordinates,
                latest.ages(),
                curves,
                series,
                series.walk(Math.max(1, Math.min(LAG, series.span() / 3))),
                settings.startsFromObserved() ? series.point(series.size() - 1) : series.atLastYear(slopes),
                slopes,
                new RateScatter(last, latest.curve(), new Lives(tables, latest.curve(), latest.ages())));
        return new ParameterTrend(
                lines,
                List.of(Note.information(
                        "method",
                        settings.method() + " of " + fits.law().title() + " at ages " + latest.ages() + ", from "
                                + ObservedYear.describe(tables) + ".")),
                Forecast.findReasonForNoPaths(
                        settings.method(), tables.size(), ObservedYear.areSparse(tables, latest.ages())),
                Judgment.none(history.origin()));
    }

    @Override
    public Forecast judged(Judgment chosen) {
        chosen.parameters().forEach(setting -> setting.check(lines.coordinates(), chosen.origin()));
        return LongTermForecast.over(new ParameterTrend(lines, notes, findReasonForNoPaths, chosen), chosen);
    }

    @Override
    public AgeSchedule schedule(int year) {
        return AgeSchedule.of(curve(year).orElseThrow());
    }

    @Override
    public Optional<Curve> curve(int year) {
        return Optional.of(
                Curve.of(lines.coordinates().law(), values(lines::at, year)).fittedAt(lines.ages()));
    }

    @Override
    public PathRatios ratios(int year, long seed) {
        double[] central =
                AgeSchedule.hazards(curve(year).orElseThrow(), lines.ages().first());
        IntFunction<double[]> parameters = parameters(year, seed);
        return lines.scatter().about(schedule(year), year, seed, (path, first, from, to, errors) -> {
            double[] values = parameters.apply(path);
            for (int row = from; row < to; row++) {
                errors[row] = Math.log(
                        AgeSchedule.boundedHazard(lines.coordinates().law().q(values, first + row))
                                / central[first + row]);
            }
        });
    }

    @Override
    public IntFunction<double[]> parameters(int year, long seed) {
        return number ->
                values(when -> lines.draw(KeyedRandom.of(seed).part(number).part(0), when), year);
    }

    @Override
    public List<Curve> pastCurves() {
        return lines.curves();
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return AgeSchedule.byYear(pastCurves(), lines.ages());
    }

    @Override
    public int span() {
        return lines.series().span();
    }

    private double[] values(IntFunction<double[]> points, int year) {
        return judgment.values(lines.coordinates(), lines.coordinates().values(lines.start()), points, year);
    }
}
