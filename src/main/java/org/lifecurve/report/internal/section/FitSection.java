package org.lifecurve.report.internal.section;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ParameterColumns;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** The fitted parameters, and how far to trust them. */
public final class FitSection {
    /** Stricter than the usual 5%, since there are six tests. */
    private static final double SIGNIFICANCE = 0.01;

    private FitSection() {}

    public static Section of(
            String heading, List<ReportedTable> subjects, List<ReportedTable> shown, NoteList verdicts) {
        Section section = new Section("fits", heading);
        List<Fit> fits = subjects.stream().flatMap(each -> each.best().stream()).toList();

        for (ReportedTable subject : subjects) {
            subject.trials().stream()
                    .limit(1)
                    .flatMap(trial -> trial.notes().stream())
                    .forEach(note -> verdicts.add(subject.name(), note));
            subject.trials()
                    .forEach(trial -> trial.attempt()
                            .failure()
                            .ifPresent(why -> verdicts.add(
                                    subject.name(), NoteList.because(trial.law().title() + " failed", why))));
        }
        if (!fits.isEmpty()) {
            fits.stream()
                    .map(Fit::law)
                    .distinct()
                    .forEach(law -> section.paragraph(law.title() + ": " + law.formula()));
            section.paragraph(
                            "The loss is " + fits.get(0).loss() + ". S² is the sum of (formula q / actual q − 1)² over"
                                    + " the ages fitted, so a table of single ages has a larger one than the same data in groups.")
                    .table(parameters(shown, subjects.size()));
            if (subjects.size() <= Population.MOST_FEATURED && subjects.stream().allMatch(ReportedTable::isGraduated)) {
                subjects.forEach(subject -> section.finding(graduation(subject)));
            } else {
                section.finding(finding(subjects, fits));
            }
            if (subjects.stream().anyMatch(subject -> subject.led() && subject.isGraduated())) {
                section.paragraph(
                        "The law is the one of GM(0,2), GM(1,2), GM(1,3) and Perks that the Bayesian criterion prefers. Where deaths are few, judge it by the tests and not by S².");
            }
        }
        if (!verdicts.isEmpty()) {
            section.subheading("Verdicts").notes(verdicts, "the note column of " + ResultFiles.FITS);
        }
        if (fits.size() <= 2) {
            subjects.forEach(subject -> subject.best().ifPresent(fit -> detail(section, subject.name(), fit)));
        }
        return section;
    }

    private static PageTable parameters(List<ReportedTable> shown, int total) {
        ParameterColumns parameters = new ParameterColumns(shown.stream()
                .flatMap(each -> each.best().stream().map(Fit::law))
                .toList());
        PageTable table = new PageTable(
                "Fitted parameters" + (shown.size() < total ? " for " + shown.size() + " of the tables. " : ". ")
                        + ResultFiles.FITS + " has every table and law, with standard errors.",
                parameters.between(
                        List.of(Column.text("Table"), Column.text("Ages")),
                        List.of(Column.decimals("S²", 4), Column.text("Status"))));
        for (ReportedTable subject : shown) {
            subject.best().ifPresent(fit -> add(table, parameters, subject.name(), fit));
            subject.youngHump().ifPresent(fit -> add(table, parameters, "the same, with a young hump", fit));
        }
        return table;
    }

    private static void add(PageTable table, ParameterColumns parameters, String name, Fit fit) {
        table.row(name, Prose.ages(fit.ages()), parameters.cells(fit.curve()), fit.s2(), Prose.status(fit));
    }

    private static String finding(List<ReportedTable> subjects, List<Fit> fits) {
        String laws = Numerals.list(
                fits.stream().map(fit -> fit.law().title()).distinct().toList());
        List<Fit> ordered =
                fits.stream().sorted(Comparator.comparingDouble(Fit::s2)).toList();
        Fit worst = ordered.get(ordered.size() - 1);
        String name = subjects.stream()
                .filter(subject -> subject.best().equals(Optional.of(worst)))
                .findFirst()
                .orElseThrow()
                .name();
        if (fits.size() == 1) {
            return laws + " fits " + name + (worst.loss() == Loss.S2 ? "" : " by the " + worst.loss() + " loss")
                    + " with S² of " + Prose.significant(worst.s2(), 4)
                    + " over ages " + Prose.ages(worst.ages()) + ", a root mean square error in q of "
                    + Numerals.percent(Math.sqrt(worst.s2() / worst.n()), 2) + ". " + verdict(worst);
        }
        double median = (ordered.get((fits.size() - 1) / 2).s2()
                        + ordered.get(fits.size() / 2).s2())
                / 2;
        Map<String, Long> flags = fits.stream()
                .flatMap(fit -> fit.verdict().flags().stream())
                .collect(Collectors.groupingBy(Object::toString, TreeMap::new, Collectors.counting()));
        long sound =
                fits.stream().filter(fit -> fit.verdict().flags().isEmpty()).count();
        long rejected = fits.stream().filter(fit -> !failedTests(fit).isEmpty()).count();
        List<String> flagged = flags.entrySet().stream()
                .map(flag -> flag.getKey() + " in " + flag.getValue())
                .toList();
        return "Fitted by " + laws + ", " + Numerals.count(fits.size(), "table") + " have a median S² of "
                + Prose.significant(median, 3) + "; the worst is " + name + ", at "
                + Prose.significant(worst.s2(), 3) + ". "
                + (flagged.isEmpty()
                        ? "The search settled in each."
                        : "The search settled in " + sound + "; the rest are marked " + Numerals.list(flagged) + ".")
                + (rejected == 0
                        ? ""
                        : " The tests reject the curve in " + rejected
                                + ", as they nearly always do in a large population.");
    }

    private static String graduation(ReportedTable subject) {
        Fit fit = subject.best().orElseThrow();
        return fit.law().title() + " graduates " + subject.name() + " by the " + fit.loss() + " likelihood over ages "
                + Prose.ages(fit.ages()) + ". " + verdict(fit);
    }

    /** How the search ended, and what the tests say, which is another matter. */
    private static String verdict(Fit fit) {
        List<String> failed = failedTests(fit);
        if (failed.isEmpty()) {
            return "The verdict is " + Prose.status(fit)
                    + (fit.hasCounts() && !Graduation.of(fit).tests().isEmpty()
                            ? ", and no test rejects the curve at " + Numerals.percent(SIGNIFICANCE) + "."
                            : ".");
        }
        return (fit.verdict().flags().isEmpty()
                        ? "The search settled, but these"
                        : "It is marked " + Prose.status(fit) + ", and these")
                + " tests reject the curve at " + Numerals.percent(SIGNIFICANCE) + ": " + Numerals.list(failed) + ".";
    }

    private static List<String> failedTests(Fit fit) {
        return fit.hasCounts()
                ? Graduation.of(fit).tests().stream()
                        .filter(test -> test.p() < SIGNIFICANCE)
                        .map(Graduation.Outcome::name)
                        .toList()
                : List.of();
    }

    private static void detail(Section section, String name, Fit fit) {
        PageTable errors = new PageTable(
                "The parameters with their standard errors"
                        + (fit.hasCounts() ? "." : ", which are only a guide, since the deaths are not known."),
                Column.text("Parameter"),
                Column.text("Meaning"),
                Column.significant("Value", 5),
                Column.significant("Standard error", 3));
        fit.law()
                .parameters()
                .forEach(each -> errors.row(
                        each.name(), each.meaning(), fit.curve().value(each.name()), fit.standardError(each.name())));
        section.subheading("How far to trust the fit of " + name).table(errors);
        if (fit.hasCounts()) {
            Graduation graduation = Graduation.of(fit);
            PageTable tests = new PageTable(
                    "Tests of the graduation. A small p says that the deaths depart from the formula by more than"
                            + " chance, as they nearly always do in a large population.",
                    Column.text("Test"),
                    Column.decimals("Statistic", 2),
                    Column.decimals("p", 4),
                    Column.text("What the statistic is"));
            graduation.tests().forEach(test -> tests.row(test.name(), test.statistic(), test.p(), test.meaning()));
            section.table(tests);
        }
    }
}
