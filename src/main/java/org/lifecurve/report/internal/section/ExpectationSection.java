package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** Actual against formula expectations of life. */
public final class ExpectationSection {
    public static final List<Integer> AGES = List.of(0, 20, 40, 60, 80);

    /** One table's expectations at {@link #AGES}, and where its formula came from. */
    public record Line(String name, String source, List<OptionalDouble> actual, List<OptionalDouble> formula) {
        public static Line of(ReportedTable subject, String givenAs) {
            String otherwise = subject.given().isPresent() ? givenAs + " parameters" : "";
            return new Line(
                    subject.name(),
                    subject.best().isPresent() ? "our fit" : otherwise,
                    subject.actualExpectations(AGES),
                    subject.formulaExpectations(AGES));
        }
    }

    private record Gap(String name, int age, double years) {}

    private ExpectationSection() {}

    /**
     * The section, with a row for each subject shown.
     *
     * @param givenAs what to call parameters that were not fitted here
     * @param printed any lines to set under a subject's own
     */
    public static Section of(
            List<ReportedTable> subjects,
            List<ReportedTable> shown,
            String givenAs,
            Function<ReportedTable, List<Line>> printed,
            ResultFiles results) {
        List<Line> lines = subjects.parallelStream()
                .map(subject -> Line.of(subject, givenAs))
                .toList();
        PageTable table = new PageTable(
                "Period expectations of life in years, from the actual rates and from the formula."
                        + (shown.size() < subjects.size()
                                ? " Every table is in " + ResultFiles.EXPECTATIONS + "."
                                : ""),
                columns());
        for (int i = 0; i < subjects.size(); i++) {
            ReportedTable subject = subjects.get(i);
            Line line = lines.get(i);
            boolean fitted = subject.best().isPresent();
            results.addExpectations(subject.label(), "actual", "observed", AGES, line.actual());
            if (subject.led()) {
                results.addExpectations(
                        subject.label(),
                        "formula",
                        "fitted",
                        AGES,
                        subject.withoutLead().formulaExpectations(AGES));
            }
            results.addExpectations(
                    subject.label(), "formula", fitted ? subject.fittedAs() : givenAs, AGES, line.formula());
            if (shown.contains(subject)) {
                add(table, line);
                printed.apply(subject).forEach(other -> add(table, other));
            }
        }
        Section section = new Section("expectations", "Expectations of life")
                .paragraph("One life table engine serves the actual rates and the formula. A formula is run to age 130,"
                        + " well past the ages that it was fitted to, so gaps at 80 mostly show how it extrapolates."
                        + " A cell is blank below the first age of the data or the fit.")
                .table(table);
        describeGaps(lines, section);
        return section;
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Table"), Column.text("Formula")));
        for (int age : AGES) {
            columns.add(Column.decimals("e" + age + " actual", 1));
            columns.add(Column.decimals("e" + age + " formula", 1));
        }
        return columns;
    }

    private static void add(PageTable table, Line line) {
        List<OptionalDouble> cells = new ArrayList<>();
        for (int i = 0; i < AGES.size(); i++) {
            cells.add(line.actual().get(i));
            cells.add(line.formula().get(i));
        }
        table.row(line.name(), line.source(), cells);
    }

    private static void describeGaps(List<Line> lines, Section section) {
        List<Gap> gaps = lines.stream()
                .flatMap(line -> IntStream.range(0, AGES.size())
                        .filter(i -> line.actual().get(i).isPresent()
                                && line.formula().get(i).isPresent())
                        .mapToObj(i -> new Gap(
                                line.name(),
                                AGES.get(i),
                                line.formula().get(i).getAsDouble()
                                        - line.actual().get(i).getAsDouble())))
                .toList();
        gaps.stream()
                .max(Comparator.comparingDouble(gap -> Math.abs(gap.years())))
                .ifPresent(widest -> {
                    double mean = gaps.stream()
                            .mapToDouble(gap -> Math.abs(gap.years()))
                            .average()
                            .orElseThrow();
                    List<Integer> ages =
                            gaps.stream().map(Gap::age).distinct().sorted().toList();
                    section.finding("Formula and actual expectations of life at " + Numerals.list(ages) + " differ by "
                            + Numerals.decimals(mean, 2) + " years on average. The widest gap is in " + widest.name()
                            + " at age "
                            + widest.age() + ", where the formula gives "
                            + Numerals.decimals(Math.abs(widest.years()), 2)
                            + " years too " + (widest.years() < 0 ? "few." : "many."));
                });
    }
}
