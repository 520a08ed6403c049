package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.StringJoiner;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;

/** The two ways of finding a law's path through a history. */
final class Trends {
    private final Assumptions assumptions;
    private final Fits fits;
    private final int origin;
    private final Coordinates coordinates;
    private final List<String> notes = new ArrayList<>();

    Trends(Assumptions assumptions, Fits fits, int origin) {
        this.origin = origin;
        this.assumptions = assumptions;
        this.fits = fits;
        this.coordinates = fits.coordinates();
    }

    /** Each year fitted by itself, and a straight line through every parameter. */
    Forecast ofParameters(List<ObservedYear> history) {
        List<ObservedYear> tables = Window.of(history, assumptions.windowLength());
        List<Fits.Anchor> curves = tables.stream().map(fits::of).toList();
        Series series = new Series(
                ObservedYear.years(tables),
                curves.stream().map(fit -> coordinates.of(fit.curve().values())).toList());
        AgeRange ages = curves.get(curves.size() - 1).ages();
        describe(tables, ages);
        return forecast(tables, ParameterPath.straight(coordinates, series), ages);
    }

    /** Shocks left out, each year tied to a fit of the latest, and the levels' trends blended with a standard one. */
    Forecast ofLevels(List<ObservedYear> history) {
        List<ObservedYear> tables = withoutShocks(history);
        List<ObservedYear> recent = fits.recent(tables);
        Fits.Anchor anchor = fits.ofPooled(recent);
        checkAges(tables, anchor.ages());
        if (recent.size() > 2 * LackOfFit.RECENT_YEARS) {
            notes.add(
                    "deaths are so scarce that the rates at young ages are unsure, and tend to come out low, and the intervals reach too far toward high mortality. Grouping the ages, or joining populations, would help.");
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
        Series series = new Series(ObservedYear.years(tables), points);
        describe(tables, anchor.ages());
        return forecast(
                tables,
                ParameterPath.blended(coordinates, series, weights(series, tied), pace, tied.leverage()),
                anchor.ages());
    }

    private List<ObservedYear> withoutShocks(List<ObservedYear> history) {
        List<ObservedYear> tables = Window.of(history, assumptions.windowLength());
        if (assumptions.keepsShocks) {
            return tables;
        }
        // Looking further back finds a shock that was under way when the window opened.
        Shocks found = new Shocks(Window.of(history, assumptions.windowLength() + 10));
        found.lastingSince()
                .ifPresent(
                        year -> notes.add(
                                "mortality jumped in " + year
                                        + " and has stayed high, which is taken to be lasting. If it will pass, as a war does, leave those years out with --exclude."));
        SortedSet<Integer> shocks = found.years().tailSet(tables.get(0).year());
        List<ObservedYear> normal =
                tables.stream().filter(table -> !shocks.contains(table.year())).toList();
        if (shocks.isEmpty() || normal.size() < 2) {
            return tables;
        }
        notes.add("mortality jumped in " + Phrases.runs(shocks) + ", as in a war or an epidemic. The trend and its"
                + " starting point leave that out; --keep-shocks keeps it.");
        return normal;
    }

    private static void checkAges(List<ObservedYear> tables, AgeRange ages) {
        for (ObservedYear table : tables) {
            if (table.rowsIn(ages).length == 0) {
                throw new BadInputException("the table for " + table.year() + " has no rates at ages " + ages
                        + ". Leave it out with --exclude " + table.year() + ".");
            }
        }
    }

    private StandardDecline standard() {
        return Objects.requireNonNullElse(assumptions.standardDecline, StandardDecline.usualIn(origin));
    }

    private double[] weights(Series series, TiedFit tied) {
        double[] weights = ParameterPath.credibility(series, tied.leverage());
        Double asked = assumptions.trendWeight;
        if (asked != null || !coordinates.hasLevels()) {
            Arrays.fill(weights, asked != null ? asked : 1);
        }
        StringJoiner shares = new StringJoiner(", ");
        for (int i = 0; i < weights.length; i++) {
            if (coordinates.isLevel(i) && weights[i] < 1) {
                shares.add(fits.law().parameters().get(i) + " " + Math.round(100 * weights[i]) + "%");
            }
        }
        if (shares.length() > 0) {
            notes.add("each level's own trend (weights: " + shares + ") is blended with a standard decline of "
                    + standard().describe(fits.law()) + "; --trend-weight 1 turns that off.");
        }
        return weights;
    }

    private void describe(List<ObservedYear> tables, AgeRange ages) {
        notes.add(
                0,
                assumptions.method + " of " + fits.law().name() + " at ages " + ages + ", from "
                        + Phrases.tables(tables) + ".");
    }

    private Forecast forecast(List<ObservedYear> tables, ParameterPath path, AgeRange ages) {
        assumptions.judgments.forEach(judgment -> judgment.check(coordinates, origin));
        if (!assumptions.judgments.isEmpty()) {
            notes.add("by judgment, "
                    + String.join(
                            ", ",
                            assumptions.judgments.stream()
                                    .map(Judgment::toString)
                                    .toList()) + ".");
        }
        ObservedYear last = tables.get(tables.size() - 1);
        // A curve has no observed rates to start from, and stands for every age.
        boolean endsInCurve = last.member() instanceof Curve && fits.given(last).isPresent();
        Adjustment adjustment = endsInCurve ? Adjustment.NONE : adjustment(ages);
        notes.addAll(adjustment.notes());
        LackOfFit lackOfFit = LackOfFit.of(tables, path.series(), coordinates, ages);
        return new CurveForecast(
                coordinates,
                path,
                lackOfFit,
                adjustment,
                endsInCurve ? 0 : ages.first(),
                assumptions.judgments,
                origin,
                notes);
    }

    private Adjustment adjustment(AgeRange ages) {
        if (!assumptions.startsFromObserved()) {
            return Adjustment.NONE;
        }
        return assumptions.method == ProjectionMethod.LEVEL_TREND
                ? Adjustment.fadingAfter(ages)
                : Adjustment.LACK_OF_FIT;
    }
}
