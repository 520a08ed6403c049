package org.lifecurve.report.internal.section;

import static org.lifecurve.report.internal.page.Prose.fill;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Ranking;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.History;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** The formula against the rates, and how far to trust it. */
final class FitSection {
    /** Stricter than the usual 5%, since there are six tests. */
    private static final double SIGNIFICANCE = 0.01;

    private static final double BAND = 0.95;

    private FitSection() {}

    static Section of(Material material) {
        Section section = new Section("fits", "The formula");
        Figures figures = material.figures();
        List<ReportedTable> featured = material.featured(material.latest());
        List<Fit> fits =
                featured.stream().flatMap(table -> table.best().stream()).toList();
        if (!fits.isEmpty()) {
            section.finding(
                    featured.stream().allMatch(ReportedTable::isGraduated)
                            ? graduation(fits)
                            : closeness(material, fits));
        }
        List<ReportedTable> humped =
                featured.stream().filter(FitSection::hasClearHump).toList();
        if (!humped.isEmpty()) {
            String costs = material.each(humped, table -> Numerals.decimals(table.costOfHump(), 2) + " years");
            String start = material.histories().isEmpty() ? "The" : "In the latest table, the";
            section.finding(start + " hump of deaths in early adult life shortens life by " + costs + ".");
        }
        featured.forEach(
                table -> section.figure("The chance of dying within a year, by age.", () -> draw(table, figures)));

        section.fold("The parameters, the tests and the verdicts");
        parameters(section, material.sample());
        NoteList verdicts = material.notes();
        for (ReportedTable table : material.tables()) {
            table.trials().stream()
                    .limit(1)
                    .forEach(trial -> trial.notes().forEach(note -> verdicts.add(table.name(), note)));
            for (LawTrial trial : table.trials()) {
                trial.attempt()
                        .orElse(why -> verdicts.add(
                                table.name(), NoteList.because(trial.law().title() + " failed", why)));
            }
        }
        section.notes(verdicts, "the note column of " + ResultFiles.FITS);
        fits.stream().limit(2).forEach(fit -> detail(section, material.names().name(fit.label()), fit));
        humped.forEach(table ->
                table.trendFit().ifPresent(fit -> section.figure("Each term alone.", () -> figures.terms(fit))));
        String bands = "A level band is an age that the law cannot follow; a rising one is an unusual generation.";
        for (Population population : material.featured(material.histories())) {
            List<Fit> years = population.tables().stream()
                    .flatMap(table -> table.best().stream())
                    .toList();
            if (years.size() > 2) {
                section.figure(bands, () -> figures.residuals(History.of(years)));
            }
        }
        return section;
    }

    private static boolean hasClearHump(ReportedTable table) {
        return Double.isFinite(table.costOfHump())
                && table.trendFit().stream()
                        .allMatch(fit -> Collections.disjoint(fit.verdict().undetermined(), List.of("D", "E", "F")));
    }

    private static Figure draw(ReportedTable table, Figures plain) {
        List<Fit> fits =
                Stream.concat(table.fits().stream(), table.youngHump().stream()).toList();
        if (fits.isEmpty()) {
            Optional<Curve> withTerms =
                    table.given().filter(curve -> !curve.termNames().isEmpty());
            return withTerms.map(plain::terms).orElseGet(() -> plain.rates(List.of(table.mortality())));
        }
        Figures figures = table.isGraduated() ? plain.withStandardisedResiduals() : plain;
        return fits.size() == 1 && fits.get(0).hasCounts() ? figures.fit(fits.get(0), BAND) : figures.fit(fits);
    }

    private static void parameters(Section section, List<ReportedTable> tables) {
        List<Law> laws = tables.stream()
                .flatMap(table -> table.trendCurve().stream())
                .map(Curve::law)
                .distinct()
                .toList();
        laws.forEach(law -> section.paragraph(law.title() + ": " + law.formula()));
        List<String> names = CurveColumns.parameterNames(laws);
        String caption = "Fitted parameters. S² is the sum of (formula q / actual q − 1)² over the ages fitted.";
        PageTable values = new PageTable(caption, "Table", "Ages")
                .figures(4, names)
                .numbers(4, "S²")
                .text("Status");
        BiConsumer<String, Fit> row = (name, fit) -> values.row(
                name,
                Prose.ages(fit.ages()),
                Prose.values(fit.curve(), names),
                fit.s2(),
                fit.verdict().status().replace("+", ", "));
        PageTable order =
                new PageTable("The laws over the ages that they share, the best first.", "Table", "Ages", "Law");
        order.numbers(4, "S²").numbers(1, "AIC");
        for (ReportedTable table : tables) {
            table.best().ifPresent(fit -> row.accept(table.name(), fit));
            table.youngHump().ifPresent(fit -> row.accept("with a young hump", fit));
            Optional<Ranking> ranking = new TableFits(table.input(), table.trials()).findRanking(note -> {});
            for (Fit fit : ranking.map(Ranking::fits).orElse(List.of())) {
                order.row(table.name(), Prose.ages(fit.ages()), fit.law().title(), fit.s2(), fit.aic());
            }
        }
        section.table(values).table(order);
    }

    private static String graduation(List<Fit> fits) {
        Set<String> failed = new LinkedHashSet<>();
        fits.forEach(fit -> Graduation.of(fit).tests().stream()
                .filter(test -> test.p() < SIGNIFICANCE)
                .forEach(test -> failed.add(test.name())));
        String curve = " the curve at " + Numerals.percent(SIGNIFICANCE);
        String tests = failed.isEmpty()
                ? "No test rejects" + curve
                : "These tests reject" + curve + ": " + Numerals.list(failed);
        String template = "The deaths at ages {} are graduated by {}, fitted by the {} likelihood. {}.";
        return fill(
                template, ages(fits), laws(fits), fits.get(0).loss().toString().replace("poisson", "Poisson"), tests);
    }

    private static String closeness(Material material, List<Fit> fits) {
        String errors = material.each(fits, fit -> {
            double[] sizes = fit.residuals().stream()
                    .filter(row -> row.observed() > 0)
                    .mapToDouble(row -> Math.abs(row.fitted() / row.observed() - 1))
                    .sorted()
                    .toArray();
            double median = sizes[sizes.length / 2];
            return median < 1e-4 ? "under 0.01%" : Numerals.percent(median, 2);
        });
        String rates = material.histories().isEmpty() ? "rates" : "latest rates";
        return fill(
                "The formula, {}, follows the {} at ages {} with a median error of {}.",
                laws(fits),
                rates,
                ages(fits),
                errors);
    }

    private static String laws(List<Fit> fits) {
        return Numerals.list(
                fits.stream().map(fit -> fit.law().title()).distinct().toList());
    }

    private static String ages(List<Fit> fits) {
        var ages = fits.stream()
                .flatMapToInt(fit -> IntStream.of(fit.ages().first(), fit.ages().last()))
                .summaryStatistics();
        return Prose.ages(new AgeRange(ages.getMin(), ages.getMax()));
    }

    private static void detail(Section section, String name, Fit fit) {
        String guide = fit.hasCounts() ? "." : ", which are only a guide, since the deaths are not known.";
        PageTable errors = new PageTable(name + ": the parameters and their errors" + guide, "Parameter", "Meaning");
        errors.figures(5, List.of("Value")).figures(3, List.of("Standard error"));
        for (Parameter one : fit.law().parameters()) {
            errors.row(one.name(), one.meaning(), fit.curve().value(one.name()), fit.standardError(one.name()));
        }
        PageTable tests = new PageTable(fill("""
                {}: a small p says that the deaths depart from the formula by more than chance, as they nearly always
                do in a large population.""", name), "Test");
        tests.numbers(2, "Statistic").numbers(4, "p").text("What the statistic is");
        if (fit.hasCounts()) {
            Graduation.of(fit)
                    .tests()
                    .forEach(test -> tests.row(test.name(), test.statistic(), test.p(), test.meaning()));
        }
        section.table(errors).table(tests);
    }
}
