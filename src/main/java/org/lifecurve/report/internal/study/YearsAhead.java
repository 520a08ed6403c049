package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Job;
import org.lifecurve.Targets;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ProjectedPopulation;
import org.lifecurve.table.TableRules;

/** The story's last part: the years ahead, and the official projection beside ours. */
final class YearsAhead {
    static final int LAST_YEAR = 2080;
    private static final int SOON = 2030;
    private static final int AGE = ProjectedPopulation.RETIREMENT;
    private static final double LEVEL = 0.8;

    /** From the ONS's "National population projections, mortality assumptions: 2024-based", reached in its 25th year. */
    private static final double OFFICIAL_PACE = 0.011;

    private static final int OFFICIAL_CONVERGENCE = 25;

    /** A figure that the ONS published for the United Kingdom. One at 65 is for a cohort, and one at birth for a period. */
    private record Official(int edition, int year, int age, double men, double women) {}

    /** From that article, and from the bulletin "Past and projected period and cohort life tables: 2020-based". */
    private static final List<Official> OFFICIAL = List.of(
            new Official(2020, 2020, AGE, 19.7, 22.0),
            new Official(2020, 2045, AGE, 21.9, 24.1),
            new Official(2024, 2049, 0, 82.40, 85.95));

    private final Atlas atlas;
    private final Projector projector;
    private final ResultFiles results;
    private final Job job;
    private final Function<Sex, ProjectedPopulation> home;

    YearsAhead(Atlas atlas, Projector projector, ResultFiles results, Job job) {
        this.atlas = atlas;
        this.projector = projector;
        this.results = results;
        this.job = job;
        this.home = project(
                Atlas.HOME,
                projector,
                IntStream.iterate(SOON, year -> year <= LAST_YEAR, year -> year + 10)
                        .boxed()
                        .toList());
        EnglishTables.SEXES.forEach(sex -> home.apply(sex).addTo(results));
    }

    String headline() {
        Function<Sex, Long> reach =
                sex -> Math.round(AGE + cohort(home.apply(sex), SOON).value());
        return "If mortality goes on falling, men who turn " + AGE + " in " + SOON + " can expect to reach "
                + reach.apply(Sex.MALE) + ", and women " + reach.apply(Sex.FEMALE)
                + ". Past projections, though, have missed by years.";
    }

    String excess() {
        return "Our projection treats the extra deaths as passing. It finds that death rates in " + atlas.lastYear()
                + " were still "
                + Story.percent(
                        Story.mean(sex -> home.apply(sex).projection().excess().orElse(0)))
                + " above their underlying level, and lets that excess fade over the next few years.";
    }

    Section future() {
        PageTable table = new PageTable(
                "Years of life ahead at " + AGE + ". Brackets hold " + Story.percent(LEVEL)
                        + " of the possible futures.",
                "Aged " + AGE + " in",
                "Men, period",
                "Men, cohort",
                "Women, period",
                "Women, cohort");
        for (int year : List.of(SOON, SOON + 20, LAST_YEAR)) {
            List<String> cells = new ArrayList<>();
            for (Sex sex : EnglishTables.SEXES) {
                ProjectedValue cohort = cohort(home.apply(sex), year);
                cells.addAll(List.of(Prose.years(period(sex, year, AGE)), Prose.years(cohort)));
                home.apply(sex).addCohort(results, year - AGE, cohort);
            }
            table.row(year, cells);
        }
        return new Section("projections", "The next fifty years")
                .paragraph(
                        "The same method, standing in " + atlas.lastYear() + ", gives a life expectancy at birth in "
                                + LAST_YEAR + " of "
                                + Story.both(sex -> Prose.years(
                                        home.apply(sex).last().expectation(0).orElseThrow()))
                                + ". The brackets hold " + Story.percent(LEVEL) + " of "
                                + Numerals.grouped(
                                        home.apply(Sex.MALE).projection().pathCount())
                                + " simulated futures, in which the pace wanders as it has in the past. The method knows nothing of new diseases or new cures.")
                .figure(
                        "projection",
                        "The further ahead, the wider the doubt. The darker band holds half of the futures.",
                        this::fan)
                .paragraph(
                        "So far every figure has been for a period: it takes all its death rates from one year. But people live through many years, and gain from each fall along the way. A cohort figure follows one generation. At "
                                + AGE + " in " + SOON + " it is "
                                + Prose.years(cohort(home.apply(Sex.MALE), SOON).value())
                                + " more years for men, where the period figure is "
                                + Prose.years(period(Sex.MALE, SOON, AGE)) + ". It is the one to use for a pension.")
                .figure(
                        "generations",
                        "A line is dashed once it rests on projected years.",
                        () -> StoryFigures.generations(
                                atlas,
                                sex -> home.apply(sex).projected(),
                                atlas.country(Atlas.HOME).project(projector.withSimulations(0)),
                                AGE))
                .table(table);
    }

    Section besideOfficial() {
        Function<Sex, ProjectedPopulation> ours =
                project(Atlas.UNITED_KINGDOM, projector.withSimulations(0), List.of(LAST_YEAR));
        Function<Sex, ProjectedPopulation> paced = project(
                Atlas.UNITED_KINGDOM,
                projector.withSimulations(0).withLongTermRate(OFFICIAL_PACE, OFFICIAL_CONVERGENCE),
                List.of(LAST_YEAR));
        PageTable table = new PageTable(
                        "Life expectancy in the United Kingdom, in years. The ONS's figures are from its period and cohort life tables and its mortality assumptions.",
                        "Figure",
                        "ONS edition",
                        "Sex")
                .numbers(1, "ONS", "Ours", "Ours at the ONS's pace");
        double gap = 0;
        double pacedGap = 0;
        for (Official figure : OFFICIAL) {
            for (Sex sex : EnglishTables.SEXES) {
                boolean men = sex == Sex.MALE;
                double theirs = men ? figure.men() : figure.women();
                List<Double> own = Stream.of(ours, paced)
                        .map(projected -> projected.apply(sex))
                        .map(one -> figure.age() == 0
                                ? one.projection().table(figure.year()).expectation(0)
                                : cohort(one, figure.year()).value())
                        .toList();
                table.row(
                        men
                                ? (figure.age() == 0 ? "Period, at birth in " : "Cohort, aged " + AGE + " in ")
                                        + figure.year()
                                : "",
                        men ? figure.edition() + "-based" : "",
                        Prose.people(sex),
                        theirs,
                        own);
                gap += Math.abs(own.get(0) - theirs) / (2 * OFFICIAL.size());
                pacedGap += Math.abs(own.get(1) - theirs) / (2 * OFFICIAL.size());
            }
        }
        return new Section("official", "Beside the official projection")
                .paragraph(
                        "The Office for National Statistics (ONS) projects the whole United Kingdom, so here we do too. Our figures are higher, by "
                                + Prose.years(gap)
                                + " years on average. The main reason is one assumption. The ONS, advised by experts, takes death rates to fall in the long run by "
                                + Numerals.percent(OFFICIAL_PACE)
                                + " a year. Ours, which follows the record of the healthiest countries, comes to "
                                + Numerals.percent(pace(SOON + 10, SOON + 20), 2) + " in England and Wales at ages "
                                + AGE + " to 89. At the ONS's pace the gap shrinks to "
                                + Prose.years(pacedGap)
                                + " years. The projections also start from different years, and from different readings of the pandemic.")
                .table(table)
                .figure(
                        "pace",
                        "Men and women are averaged, and the pandemic and the recovery from it are left out. The past has had decades like each assumption, so neither is safe.",
                        () -> StoryFigures.pace(
                                List.of(1950, 1960, 1970, 1980, 1990, 2000, 2010, Story.BEFORE_COVID),
                                List.of(SOON, SOON + 10, SOON + 20, SOON + 30),
                                this::pace,
                                OFFICIAL_PACE));
    }

    private Function<Sex, ProjectedPopulation> project(String country, Projector chosen, List<Integer> years) {
        List<ProjectedPopulation> sexes = ProjectedPopulation.of(
                atlas.country(country)
                        .project(chosen)
                        .to(new Targets(years, List.of()))
                        .values(),
                LEVEL,
                job.quiet());
        return sex -> sexes.get(EnglishTables.SEXES.indexOf(sex));
    }

    private Figure fan() {
        Timeline timeline = Timeline.of(EnglishTables.SEXES.stream()
                .flatMap(sex -> IntStream.rangeClosed(1960, atlas.lastYear()).mapToObj(year -> atlas.curve(sex, year)))
                .toList());
        for (Sex sex : EnglishTables.SEXES) {
            timeline = timeline.withProjection(home.apply(sex).projection(), LAST_YEAR);
        }
        return StoryFigures.fan(Figures.standard().withLevel(LEVEL).expectation(timeline, List.of(0)));
    }

    private double period(Sex sex, int year, int age) {
        return home.apply(sex).projection().table(year).expectation(age);
    }

    /** The yearly fall in q at 65 to 89 between two years, past or projected. */
    private double pace(int from, int to) {
        BiFunction<Sex, Integer, Curve> curve = (sex, year) ->
                year > atlas.lastYear() ? home.apply(sex).projection().curve(year) : atlas.curve(sex, year);
        double change = Story.mean(sex -> IntStream.range(AGE, 90)
                .mapToDouble(age -> Math.log(
                        curve.apply(sex, to).q(age) / curve.apply(sex, from).q(age)))
                .average()
                .orElseThrow());
        return -Math.expm1(change / (to - from));
    }

    private static ProjectedValue cohort(ProjectedPopulation one, int retiring) {
        return Objects.requireNonNull(one.projection()
                .expectations(one.projection().cohort(retiring - AGE).table(TableRules.standard()), LEVEL)
                .get(AGE));
    }
}
