package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.Section;

/** The laws against one another, always over the same ages. */
public final class LawSection {
    /** Each law's S² in one table over one range of ages. */
    private record Contest(ReportedTable subject, AgeRange ages, List<Double> scores) {
        int winner() {
            return scores.indexOf(Collections.min(scores));
        }
    }

    private LawSection() {}

    public static Section of(List<Population> populations, List<ReportedTable> shown, Figures figures) {
        Section section = new Section("laws", "The laws compared");
        List<String> laws = shown.stream()
                .map(LawSection::lawsOf)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<ReportedTable> subjects =
                shown.stream().filter(each -> lawsOf(each).equals(laws)).toList();
        // S² says little about raw deaths, which a graduation has fitted by their likelihood.
        if (laws.size() < 2 || subjects.stream().allMatch(subject -> subject.led() && subject.isGraduated())) {
            return section;
        }
        List<Contest> whole = subjects.parallelStream()
                .flatMap(each -> overLeadingAges(each).stream())
                .toList();
        List<Contest> shared =
                subjects.stream().flatMap(each -> overSharedAges(each).stream()).toList();
        section.paragraph("S² can be compared only over the same ages, and takes no account of how many parameters a"
                        + " law has. A lower S² is a closer fit.")
                .table(table("S² with every law fitted to the same ages.", laws, whole))
                .table(table(
                        "S² over the ages that all the usual fits share. A law fitted to a wider range is scored here"
                                + " as it stands.",
                        laws,
                        shared));
        for (Population population : Population.featured(populations)) {
            Population.spread(
                            population.subjects().stream()
                                    .filter(subjects::contains)
                                    .toList(),
                            1)
                    .forEach(subject -> section.figure(
                            subject.fileName("laws"),
                            subject.name() + ": each law over its own ages.",
                            () -> figures.fit(subject.fits())));
        }
        String summary = (summary(laws, whole) + " " + summary(laws, shared)).strip();
        return summary.isEmpty() ? section : section.finding(summary);
    }

    private static List<String> lawsOf(ReportedTable subject) {
        return subject.fits().stream().map(fit -> fit.law().title()).toList();
    }

    private static Optional<Contest> overLeadingAges(ReportedTable subject) {
        AgeRange ages = subject.fits().get(0).ages();
        List<Double> scores = subject.trials().stream()
                .flatMap(trial -> trial.fitAt(ages).stream())
                .map(Fit::s2)
                .toList();
        return scores.size() == subject.fits().size()
                ? Optional.of(new Contest(subject, ages, scores))
                : Optional.empty();
    }

    private static Optional<Contest> overSharedAges(ReportedTable subject) {
        List<Fit> fits = subject.fits();
        int first = fits.stream().mapToInt(fit -> fit.ages().first()).max().orElseThrow();
        int last = fits.stream().mapToInt(fit -> fit.ages().last()).min().orElseThrow();
        if (first > last || new AgeRange(first, last).equals(fits.get(0).ages())) {
            return Optional.empty();
        }
        AgeRange ages = new AgeRange(first, last);
        return Optional.of(new Contest(
                subject, ages, fits.stream().map(fit -> s2(fit, ages)).toList()));
    }

    private static double s2(Fit fit, AgeRange ages) {
        return fit.residuals().stream()
                .filter(row -> ages.contains(row.interval()) && row.observed() > 0)
                .mapToDouble(row -> Math.pow(row.fitted() / row.observed() - 1, 2))
                .sum();
    }

    private static PageTable table(String caption, List<String> laws, List<Contest> contests) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Table"), Column.text("Ages")));
        laws.forEach(law -> columns.add(Column.decimals(law, 4)));
        columns.add(Column.text("Closest"));
        PageTable table = new PageTable(caption, columns);
        contests.forEach(contest -> table.row(
                contest.subject().name(), Prose.ages(contest.ages()), contest.scores(), laws.get(contest.winner())));
        return table;
    }

    private static String summary(List<String> laws, List<Contest> contests) {
        if (contests.isEmpty()) {
            return "";
        }
        String ages =
                "Over ages " + Prose.ages(contests.get(contests.size() - 1).ages());
        if (contests.size() == 1) {
            Contest only = contests.get(0);
            return ages + ", " + laws.get(only.winner()) + " is the closest law, with S² of "
                    + Prose.significant(only.scores().get(only.winner()), 3) + ".";
        }
        List<String> wins = IntStream.range(0, laws.size())
                .mapToObj(law -> laws.get(law) + " in "
                        + contests.stream().filter(each -> each.winner() == law).count())
                .map(text -> text.replaceFirst(" in 0$", " in none"))
                .toList();
        return ages + ", of " + contests.size() + " tables compared, the closest law is " + Numerals.list(wins) + ".";
    }
}
