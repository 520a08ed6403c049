package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.data.TrendYears;
import org.lifecurve.forecast.internal.trend.LackOfFit;
import org.lifecurve.forecast.internal.trend.ParameterPath;
import org.lifecurve.forecast.internal.trend.RateAdjustment;
import org.lifecurve.forecast.internal.trend.StandardDecline;
import org.lifecurve.forecast.internal.trend.TiedFit;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;

/** The two ways of finding a law's path through a history. */
final class LawTrends {
    private final ProjectionSettings settings;
    private final YearlyFits fits;
    private final ObservedHistory observed;
    private final int origin;
    private final TrendCoordinates coordinates;
    private final List<Note> notes = new ArrayList<>();

    LawTrends(ObservedHistory history, ProjectionSettings settings) {
        this.observed = history;
        this.origin = history.origin();
        this.settings = settings;
        this.fits = settings.fits(history);
        this.coordinates = fits.coordinates();
    }

    /** Each year fitted by itself, and a straight line through every parameter. */
    Forecast ofParameters() {
        List<ObservedYear> tables = TrendWindow.of(observed.tables(), settings.windowLength());
        List<YearlyFits.Anchor> curves = tables.stream().map(fits::of).toList();
        TimeSeries series = new TimeSeries(
                ObservedYear.years(tables),
                curves.stream().map(fit -> coordinates.of(fit.curve().values())).toList());
        AgeRange ages = curves.get(curves.size() - 1).ages();
        describe(tables, ages);
        return forecast(tables, ParameterPath.straight(coordinates, series), ages);
    }

    /** Shocks left out, each year tied to a fit of the latest, and the levels' trends blended with a standard one. */
    Forecast ofLevels() {
        TrendYears years = TrendYears.of(observed, settings.windowLength(), settings.keepsShocks);
        notes.addAll(years.notes());
        List<ObservedYear> tables = years.tables();
        List<ObservedYear> recent = fits.recent(tables);
        YearlyFits.Anchor anchor = fits.ofPooled(recent);
        checkAges(tables, anchor.ages());
        if (recent.size() > 2 * LackOfFit.RECENT_YEARS) {
            notes.add(Note.warning(
                            "scarce-deaths",
                            "deaths are so scarce that the rates at young ages are unsure, and tend to come out low. Grouping the ages, or joining populations, would help.")
                    .withRemedy(
                            "Or give a larger population as well, to lean on",
                            Setting.METHOD,
                            ProjectionMethod.JOINT_TREND.toString()));
        }
        double[] centre = coordinates.of(anchor.curve().values());
        TiedFit tied = new TiedFit(coordinates, centre, tables, anchor.ages());
        double[] pace = standard().pace(coordinates, centre);
        double anchorYear = Arrays.stream(ObservedYear.years(recent)).average().orElseThrow();
        List<double[]> points = new ArrayList<>();
        for (ObservedYear table : tables) {
            double[] expected = new double[centre.length];
            Arrays.setAll(expected, i -> centre[i] + pace[i] * (table.year() - anchorYear));
            points.add(tied.fit(table, expected));
        }
        TimeSeries series = new TimeSeries(ObservedYear.years(tables), points);
        describe(tables, anchor.ages());
        ParameterPath path = ParameterPath.blended(coordinates, series, weights(series, tied), pace, tied.leverage());
        return forecast(
                tables,
                ObservedYear.areSparse(tables, anchor.ages()) ? path.calmed(tied.leverage()) : path,
                anchor.ages());
    }

    private static void checkAges(List<ObservedYear> tables, AgeRange ages) {
        for (ObservedYear table : tables) {
            if (table.rowsIn(ages).length == 0) {
                throw new BadInputException("the table for " + table.year() + " has no rates at ages " + ages + ".")
                        .withRemedy("Leave it out", Setting.EXCLUDE, String.valueOf(table.year()));
            }
        }
    }

    private StandardDecline standard() {
        return settings.standardDecline.orElse(StandardDecline.usualIn(origin));
    }

    private double[] weights(TimeSeries series, TiedFit tied) {
        double[] weights = ParameterPath.credibility(series, tied.leverage());
        if (settings.trendWeight.isPresent() || !coordinates.hasLevels()) {
            Arrays.fill(weights, settings.trendWeight.orElse(1));
        }
        StringJoiner shares = new StringJoiner(", ");
        for (int i = 0; i < weights.length; i++) {
            if (coordinates.isLevel(i) && weights[i] < 1) {
                shares.add(fits.law().parameters().get(i) + " " + Numerals.percent(weights[i], 2));
            }
        }
        if (shares.length() > 0) {
            notes.add(Note.information(
                            "standard-decline",
                            "each level's own trend (weights: " + shares + ") is blended with a standard decline of "
                                    + standard().describe(fits.law()) + ".")
                    .withRemedy("Follow its own trend alone", Setting.TREND_WEIGHT, "1"));
        }
        return weights;
    }

    private void describe(List<ObservedYear> tables, AgeRange ages) {
        notes.add(
                0,
                Note.information(
                        "method",
                        settings.method + " of " + fits.law().name() + " at ages " + ages + ", from "
                                + ObservedYear.describe(tables) + "."));
    }

    private Forecast forecast(List<ObservedYear> tables, ParameterPath path, AgeRange ages) {
        ObservedYear last = tables.get(tables.size() - 1);
        // A curve has no observed rates to start from, and stands for every age.
        boolean endsInCurve =
                last.member().observed().isEmpty() && fits.given(last).isPresent();
        RateAdjustment adjustment = endsInCurve ? RateAdjustment.NONE : adjustment(ages);
        notes.addAll(adjustment.notes());
        LackOfFit lackOfFit = LackOfFit.of(tables, path.series(), coordinates, ages);
        return new CurveForecast(
                path,
                lackOfFit,
                adjustment,
                new AgeRange(endsInCurve ? 0 : ages.first(), ages.last()),
                List.copyOf(notes),
                Optional.of(settings.method)
                        .filter(method ->
                                method == ProjectionMethod.PARAMETER_TREND && ObservedYear.areSparse(tables, ages))
                        .map(Models::tooSparseForPaths),
                new Judgment(List.of(), Optional.empty(), origin));
    }

    private RateAdjustment adjustment(AgeRange ages) {
        if (!settings.startsFromObserved()) {
            return RateAdjustment.NONE;
        }
        return settings.method == ProjectionMethod.LEVEL_TREND
                ? RateAdjustment.fadingAfter(ages)
                : RateAdjustment.LACK_OF_FIT;
    }
}
