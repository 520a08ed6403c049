package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;

/** Figures of q by age that need nothing but rates and curves. */
public final class RateFigures {
    private static final double TERM_DEPTH = 10;

    private RateFigures() {}

    public static Plot overlay(List<Input> past, List<Input> projected, FigureSettings view) {
        List<Input> all = Stream.concat(past.stream(), projected.stream()).toList();
        AgeRange ages = view.ages(past.isEmpty() ? projected : past);
        List<YearlyRates> profiles =
                all.stream().map(item -> view.profile(item, ages)).toList();
        List<Label> labels = view.names(all).apart(all);
        List<AgeOverlay.Trace> traces = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {

            Points q = profiles.get(i).q();
            if (i >= past.size()) {
                traces.add(new AgeOverlay.Trace(labels.get(i), q, Pen.Kind.DASHED, "projected"));
            } else if (!all.get(i).isFormula()) {
                traces.add(new AgeOverlay.Trace(labels.get(i), q, Pen.Kind.POINTS, "actual"));
            } else {
                traces.add(new AgeOverlay.Trace(labels.get(i), q, Pen.Kind.SOLID, "formula"));
            }
        }
        String title = projected.isEmpty() ? "Mortality by age" : "Mortality by age, with projections";
        return AgeOverlay.figure(title, YearlyRates.AXIS, Axis.Scale.LOG, traces, YearlyRates.notes(profiles), view);
    }

    public static Plot terms(Input.Formula formula, FigureSettings view) {
        Curve curve = formula.value();
        List<Input> observed =
                Input.all(formula.findFit().map(Fit::observed).stream().toList());
        if (curve.termNames().isEmpty()) {
            throw new BadInputException(curve.law().title() + " has no separate terms. Draw the kind 'rates'.")
                    .withRemedy("Or choose another law", "law");
        }
        AgeRange ages = view.ages(observed.isEmpty() ? List.of(formula) : observed);
        Chart chart = new Chart("Age");
        PanelDraft panel = chart.panel("q", "", YearlyRates.AXIS, Axis.Scale.LOG, PanelDraft.TALL);
        List<YearlyRates> actual =
                observed.stream().map(rates -> view.profile(rates, ages)).toList();
        for (YearlyRates profile : actual) {
            chart.plot(
                    panel,
                    "actual",
                    Series.Role.ACTUAL,
                    profile.q(),
                    Pen.actual(profile.q().size()));
        }
        Points whole = view.profile(formula, ages).q().known();
        chart.plot(
                panel,
                "formula",
                Series.Role.FORMULA,
                whole,
                Pen.solid(Palette.INK).sized(1.5));
        panel.include(whole.ys().filter(q -> q > 0).min().orElse(1) / TERM_DEPTH);
        for (String term : curve.termNames()) {
            Pen pen = Pen.dashed(Palette.distinct(curve.termNames().indexOf(term)));
            panel.addCropped(
                    LegendNames.term(term),
                    Series.Role.TERM,
                    Points.of(whole.x(), age -> Math.max(Double.MIN_NORMAL, curve.term(term, age))),
                    pen);
            chart.key(LegendNames.term(term), List.of(pen));
        }
        chart.note("Each dashed line is the rate that one term would give alone.");
        YearlyRates.notes(actual).forEach(chart::note);
        return chart.figure("The terms of " + curve.law().title(), view.name(curve));
    }
}
