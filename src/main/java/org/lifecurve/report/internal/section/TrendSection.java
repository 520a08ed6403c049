package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.internal.GapShares;

/** How each history has moved, and through which terms of its law. */
final class TrendSection {
    private TrendSection() {}

    /** With no projection to follow, the picture of life expectancy is here. */
    static Section of(Material material, boolean alone) {
        Section section = new Section("trends", "What has changed");
        List<Population> shown = material.featured(material.histories());
        if (shown.isEmpty()) {
            return section;
        }
        Figures figures = material.figures();
        Timeline timeline = timeline(shown, Integer.MAX_VALUE);
        List<Integer> ages = ProjectedPopulation.AGES.stream()
                .filter(age -> shown.stream()
                        .allMatch(each -> Double.isFinite(expectation(each.last(), age)
                                + expectation(each.tables().get(0), age))))
                .toList();
        if (!ages.isEmpty()) {
            section.finding(change(material, shown, ages.get(0)));
            if (alone) {
                section.figure(
                        "expectations",
                        "Life expectancy on each year's death rates.",
                        () -> figures.expectation(timeline, ages.subList(0, 1)));
            }
        }
        PageTable shares = contributions(material, shown, section);
        section.fold("The shape of the curve, its parameters, and maps by age and year")
                .table(shares)
                .paragraph(
                        shown.get(0).last().best().filter(Fit::isSmooth).isPresent()
                                ? "All the years are fitted together, so that the shape moves slowly while the levels still show a war or an epidemic."
                                : "Where a year's best fit puts the hump in old age, its young-hump fit is drawn, so that a parameter means the same in every year.")
                .figure("parameters", "The parameters by year.", () -> figures.parameters(timeline));
        if (!ages.isEmpty()) {
            section.figure(
                    "age-at-death",
                    "The expected age at death of those who have reached each age.",
                    () -> figures.ageAtDeath(
                            timeline,
                            ages.stream().filter(ReportedTable.AGES::contains).toList()));
        }
        shown.forEach(each -> section.figure(
                "overlay",
                "The curve in a few of the years.",
                () -> figures.rates(Material.spread(each.mortality().members(), 5))));
        shown.forEach(each ->
                section.figure("improvement", "How fast mortality fell.", () -> figures.improvement(each.mortality())));
        shown.forEach(each -> section.figure(
                "contour",
                "A contour joins the ages that had the same death rate. It runs level where nothing changed.",
                () -> figures.contour(each.mortality())));
        return section;
    }

    /** The last so many tables of each history. One figure can follow only one law's parameters. */
    static Timeline timeline(List<Population> populations, int most) {
        List<ReportedTable> all = populations.stream()
                .flatMap(each ->
                        each.tables().stream().skip(Math.max(0, each.tables().size() - most)))
                .toList();
        Optional<Law> law = all.stream()
                .flatMap(table -> table.trendCurve().stream())
                .map(Curve::law)
                .findFirst();
        return Timeline.of(all.stream()
                .filter(table -> table.trendCurve().isEmpty()
                        || table.trendCurve().map(Curve::law).equals(law))
                .map(ReportedTable::drawn)
                .toList());
    }

    private static String change(Material material, List<Population> shown, int age) {
        Function<Population, String> span =
                each -> each.tables().get(0).label().year().orElseThrow() + " and "
                        + each.last().label().year().orElseThrow();
        boolean oneSpan = shown.stream().map(span).distinct().count() == 1;
        return (oneSpan ? "Between " + span.apply(shown.get(0)) + ", life" : "Life") + " expectancy " + Prose.at(age)
                + " went "
                + material.each(
                        shown,
                        each -> "from " + Prose.years(expectation(each.tables().get(0), age)) + " to "
                                + Prose.years(expectation(each.last(), age)) + " years"
                                + (oneSpan ? "" : " between " + span.apply(each)))
                + ".";
    }

    /** Draws them, and gives the table of their totals. */
    private static PageTable contributions(Material material, List<Population> shown, Section section) {
        List<History<Labelled>> histories = new ArrayList<>();
        PageTable table = new PageTable(
                        "Years added to life expectancy at birth over the whole history. The residual is what the formula misses.",
                        "Population",
                        "Term")
                .numbers(1, "Years");
        for (Population population : shown) {
            List<ReportedTable> years = population.tables().stream()
                    .filter(each -> each.trendCurve()
                            .filter(curve -> curve.law().hasChildhood() && curve.firstAge() == 0)
                            .isPresent())
                    .toList();
            List<Rates> actual = years.stream()
                    .flatMap(each -> each.trendFit().stream())
                    .map(Fit::observed)
                    .toList();
            Attempt.of(() -> GapShares.running(
                            years.stream()
                                    .map(each -> each.trendCurve().orElseThrow())
                                    .toList(),
                            actual.size() == years.size() ? actual : List.of(),
                            0,
                            material.plan().rules()))
                    .result()
                    .ifPresent(totals -> {
                        histories.add(History.of(
                                years.stream().map(ReportedTable::drawn).toList()));
                        totals.forEach((term, total) -> table.row(
                                term.equals(Law.CHILD) ? population.name() : "",
                                LegendNames.term(term),
                                total[total.length - 1]));
                    });
        }
        if (!histories.isEmpty()) {
            section.paragraph(
                            "The formula has a term for childhood, a hump in early adult life, and a term for old age, which holds most deaths of middle age too. The figure shows the years of life that came through each.")
                    .figure(
                            "contributions",
                            "Each year's change in life expectancy, shared among the terms and added up.",
                            () -> material.figures().contributions(histories, 0));
        }
        return table;
    }

    private static double expectation(ReportedTable table, int age) {
        return table.table()
                .result()
                .filter(LifeTable::isClosed)
                .flatMap(life -> life.find(age))
                .map(LifeTableRow::ex)
                .orElse(Double.NaN);
    }
}
