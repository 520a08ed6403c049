package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.fit.Fit;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.Section;

/** How the parameters and the expectations of life of a user's histories have moved. */
public final class TrendSection {
    private TrendSection() {}

    static Section of(List<Population> populations, Figures figures) {
        Section section = new Section("trends", "Trends");
        List<Population> shown = Population.featured(Population.withHistories(populations));
        if (shown.isEmpty()) {
            return section;
        }
        Timeline timeline = Timelines.of(shown, false);
        List<Integer> ages = ExpectationSection.AGES.stream()
                .filter(age -> shown.stream()
                        .allMatch(each -> expectation(each.last(), age).isPresent()))
                .toList();
        section.paragraph(
                        shown.get(0).last().best().filter(Fit::isSmooth).isPresent()
                                ? "All the years are fitted together, so that the shape moves slowly while the levels still show a war or an epidemic."
                                : "Each year is fitted on its own. Where the best fit puts the hump in old age, the young-hump"
                                        + " fit is drawn, so that a parameter means the same in every year.")
                .figure("parameters", "The parameters by year.", () -> figures.parameters(timeline));
        if (!ages.isEmpty()) {
            section.figure(
                    "age-at-death",
                    "The expected age at death of those who have reached each age.",
                    () -> figures.ageAtDeath(timeline, ages));
            describeChange(section, shown, ages.get(0));
        }
        return section;
    }

    public static void describeChange(Section section, List<Population> populations, int age) {
        List<String> changes = new ArrayList<>();
        for (Population population : populations) {
            ReportedTable first = population.subjects().get(0);
            if (expectation(first, age).isPresent()) {
                changes.add("from " + level(first, age) + " to " + level(population.last(), age) + " for "
                        + population.name());
            }
        }
        if (!changes.isEmpty()) {
            section.finding("The expectation of life at " + (age == 0 ? "birth" : age) + " went "
                    + String.join(changes.size() > 2 ? "; " : ", and ", changes) + ".");
        }
    }

    private static String level(ReportedTable subject, int age) {
        return Numerals.decimals(expectation(subject, age).orElseThrow(), 1) + " in "
                + subject.label().year().orElseThrow();
    }

    private static OptionalDouble expectation(ReportedTable subject, int age) {
        List<Integer> ages = List.of(age);
        return (subject.actual().isPresent() ? subject.actualExpectations(ages) : subject.formulaExpectations(ages))
                .get(0);
    }
}
