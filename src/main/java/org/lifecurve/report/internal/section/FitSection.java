package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lifecurve.TableFits;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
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
        List<ReportedTable> featured = material.featured();
        List<ReportedTable> fitted =
                featured.stream().filter(table -> table.best().isPresent()).toList();
        if (!fitted.isEmpty()) {
            section.finding(finding(material, fitted));
        }
        List<ReportedTable> humped = featured.stream()
                .filter(table -> Double.isFinite(table.costOfHump())
                        && table.trendFit().stream()
                                .flatMap(fit -> fit.verdict().undetermined().stream())
                                .noneMatch(Set.of("D", "E", "F")::contains))
                .toList();
        if (!humped.isEmpty()) {
            section.finding("The hump of deaths in early adult life "
                    + (material.histories().isEmpty() ? "" : "now ") + "shortens life by "
                    + material.each(humped, table -> Numerals.decimals(table.costOfHump(), 2) + " years") + ".");
        }
        featured.forEach(table -> draw(section, table, material.figures()));

        section.fold("The parameters, the tests and the verdicts");
        List<ReportedTable> sample = material.sample();
        List<Law> laws = sample.stream()
                .flatMap(table -> table.trendCurve().stream())
                .map(Curve::law)
                .distinct()
                .toList();
        laws.forEach(law -> section.paragraph(law.title() + ": " + law.formula()));
        List<String> names = CurveColumns.parameterNames(laws);
        PageTable parameters = new PageTable(
                        "Fitted parameters. S² is the sum of (formula q / actual q − 1)² over the ages fitted. "
                                + ResultFiles.FITS + " has every table, with standard errors.",
                        "Table",
                        "Ages")
                .figures(4, names)
                .numbers(4, "S²")
                .text("Status");
        for (ReportedTable table : sample) {
            Stream.concat(table.best().stream(), table.youngHump().stream())
                    .forEach(fit -> parameters.row(
                            table.youngHump().equals(Optional.of(fit)) ? "with a young hump" : table.name(),
                            Prose.ages(fit.ages()),
                            Prose.values(fit.curve(), names),
                            fit.s2(),
                            Prose.status(fit)));
        }
        section.table(parameters)
                .table(ranking(sample))
                .notes(verdicts(material), "the note column of " + ResultFiles.FITS);
        fitted.stream()
                .limit(2)
                .forEach(table -> detail(section, table.name(), table.best().orElseThrow()));
        humped.stream()
                .filter(table -> table.trendFit().isPresent())
                .forEach(table -> section.figure(
                        "terms",
                        "Each term of the formula alone.",
                        () -> material.figures().terms(table.trendFit().orElseThrow())));
        for (Population population : material.featured(material.histories())) {
            List<Fit> fits = population.tables().stream()
                    .flatMap(table -> table.best().stream())
                    .toList();
            if (fits.size() > 2) {
                section.figure(
                        "residuals",
                        "A level band is an age that the law cannot follow; a rising one is a generation unlike its neighbours.",
                        () -> material.figures().residuals(History.of(fits)));
            }
        }
        return section;
    }

    private static void draw(Section section, ReportedTable table, Figures plain) {
        List<Fit> fits =
                Stream.concat(table.fits().stream(), table.youngHump().stream()).toList();
        Figures figures = table.isGraduated() ? plain.withStandardisedResiduals() : plain;
        if (fits.isEmpty()) {
            section.figure(
                    "rates",
                    "The chance of dying within a year, by age.",
                    () -> table.given()
                            .filter(curve -> !curve.termNames().isEmpty())
                            .map(plain::terms)
                            .orElseGet(() -> plain.rates(List.of(table.mortality()))));
        } else {
            section.figure(
                    "fit",
                    "The chance of dying within a year, by age. The lower panel shows how far the formula misses.",
                    () -> fits.size() == 1 && fits.get(0).hasCounts()
                            ? figures.fit(fits.get(0), BAND)
                            : figures.fit(fits));
        }
    }

    private static NoteList verdicts(Material material) {
        NoteList verdicts = material.notes();
        for (ReportedTable table : material.tables()) {
            table.trials().stream()
                    .limit(1)
                    .flatMap(trial -> trial.notes().stream())
                    .forEach(note -> verdicts.add(table.name(), note));
            table.trials()
                    .forEach(trial -> trial.attempt()
                            .failure()
                            .ifPresent(why -> verdicts.add(
                                    table.name(), NoteList.because(trial.law().title() + " failed", why))));
        }
        return verdicts;
    }

    /** Of several laws that were named, the order in each table. */
    private static PageTable ranking(List<ReportedTable> tables) {
        PageTable table = new PageTable(
                        "The laws over the ages that they share, the best first.", "Table", "Ages", "Law")
                .numbers(4, "S²")
                .numbers(1, "AIC");
        for (ReportedTable each : tables) {
            new TableFits(each.input(), each.trials())
                    .findRanking(note -> {})
                    .ifPresent(ranking -> ranking.fits()
                            .forEach(fit -> table.row(
                                    ranking.fits().get(0).equals(fit) ? each.name() : "",
                                    Prose.ages(ranking.ages()),
                                    fit.law().title(),
                                    fit.s2(),
                                    fit.aic())));
        }
        return table;
    }

    private static String finding(Material material, List<ReportedTable> tables) {
        List<Fit> fits =
                tables.stream().map(table -> table.best().orElseThrow()).toList();
        String laws = Numerals.list(
                fits.stream().map(fit -> fit.law().title()).distinct().toList());
        String ages = Prose.ages(new AgeRange(
                fits.stream().mapToInt(fit -> fit.ages().first()).min().orElseThrow(),
                fits.stream().mapToInt(fit -> fit.ages().last()).max().orElseThrow()));
        if (tables.stream().allMatch(ReportedTable::isGraduated)) {
            List<String> failed = fits.stream()
                    .flatMap(fit -> Graduation.of(fit).tests().stream())
                    .filter(test -> test.p() < SIGNIFICANCE)
                    .map(Graduation.Outcome::name)
                    .distinct()
                    .toList();
            return "The deaths at ages " + ages + " are graduated by " + laws + ", fitted by the "
                    + fits.get(0).loss() + " likelihood. "
                    + (failed.isEmpty()
                            ? "No test rejects the curve at " + Numerals.percent(SIGNIFICANCE)
                            : "These tests reject the curve at " + Numerals.percent(SIGNIFICANCE) + ": "
                                    + Numerals.list(failed))
                    + ".";
        }
        return "The formula, " + laws + ", follows the " + (material.histories().isEmpty() ? "" : "latest ")
                + "rates at ages " + ages + " with a typical error of "
                + material.each(
                        tables,
                        table -> Numerals.percent(medianError(table.best().orElseThrow()), 2)) + ".";
    }

    private static double medianError(Fit fit) {
        double[] errors = fit.residuals().stream()
                .filter(row -> row.observed() > 0)
                .mapToDouble(row -> Math.abs(row.fitted() / row.observed() - 1))
                .sorted()
                .toArray();
        return (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2;
    }

    private static void detail(Section section, String name, Fit fit) {
        PageTable errors = new PageTable(
                        name + ": the parameters with their standard errors"
                                + (fit.hasCounts() ? "." : ", which are only a guide, since the deaths are not known."),
                        "Parameter",
                        "Meaning")
                .figures(5, List.of("Value"))
                .figures(3, List.of("Standard error"));
        fit.law()
                .parameters()
                .forEach(each -> errors.row(
                        each.name(), each.meaning(), fit.curve().value(each.name()), fit.standardError(each.name())));
        PageTable tests = new PageTable(
                        name
                                + ": a small p says that the deaths depart from the formula by more than chance, as they nearly always do in a large population.",
                        "Test")
                .numbers(2, "Statistic")
                .numbers(4, "p")
                .text("What the statistic is");
        if (fit.hasCounts()) {
            Graduation.of(fit)
                    .tests()
                    .forEach(test -> tests.row(test.name(), test.statistic(), test.p(), test.meaning()));
        }
        section.table(errors).table(tests);
    }
}
