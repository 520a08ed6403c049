package org.lifecurve.report.internal.study;

import static org.lifecurve.chart.description.Axis.Scale.COUNT;
import static org.lifecurve.chart.description.Axis.Scale.LINEAR;
import static org.lifecurve.chart.description.Axis.Scale.LOG;
import static org.lifecurve.chart.description.Series.Role.FORMULA;
import static org.lifecurve.chart.description.Series.Role.TERM;
import static org.lifecurve.rates.Sex.FEMALE;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Mortality;
import org.lifecurve.Prospects;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Residual;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.section.ProjectedPopulation;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTableRow;

/** The story's own figures. Where there is room, a line is named beside itself and not in a legend. */
final class StoryFigures {
    private static final String PLACE = "England and Wales";
    private static final String RISK = "Chance of dying within a year";
    private static final List<String> TERMS = List.of(Law.CHILD, Law.HUMP, Law.OLD);
    private static final int HEIGHT = PanelDraft.MEDIUM + 30;

    private StoryFigures() {}

    static Figure annotated(Fit fit) {
        PanelDraft panel = new Chart("Age").panel("q", "", RISK, LOG, PanelDraft.TALL);
        Curve curve = fit.curve();
        Points actual = Points.of(fit.residuals(), row -> row.interval().start(), Residual::observed);
        panel.plot("actual", actual, Pen.actual(actual.size()));
        panel.plot("formula", Points.of(actual.x(), curve::q), Pen.solid(Palette.INK, 1.5));
        panel.include(actual.ys().min().orElseThrow() / 8);
        double[][] places = {{9, 0.004}, {24, 0.0018}, {72, 0.012}};
        for (String term : TERMS) {
            int i = TERMS.indexOf(term);
            Points alone = Points.of(actual.x(), age -> Math.max(Double.MIN_NORMAL, curve.term(term, age)));
            panel.addCropped(term, TERM, alone, Pen.dashed(Palette.distinct(i)));
            panel.label(LegendNames.term(term), places[i][0], places[i][1], Palette.distinct(i));
        }
        panel.chart.key("each term alone", Pen.dashed(Palette.RULE));
        return Figure.of(panel.chart.figure("The risk of death at each age", "Men in " + PLACE + ", 1990–92"));
    }

    static Figure shapes(Atlas atlas, List<Integer> years) {
        return bySex("Age", "The curve through the years", RISK, LOG, (panel, sex) -> {
            for (int year : years) {
                panel.plot("" + year, Points.of(Points.range(0, 100), atlas.curve(sex, year)::q), pen(years, year));
            }
        });
    }

    static Figure agesAtDeath(Atlas atlas, List<Integer> years) {
        PanelDraft panel = new Chart("Age at death").panel("dx", "", "Deaths at each age", COUNT, PanelDraft.MEDIUM);
        for (int year : years) {
            List<LifeTableRow> rows = atlas.table(FEMALE, year).rows();
            Points deaths =
                    Points.of(Points.range(0, 110), age -> rows.get((int) age).dx());
            String name = year + " (" + Numerals.grouped(Math.rint(deaths.at(0) / 10) * 10) + " at age 0)";
            panel.addCropped(name, FORMULA, deaths, pen(years, year));
            panel.chart.key(name, pen(years, year));
            panel.include(1.1 * deaths.within(10, 110).ys().max().orElseThrow());
        }
        return Figure.of(
                panel.chart.figure("When 100,000 baby girls would die", PLACE + ", on each year's death rates"));
    }

    static Figure lifeExpectancy(Atlas atlas) {
        PanelDraft panel = new Chart("Year").panel("e0", "", "Years", LINEAR, HEIGHT);
        for (Sex sex : SEXES) {
            Points life = atBirth(atlas, sex, atlas.firstYear(), atlas.lastYear());
            panel.add(Prose.people(sex), life, Pen.solid(colour(sex)));
            panel.label(Prose.people(sex), 1978, life.at(1978) + (sex == MALE ? -4.5 : 4.5), colour(sex));
        }
        return Figure.of(panel.chart.figure("Life expectancy at birth", PLACE));
    }

    static Figure contributions(Map<Sex, Map<String, double[]>> shares, int first) {
        return bySex("Year", "Years gained through each term since " + first, "Years", LINEAR, (panel, sex) -> {
            panel.reference(0);
            shares.getOrDefault(sex, Map.of()).forEach((term, total) -> {
                Points line = new Points(Points.range(first, first + total.length - 1), total);
                panel.plot(LegendNames.term(term), line, Pen.solid(Palette.distinct(TERMS.indexOf(term)), 1.5));
            });
        });
    }

    static Figure fared(Atlas atlas, List<Hindsight> trials) {
        return bySex("Year", "Life expectancy at birth, projected and as it came", "Years", LINEAR, (panel, sex) -> {
            Points life = atBirth(atlas, sex, 1955, 2005);
            panel.plot("what came", life, Pen.solid(Palette.INK));
            for (int origin : trials.stream().map(Hindsight::origin).distinct().toList()) {
                List<Hindsight> made = trials.stream()
                        .filter(one -> one.sex() == sex && one.origin() == origin)
                        .toList();
                Points theirs =
                        Points.of(made, Hindsight::year, one -> one.theirTable().expectation(0));
                Points ours =
                        Points.of(made, Hindsight::year, one -> one.ourTable().expectation(0));
                projected(panel, "Forfar and Smith", life.within(origin, origin), theirs, 1);
                projected(panel, "our method", life.within(origin, origin), ours, 2);
            }
        });
    }

    /** England and Wales and a few others in colour, among the rest in grey. */
    static Figure countries(Atlas atlas, Map<String, Points> lines, List<String> named, String axis) {
        PanelDraft panel = new Chart("Year").panel("e0", "", axis, LINEAR, HEIGHT + 30);
        lines.forEach((country, line) -> panel.add(atlas.title(country), line, Pen.solid(Palette.MISSING, 1.2)));
        List<String> coloured =
                Stream.concat(Stream.of(Atlas.HOME), named.stream()).toList();
        for (String country : coloured) {
            Pen pen = Pen.solid(Palette.distinct(coloured.indexOf(country)), country.equals(Atlas.HOME) ? 3 : 1.8);
            panel.plot(atlas.title(country), Objects.requireNonNull(lines.get(country)), pen);
        }
        return Figure.of(panel.chart.figure("Life expectancy at birth, by country", ""));
    }

    /** The usual fan, in the story's words. */
    static Figure fan(Figure usual) {
        PanelDraft panel = new Chart("Year").panel("e0", "", "Years", LINEAR, HEIGHT + 30);
        for (Series one : usual.plots().get(0).panels().get(0).series()) {
            panel.add(one.name(), one.role(), new Points(one.x(), one.y(), one.upper()), one.pen());
        }
        SEXES.forEach(sex -> panel.chart.key(Prose.people(sex), Pen.solid(colour(sex))));
        panel.chart.key("projected", Pen.dashed(Palette.QUIET_INK));
        return Figure.of(panel.chart.figure("Life expectancy at birth, past and projected", PLACE));
    }

    static Figure generations(Prospects future, BiFunction<Sex, Integer, Double> periods, int last) {
        int age = ProjectedPopulation.RETIREMENT;
        List<Integer> years = IntStream.rangeClosed(1950, YearsAhead.LAST_YEAR)
                .filter(year -> year < last + 9 || year % 10 == 0)
                .boxed()
                .toList();
        Mortality all = future.cohorts(years.stream().map(year -> year - age).toList(), Cohort.Between.NEAREST);
        return bySex("Year of turning " + age, "Years of life ahead at " + age, "Years", LINEAR, (panel, sex) -> {
            Points cohort = Points.of(
                    all.sex(sex).lifeTables().values(),
                    one -> one.label().year().orElseThrow() + age,
                    one -> one.expectation(age));
            // Hardly anyone lives past 100, so until then a generation's figure is as good as known.
            pastAndFuture(panel, "cohort: following a generation", cohort, last - (100 - age), Palette.distinct(2));
            Points period = Points.of(years, year -> year, year -> periods.apply(sex, year));
            pastAndFuture(panel, "period: on that year's rates", period, last, Palette.RULE);
        });
    }

    /** A bar for the pace between each year and the next, in the past and in the future. */
    static Figure pace(
            List<Integer> past, List<Integer> future, BiFunction<Integer, Integer, Double> pace, double official) {
        PanelDraft panel = new Chart("Year").panel("pace", "", "Fall each year", Axis.Scale.PERCENT, 200);
        for (List<Integer> years : List.of(past, future)) {
            boolean seen = years.equals(past);
            for (int i = 1; i < years.size(); i++) {
                Points bar = Points.bar(
                        years.get(i - 1) + 0.4, years.get(i) - 0.4, pace.apply(years.get(i - 1), years.get(i)));
                panel.plot(seen ? "past" : "our projection", bar, Pen.block(Palette.distinct(seen ? 0 : 5)));
            }
        }
        Points level = Points.of(Points.range(past.get(0), Collections.max(future)), year -> official);
        panel.plot("the ONS's long run", level, Pen.dashed(Palette.distinct(1)));
        return Figure.of(panel.chart.figure("How fast death rates fall at ages 65 to 89", PLACE));
    }

    static String colour(Sex sex) {
        return Palette.distinct(SEXES.indexOf(sex));
    }

    private static Figure bySex(
            String across, String title, String axis, Axis.Scale scale, BiConsumer<PanelDraft, Sex> drawing) {
        Chart chart = new Chart(across).inTwoColumns();
        drawing.accept(chart.panel("male", "Men", axis, scale, HEIGHT), MALE);
        drawing.accept(chart.panel("female", "Women", "", scale, HEIGHT), FEMALE);
        chart.matchRanges();
        return Figure.of(chart.figure(title, PLACE));
    }

    private static void projected(PanelDraft panel, String name, Points start, Points ahead, int style) {
        panel.add(
                name,
                start.followedBy(ahead),
                Pen.solid(Palette.distinct(style), 1.5).as(Pen.Kind.DOTTED));
        panel.plot(name, ahead, Pen.points(Palette.distinct(style), PointShape.distinct(style), 7));
    }

    private static void pastAndFuture(PanelDraft panel, String name, Points line, int lastKnown, String colour) {
        panel.plot(name, line.within(0, lastKnown), Pen.solid(colour));
        panel.add(name, line.within(lastKnown, Double.MAX_VALUE), Pen.dashed(colour));
    }

    private static Points atBirth(Atlas atlas, Sex sex, int from, int to) {
        return Points.of(
                Points.range(from, to), year -> atlas.table(sex, (int) year).expectation(0));
    }

    private static Pen pen(List<Integer> years, int year) {
        return Pen.solid(Palette.ordered(0.82 * (1 - years.indexOf(year) / (years.size() - 1.0))));
    }
}
