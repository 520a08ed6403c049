package org.lifecurve.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.TableRules;

/**
 * Makes every kind of {@link Figure}. Where a method takes {@link Labelled} values, each is {@link Rates} or a
 * {@link Curve}. Each method throws {@link BadInputException} if there is nothing that it can draw. Immutable.
 */
public final class Figures {
    private static final String FIT = "Actual and formula mortality";

    private final View view;

    private Figures(View view) {
        this.view = view;
    }

    /** Figures of the data's own ages up to 100, with the standard rules for turning death rates into q. */
    public static Figures standard() {
        return new Figures(new View(null, TableRules.standard(), OptionalDouble.empty()));
    }

    /** A copy that shows these ages. */
    public Figures withAges(AgeRange ages) {
        return new Figures(new View(ages, view.rules(), view.chosenLevel()));
    }

    /** A copy that turns death rates into q, and curves into life tables, by these rules. */
    public Figures withRules(TableRules rules) {
        return new Figures(new View(view.chosen(), rules, view.chosenLevel()));
    }

    /** A copy whose intervals have this coverage, instead of 0.8 for projections and 0.95 for estimates. */
    public Figures withLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level of an interval must lie between 0 and 1, as in 0.8.");
        }
        return new Figures(new View(view.chosen(), view.rules(), OptionalDouble.of(level)));
    }

    /** Yearly q by age on a log scale: rates as points and curves as lines, in one colour where they share a label. */
    public Figure rates(List<? extends Labelled> tables) {
        return rates(tables, List.of());
    }

    /** As {@link #rates(List)}, with projected rates or curves as dashed lines. */
    public Figure rates(List<? extends Labelled> tables, List<? extends Labelled> projected) {
        return RateFigures.overlay(projected.isEmpty() ? some(tables) : tables, projected, view);
    }

    /** One table against its fits by one or more laws, over a panel of the residuals q̂/q − 1. */
    public Figure fit(List<Fit> fits) {
        return against(fits.stream().map(Graduation::of).toList()).figure(FIT);
    }

    /** One fit with the band that {@link Fit#band} gives at this confidence, such as 0.95. */
    public Figure fit(Fit fit, double level) {
        Figure figure = against(List.of(Graduation.of(fit)))
                .withBand(Numerals.percent(level) + " band for the formula", age -> fit.band(age, level))
                .figure(FIT);
        return fit.hasCounts()
                ? figure
                : figure.withNote("Without deaths, a band comes from the residuals and is a guide only.");
    }

    /** One fit with the band that its bootstrap gives at this confidence. */
    public Figure fit(Fit fit, Bootstrap bootstrap, double level) {
        return against(List.of(Graduation.of(fit)))
                .withBand(Numerals.percent(level) + " bootstrap band", age -> Optional.of(bootstrap.q(age, level)))
                .figure(FIT);
    }

    /** A table against curves from elsewhere, with their residuals and S² over each law's usual ages or those chosen. */
    public Figure fit(Rates actual, List<Curve> curves) {
        return against(curves.stream()
                        .map(curve -> Graduation.of(actual, Names.ofCurveBeside(curve, actual), curve, view))
                        .toList())
                .figure(FIT);
    }

    /** A curve with each of its terms drawn alone. */
    public Figure terms(Curve curve) {
        return RateFigures.terms(curve, List.of(), view);
    }

    /** A fitted curve with each of its terms drawn alone, over the actual rates. */
    public Figure terms(Fit fit) {
        return RateFigures.terms(fit.curve(), List.of(fit.observed()), view);
    }

    /** The residuals q̂/q − 1 of a history of fits, as a heat map by year and age. */
    public Figure residuals(History<Fit> fits) {
        return ResidualMap.figure(fits.map(fit -> Graduation.of(fit, fit.law().name())));
    }

    /** Log q by age and year in three dimensions. A history of more than 40 tables is averaged over runs of years. */
    public Figure surface(History<? extends Labelled> history) {
        return RateFigures.grid(history, view, Surface::figure);
    }

    /** Labelled contours of q by year and age, by straight lines in log q between the tables. */
    public Figure contour(History<? extends Labelled> history) {
        return RateFigures.grid(history, view, ContourMap::figure);
    }

    /** A Lexis diagram of a history of period tables, with the cohort born in this year marked. */
    public Figure lexis(History<? extends Labelled> history, int born) {
        return Lexis.figure(history, born, view);
    }

    /** The survivors by age in one or more tables. Tables with different radixes are all put on 100,000. */
    public Figure lx(List<? extends Labelled> tables) {
        return TableColumn.LX.figure(some(tables), view);
    }

    /** The life table's deaths in each year of age, in one or more tables. */
    public Figure dx(List<? extends Labelled> tables) {
        return TableColumn.DX.figure(some(tables), view);
    }

    /** The central death rate by age on a log scale, in one or more tables. */
    public Figure mx(List<? extends Labelled> tables) {
        return TableColumn.MX.figure(some(tables), view);
    }

    /** The expectation of life by age in one or more tables, with Chiang's interval where the deaths are known. */
    public Figure ex(List<? extends Labelled> tables) {
        return TableColumn.EX.figure(some(tables), view);
    }

    /** A gap in life expectancy, at the first age chosen or shared, split by age by Arriaga's method. */
    public Figure arriaga(Comparison comparison) {
        return ArriagaFigure.of(comparison, view);
    }

    /** One parameter through the years, with a colour for each population. */
    public Figure parameter(Timeline timeline, String name) {
        return new ParameterFigures(timeline, view).one(name);
    }

    /** Every parameter through the years, each in its own panel. */
    public Figure parameters(Timeline timeline) {
        return new ParameterFigures(timeline, view).all();
    }

    /** The expectation of life through the years, with a panel for each of up to eight ages. */
    public Figure expectation(Timeline timeline, List<Integer> ages) {
        return new ExpectationFigures(timeline, ages, view).expectation();
    }

    /** The expected age at death, x + e(x), through the years at up to eight ages, with a panel for each population. */
    public Figure ageAtDeath(Timeline timeline, List<Integer> ages) {
        return new ExpectationFigures(timeline, ages, view).ageAtDeath();
    }

    /**
     * The rates of one year against what was projected for it, over a panel of the errors. Each curve or table of
     * {@code judged} is named by its label's table, and the first projection has its interval shaded. Either list may be empty.
     */
    public Figure outcome(Rates actual, List<? extends Labelled> judged, List<Projection> projections) {
        return OutcomeFigure.of(actual, judged, projections, view);
    }

    /** Each method's errors and coverage, pooled over the populations: by origin for one horizon, or else by horizon. */
    public Figure backtest(List<Backtest> backtests) {
        return BacktestFigure.of(backtests);
    }

    private FitFigure against(List<Graduation> graduations) {
        return new FitFigure(some(graduations), Graduation.RESIDUAL, view);
    }

    static <T> List<T> some(List<T> items) {
        if (items.isEmpty()) {
            throw new BadInputException("there is nothing to draw. Give at least one table.");
        }
        return items;
    }
}
