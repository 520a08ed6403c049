package org.lifecurve.report;

import java.util.List;
import org.lifecurve.chart.Figures;

/** Mortality by age and year together. */
final class SurfaceSection {
    private SurfaceSection() {}

    /** The section, with a remark that ends each caption. */
    static Section of(List<Population> populations, Figures figures, String remark) {
        Section section = new Section("surfaces", "Mortality by age and year");
        List<Population> shown = Population.featured(Population.withHistories(populations));
        if (!shown.isEmpty()) {
            section.paragraph("A contour joins the ages that had the same death rate. It runs level where mortality"
                    + " did not change, and turns steeply where it changed fast.");
        }
        for (Population population : shown) {
            section.figure(
                            "surface",
                            population.name() + ": log q by age and year." + remark,
                            () -> figures.surface(population.mortality()))
                    .figure(
                            "contour",
                            population.name() + ": contours of the same surface.",
                            () -> figures.contour(population.mortality()));
        }
        return section;
    }
}
