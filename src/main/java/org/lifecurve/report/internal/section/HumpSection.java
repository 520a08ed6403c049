package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Verdict;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** The years of life that the young-adult hump costs. */
public final class HumpSection {
    private static final List<Integer> AGES = List.of(0, 20);

    private record Cost(ReportedTable subject, Curve curve, List<OptionalDouble> with, List<OptionalDouble> without) {
        double years(int position) {
            return without.get(position).orElse(Double.NaN) - with.get(position).orElse(Double.NaN);
        }
    }

    private HumpSection() {}

    public static Section of(
            List<Population> populations,
            List<ReportedTable> shown,
            String givenAs,
            Figures figures,
            ResultFiles results) {
        Section section = new Section("hump", "The cost of the hump");
        List<Cost> costs = shown.stream().flatMap(each -> cost(each).stream()).toList();
        if (costs.isEmpty()) {
            return section;
        }
        section.paragraph("Leaving the middle term out of the formula gives the years of life that it costs. Where"
                        + " the hump is narrow and near age 20 these are mostly accidents. Where it is broad, as before"
                        + " antibiotics, it holds much of all adult mortality, and its share depends on how the fit"
                        + " divides deaths between it and the old-age term.")
                .table(table(costs, givenAs, results));
        List<String> latest = new ArrayList<>();
        for (Population population : Population.featured(populations)) {
            costs.stream()
                    .filter(cost -> cost.subject().equals(population.last()) && Double.isFinite(cost.years(0)))
                    .forEach(cost -> {
                        ReportedTable subject = cost.subject();
                        latest.add(Numerals.decimals(cost.years(0), 2) + " years in " + subject.name());
                        section.figure(
                                subject.fileName("terms"),
                                subject.name() + ": each term of the formula alone.",
                                () -> subject.trendFit()
                                        .map(figures::terms)
                                        .orElseGet(() -> figures.terms(cost.curve())));
                    });
        }
        return latest.isEmpty()
                ? section
                : section.finding("The young-adult hump shortens life at birth by " + Numerals.list(latest) + ".");
    }

    private static Optional<Cost> cost(ReportedTable subject) {
        Optional<Fit> fit = subject.trendFit();
        if (fit.filter(known -> known.verdict().has(Verdict.Flag.OLD_AGE_HUMP)).isPresent()) {
            return Optional.empty();
        }
        int youngest = fit.map(known -> known.ages().first()).orElse(0);
        return subject.trendCurve()
                .filter(curve -> curve.termNames().contains(Law.HUMP))
                .map(curve -> new Cost(
                        subject,
                        curve,
                        subject.expectations(curve, youngest, AGES),
                        subject.expectations(curve.without(Law.HUMP), youngest, AGES)));
    }

    private static PageTable table(List<Cost> costs, String givenAs, ResultFiles results) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Table"), Column.text("Formula")));
        for (int age : AGES) {
            columns.add(Column.decimals("e" + age, 2));
            columns.add(Column.decimals("e" + age + " with no hump", 2));
            columns.add(Column.decimals("Cost at " + age, 2));
        }
        PageTable table =
                new PageTable("Expectations of life in years, from the formula with and without its hump.", columns);
        for (Cost cost : costs) {
            ReportedTable subject = cost.subject();
            boolean given = subject.given().isPresent();
            List<Object> cells = new ArrayList<>();
            for (int i = 0; i < AGES.size(); i++) {
                cells.addAll(List.of(cost.with().get(i), cost.without().get(i), cost.years(i)));
            }
            String fitted = subject.youngHump().isPresent() ? "our young-hump fit" : "our fit";
            table.row(subject.name(), given ? givenAs + " parameters" : fitted, cells);
            if (subject.led()) {
                cost(subject.withoutLead())
                        .ifPresent(usual -> results.addExpectations(
                                subject.label(), "formula-without-hump", "fitted", AGES, usual.without()));
            }
            results.addExpectations(
                    subject.label(),
                    "formula-without-hump",
                    given ? givenAs : subject.fittedAs(),
                    AGES,
                    cost.without());
        }
        return table;
    }
}
