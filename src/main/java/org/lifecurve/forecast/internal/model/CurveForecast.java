package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedOutcome;
import org.lifecurve.forecast.internal.trend.LackOfFit;
import org.lifecurve.forecast.internal.trend.ParameterPath;
import org.lifecurve.forecast.internal.trend.RateAdjustment;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Note;

/** Rates from a law whose parameters follow a path, at single ages from the first that was fitted. */
record CurveForecast(
        ParameterPath path,
        LackOfFit lackOfFit,
        RateAdjustment adjustment,
        AgeRange ages,
        List<Note> notes,
        Optional<Note> noPaths,
        Judgment judgment)
        implements Forecast {
    @Override
    public Forecast judged(Judgment chosen) {
        chosen.parameters().forEach(setting -> setting.check(path.coordinates(), chosen.origin()));
        return LongTermForecast.over(
                new CurveForecast(path, lackOfFit, adjustment, ages, notes, noPaths, chosen), chosen);
    }

    @Override
    public boolean isCurveAlone() {
        return adjustment.equals(RateAdjustment.NONE);
    }

    @Override
    public boolean drawsYearsApart() {
        return true;
    }

    @Override
    public AgeSchedule schedule(int year) {
        Curve curve = curve(year).orElseThrow();
        Curve start = Curve.of(path.coordinates().law(), startingValues());
        return AgeSchedule.ofSingleAges(ages.first(), row -> value(curve, start, row));
    }

    @Override
    public Optional<Curve> curve(int year) {
        return Optional.of(Curve.of(path.coordinates().law(), fixed(year).values(path.at(year))));
    }

    @Override
    public List<Curve> pastCurves() {
        return path.coordinates().curves(path.series());
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return noPaths;
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return AgeSchedule.byYear(pastCurves(), ages);
    }

    @Override
    public int span() {
        return path.series().span();
    }

    @Override
    public Optional<Function<Chance, SimulatedOutcome>> outcomes(int year) {
        if (noPaths.isPresent() || path.series().size() < TimeSeries.FEWEST_FOR_INTERVALS) {
            return Optional.empty();
        }
        TrendCoordinates judged = fixed(year);
        double[] central = judged.hazards(judged.values(path.at(year)), ages.first(), Curve.LAST_AGE + 1);
        return Optional.of(chance -> {
            double[] values = judged.values(path.draw(chance.part(0), year));

            IntToDoubleFunction errors =
                    lackOfFit.draw(chance.part(1), year - path.series().lastYear(), adjustment.carriesLackOfFit());
            return new SimulatedOutcome(values, row -> {
                int age = ages.first() + row;
                boolean comparable = central[age] > 0 && Double.isFinite(central[age]);
                return SimulatedOutcome.bounded(Math.exp(errors.applyAsDouble(age))
                        * (comparable ? judged.hazard(values, age) / central[age] : 1));
            });
        });
    }

    private double value(Curve curve, Curve start, AgeInterval row) {
        double hazard = AgeSchedule.hazard(curve, row);
        if (adjustment.equals(RateAdjustment.NONE)) {
            return row.isOpen() ? hazard : curve.q(row);
        }
        double heldBack = Math.pow(AgeSchedule.hazard(start, row) / hazard, 1 - adjustment.shareOfChange(row.start()));
        double adjusted =
                hazard * lackOfFit.recent(row.start()) * (heldBack > 0 && Double.isFinite(heldBack) ? heldBack : 1);
        return row.isOpen() ? adjusted : AgeSchedule.probability(adjusted);
    }

    private double[] startingValues() {
        return path.coordinates().values(path.at(path.series().lastYear()));
    }

    private TrendCoordinates fixed(int year) {
        return judgment.fix(path.coordinates(), startingValues(), year);
    }
}
