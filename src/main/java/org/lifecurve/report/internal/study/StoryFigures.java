package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Mortality;
import org.lifecurve.Projected;
import org.lifecurve.Prospects;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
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
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.TableRules;

/** The story's own figures. Where there is room, a line is named beside itself and not in a legend. */
final class StoryFigures {
    private static final String PLACE = "England and Wales";
    private static final String RISK = "Chance of dying within a year";
    private static final List<String> TERMS = List.of(Law.CHILD, Law.HUMP, Law.OLD);

    private StoryFigures() {}

    static Figure annotated(Fit fit) {
        Chart chart = new Chart("Age");
        PanelDraft panel = chart.panel("q", "", RISK, Axis.Scale.LOG, PanelDraft.TALL);
        Curve curve = fit.curve();
        Points actual = Points.of(fit.residuals(), row -> row.interval().start(), Residual::observed);
        panel.plot("actual", Series.Role.ACTUAL, actual, Pen.actual(actual.size()));
        panel.plot(
                "formula",
                Series.Role.FORMULA,
                Points.of(actual.x(), curve::q),
                Pen.solid(Palette.INK).sized(1.5));
        panel.include(actual.ys().min().orElseThrow() / 8);
        double[][] places = {{9, 0.004}, {24, 0.0018}, {72, 0.012}};
        for (int i = 0; i < TERMS.size(); i++) {
            String term = TERMS.get(i);
            panel.addCropped(
                    term,
                    Series.Role.TERM,
                    Points.of(actual.x(), age -> Math.max(Double.MIN_NORMAL, curve.term(term, age))),
                    Pen.dashed(Palette.distinct(i)));
            panel.label(LegendNames.term(term), places[i][0], places[i][1], Palette.distinct(i));
        }
        chart.key("each term alone", Pen.dashed(Palette.RULE));
        return Figure.of(chart.figure("The risk of death at each age", "Men in " + PLACE + ", 1990–92"));
    }

    static Figure shapes(Atlas atlas, List<Integer> years) {
        return bySex(
                "Age",
                "The curve in " + years.size() + " of the years",
                RISK,
                Axis.Scale.LOG,
                (chart, panel, sex) -> years.forEach(year -> panel.plot(
                        year.toString(),
                        Series.Role.FORMULA,
                        Points.of(range(0, 100), atlas.curve(sex, year)::q),
                        Pen.solid(shade(years, year)))));
    }

    static Figure agesAtDeath(Atlas atlas, List<Integer> years) {
        Chart chart = new Chart("Age at death");
        PanelDraft panel = chart.panel("dx", "", "Deaths at each age", Axis.Scale.COUNT, PanelDraft.MEDIUM);
        for (int year : years) {
            List<LifeTableRow> rows = atlas.table(Sex.FEMALE, year).rows();
            Points deaths = Points.of(range(0, 110), age -> rows.get((int) age).dx());
            panel.addCropped(Integer.toString(year), Series.Role.FORMULA, deaths, Pen.solid(shade(years, year)));
            chart.key(
                    year + " (" + Numerals.grouped(Math.rint(deaths.y()[0] / 10) * 10) + " at age 0)",
                    Pen.solid(shade(years, year)));
            panel.include(1.1 * deaths.within(10, 110).ys().max().orElseThrow());
        }
        return Figure.of(chart.figure("When 100,000 baby girls would die", PLACE + ", on each year's death rates"));
    }

    static Figure lifeExpectancy(Atlas atlas) {
        Chart chart = new Chart("Year");
        PanelDraft panel = chart.panel("e0", "", "Years", Axis.Scale.LINEAR, PanelDraft.MEDIUM + 30);
        for (Sex sex : EnglishTables.SEXES) {
            Points life = atlas.lifeExpectancy(Atlas.HOME, sex, atlas.firstYear(), atlas.lastYear());
            panel.add(Prose.people(sex), Series.Role.FORMULA, life, Pen.solid(colour(sex)));
            panel.label(Prose.people(sex), 1978, life.at(1978) + (sex == Sex.MALE ? -4.5 : 4.5), colour(sex));
        }
        return Figure.of(chart.figure("Life expectancy at birth", PLACE));
    }

    static Figure contributions(Map<Sex, Map<String, double[]>> shares, int first) {
        return bySex(
                "Year",
                "Years of life gained through each term since " + first,
                "Years gained",
                Axis.Scale.LINEAR,
                (chart, panel, sex) -> {
                    panel.reference(0);
                    shares.getOrDefault(sex, Map.of())
                            .forEach((term, total) -> panel.plot(
                                    LegendNames.term(term),
                                    Series.Role.TERM,
                                    new Points(range(first, first + total.length - 1), total),
                                    Pen.solid(Palette.distinct(TERMS.indexOf(term)))
                                            .sized(1.5)));
                });
    }

    static Figure fared(Atlas atlas, List<Hindsight> trials) {
        return bySex(
                "Year",
                "Life expectancy at birth, projected and as it came",
                "Years",
                Axis.Scale.LINEAR,
                (chart, panel, sex) -> {
                    Points life = atlas.lifeExpectancy(Atlas.HOME, sex, 1955, 2005);
                    panel.plot("what came", Series.Role.ACTUAL, life, Pen.solid(Palette.INK));
                    trials.stream()
                            .filter(trial -> trial.sex() == sex)
                            .collect(Collectors.groupingBy(
                                    trial -> trial.theirs().origin(), TreeMap::new, Collectors.toList()))
                            .forEach((origin, made) -> {
                                for (boolean ours : List.of(false, true)) {
                                    String name = ours ? "our method" : "Forfar and Smith";
                                    Points ahead = Points.of(
                                            made,
                                            Hindsight::year,
                                            trial -> (ours ? trial.ourTable() : trial.theirTable()).expectation(0));
                                    Pen mark = Pen.points(
                                            Palette.distinct(ours ? 2 : 1), PointShape.distinct(ours ? 0 : 1), 7);
                                    panel.add(
                                            name,
                                            Series.Role.PROJECTED,
                                            life.within(origin, origin).followedBy(ahead),
                                            Pen.solid(mark.colour())
                                                    .as(Pen.Kind.DOTTED)
                                                    .sized(1.5));
                                    panel.plot(name, Series.Role.PROJECTED, ahead, mark);
                                }
                            });
                });
    }

    /** England and Wales and a few others in colour, among the rest in grey. */
    static Figure countries(Atlas atlas, Map<String, Points> lines, List<String> named, String title, String axis) {
        Chart chart = new Chart("Year");
        PanelDraft panel = chart.panel("e0", "", axis, Axis.Scale.LINEAR, PanelDraft.TALL - 30);
        List<String> coloured =
                Stream.concat(Stream.of(Atlas.HOME), named.stream()).distinct().toList();
        lines.forEach((country, line) -> panel.add(
                atlas.names.title(country),
                Series.Role.FORMULA,
                line,
                Pen.solid(Palette.MISSING).sized(1.2)));
        for (int i = 0; i < coloured.size(); i++) {
            String country = coloured.get(i);
            panel.plot(
                    atlas.names.title(country),
                    Series.Role.FORMULA,
                    Objects.requireNonNull(lines.get(country)),
                    Pen.solid(Palette.distinct(i)).sized(i == 0 ? 3 : 1.8));
        }
        return Figure.of(chart.figure(title, ""));
    }

    /** The usual fan, in the story's words. */
    static Figure fan(Figure usual) {
        Plot plot = usual.plots().get(0);
        Panel panel = plot.panels().get(0);
        List<Plot.Key> keys = new ArrayList<>(EnglishTables.SEXES.stream()
                .map(sex -> new Plot.Key(Prose.people(sex), List.of(Pen.solid(colour(sex)))))
                .toList());
        keys.add(new Plot.Key("projected", List.of(Pen.dashed(Palette.QUIET_INK))));
        Axis up = new Axis(
                "Years", panel.up().scale(), panel.up().low(), panel.up().high());
        return Figure.of(new Plot(
                "Life expectancy at birth, past and projected",
                PLACE,
                List.of(keys),
                null,
                1,
                List.of(new Panel(
                        panel.id(),
                        "",
                        panel.across(),
                        up,
                        PanelDraft.TALL - 30,
                        panel.series(),
                        List.of(),
                        null,
                        List.of())),
                List.of()));
    }

    static Figure generations(Atlas atlas, Function<Sex, Projected> projections, Prospects future, int age) {
        int last = atlas.lastYear();
        List<Integer> years = IntStream.iterate(
                        1950, year -> year <= YearsAhead.LAST_YEAR, year -> year + (year < last + 9 ? 1 : 10))
                .boxed()
                .toList();
        Mortality generations =
                future.cohorts(years.stream().map(year -> year - age).toList(), Cohort.Between.NEAREST);
        return bySex(
                "Year of turning " + age,
                "Years of life ahead at " + age,
                "Years",
                Axis.Scale.LINEAR,
                (chart, panel, sex) -> {
                    Projected projected = projections.apply(sex);
                    Points cohort = Points.of(
                            generations.sex(sex).all(),
                            one -> one.label().year().orElseThrow() + age,
                            one -> one.table(TableRules.standard()).expectation(age));
                    Points period = Points.of(
                            years,
                            year -> year,
                            year -> (year > last ? projected.projection().table(year) : atlas.table(sex, year))
                                    .expectation(age));
                    // Hardly anyone lives past 100, so until then a generation's figure is as good as known.
                    pastAndFuture(
                            panel, "cohort: following a generation", cohort, last - (100 - age), Palette.distinct(2));
                    pastAndFuture(panel, "period: on that year's rates", period, last, Palette.RULE);
                });
    }

    /** A bar for the pace between each year and the next, in the past and in the future. */
    static Figure pace(
            List<Integer> past, List<Integer> future, BiFunction<Integer, Integer, Double> pace, double official) {
        Chart chart = new Chart("Year");
        PanelDraft panel = chart.panel("pace", "", "Fall each year", Axis.Scale.PERCENT, PanelDraft.MEDIUM - 30);
        for (List<Integer> years : List.of(past, future)) {
            for (int i = 1; i < years.size(); i++) {
                double from = years.get(i - 1) + 0.4;
                double to = years.get(i) - 0.4;
                double fall = pace.apply(years.get(i - 1), years.get(i));
                panel.plot(
                        years.equals(past) ? "past" : "our projection",
                        Series.Role.OTHER,
                        new Points(new double[] {from, from, to, to}, new double[] {0, fall, fall, 0}),
                        Pen.block(Palette.distinct(years.equals(past) ? 0 : 5)));
            }
        }
        panel.plot(
                "the ONS's long run",
                Series.Role.JUDGED,
                Points.of(range(past.get(0), future.get(future.size() - 1)), year -> official),
                Pen.dashed(Palette.distinct(1)));
        return Figure.of(chart.figure("How fast death rates fall at ages 65 to 89", PLACE));
    }

    private interface Drawing {
        void draw(Chart chart, PanelDraft panel, Sex sex);
    }

    private static Figure bySex(String across, String title, String axis, Axis.Scale scale, Drawing drawing) {
        Chart chart = new Chart(across).inTwoColumns();
        drawing.draw(chart, chart.panel("male", "Men", axis, scale, PanelDraft.MEDIUM + 30), Sex.MALE);
        drawing.draw(chart, chart.panel("female", "Women", "", scale, PanelDraft.MEDIUM + 30), Sex.FEMALE);
        chart.matchRanges();
        return Figure.of(chart.figure(title, PLACE));
    }

    private static void pastAndFuture(PanelDraft panel, String name, Points line, int lastKnown, String colour) {
        panel.plot(name, Series.Role.FORMULA, line.within(0, lastKnown), Pen.solid(colour));
        panel.add(name, Series.Role.PROJECTED, line.within(lastKnown, Double.MAX_VALUE), Pen.dashed(colour));
    }

    private static String colour(Sex sex) {
        return Palette.distinct(EnglishTables.SEXES.indexOf(sex));
    }

    private static String shade(List<Integer> years, int year) {
        return Palette.ordered(0.82 * (1 - years.indexOf(year) / (years.size() - 1.0)));
    }

    private static double[] range(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }
}
