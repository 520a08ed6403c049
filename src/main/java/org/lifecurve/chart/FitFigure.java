package org.lifecurve.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifecurve.fit.Estimate;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;

/** One table's rates against one or more formulas, over a panel of residuals. */
final class FitFigure {
    private final Chart chart = new Chart("Age");
    private final Panel rates = chart.add(new Panel(Profile.AXIS, Axis.Scale.LOG, Panel.TALL - 30));
    private final Panel residuals = chart.add(new Panel(Graduation.RESIDUAL, Axis.Scale.PERCENT, Panel.SHORT));
    private final List<Graduation> graduations;
    private final AgeRange shown;

    FitFigure(List<Graduation> graduations, View view) {
        this.graduations = graduations;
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
        Profile actual = Profile.of(observed, view.rules(), shown);
        chart.plot(rates, "actual", actual.q(), Pen.actual(actual.q().size()));
        residuals.reference(0);
        // Without this, an exact fit would have its rounding errors magnified to fill the panel.
        residuals.include(-0.001);
        residuals.include(0.001);
        for (int i = 0; i < graduations.size(); i++) {
            addFormula(i, actual.q());
        }
        Profile.notes(List.of(actual)).forEach(chart::note);
    }

    /** Shades an interval round the first formula, and the residuals that would put the actual rate inside it. */
    FitFigure withBand(String name, IntFunction<Optional<Estimate>> band) {
        AgeRange fitted = graduations.get(0).ages();
        double[] ages = IntStream.rangeClosed(
                        Math.max(fitted.first(), shown.first()), Math.min(fitted.last(), shown.last()))
                .asDoubleStream()
                .toArray();
        List<Optional<Estimate>> estimates =
                DoubleStream.of(ages).mapToObj(age -> band.apply((int) age)).toList();
        if (estimates.stream().allMatch(Optional::isEmpty)) {
            chart.note("The fit leaves no measure of its error, so it has no band.");
            return this;
        }
        Function<ToDoubleFunction<Estimate>, Series> edge = part -> new Series(
                ages,
                estimates.stream()
                        .mapToDouble(found -> found.map(part::applyAsDouble).orElse(Double.NaN))
                        .toArray());
        Pen pen = Pen.band(Palette.distinct(0));
        chart.legend.add(name, pen);
        rates.addCropped(Series.between(edge.apply(Estimate::lower), edge.apply(Estimate::upper)), pen);
        if (graduations.get(0).rows().stream().allMatch(row -> row.interval().width() == 1)) {
            residuals.addCropped(
                    Series.between(
                            edge.apply(q -> q.value() / q.upper() - 1), edge.apply(q -> q.value() / q.lower() - 1)),
                    pen);
        }
        return this;
    }

    Figure figure() {
        return chart.figure("Actual and formula mortality", Names.of(graduations.get(0)));
    }

    private void addFormula(int index, Series actual) {
        Graduation graduation = graduations.get(index);
        AgeRange fitted = graduation.ages();
        Pen pen = index < Palette.DISTINCT.size()
                ? Pen.solid(Palette.distinct(index))
                : Pen.dashed(Palette.distinct(index));
        Series formula = Profile.of(graduation.curve(), shown).q();
        Series misfit = graduation.residuals();
        rates.add(formula.within(fitted.first(), fitted.last()), pen);
        if (actual.xs().anyMatch(age -> age < fitted.first() || age > fitted.last())) {
            Pen beyond = pen.as(Pen.Kind.DOTTED);
            for (Series part :
                    List.of(formula.within(0, fitted.first()), formula.within(fitted.last(), shown.last()))) {
                rates.addCropped(part.where(i -> part.size() > 1), beyond);
            }
            chart.note("A formula is dotted outside the ages over which S² is taken.");
        }
        residuals.add(misfit.within(shown.first(), shown.last()), pen.sized(Pen.THIN));
        residuals.add(
                misfit.within(shown.first(), shown.last()),
                Pen.points(pen.colour(), Symbol.distinct(index), misfit.size() > 40 ? 3 : 5));
        double s2 = misfit.known().ys().map(residual -> residual * residual).sum();
        chart.legend.add(
                name(graduation) + ", S² " + (s2 < 1e-6 ? "below 0.000001" : Numerals.significant(s2, 4)) + " at "
                        + Names.span(fitted.first(), fitted.last()),
                pen);
    }

    /** The law's name, and the curve's own where it came from somewhere other than the table. */
    private static String name(Graduation graduation) {
        String law = graduation.curve().law().name();
        String source = graduation.curve().label().table();
        return source.equals(graduation.label().table()) || source.equals(law) ? law : law + " (" + source + ")";
    }
}
