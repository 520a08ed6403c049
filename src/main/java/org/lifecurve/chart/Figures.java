package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.figure.ArriagaFigure;
import org.lifecurve.chart.internal.figure.BacktestFigure;
import org.lifecurve.chart.internal.figure.ContributionFigure;
import org.lifecurve.chart.internal.figure.ExperienceFigure;
import org.lifecurve.chart.internal.figure.FigureSettings;
import org.lifecurve.chart.internal.figure.FitFigure;
import org.lifecurve.chart.internal.figure.HeatMaps;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.chart.internal.figure.LexisDiagram;
import org.lifecurve.chart.internal.figure.ModelBesideData;
import org.lifecurve.chart.internal.figure.RateFigures;
import org.lifecurve.chart.internal.figure.RateGrid;
import org.lifecurve.chart.internal.figure.TableColumnFigure;
import org.lifecurve.chart.internal.figure.TimeFigures;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * Makes every kind of {@link Figure}. Where a method takes {@link Labelled} values, each is {@link Rates} or a
 * {@link Curve}. Each method throws {@link BadInputException} if there is nothing that it can draw. Immutable.
 */
public final class Figures {
    private static final String FIT = "Actual and formula mortality";

    private final FigureSettings view;

    private Figures(FigureSettings view) {
        this.view = view;
    }

    /** Figures of the data's own ages up to 100, with the standard rules for turning death rates into q. */
    public static Figures standard() {
        return new Figures(
                new FigureSettings(Optional.empty(), TableRules.standard(), OptionalDouble.empty(), Map.of(), false));
    }

    /** A copy that shows these ages. */
    public Figures withAges(AgeRange ages) {
        return new Figures(
                new FigureSettings(Optional.of(ages), view.rules(), view.level(), view.titles(), view.standardised()));
    }

    /** A copy that turns death rates into q, and curves into life tables, by these rules. */
    public Figures withRules(TableRules rules) {
        return new Figures(new FigureSettings(view.chosen(), rules, view.level(), view.titles(), view.standardised()));
    }

    /** A copy whose intervals have this coverage, instead of 0.8 for projections and 0.95 for estimates. */
    public Figures withLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level of an interval must lie between 0 and 1, as in 0.8.");
        }
        return new Figures(new FigureSettings(
                view.chosen(), view.rules(), OptionalDouble.of(level), view.titles(), view.standardised()));
    }

    /** A copy that calls each of these tables by a name for people, such as Japan for {@code Deaths_1x1}. */
    public Figures withNames(Map<String, String> byTable) {
        return new Figures(new FigureSettings(
                view.chosen(), view.rules(), view.level(), Map.copyOf(byTable), view.standardised()));
    }

    /** A copy that draws a fit's residuals as actual less expected deaths, in standard deviations. It needs the deaths. */
    public Figures withStandardisedResiduals() {
        return new Figures(new FigureSettings(view.chosen(), view.rules(), view.level(), view.titles(), true));
    }

    /** Yearly q by age on a log scale: rates as points and curves as lines, in one colour where they share a label. */
    public Figure rates(List<? extends Labelled> tables) {
        return rates(tables, List.of());
    }

    /** As {@link #rates(List)}, with projected rates or curves as dashed lines. */
    public Figure rates(List<? extends Labelled> tables, List<? extends Labelled> projected) {
        return Figure.of(RateFigures.overlay(Input.all(tables), Input.all(projected), view));
    }

    /** One table against its fits by one or more laws, over a panel of the residuals q̂/q − 1. */
    public Figure fit(List<Fit> fits) {
        return Figure.of(
                against(fits.stream().map(ModelBesideData::of).toList()).figure(FIT));
    }

    /** An experience under a standard table, and any fits of it. */
    public Figure fit(Rates actual, List<Fit> fits, LifeTable standard) {
        AgeRange ages = view.chosen().orElse(new AgeRange(0, AgeInterval.MAX_AGE));
        List<ModelBesideData> models =
                new ArrayList<>(fits.stream().map(ModelBesideData::of).toList());
        models.add(ModelBesideData.of(actual, view.name(standard), Input.of(standard), ages, true, view.rules()));
        return Figure.of(against(models).figure("Actual and standard mortality"));
    }

    /** Actual against expected deaths in these groups of ages and in all, with limits. */
    public Figure deaths(ActualToExpected deaths, List<ActualToExpected.Deaths> groups, Label standard) {
        return Figure.of(ExperienceFigure.of(deaths, groups, standard, view));
    }

    /** One fit with the band that {@link Fit#band} gives at this confidence, such as 0.95. */
    public Figure fit(Fit fit, double level) {
        Figure figure = Figure.of(against(List.of(ModelBesideData.of(fit)))
                .withBand(level, "band for the formula", age -> fit.band(age, level))
                .figure(FIT));
        return fit.hasCounts() || fit.observed().weighting() == Weighting.AMOUNTS
                ? figure
                : figure.withNote("Without deaths, a band comes from the residuals and is a guide only.");
    }

    /** One fit with the band that its bootstrap gives at this confidence. */
    public Figure fit(Fit fit, Bootstrap bootstrap, double level) {
        return Figure.of(against(List.of(ModelBesideData.of(fit)))
                .withBand(level, "bootstrap band", age -> Optional.of(bootstrap.q(age, level)))
                .figure(FIT));
    }

    /** A table against curves from elsewhere, with their residuals and S² over each law's usual ages or those chosen. */
    public Figure fit(Rates actual, List<Curve> curves) {
        List<ModelBesideData> models = new ArrayList<>();
        for (Curve curve : curves) {
            String name = LegendNames.ofCurveBeside(curve, actual);
            models.add(
                    ModelBesideData.of(actual, name, Input.of(curve), view.scored(curve.law()), false, view.rules()));
        }
        return Figure.of(against(models).figure(FIT));
    }

    /** A curve with each of its terms drawn alone. */
    public Figure terms(Curve curve) {
        return Figure.of(RateFigures.terms(new Input.Formula(curve), view));
    }

    /** A fitted curve with each of its terms drawn alone, over the actual rates. */
    public Figure terms(Fit fit) {
        return Figure.of(RateFigures.terms(new Input.Formula(fit), view));
    }

    /** The residuals q̂/q − 1 of a history of fits, as a heat map by year and age. */
    public Figure residuals(History<Fit> fits) {
        return Figure.of(HeatMaps.residuals(
                fits.map(ModelBesideData::of), fits.last().law().title(), view));
    }

    /** The same for the model behind a projection, in the years that it was fitted to. A cohort effect shows as a diagonal. */
    public Figure residuals(Projection projection) {
        String name = projection.method().title();
        History<ModelBesideData> years = projection.fittedRates().map(fitted -> {
            Input seen = Input.of(projection
                    .history()
                    .find(fitted.label().year().orElseThrow())
                    .orElseThrow());
            Input model = Input.of(fitted);
            return ModelBesideData.of(seen.observedOrOwn(), name, model, model.ages(), false, view.rules());
        });
        return Figure.of(HeatMaps.residuals(years, name, view));
    }

    /** Log q by age and year in three dimensions. A history of more than 40 tables is averaged over runs of years. */
    public Figure surface(History<? extends Labelled> history) {
        return Figure.of(new RateGrid(history.map(Input::of), view).surface());
    }

    /** Labelled contours of q by year and age, by straight lines in log q between the tables. */
    public Figure contour(History<? extends Labelled> history) {
        return Figure.of(new RateGrid(history.map(Input::of), view).contours());
    }

    /** The yearly fall in q by year and age, smoothed by as much as the rates' noise needs. */
    public Figure improvement(History<? extends Labelled> history) {
        return Figure.of(HeatMaps.improvement(history.map(Input::of), List.of(), view));
    }

    /** The same for the years up to a projection's origin, followed by its own falls up to this year. */
    public Figure improvement(History<? extends Labelled> history, Projection projection, int lastYear) {
        List<Rates> future = IntStream.rangeClosed(projection.origin() + 1, lastYear)
                .mapToObj(projection::rates)
                .toList();
        return Figure.of(HeatMaps.improvement(
                history.withYears(year -> year <= projection.origin()).map(Input::of), Input.all(future), view));
    }

    /** A Lexis diagram of a history of period tables, with the cohort born in this year marked. */
    public Figure lexis(History<? extends Labelled> history, int born) {
        return Figure.of(LexisDiagram.figure(history.map(Input::of), born, view));
    }

    /** The survivors by age in one or more tables. Tables with different radixes are all put on 100,000. */
    public Figure lx(List<? extends Labelled> tables) {
        return Figure.of(TableColumnFigure.LX.figure(Input.all(tables), view));
    }

    /** The life table's deaths in each year of age, in one or more tables. */
    public Figure dx(List<? extends Labelled> tables) {
        return Figure.of(TableColumnFigure.DX.figure(Input.all(tables), view));
    }

    /** The central death rate by age on a log scale, in one or more tables. */
    public Figure mx(List<? extends Labelled> tables) {
        return Figure.of(TableColumnFigure.MX.figure(Input.all(tables), view));
    }

    /** The expectation of life by age in one or more tables, with Chiang's interval where the deaths are known. */
    public Figure ex(List<? extends Labelled> tables) {
        return Figure.of(TableColumnFigure.EX.figure(Input.all(tables), view));
    }

    /** A gap in life expectancy, at the first age chosen or shared, split by age by Arriaga's method. */
    public Figure arriaga(Comparison comparison) {
        return Figure.of(ArriagaFigure.of(comparison, view));
    }

    /** One parameter through the years, with a colour for each population. */
    public Figure parameter(Timeline timeline, String name) {
        return parameters(timeline, List.of(name));
    }

    /** Every parameter through the years, each in its own panel. */
    public Figure parameters(Timeline timeline) {
        return parameters(timeline, List.of());
    }

    /** A panel for each of these parameters through the years, or for all if none is named. */
    public Figure parameters(Timeline timeline, List<String> names) {
        return Figure.of(new TimeFigures(timeline.parts, view).parameters(names));
    }

    /** What each term has added to ex at this age since the first year, with a panel for each history of fits or curves. */
    public Figure contributions(List<? extends History<? extends Labelled>> histories, int age) {
        return Figure.of(ContributionFigure.of(histories, age, view));
    }

    /** The expectation of life through the years, with a panel for each of up to eight ages. */
    public Figure expectation(Timeline timeline, List<Integer> ages) {
        return Figure.of(new TimeFigures(timeline.parts, view).expectation(ages));
    }

    /** The values of up to eight expressions through the years, at the standard interest, with a panel for each. */
    public Figure expressions(Timeline timeline, List<Expression> expressions) {
        return Figure.of(new TimeFigures(timeline.parts, view).expressions(expressions));
    }

    /** The expected age at death, x + e(x), through the years at up to eight ages, with a panel for each population. */
    public Figure ageAtDeath(Timeline timeline, List<Integer> ages) {
        return Figure.of(new TimeFigures(timeline.parts, view).ageAtDeath(ages));
    }

    /**
     * The rates of one year against what was projected for it, over a panel of the errors. Each curve or table of
     * {@code judged} is named by its label's table, and the first projection has its interval shaded. Either list may be empty.
     */
    public Figure outcome(Rates actual, List<? extends Labelled> judged, List<Projection> projections) {
        return Figure.of(FitFigure.outcome(actual, Input.all(judged), projections, view));
    }

    /** Each method's errors and coverage, pooled over the populations: by origin for one horizon, or else by horizon. */
    public Figure backtest(List<Backtest> backtests) {
        return Figure.of(BacktestFigure.of(backtests, view));
    }

    private FitFigure against(List<ModelBesideData> graduations) {
        return new FitFigure(graduations, ModelBesideData.RESIDUAL, view);
    }
}
