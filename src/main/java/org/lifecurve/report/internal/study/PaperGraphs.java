package org.lifecurve.report.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ReportedTable;

/** The paper's graphs, drawn again from the tables at hand, or else from the printed parameters. */
record PaperGraphs(EnglishTables tables, Paper paper) {
    private static final Figures FIGURES = Figures.standard();
    private static final List<Integer> FITTED_MALES = List.of(3, 6, 11, 13);

    /** Graphs 1 to 8. */
    Section parameters() {
        Section section = new Section("trends", "The parameters through time (paragraph 6)")
                .paragraph(
                        "ELT 2 stands for 1841, and ELT 12 females has its hump kept young, as in the paper. Our fits are drawn where the archive has the authors' rates, and go on to the later tables.");
        List<Parameter> parameters = Laws.HELIGMAN_POLLARD.parameters();
        for (Parameter parameter : parameters) {
            section.figure(
                    "Graph " + (parameters.indexOf(parameter) + 1),
                    "parameter-" + parameter.name().toLowerCase(Locale.ROOT),
                    "Parameter " + parameter.name() + ".",
                    () -> parameter(parameter));
        }
        return section;
    }

    /** Graphs 9 to 17. */
    Section shapes() {
        Section section = new Section("shapes", "Actual against formula (paragraphs 8 to 10)")
                .paragraph(
                        "The paper plots the logarithm of q; here q itself is on a log scale. The panel under a fit shows the errors whose squares add up to S².");
        FITTED_MALES.forEach(number -> fit(
                section, Integer.toString(9 + FITTED_MALES.indexOf(number)), number, Sex.MALE, Laws.HELIGMAN_POLLARD));
        section.figure(
                "Graph 13",
                "overlay-male",
                "The hump turns from gradual to steep. A line with no points is from the printed parameters.",
                () -> FIGURES.rates(FITTED_MALES.stream()
                        .map(number -> tables.find(number, Sex.MALE).orElseThrow())
                        .map(table ->
                                table.actual().<Labelled>map(rates -> rates).orElseGet(table::mortality))
                        .toList()));
        section.paragraph("In the surfaces and their contours, ELT "
                + Numerals.list(new TreeSet<>(EnglishTables.PRINTED_IN_TRENDS))
                + " and any table that is not at hand take the printed fit.");
        for (Sex sex : EnglishTables.SEXES) {
            History<Labelled> history = History.of(tables.between(2, 13, sex).stream()
                    .map(ReportedTable::mortality)
                    .toList());
            section.figure(
                            graph(14, 2, sex),
                            "surface-" + sex,
                            "ELT 2 to 13, " + sex + "s.",
                            () -> FIGURES.surface(history))
                    .figure(
                            graph(15, 2, sex),
                            "contour-" + sex,
                            "Contours of the same surface.",
                            () -> FIGURES.contour(history));
        }
        return section;
    }

    /** Graphs 18 and 19. */
    Section estimates(Section section) {
        EnglishTables.SEXES.forEach(sex -> section.figure(
                graph(18, 1, sex),
                "estimates-" + sex,
                "The formula for ELT 11 to 13, " + sex + "s, and the authors' estimates.",
                () -> FIGURES.rates(
                        tables.between(11, 13, sex).stream()
                                .flatMap(table -> table.trendCurve().stream())
                                .toList(),
                        judged(sex))));
        return section;
    }

    /** Graphs 20 and 21. */
    void agesAtDeath(Section section) {
        for (Sex sex : EnglishTables.SEXES) {
            List<ReportedTable> history = tables.between(2, 13, sex);
            Timeline timeline = Timeline.of(history.stream()
                            .flatMap(table -> table.trendFit().stream())
                            .toList())
                    .withPrinted(history.stream()
                            .flatMap(table -> table.given().stream())
                            .toList())
                    .withJudged("the authors' estimates", judged(sex));
            section.figure(
                    graph(20, 1, sex),
                    "age-at-death-" + sex,
                    "The expected age at death of " + sex + "s who have reached each age.",
                    () -> FIGURES.ageAtDeath(timeline, ReportedTable.AGES));
        }
    }

    /** One table's rates with the printed curve and ours, or the printed curve alone. */
    PaperGraphs fit(Section section, String graph, int number, Sex sex, Law law) {
        Curve printed = paper.fits(EnglishTables.key(number, sex), law).get(0).curve();
        Optional<Fit> ours = tables.fit(number, sex, law);
        section.figure(
                "Graph " + graph,
                "fit-" + EnglishTables.key(number, sex),
                EnglishTables.name(number, sex)
                        + (ours.isPresent()
                                ? ": the actual rates, the printed fit and ours."
                                : ": the printed fit. The actual rates are not at hand."),
                () -> ours.map(fit -> FIGURES.fit(
                                fit.observed(), List.of(named(printed, "printed"), named(fit.curve(), "ours"))))
                        .orElseGet(() -> FIGURES.rates(List.of(printed))));
        return this;
    }

    private Figure parameter(Parameter parameter) {
        Chart chart = new Chart("Year");
        String name = parameter.name();
        PanelDraft panel = chart.panel(
                        name,
                        "",
                        name,
                        parameter.scale() == Parameter.Scale.LOG ? Axis.Scale.LOG : Axis.Scale.LINEAR,
                        PanelDraft.TALL - 30)
                .linearIfNarrow();
        Function<List<Curve>, Points> values =
                curves -> Points.of(curves, curve -> curve.label().year().orElseThrow(), curve -> curve.value(name));
        for (Sex sex : EnglishTables.SEXES) {
            List<ReportedTable> history = tables.between(2, EltCatalogue.all().size(), sex);
            Points printed = values.apply(history.stream()
                    .flatMap(table -> paper.findTrendCurve(table.label().table()).stream())
                    .toList());
            Points ours = values.apply(history.stream()
                    .flatMap(table -> table.trendFit().stream())
                    .map(Fit::curve)
                    .toList());
            String colour = Palette.distinct(EnglishTables.SEXES.indexOf(sex));
            panel.plot(
                    sex + "s", Series.Role.FORMULA, printed, Pen.solid(colour).sized(1.5));
            panel.add(
                    "printed",
                    Series.Role.FORMULA,
                    printed,
                    Pen.points(colour, PointShape.CIRCLE, 10).as(Pen.Kind.RINGS));
            panel.add("ours", Series.Role.FORMULA, ours, Pen.points(colour, PointShape.CIRCLE, 5));
            chart.keyToKind(
                    "printed",
                    Pen.points(Palette.QUIET_INK, PointShape.CIRCLE, 10).as(Pen.Kind.RINGS));
            chart.keyToKind(ours.size() == 0 ? "" : "ours", Pen.points(Palette.QUIET_INK, PointShape.CIRCLE, 5));
        }
        return Figure.of(
                chart.figure(name + ": " + parameter.meaning().replaceFirst(",.*", ""), "English Life Tables"));
    }

    private List<Curve> judged(Sex sex) {
        return paper.judgments().stream()
                .filter(judgment -> judgment.edition().equals("paper")
                        && judgment.curve().label().sex() == sex)
                .map(judgment -> named(judgment.curve(), "estimate"))
                .toList();
    }

    private static Curve named(Curve curve, String name) {
        return curve.withLabel(curve.label().withTable(name));
    }

    /** The label of a graph of males, or of its partner for females so many later. */
    private static String graph(int male, int later, Sex sex) {
        return "Graph " + (sex == Sex.MALE ? male : male + later);
    }
}
