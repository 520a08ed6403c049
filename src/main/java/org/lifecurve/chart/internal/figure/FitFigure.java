package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.LINEAR;
import static org.lifecurve.chart.description.Axis.Scale.LOG;
import static org.lifecurve.chart.description.Series.Role.FORMULA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Estimate;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;

/** One table's rates against one or more formulas or projections, over a panel of residuals. */
public final class FitFigure {
    private static final double CHANCE = 1.96;

    private final Chart chart = new Chart("Age");
    private final PanelDraft rates = chart.panel("q", "", YearlyRates.AXIS, LOG, PanelDraft.TALL - 30);
    private final PanelDraft residuals;
    private final ModelBesideData first;
    private final AgeRange shown;
    private final FigureSettings view;

    public FitFigure(List<ModelBesideData> models, String residualAxis, FigureSettings view) {
        this.first = FigureSettings.some(models).get(0);
        this.view = view;
        this.residuals = view.standardised()
                ? chart.panel("residuals", "", "Standardised deviation", LINEAR, PanelDraft.SHORT)
                : chart.panel("residuals", "", residualAxis, Axis.Scale.PERCENT, PanelDraft.SHORT);
        Rates observed = first.observed();
        if (models.stream().anyMatch(other -> !other.label().equals(observed.label()))) {
            throw new BadInputException("the fits are of different tables. Draw one table's fits in each figure.");
        }
        AgeRange usual = view.ages(List.of(Input.of(observed)));
        int last = models.stream().mapToInt(model -> model.ages().last()).reduce(usual.last(), Math::max);
        this.shown = view.chosen().orElse(new AgeRange(usual.first(), last));
        YearlyRates actual = view.profile(Input.of(observed), shown);
        if (observed.hasVariance()) {
            rates.addCropped("actual", Series.Role.LIMITS, actual.limits(observed), Pen.bars());
            String basis = observed.weighting() == Weighting.AMOUNTS ? ", by amounts." : " from the number of deaths.";
            chart.note("The bars are " + FigureNumerals.percent(YearlyRates.LEVEL) + " limits" + basis);
        }
        if (view.standardised()) {
            List.of(-CHANCE, CHANCE).forEach(residuals::reference);
            chart.note("A deviation is actual less expected deaths, in standard deviations.");
            chart.note("By chance alone, 19 in 20 lie between the outer rules.");
        }
        residuals.reference(0);
        // Without this, an exact fit would have its rounding errors magnified to fill the panel.
        residuals.include(-0.001, 0.001);
        actual.plot(rates);
        IntStream.range(0, models.size()).forEach(i -> addModel(models.get(i), i, actual.q()));
    }

    /** Projections for one year against the rates that came to pass. */
    public static Plot outcome(Rates actual, List<Input> judged, List<Projection> projections, FigureSettings shown) {
        // Scores can be compared only over the same ages, so all take those of the law that ends youngest.
        AgeRange ages = Stream.concat(
                        projections.stream().map(one -> shown.scored(one.law())),
                        judged.stream().map(shown::scored))
                .min(Comparator.comparingInt(AgeRange::last))
                .orElseThrow(() -> new BadInputException("there is nothing to draw. Give a projection."));
        int year = LegendNames.yearOf(actual);
        List<ModelBesideData> forecasts = new ArrayList<>();
        for (Projection one : projections) {
            String name = one.method() + " from " + one.origin();
            forecasts.add(ModelBesideData.of(actual, name, Input.of(one.table(year)), ages, false, shown.rules()));
        }
        judged.forEach(
                one -> forecasts.add(ModelBesideData.of(actual, one.label().table(), one, ages, false, shown.rules())));
        FitFigure figure = new FitFigure(forecasts, "Projected ÷ actual − 1", shown);
        if (!projections.isEmpty() && projections.get(0).hasIntervals()) {
            double level = shown.level(FigureSettings.PROJECTIONS);
            Map<Integer, ProjectedValue> q = projections.get(0).probabilities(year, level);
            Function<ProjectedValue, Estimate> estimate = one -> new Estimate(
                    one.value(), one.lower().orElse(Double.NaN), one.upper().orElse(Double.NaN));
            List<AgeInterval> rows = projections.get(0).rates(year).intervals();
            figure.withBand(
                    level,
                    "interval",
                    rows,
                    age -> Optional.ofNullable(q.get(age)).map(estimate));
        }
        return figure.figure("Projected mortality against the outcome");
    }

    /** Shades an interval round the first formula, from its q at each whole age. */
    public FitFigure withBand(double level, String name, IntFunction<Optional<Estimate>> band) {
        return withBand(level, name, YearlyRates.singles(shown), band);
    }

    public Plot figure(String title) {
        return chart.figure(title, view.name(first));
    }

    /** Shades an interval round the first model, and the residuals that would put the actual rate inside it. */
    private FitFigure withBand(double level, String what, List<AgeInterval> own, IntFunction<Optional<Estimate>> band) {
        Map<AgeInterval, Estimate> q = new LinkedHashMap<>();
        own.stream()
                .filter(row -> shown.contains(row) && first.ages().contains(row))
                .forEach(row -> band.apply(row.start()).ifPresent(found -> q.put(row, found)));
        if (q.isEmpty()) {
            chart.note("There is no band, since the data gives no measure of the error.");
            return this;
        }
        String name = FigureNumerals.percent(level) + " " + what;
        Pen pen = Pen.band(Palette.distinct(0));
        chart.key(name, pen);
        List<AgeInterval> rows = List.copyOf(q.keySet());
        Function<AgeInterval, Estimate> at = row -> Objects.requireNonNull(q.get(row));
        Points lower = YearlyRates.of(rows, row -> at.apply(row).lower()).q();
        Points upper = YearlyRates.of(rows, row -> at.apply(row).upper()).q();
        rates.addCropped(name, Series.Role.LIMITS, Points.between(lower, upper), pen);
        if (!view.standardised() && first.rows().stream().allMatch(row -> own.contains(row.interval()))) {
            ToDoubleFunction<AgeInterval> least =
                    row -> at.apply(row).value() / at.apply(row).upper() - 1;
            ToDoubleFunction<AgeInterval> most =
                    row -> at.apply(row).value() / at.apply(row).lower() - 1;
            residuals.addCropped(name, Series.Role.LIMITS, Points.between(rows, YearlyRates::middle, least, most), pen);
        }
        return this;
    }

    private void addModel(ModelBesideData model, int index, Points actual) {
        Points q = view.profile(model.model(), shown).q();
        int from = model.ages().first();
        int to = model.ages().last();
        Pen pen = Pen.solid(Palette.distinct(index))
                .as(index < Palette.DISTINCT.size() ? Pen.Kind.SOLID : Pen.Kind.DASHED);
        String name = model.name();
        rates.add(name, FORMULA, q.within(from, to), pen);
        if (actual.xs().anyMatch(age -> age < from || age > to)) {
            for (Points part : List.of(q.within(0, from), q.within(to, shown.last()))) {
                rates.addCropped(name, FORMULA, part.where(i -> part.size() > 1), pen.as(Pen.Kind.DOTTED));
            }
            chart.note("A line is dotted outside the ages over which S² is taken.");
        }
        Points misfit = model.residuals();
        Points inView =
                (view.standardised() ? model.deviations(view.rules()) : misfit).within(shown.first(), shown.last());
        Pen point = Pen.points(pen.colour(), PointShape.distinct(index), misfit.size() > 40 ? 3 : 5);
        List.of(pen.sized(Pen.THIN), point).forEach(each -> residuals.add(name, FORMULA, inView, each));
        double s2 = misfit.known().ys().map(residual -> residual * residual).sum();
        String score = s2 < 1e-6 ? "below 0.000001" : FigureNumerals.significant(s2, 4);
        chart.key(name + ", S² " + score + " at " + LegendNames.span(from, to), pen);
    }
}
