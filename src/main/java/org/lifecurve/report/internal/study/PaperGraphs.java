package org.lifecurve.report.internal.study;

import static org.lifecurve.chart.description.Axis.Scale.LINEAR;
import static org.lifecurve.chart.description.Axis.Scale.LOG;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.paper.Paper;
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
        Section section = new Section("trends", "The parameters through time (paragraph 6)").paragraph("""
                ELT 2 stands for 1841, and ELT 12 females has its hump kept young, as in the paper. Our fits are drawn
                where the archive has the authors' rates, and go on to the later tables.""");
        List<Parameter> all = Laws.HELIGMAN_POLLARD.parameters();
        all.forEach(one -> section.graph(all.indexOf(one) + 1, "Parameter " + one.name() + ".", parameter(one)));
        return section;
    }

    /** Graphs 9 to 17. */
    Section shapes() {
        Section section = new Section("shapes", "Actual against formula (paragraphs 8 to 10)").paragraph("""
                The paper plots the logarithm of q; here q itself is on a log scale. The panel under a fit shows the
                errors whose squares add up to S².""");
        List<Labelled> overlaid = new ArrayList<>();
        for (int number : FITTED_MALES) {
            fit(section, 9 + overlaid.size(), number, MALE, Laws.HELIGMAN_POLLARD);
            overlaid.add(tables.find(number, MALE).orElseThrow().observedOrGiven());
        }
        String hump = "The hump turns from gradual to steep. A line with no points is from the printed parameters.";
        section.graph(13, hump, FIGURES.rates(overlaid));
        String printed = Numerals.list(EnglishTables.PRINTED_IN_TRENDS);
        section.paragraph("In the surfaces, ELT {} and any table that is not at hand take the printed fit.", printed);
        for (Sex sex : SEXES) {
            History<Labelled> history =
                    History.<ReportedTable>of(tables.between(2, 13, sex)).map(ReportedTable::mortality);
            section.graph(sex == MALE ? 14 : 16, "ELT 2 to 13, " + sex + "s.", FIGURES.surface(history));
            section.graph(sex == MALE ? 15 : 17, "Contours of the same surface.", FIGURES.contour(history));
        }
        return section;
    }

    /** Graph 18 or 19. */
    void estimates(Section section, Sex sex) {
        String caption = "The formula for ELT 11 to 13, " + sex + "s, and the authors' estimates.";
        List<Curve> past = curves(11, 13, sex, ReportedTable::trendCurve);
        section.graph(sex == MALE ? 18 : 19, caption, FIGURES.rates(past, judged(sex)));
    }

    /** Graph 20 or 21. */
    void ageAtDeath(Section section, Sex sex) {
        Timeline timeline = Timeline.of(tables.between(2, 13, sex).stream()
                .flatMap(table -> table.trendFit().stream())
                .toList());
        timeline =
                timeline.withPrinted(curves(2, 13, sex, ReportedTable::given)).withJudged("estimates", judged(sex));
        String caption = "The expected age at death of " + sex + "s who have reached each age.";
        section.graph(sex == MALE ? 20 : 21, caption, FIGURES.ageAtDeath(timeline, ReportedTable.AGES));
    }

    /** One table's rates with the printed curve and ours, or the printed curve alone. */
    void fit(Section section, Object graph, int number, Sex sex, Law law) {
        Curve printed = paper.fits(EnglishTables.key(number, sex), law).get(0).curve();
        String name = EnglishTables.name(number, sex);
        Optional<Fit> ours = tables.fit(number, sex, law);
        if (ours.isEmpty()) {
            section.graph(
                    graph, name + ": the printed fit. The rates are not at hand.", FIGURES.rates(List.of(printed)));
        } else {
            List<Curve> both =
                    List.of(named(printed, "printed"), named(ours.get().curve(), "ours"));
            section.graph(
                    graph,
                    name + ": the rates, the printed fit and ours.",
                    FIGURES.fit(ours.get().observed(), both));
        }
    }

    private Figure parameter(Parameter parameter) {
        String name = parameter.name();
        Axis.Scale scale = parameter.scale() == Parameter.Scale.LOG ? LOG : LINEAR;
        PanelDraft panel = new Chart("Year").panel(name, "", name, scale, PanelDraft.TALL - 30);
        Function<List<Curve>, Points> values =
                curves -> Points.of(curves, curve -> curve.label().year().orElseThrow(), curve -> curve.value(name));
        Function<String, Pen> ring = colour -> new Pen(Pen.Kind.RINGS, colour, 10, PointShape.CIRCLE);
        Function<String, Pen> dot = colour -> Pen.points(colour, PointShape.CIRCLE, 5);
        for (Sex sex : SEXES) {
            Points printed =
                    values.apply(curves(2, EnglishTables.LAST, sex, table -> paper.findTrendCurve(table.name())));
            Points ours = values.apply(
                    curves(2, EnglishTables.LAST, sex, table -> table.trendFit().map(Fit::curve)));
            panel.linearIfNarrow().plot(sex + "s", printed, Pen.solid(StoryFigures.colour(sex), 1.5));
            panel.add("printed", printed, ring.apply(StoryFigures.colour(sex)));
            panel.add("ours", ours, dot.apply(StoryFigures.colour(sex)));
            panel.chart.keyToKind("printed", ring.apply(Palette.QUIET_INK));
            panel.chart.keyToKind(ours.size() == 0 ? "" : "ours", dot.apply(Palette.QUIET_INK));
        }
        String title = name + ": " + parameter.meaning().replaceFirst(",.*", "");
        return Figure.of(panel.chart.figure(title, "English Life Tables"));
    }

    private List<Curve> curves(int first, int last, Sex sex, Function<ReportedTable, Optional<Curve>> curve) {
        return tables.between(first, last, sex).stream()
                .map(curve)
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Curve> judged(Sex sex) {
        return paper.judgments().stream()
                .filter(judgment -> judgment.edition().equals("paper"))
                .map(judgment -> named(judgment.curve(), "estimate"))
                .filter(curve -> curve.label().sex() == sex)
                .toList();
    }

    private static Curve named(Curve curve, String name) {
        return curve.withLabel(curve.label().withTable(name));
    }
}
