package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.GapShares;

/** Why life lengthened: the change in ex through each history, split among the law's terms. */
public final class ContributionSection {
    private ContributionSection() {}

    public static Section of(List<Population> populations, TableRules rules, Figures figures) {
        Section section = new Section("contributions", "Why the expectation of life changed");
        PageTable table = new PageTable(
                "Years added to the period expectation of life at birth by each term, over the whole history.",
                Column.text("Population"),
                Column.text("Term"),
                Column.decimals("Years", 2));
        List<History<Labelled>> drawn = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        for (Population population : Population.featured(Population.withHistories(populations))) {
            List<ReportedTable> years = population.subjects().stream()
                    .filter(each -> each.trendCurve()
                                    .filter(curve -> curve.law().hasChildhood())
                                    .isPresent()
                            && each.trendFit().map(fit -> fit.ages().first()).orElse(0) == 0)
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
                            rules))
                    .result()
                    .ifPresent(totals -> {
                        History<Labelled> history = History.of(years.stream()
                                .map(each -> each.trendFit()
                                        .<Labelled>map(fit -> fit)
                                        .orElseGet(each::mortality))
                                .toList());
                        List<String> shares = new ArrayList<>();
                        totals.forEach((term, total) -> {
                            table.row(population.name(), LegendNames.term(term), total[total.length - 1]);
                            shares.add(LegendNames.term(term) + " " + Numerals.decimals(total[total.length - 1], 1));
                        });
                        drawn.add(history);
                        findings.add(population.name() + " from " + history.firstYear() + " to " + history.lastYear()
                                + ", " + Numerals.list(shares));
                    });
        }
        return drawn.isEmpty()
                ? section
                : section.paragraph(
                                "Each year's change is split among the terms by their Shapley values: the mean, over every order of"
                                        + " changing the terms, of the step that each makes. The years are then added up, so the totals differ a little from one split between"
                                        + " the first year and the last. The old-age term holds most deaths of middle age too.")
                        .table(table)
                        .figure(
                                "contributions",
                                "Each term's running contribution.",
                                () -> figures.contributions(drawn, 0))
                        .finding("Years of life at birth gained through each term: " + String.join("; ", findings)
                                + ".");
    }
}
