package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.function.IntFunction;
import org.lifecurve.chart.Figures;
import org.lifecurve.report.internal.page.Section;

/** Mortality by age and year together. */
public final class SurfaceSection {
    private SurfaceSection() {}

    /** The section, with a remark to end the caption of each figure, by its place among them. */
    public static Section of(List<Population> populations, Figures figures, IntFunction<String> remark) {
        Section section = new Section("surfaces", "Mortality by age and year");
        List<Population> shown = Population.featured(Population.withHistories(populations));
        if (!shown.isEmpty()) {
            section.paragraph("A contour joins the ages that had the same death rate. It runs level where mortality"
                    + " did not change, and turns steeply where it changed fast.");
        }
        for (Population population : shown) {
            section.figure(
                            population.last().fileName("surface"),
                            population.name() + ": log q by age and year."
                                    + remark.apply(2 * shown.indexOf(population)),
                            () -> figures.surface(population.mortality()))
                    .figure(
                            population.last().fileName("contour"),
                            population.name() + ": contours of the same surface."
                                    + remark.apply(2 * shown.indexOf(population) + 1),
                            () -> figures.contour(population.mortality()));
        }
        return section;
    }
}
