package org.lifecurve.report.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ExpectationSection;
import org.lifecurve.report.internal.section.Population;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.report.internal.section.ShapeSection;
import org.lifecurve.report.internal.section.SurfaceSection;
import org.lifecurve.report.internal.section.Timelines;
import org.lifecurve.report.internal.section.TrendSection;

/** The paper's graphs, drawn again from what is at hand, and carried on to the latest tables. */
public final class PaperGraphs {
    private static final List<Integer> FITTED_MALES = List.of(3, 6, 11, 13);
    private static final List<Integer> RECENT = List.of(11, 12, 13);
    private static final int FIRST_FIT_GRAPH = 9;
    private static final int FIRST_SURFACE_GRAPH = 14;
    private static final int FIRST_PROJECTION_GRAPH = 18;
    private static final int FIRST_AGE_AT_DEATH_GRAPH = 20;

    private final EnglishTables tables;
    private final Paper paper;
    private final Figures figures;

    public PaperGraphs(EnglishTables tables, Paper paper, Figures figures) {
        this.tables = tables;
        this.paper = paper;
        this.figures = figures;
    }

    /** Graphs 9 to 13 and I to IV, after any other tables that were fitted. */
    Section shapes(List<ReportedTable> others) {
        Section section = ShapeSection.start()
                .paragraph("Rates are on a log scale, so equal distances are equal ratios. The panel under a fit shows"
                        + " the relative errors whose squares add up to S².");
        others.forEach(subject ->
                ShapeSection.drawFit(section, "fit-" + subject.label().table(), subject, "", figures));
        for (int number : FITTED_MALES) {
            drawFit(section, number, Sex.MALE, cite(FIRST_FIT_GRAPH + FITTED_MALES.indexOf(number)));
        }
        drawFit(section, 14, Sex.MALE, cite("I"));
        drawFit(section, 14, Sex.FEMALE, cite("II"));
        drawAdjusted(section, 13, "III");
        drawAdjusted(section, 14, "IV");
        drawFit(section, 12, Sex.FEMALE, "");
        EnglishTables.SEXES.forEach(sex -> drawFit(section, 16, sex, ""));
        for (Sex sex : EnglishTables.SEXES) {
            List<ReportedTable> overlaid = Stream.concat(FITTED_MALES.stream(), Stream.of(16))
                    .flatMap(number -> tables.find(number, sex).stream())
                    .toList();
            boolean printed =
                    overlaid.stream().anyMatch(subject -> subject.actual().isEmpty());
            ShapeSection.drawOverlay(
                    section,
                    "overlay-" + sex,
                    "The changing shape for " + sex + "s."
                            + (printed ? " Lines with no points are from the printed parameters." : "")
                            + (sex == Sex.MALE ? cite(13) : ""),
                    overlaid,
                    figures);
        }
        EnglishTables.SEXES.forEach(sex -> ShapeSection.drawResiduals(section, tables.history(sex), figures));
        return section;
    }

    /** Graphs 1 to 8. */
    Section parameters(List<Population> histories) {
        Section section = new Section("trends", "The parameters over time")
                .paragraph("A, B and C describe childhood; D, E and F the hump's height, sharpness and age; G and H the"
                        + " level and slope of mortality in old age. ELT 2 stands for 1841. Printed parameters, and"
                        + " the values that the authors judged likely for 1981 and 1991, are marked as such.");
        Timeline timeline = withJudgments(Timelines.of(histories, true), Optional.empty());
        List<Parameter> parameters = Laws.HELIGMAN_POLLARD.parameters();
        for (Parameter parameter : parameters) {
            section.figure(
                    "parameter-" + parameter.name().toLowerCase(Locale.ROOT),
                    "Parameter " + parameter.name() + " for each sex." + cite(parameters.indexOf(parameter) + 1),
                    () -> figures.parameter(timeline, parameter.name()));
        }
        TrendSection.describeChange(section, histories, 0);
        return section;
    }

    /** Graphs 14 to 17. */
    Section surfaces(List<Population> histories) {
        return SurfaceSection.of(
                histories,
                figures,
                place -> " A year with no reliable table at hand takes the printed fit."
                        + cite(FIRST_SURFACE_GRAPH + place));
    }

    /** Graphs 18 and 19. */
    void drawJudgedCurves(Section section) {
        for (Sex sex : EnglishTables.SEXES) {
            List<ReportedTable> recent = RECENT.stream()
                    .flatMap(number -> tables.find(number, sex).stream())
                    .toList();
            boolean printed =
                    recent.stream().anyMatch(subject -> subject.given().isPresent());
            section.figure(
                    "authors-curves-" + sex,
                    "The formula for ELT 11 to 13, " + sex + "s" + (printed ? " (printed where not at hand)" : "")
                            + ", and the authors' printed projections." + cite(FIRST_PROJECTION_GRAPH, sex),
                    () -> figures.rates(
                            recent.stream()
                                    .flatMap(subject -> subject.trendCurve().stream())
                                    .toList(),
                            judged(Optional.of(sex))));
        }
    }

    /** Graphs 20 and 21. */
    void drawAgesAtDeath(Section section) {
        for (Sex sex : EnglishTables.SEXES) {
            section.figure(
                    "age-at-death-" + sex,
                    "The expected age at death of " + sex
                            + "s who have reached each age, with the authors' projections."
                            + cite(FIRST_AGE_AT_DEATH_GRAPH, sex),
                    () -> figures.ageAtDeath(
                            withJudgments(Timelines.of(List.of(tables.history(sex)), true), Optional.of(sex)),
                            ExpectationSection.AGES));
        }
    }

    static Curve forLegend(Paper.Judgment judgment) {
        return judgment.curve().withLabel(judgment.curve().label().withTable("the authors"));
    }

    private void drawFit(Section section, int number, Sex sex, String remark) {
        tables.findAtHand(number, sex)
                .ifPresent(subject ->
                        ShapeSection.drawFit(section, "fit-" + subject.label().table(), subject, remark, figures));
    }

    private void drawAdjusted(Section section, int number, String graph) {
        tables.findAtHand(number, Sex.MALE)
                .flatMap(subject -> subject.fit(Laws.HELIGMAN_POLLARD_ADJUSTED))
                .ifPresent(fit -> section.figure(
                        "adjusted-" + fit.label().table(),
                        EnglishTables.name(number, Sex.MALE) + ": actual rates and the adjusted formula." + cite(graph),
                        () -> figures.fit(List.of(fit))));
    }

    private Timeline withJudgments(Timeline timeline, Optional<Sex> sex) {
        return timeline.withJudged("the authors' projection", judged(sex));
    }

    private List<Curve> judged(Optional<Sex> sex) {
        return paper.judgments().stream()
                .filter(judgment -> judgment.edition().equals("paper"))
                .map(PaperGraphs::forLegend)
                .filter(curve -> sex.isEmpty() || curve.label().sex() == sex.get())
                .toList();
    }

    private static String cite(int maleGraph, Sex sex) {
        return cite(sex == Sex.MALE ? maleGraph : maleGraph + 1);
    }

    private static String cite(Object graph) {
        return " After the paper's Graph " + graph + ".";
    }
}
