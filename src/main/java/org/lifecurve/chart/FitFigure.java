package org.lifecurve.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.fit.Estimate;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;

/** One table's rates against one or more formulas or projections, over a panel of residuals. */
final class FitFigure {
    private final Chart chart = new Chart("Age");
    private final Panel rates = chart.add(new Panel(Profile.AXIS, Axis.Scale.LOG, Panel.TALL - 30));
    private final Panel residuals;
    private final List<Graduation> graduations;
    private final AgeRange shown;

    FitFigure(List<Graduation> graduations, String residualAxis, View view) {
        this.graduations = graduations;
        this.residuals = chart.add(new Panel(residualAxis, Axis.Scale.PERCENT, Panel.SHORT));
        Rates observed = graduations.get(0).observed();
        if (graduations.stream().anyMatch(other -> !other.label().equals(observed.label()))) {
            throw new BadInputException("the fits are of different tables. Draw one table's fits in each figure.");
        }
        AgeRange usual = view.ages(List.of(observed));
        int lastFitted = graduations.stream()
                .mapToInt(graduation -> graduation.ages().last())
                .max()
                .orElseThrow();
        this.shown = view.chosen() != null ? usual : new AgeRange(usual.first(), Math.max(usual.last(), lastFitted));
        Profile actual = view.profile(observed, shown);
        chart.plot(rates, "actual", actual.q(), Pen.actual(actual.q().size()));
        residuals.reference(0);
        // Without this, an exact fit would have its rounding errors magnified to fill the panel.
        residuals.include(-0.001);
        residuals.include(0.001);
        for (int i = 0; i < graduations.size(); i++) {
            addModel(i, view.profile(graduations.get(i).model(), shown).q(), actual.q());
        }
        Profile.notes(List.of(actual)).forEach(chart::note);
    }

    /** Shades an interval round the first formula, from its q at each whole age. */
    FitFigure withBand(String name, IntFunction<Optional<Estimate>> band) {
        List<AgeInterval> ages = IntStream.rangeClosed(shown.first(), shown.last())
                .mapToObj(AgeInterval::single)
                .toList();
        return withBand(name, ages, band);
    }

    /** Shades an interval round the first model, and the residuals that would put the actual rate inside it. */
    FitFigure withBand(String name, List<AgeInterval> modelRows, IntFunction<Optional<Estimate>> band) {
        Graduation first = graduations.get(0);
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
        chart.legend.add(name, pen);
        double[] lower = part(estimates, Estimate::lower);
        double[] upper = part(estimates, Estimate::upper);
        rates.addCropped(
                Series.between(
                        Profile.of(rows, row -> lower[row]).q(),
                        Profile.of(rows, row -> upper[row]).q()),
                pen);
        if (first.rows().stream().allMatch(row -> modelRows.contains(row.interval()))) {
            double[] ages = Profile.middles(rows);
            residuals.addCropped(
                    Series.between(
                            new Series(ages, part(estimates, q -> q.value() / q.upper() - 1)),
                            new Series(ages, part(estimates, q -> q.value() / q.lower() - 1))),
                    pen);
        }
        return this;
    }

    Figure figure(String title) {
        return chart.figure(title, Names.of(graduations.get(0)));
    }

    private void addModel(int index, Series model, Series actual) {
        Graduation graduation = graduations.get(index);
        AgeRange fitted = graduation.ages();
        Pen pen = index < Palette.DISTINCT.size()
                ? Pen.solid(Palette.distinct(index))
                : Pen.dashed(Palette.distinct(index));
        rates.add(model.within(fitted.first(), fitted.last()), pen);
        if (actual.xs().anyMatch(age -> age < fitted.first() || age > fitted.last())) {
            Pen beyond = pen.as(Pen.Kind.DOTTED);
            for (Series part : List.of(model.within(0, fitted.first()), model.within(fitted.last(), shown.last()))) {
                rates.addCropped(part.where(i -> part.size() > 1), beyond);
            }
            chart.note("A line is dotted outside the ages over which S² is taken.");
        }
        Series misfit = graduation.residuals();
        Series inView = misfit.within(shown.first(), shown.last());
        residuals.add(inView, pen.sized(Pen.THIN));
        residuals.add(inView, Pen.points(pen.colour(), Symbol.distinct(index), misfit.size() > 40 ? 3 : 5));
        double s2 = misfit.known().ys().map(residual -> residual * residual).sum();
        chart.legend.add(
                graduation.name() + ", S² " + (s2 < 1e-6 ? "below 0.000001" : Numerals.significant(s2, 4)) + " at "
                        + Names.span(fitted.first(), fitted.last()),
                pen);
    }

    private static double[] part(List<Optional<Estimate>> estimates, ToDoubleFunction<Estimate> part) {
        return estimates.stream()
                .mapToDouble(found -> found.map(part::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }
}
