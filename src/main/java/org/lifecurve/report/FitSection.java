package org.lifecurve.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.io.internal.output.Column;

/** The fitted parameters, and how far to trust them. */
final class FitSection {
    private FitSection() {}

    static Section of(String heading, List<Subject> subjects, List<Subject> shown) {
        Section section = new Section("fits", heading);
        List<Fit> fits = subjects.stream().flatMap(each -> each.best().stream()).toList();
        Notes verdicts = new Notes();
        for (Subject subject : subjects) {
            subject.best().ifPresent(fit -> verdicts.add(subject.name(), fit.notes()));
            subject.trials().stream()
                    .filter(trial -> trial.fit().isEmpty())
                    .forEach(trial -> verdicts.add(
                            subject.name(),
                            List.of(trial.fitter().law().name() + " failed: "
                                    + trial.attempt().reason())));
        }
        if (!fits.isEmpty()) {
            fits.stream().map(Fit::law).distinct().forEach(law -> section.paragraph(law.name() + ": " + law.formula()));
            section.paragraph(
                            "The loss is " + fits.get(0).loss() + ". S² is the sum of (formula q / actual q − 1)² over"
                                    + " the ages fitted, so a table of single ages has a larger one than the same data in groups.")
                    .table(parameters(shown, subjects.size()))
                    .finding(finding(subjects, fits));
        }
        List<String> notes = verdicts.bullets("the note column of " + Results.FITS);
        if (!notes.isEmpty()) {
            section.subheading("Verdicts").bullets(notes);
        }
        if (fits.size() == 1) {
            detail(section, fits.get(0));
        }
        return section;
    }

    private static Table parameters(List<Subject> shown, int total) {
        ParameterColumns parameters = new ParameterColumns(shown.stream()
                .flatMap(each -> each.best().stream().map(Fit::law))
                .toList());
        Table table = new Table(
                "Fitted parameters" + (shown.size() < total ? " for " + shown.size() + " of the tables. " : ". ")
                        + Results.FITS + " has every table and law, with standard errors.",
                parameters.between(
                        List.of(Column.text("Table"), Column.text("Ages")),
                        List.of(Column.decimals("S²", 4), Column.text("Status"))));
        for (Subject subject : shown) {
            subject.best().ifPresent(fit -> add(table, parameters, subject.name(), fit));
            subject.youngHump().ifPresent(fit -> add(table, parameters, "the same, with a young hump", fit));
        }
        return table;
    }

    private static void add(Table table, ParameterColumns parameters, String name, Fit fit) {
        table.row(name, Prose.ages(fit.ages()), parameters.cells(fit.curve()), fit.s2(), Prose.status(fit));
    }

    private static String finding(List<Subject> subjects, List<Fit> fits) {
        String laws =
                Prose.list(fits.stream().map(fit -> fit.law().name()).distinct().toList());
        List<Fit> ordered =
                fits.stream().sorted(Comparator.comparingDouble(Fit::s2)).toList();
        Fit worst = ordered.get(ordered.size() - 1);
        if (fits.size() == 1) {
            String name = subjects.stream()
                    .filter(subject -> subject.best().isPresent())
                    .findFirst()
                    .orElseThrow()
                    .name();
            return "The " + laws + " law fits " + name + " with S² of " + Prose.significant(worst.s2(), 4)
                    + " over ages " + Prose.ages(worst.ages()) + ", a root mean square error in q of "
                    + Prose.decimals(100 * Math.sqrt(worst.s2() / worst.n()), 1) + "%. The verdict is "
                    + Prose.status(worst) + ".";
        }
        double median = (ordered.get((fits.size() - 1) / 2).s2()
                        + ordered.get(fits.size() / 2).s2())
                / 2;
        Map<String, Long> flags = fits.stream()
                .flatMap(fit -> fit.verdict().flags().stream())
                .collect(Collectors.groupingBy(Object::toString, TreeMap::new, Collectors.counting()));
        long sound =
                fits.stream().filter(fit -> fit.verdict().flags().isEmpty()).count();
        List<String> flagged = flags.entrySet().stream()
                .map(flag -> flag.getKey() + " in " + flag.getValue())
                .toList();
        return "Fitted by " + laws + ", " + Prose.count(fits.size(), "table") + " have a median S² of "
                + Prose.significant(median, 3) + "; the worst is " + worst.label() + ", at "
                + Prose.significant(worst.s2(), 3) + ". "
                + (flagged.isEmpty()
                        ? "No fit calls for caution."
                        : "The verdict is ok for " + sound + "; the rest are marked " + Prose.list(flagged) + ".");
    }

    private static void detail(Section section, Fit fit) {
        Table errors = new Table(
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
        section.subheading("How far to trust the fit").table(errors);
        if (fit.hasCounts()) {
            Graduation graduation = Graduation.of(fit);
            Table tests = new Table(
                    "Tests of the graduation. A small p says that the deaths depart from the formula by more than"
                            + " chance, as they nearly always do in a large population.",
                    Column.text("Test"),
                    Column.decimals("Statistic", 2),
                    Column.decimals("p", 4),
                    Column.text("What the statistic is"));
            graduation.tests().forEach(test -> tests.row(test.name(), test.statistic(), test.p(), test.meaning()));
            section.table(tests)
                    .bullets(new Notes().add("Note", graduation.notes()).bullets("lifecurve fit"));
        }
    }
}
