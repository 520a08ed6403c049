package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Weighting;

/** One table's rates against one or more formulas or projections, over a panel of residuals. */
public final class FitFigure {
    private static final double CHANCE = 1.96;

    private final Chart chart = new Chart("Age");
    private final PanelDraft rates = chart.panel("q", "", YearlyRates.AXIS, Axis.Scale.LOG, PanelDraft.TALL - 30);
    private final PanelDraft residuals;
    private final List<ModelBesideData> graduations;
    private final AgeRange shown;
    private final FigureSettings view;

    public FitFigure(List<ModelBesideData> graduations, String residualAxis, FigureSettings view) {
        this.graduations = graduations;
        this.view = view;
        this.residuals = view.standardised()
                ? chart.panel("residuals", "", "Standardised deviation", Axis.Scale.LINEAR, PanelDraft.SHORT)
                : chart.panel("residuals", "", residualAxis, Axis.Scale.PERCENT, PanelDraft.SHORT);
        Input observed = new Input.Observed(graduations.get(0).observed());
        if (graduations.stream().anyMatch(other -> !other.label().equals(observed.label()))) {
            throw new BadInputException("the fits are of different tables. Draw one table's fits in each figure.");
        }
        AgeRange usual = view.ages(List.of(observed));
        int lastFitted = graduations.stream()
                .mapToInt(graduation -> graduation.ages().last())
                .max()
                .orElseThrow();
        this.shown = view.chosen() != null ? usual : new AgeRange(usual.first(), Math.max(usual.last(), lastFitted));
        YearlyRates actual = view.profile(observed, shown);
        chart.plot(
                rates,
                "actual",
                Series.Role.ACTUAL,
                actual.q(),
                Pen.actual(actual.q().size()));
        if (graduations.get(0).observed().hasVariance()) {
            List<ObservedPoint> points = ObservedPoint.of(graduations.get(0).observed(), view.rules()).stream()
                    .filter(point -> shown.contains(point.interval()) && point.q() > 0)
                    .toList();
            rates.addCropped(
                    "actual",
                    Series.Role.LIMITS,
                    Points.between(points, ObservedPoint::age, ObservedPoint::lower, ObservedPoint::upper),
                    Pen.bars());
            chart.note("The bars are " + FigureNumerals.percent(ObservedPoint.LEVEL)
                    + (graduations.get(0).observed().weighting() == Weighting.AMOUNTS
                            ? " limits, by amounts."
                            : " limits from the number of deaths."));
        }
        if (view.standardised()) {
            residuals.reference(-CHANCE);
            residuals.reference(CHANCE);
            chart.note(
                    "A deviation is actual less expected deaths, in standard deviations. By chance alone, 19 in 20 lie between the outer rules.");
        }
        residuals.reference(0);
        // Without this, an exact fit would have its rounding errors magnified to fill the panel.
        residuals.include(-0.001, 0.001);
        for (int i = 0; i < graduations.size(); i++) {
            addModel(i, view.profile(graduations.get(i).model(), shown).q(), actual.q());
        }
        YearlyRates.notes(List.of(actual)).forEach(chart::note);
    }

    /** Shades an interval round the first formula, from its q at each whole age. */
    public FitFigure withBand(String name, IntFunction<Optional<Estimate>> band) {
        List<AgeInterval> ages = IntStream.rangeClosed(shown.first(), shown.last())
                .mapToObj(AgeInterval::single)
                .toList();
        return withBand(name, ages, band);
    }

    /** Shades an interval round the first model, and the residuals that would put the actual rate inside it. */
    public FitFigure withBand(String name, List<AgeInterval> modelRows, IntFunction<Optional<Estimate>> band) {
        ModelBesideData first = graduations.get(0);
        List<AgeInterval> rows = modelRows.stream()
                .filter(row -> shown.contains(row) && first.ages().contains(row))
                .toList();
        List<Optional<Estimate>> estimates =
                rows.stream().map(row -> band.apply(row.start())).toList();
        if (estimates.stream().allMatch(Optional::isEmpty)) {
            chart.note("There is no band, since the data gives no measure of the error.");
            return this;
        }
        Pen pen = Pen.band(Palette.distinct(0));
        chart.key(name, List.of(pen));
        double[] lower = part(estimates, Estimate::lower);
        double[] upper = part(estimates, Estimate::upper);
        rates.addCropped(
                name,
                Series.Role.LIMITS,
                Points.between(
                        YearlyRates.of(rows, row -> lower[row]).q(),
                        YearlyRates.of(rows, row -> upper[row]).q()),
                pen);
        if (!view.standardised() && first.rows().stream().allMatch(row -> modelRows.contains(row.interval()))) {
            double[] ages = YearlyRates.middles(rows);
            residuals.addCropped(
                    name,
                    Series.Role.LIMITS,
                    Points.between(
                            new Points(ages, part(estimates, q -> q.value() / q.upper() - 1)),
                            new Points(ages, part(estimates, q -> q.value() / q.lower() - 1))),
                    pen);
        }
        return this;
    }

    public Plot figure(String title) {
        return chart.figure(title, view.name(graduations.get(0)));
    }

    private void addModel(int index, Points model, Points actual) {
        ModelBesideData graduation = graduations.get(index);
        AgeRange fitted = graduation.ages();
        Pen pen = index < Palette.DISTINCT.size()
                ? Pen.solid(Palette.distinct(index))
                : Pen.dashed(Palette.distinct(index));
        String name = graduation.name();
        rates.add(name, Series.Role.FORMULA, model.within(fitted.first(), fitted.last()), pen);
        if (actual.xs().anyMatch(age -> age < fitted.first() || age > fitted.last())) {
            Pen beyond = pen.as(Pen.Kind.DOTTED);
            for (Points part : List.of(model.within(0, fitted.first()), model.within(fitted.last(), shown.last()))) {
                rates.addCropped(name, Series.Role.FORMULA, part.where(i -> part.size() > 1), beyond);
            }
            chart.note("A line is dotted outside the ages over which S² is taken.");
        }
        Points misfit = graduation.residuals();
        Points inView = (view.standardised() ? graduation.deviations(view.rules()) : misfit)
                .within(shown.first(), shown.last());
        residuals.add(name, Series.Role.FORMULA, inView, pen.sized(Pen.THIN));
        residuals.add(
                name,
                Series.Role.FORMULA,
                inView,
                Pen.points(pen.colour(), PointShape.distinct(index), misfit.size() > 40 ? 3 : 5));
        double s2 = misfit.known().ys().map(residual -> residual * residual).sum();
        chart.key(
                graduation.name() + ", S² " + (s2 < 1e-6 ? "below 0.000001" : FigureNumerals.significant(s2, 4))
                        + " at " + LegendNames.span(fitted.first(), fitted.last()),
                List.of(pen));
    }

    private static double[] part(List<Optional<Estimate>> estimates, ToDoubleFunction<Estimate> part) {
        return estimates.stream()
                .mapToDouble(found -> found.map(part::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }
}
