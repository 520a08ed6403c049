package org.lifecurve.report.internal.section;

import static org.lifecurve.report.internal.page.Prose.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.description.Series;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.Section;

/** How each history has moved, and through which terms of its law. */
final class TrendSection {
    /** Centuries of the past would squeeze a projection's fan out of sight. */
    private static final int RECENT_TABLES = 75;

    private TrendSection() {}

    static Section of(Material material, List<ProjectedPopulation> projected) {
        Section section = new Section("trends", "What has changed");
        List<Population> shown = material.featured(material.histories());
        if (shown.isEmpty()) {
            return section;
        }
        Figures figures = material.figures();
        Timeline past = timeline(material, List.of());
        List<Integer> ages = new ArrayList<>(ProjectedPopulation.AGES);
        shown.forEach(one -> ages.removeIf(
                age -> Double.isNaN(one.first().expectation(age) + one.last().expectation(age))));
        if (!ages.isEmpty()) {
            List<Integer> first = List.of(ages.get(0));
            Timeline whole = projected.isEmpty() ? past : timeline(material, projected);
            section.finding(change(material, shown, ages.get(0)));
            section.figure(
                    shown.get(0).label().basis() == Basis.COHORT
                            ? "Life expectancy of each generation."
                            : "Life expectancy on each year's death rates.",
                    () -> figures.expectation(whole, first).withoutNotes());
        }
        List<History<Labelled>> curves =
                shown.stream().flatMap(one -> one.wholeLifeCurves().stream()).toList();
        if (!curves.isEmpty()) {
            String terms = """
                    The formula has a term for childhood, a hump in early adult life, and a term for old age, which
                    holds most deaths of middle age too. The largest change is {}.""";
            Attempt.of(() -> figures.contributions(curves, 0))
                    .orElse(section::leftOut)
                    .ifPresent(figure -> section.paragraph(terms, largest(material, curves, figure))
                            .figure("The years of life that came through each term.", figure));
        }
        section.fold("The shape of the curve, its parameters, and maps by age and year");
        section.paragraph(
                shown.get(0).last().best().filter(Fit::isSmooth).isPresent()
                        ? "All the years are fitted together, so the shape moves slowly while the levels still show a war."
                        : "The hump is kept young, so that a parameter means the same in every year.");
        section.figure("The parameters by year.", () -> figures.parameters(past));
        ages.retainAll(ReportedTable.AGES);
        if (!ages.isEmpty()) {
            section.figure("For those who have reached each age.", () -> figures.ageAtDeath(past, ages));
        }
        List<History<Labelled>> histories =
                shown.stream().map(Population::mortality).toList();
        histories.forEach(one ->
                section.figure("A few of the years.", () -> figures.rates(Material.spread(one.members(), 5))));
        histories.forEach(one -> section.figure("How fast mortality fell.", () -> figures.improvement(one)));
        histories.forEach(
                one -> section.figure("A contour runs level where nothing changed.", () -> figures.contour(one)));
        return section;
    }

    /** The featured histories, or the ends of those with these projections. One figure can follow only one law. */
    static Timeline timeline(Material material, List<ProjectedPopulation> projected) {
        List<ProjectedPopulation> fans = material.featured(projected);
        List<Label> wanted =
                fans.stream().map(one -> one.projected().history().label()).toList();
        List<ReportedTable> tables = new ArrayList<>();
        for (Population one : fans.isEmpty() ? material.featured(material.histories()) : material.histories()) {
            int count = one.tables().size();
            int kept = fans.isEmpty() ? count : wanted.contains(one.label()) ? Math.min(count, RECENT_TABLES) : 0;
            tables.addAll(one.tables().subList(count - kept, count));
        }
        Optional<Law> law = tables.stream()
                .flatMap(table -> table.trendCurve().stream())
                .map(Curve::law)
                .findFirst();
        tables.removeIf(table -> table.trendCurve().isPresent()
                && !table.trendCurve().map(Curve::law).equals(law));
        Timeline timeline =
                Timeline.of(tables.stream().map(ReportedTable::drawn).toList());
        for (ProjectedPopulation fan : fans) {
            timeline = timeline.withProjection(fan.projection(), fan.last().year());
        }
        return timeline;
    }

    /** The term that moved each life expectancy most, as the figure's lines end. */
    private static String largest(Material material, List<History<Labelled>> curves, Figure terms) {
        ToDoubleFunction<Series> end = line -> line.y()[line.y().length - 1];
        return material.each(curves, history -> {
            Series most = terms.plots().get(0).panels().get(curves.indexOf(history)).series().stream()
                    .filter(line -> line.role() == Series.Role.TERM)
                    .max(Comparator.comparingDouble(line -> Math.abs(end.applyAsDouble(line))))
                    .orElseThrow();
            double years = end.applyAsDouble(most);
            return fill("{} years {} through {}", Math.abs(years), years < 0 ? "lost" : "gained", most.name());
        });
    }

    private static String change(Material material, List<Population> shown, int age) {
        Function<Population, String> span = one -> fill(
                one.label().basis() == Basis.COHORT ? "between the generations of {} and {}" : "between {} and {}",
                one.mortality().firstYear(),
                one.mortality().lastYear());
        boolean shared = shown.stream().map(span).distinct().count() == 1;
        String changes = material.each(shown, one -> {
            String change = fill(
                    "from {} to {} years",
                    one.first().expectation(age),
                    one.last().expectation(age));
            return shared ? change : change + " " + span.apply(one);
        });
        return fill(
                "Life expectancy {} went {}{}.", Prose.at(age), changes, shared ? ", " + span.apply(shown.get(0)) : "");
    }
}
