package org.lifecurve.report.internal.section;

import java.util.List;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.rates.History;
import org.lifecurve.report.internal.page.Section;

/** Actual against formula, in pictures. */
public final class ShapeSection {
    private static final int MOST_FIT_FIGURES = 6;
    private static final int MOST_OVERLAID = 5;
    private static final double BAND = 0.95;

    private ShapeSection() {}

    public static Section start() {
        return new Section("shapes", "Actual against formula");
    }

    static Section of(List<Population> populations, Figures figures) {
        Section section = start();
        List<Population> featured = Population.featured(populations);
        for (Population population : featured) {
            List<ReportedTable> fitted = population.subjects().stream()
                    .filter(subject -> subject.best().isPresent())
                    .toList();
            Population.spread(fitted, Math.min(3, MOST_FIT_FIGURES / featured.size()))
                    .forEach(subject -> drawFit(section, subject.fileName("fit"), subject, "", figures));
            if (population.subjects().size() > 1 || fitted.isEmpty()) {
                drawOverlay(
                        section,
                        population.last().fileName("overlay"),
                        population.name() + ", on one scale.",
                        Population.spread(population.subjects(), MOST_OVERLAID),
                        figures);
            }
            drawResiduals(section, population, figures);
        }
        return section;
    }

    public static void drawFit(Section section, String name, ReportedTable subject, String remark, Figures figures) {
        subject.best().ifPresent(fit -> {
            String caption =
                    subject.name() + ": actual rates and the " + fit.law().title() + " formula";
            if (subject.youngHump().isPresent()) {
                section.figure(
                        name,
                        caption + ", at its best, with the hump in old age, and with a young hump." + remark,
                        () -> figures.fit(List.of(fit, subject.youngHump().get())));
            } else {
                section.figure(
                        name,
                        caption + "." + remark,
                        () -> fit.hasCounts()
                                ? (subject.isGraduated() ? figures.withStandardisedResiduals() : figures).fit(fit, BAND)
                                : figures.fit(List.of(fit)));
            }
        });
    }

    public static void drawOverlay(
            Section section, String name, String caption, List<ReportedTable> subjects, Figures figures) {
        section.figure(
                name,
                caption,
                () -> figures.rates(subjects.stream()
                        .map(subject ->
                                subject.actual().isPresent() ? subject.actual().get() : subject.mortality())
                        .toList()));
    }

    public static void drawResiduals(Section section, Population population, Figures figures) {
        List<Fit> fits = population.subjects().stream()
                .filter(subject -> subject.given().isEmpty())
                .flatMap(subject -> subject.best().stream())
                .toList();
        if (population.history().isPresent() && fits.size() > 2) {
            section.figure(
                    population.last().fileName("residuals"),
                    population.name() + ": where the formula is too high or too low. A level band is an age that the"
                            + " law cannot follow; a rising one is a generation unlike its neighbours.",
                    () -> figures.residuals(History.of(fits)));
        }
    }
}
