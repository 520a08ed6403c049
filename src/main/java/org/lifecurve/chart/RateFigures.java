package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/** Figures of q by age that need nothing but rates and curves. */
final class RateFigures {
    /** Draws a grid, given the title of its years' axis, its subtitle and its notes. */
    interface GridFigure {
        Figure of(Grid grid, String yearAxis, String subtitle, List<String> notes);
    }

    private static final double TERM_DEPTH = 10;

    private RateFigures() {}

    static Figure overlay(List<? extends Labelled> past, List<? extends Labelled> projected, View view) {
        List<Labelled> all =
                Stream.<Labelled>concat(past.stream(), projected.stream()).toList();
        AgeRange ages = view.ages(past.isEmpty() ? projected : past);
        List<Profile> profiles =
                all.stream().map(item -> view.profile(item, ages)).toList();
        List<Label> labels = Names.apart(all);
        List<Overlay.Trace> traces = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Labelled item = all.get(i);
            Series q = profiles.get(i).q();
            if (i >= past.size()) {
                traces.add(new Overlay.Trace(labels.get(i), q, Pen.Kind.DASHED, "projected"));
            } else if (item instanceof Rates) {
                traces.add(new Overlay.Trace(labels.get(i), q, Pen.Kind.POINTS, "actual"));
            } else {
                traces.add(new Overlay.Trace(labels.get(i), q, Pen.Kind.SOLID, "formula"));
            }
        }
        String title = projected.isEmpty() ? "Mortality by age" : "Mortality by age, with projections";
        return Overlay.figure(title, Profile.AXIS, Axis.Scale.LOG, traces, Profile.notes(profiles));
    }

    static Figure grid(History<? extends Labelled> history, View view, GridFigure drawing) {
        AgeRange ages = view.ages(history.members());
        List<Profile> profiles = history.members().stream()
                .map(member -> view.profile(member, ages))
                .toList();
        List<String> notes = new ArrayList<>(Profile.notes(profiles));
        notes.retainAll(List.of(Profile.GROUPS));
        if (profiles.stream().map(Profile::intervals).distinct().count() > 1) {
            notes.add("Ages that a table lacks are interpolated from the tables before and after it.");
        }
        return drawing.of(
                Grid.of(history.years(), profiles),
                Names.yearAxis(history),
                Names.of(history, history.firstYear(), history.lastYear()),
                notes);
    }

    static Figure terms(Curve curve, List<Rates> observed, View view) {
        if (curve.termNames().isEmpty()) {
            throw new BadInputException(
                    curve.law().name() + " has no separate terms. Choose another --law, or draw the kind 'rates'.");
        }
        AgeRange ages = view.ages(observed.isEmpty() ? List.of(curve) : observed);
        Chart chart = new Chart("Age");
        Panel panel = chart.add(new Panel(Profile.AXIS, Axis.Scale.LOG, Panel.TALL));
        List<Profile> actual =
                observed.stream().map(rates -> view.profile(rates, ages)).toList();
        for (Profile profile : actual) {
            chart.plot(panel, "actual", profile.q(), Pen.actual(profile.q().size()));
        }
        Series whole = view.profile(curve, ages).q();
        chart.plot(panel, "formula", whole, Pen.solid(Palette.INK).sized(1.5));
        panel.include(whole.ys().filter(q -> q > 0).min().orElse(1) / TERM_DEPTH);
        for (String term : curve.termNames()) {
            Pen pen = Pen.dashed(Palette.distinct(curve.termNames().indexOf(term)));
            panel.addCropped(Series.of(whole.x(), age -> Math.max(Double.MIN_NORMAL, curve.term(term, age))), pen);
            chart.legend.add(term.equals(Law.OLD) ? "old age" : term.equals(Law.CHILD) ? "childhood" : term, pen);
        }
        chart.note("Each dashed line is the rate that one term would give alone.");
        Profile.notes(actual).forEach(chart::note);
        return chart.figure("The terms of " + curve.law().name(), Names.of(curve));
    }
}
