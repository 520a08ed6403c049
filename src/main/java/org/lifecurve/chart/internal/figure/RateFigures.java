package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.LOG;
import static org.lifecurve.chart.description.Series.Role.ACTUAL;
import static org.lifecurve.chart.description.Series.Role.FORMULA;
import static org.lifecurve.chart.description.Series.Role.PROJECTED;
import static org.lifecurve.chart.description.Series.Role.TERM;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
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
        List<Input> all = FigureSettings.some(
                Stream.concat(past.stream(), projected.stream()).toList());
        AgeRange ages = view.ages(past.isEmpty() ? projected : past);
        List<Label> labels = view.names(all).apart(all);
        AgeOverlay overlay = new AgeOverlay(YearlyRates.AXIS, LOG, view);
        List<YearlyRates> profiles = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            profiles.add(view.profile(all.get(i), ages));
            Series.Role role = i >= past.size() ? PROJECTED : all.get(i).isFormula() ? FORMULA : ACTUAL;
            Pen.Kind kind = role == PROJECTED ? Pen.Kind.DASHED : role == FORMULA ? Pen.Kind.SOLID : Pen.Kind.POINTS;
            overlay.add(
                    labels.get(i), role, profiles.get(i).q(), kind, role.name().toLowerCase(Locale.ROOT));
        }
        YearlyRates.notes(profiles).forEach(overlay.chart::note);
        return overlay.figure(projected.isEmpty() ? "Mortality by age" : "Mortality by age, with projections");
    }

    public static Plot terms(Input.Formula formula, FigureSettings view) {
        Curve curve = formula.value();
        if (curve.termNames().isEmpty()) {
            throw new BadInputException(curve.law().title() + " has no separate terms. Draw the kind 'rates'.")
                    .withRemedy("Or choose another law", "law");
        }
        Optional<Input> observed = formula.findObserved().map(Input::of);
        AgeRange ages = view.ages(List.of(observed.orElse(formula)));
        Chart chart = new Chart("Age");
        PanelDraft panel = chart.panel("q", "", YearlyRates.AXIS, LOG, PanelDraft.TALL);
        chart.note("Each dashed line is the rate that one term would give alone.");
        observed.map(rates -> view.profile(rates, ages)).ifPresent(actual -> actual.plot(panel));
        Points whole = view.profile(formula, ages).q().known();
        panel.plot("formula", FORMULA, whole, Pen.solid(Palette.INK, 1.5));
        panel.include(whole.ys().filter(q -> q > 0).min().orElse(1) / TERM_DEPTH);
        for (String term : curve.termNames()) {
            Pen pen = Pen.dashed(Palette.distinct(curve.termNames().indexOf(term)));
            Points alone = Points.of(whole.x(), age -> Math.max(Double.MIN_NORMAL, curve.term(term, age)));
            panel.addCropped(LegendNames.term(term), TERM, alone, pen);
            chart.key(LegendNames.term(term), pen);
        }
        return chart.figure("The terms of " + curve.law().title(), view.name(curve));
    }
}
