package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.FEMALE;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.page.Prose.fill;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Prospects;
import org.lifecurve.Targets;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ProjectedPopulation;
import org.lifecurve.table.LifeTable;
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
    private record Official(int year, int age, Sex sex, double years) {
        double ours(Prospects future) {
            Mortality lives = age == 0 ? future.year(year, sex) : future.cohort(year - age, sex);
            return lives.estimate("e" + age).value();
        }
    }

    /** From the bulletin "Past and projected period and cohort life tables: 2020-based", and last from that article. */
    private static final List<Official> OFFICIAL = List.of(
            new Official(2020, AGE, MALE, 19.7), new Official(2020, AGE, FEMALE, 22.0),
            new Official(2045, AGE, MALE, 21.9), new Official(2045, AGE, FEMALE, 24.1),
            new Official(2049, 0, MALE, 82.40), new Official(2049, 0, FEMALE, 85.95));

    private final Atlas atlas;
    private final Projector central;
    private final ResultFiles results;
    private final List<ProjectedPopulation> sexes;

    YearsAhead(Atlas atlas, Projector projector, ResultFiles results, Job job) {
        this.atlas = atlas;
        this.central = projector.withSimulations(0);
        this.results = results;
        List<Integer> decades = IntStream.iterate(SOON, year -> year <= LAST_YEAR, year -> year + 10)
                .boxed()
                .toList();
        Prospects future = atlas.country(Atlas.HOME).project(projector);
        this.sexes = ProjectedPopulation.of(
                future.to(new Targets(decades, List.of())).values(), LEVEL, job.quiet());
        sexes.forEach(one -> one.addTo(results));
    }

    String headline() {
        long men = Math.round(AGE + cohort(MALE, SOON).value());
        long women = Math.round(AGE + cohort(FEMALE, SOON).value());
        return fill("""
                If mortality goes on falling, men who turn {} in {} can expect to reach {}, and women {}.
                Past projections, though, have missed by years.""", AGE, SOON, men, women);
    }

    double excess() {
        return Story.mean(sex -> projection(sex).excess().orElse(0));
    }

    Section future() {
        String held = Story.percent(LEVEL);
        String caption = fill("Years of life ahead at {}. Brackets hold {} of the possible futures.", AGE, held);
        PageTable table = new PageTable(caption, "", "Aged " + AGE + " in")
                .numbers(1, "Period")
                .text("Cohort");
        Timeline timeline = Timeline.of(
                SEXES.stream().flatMap(sex -> atlas.curves(sex, 1960).stream()).toList());
        List<ProjectedValue> atBirth = new ArrayList<>();
        for (ProjectedPopulation one : sexes) {
            Sex sex = one.label().sex();
            timeline = timeline.withProjection(one.projection(), LAST_YEAR);
            atBirth.add(one.last().expectation(0).orElseThrow());
            for (int year : List.of(SOON, SOON + 20, LAST_YEAR)) {
                ProjectedValue cohort = cohort(sex, year);
                table.row(year == SOON ? Prose.people(sex) : "", year, period(sex, year), Prose.years(cohort));
                one.addCohort(results, year - AGE, cohort);
            }
        }
        String paths = Numerals.grouped(projection(MALE).pathCount());
        Section section = new Section("projections", "The next fifty years");
        section.paragraph("""
                The same method, standing in {}, gives a life expectancy at birth in {} of {} for men and {} for
                women. The brackets hold {} of {} simulated futures, in which the pace wanders as it has in the past.
                The method knows nothing of new diseases or new cures.""", atlas.lastYear(), LAST_YEAR, atBirth.get(0), atBirth.get(1), held, paths);
        Figure fan = StoryFigures.fan(Figures.standard().withLevel(LEVEL).expectation(timeline, List.of(0)));
        section.figure("The further ahead, the wider the doubt. The darker band holds half of the futures.", fan);
        section.paragraph("""
                So far every figure has been for a period: it takes all its death rates from one year. But people live
                through many years, and gain from each fall along the way. A cohort figure follows one generation.
                At {} in {} it is {} more years for men, where the period figure is {}. It is the one to use for a
                pension.""", AGE, SOON, cohort(MALE, SOON).value(), period(MALE, SOON));
        Figure generations =
                StoryFigures.generations(atlas.country(Atlas.HOME).project(central), this::period, atlas.lastYear());
        return section.figure("A line is dashed once it rests on projected years.", generations)
                .table(table);
    }

    Section besideOfficial() {
        Mortality country = atlas.country(Atlas.UNITED_KINGDOM);
        Prospects paced = country.project(central.withLongTermRate(OFFICIAL_PACE, OFFICIAL_CONVERGENCE));
        PageTable table = new PageTable("""
                Life expectancy in the United Kingdom, in years. The ONS's cohort figures are from its 2020-based life
                tables. Its period figures and its pace are from its 2024-based mortality assumptions.""", "Figure", "");
        table.numbers(1, "ONS", "Ours", "Ours, ONS's pace");
        double[] gaps = new double[2];
        for (Official figure : OFFICIAL) {
            List<Double> own = List.of(figure.ours(country.project(central)), figure.ours(paced));
            String name = (figure.age == 0 ? "Period, birth, " : "Cohort, " + AGE + " in ") + figure.year;
            table.row(figure.sex == MALE ? name : "", Prose.people(figure.sex), figure.years, own);
            Arrays.setAll(gaps, which -> gaps[which] + Math.abs(own.get(which) - figure.years) / OFFICIAL.size());
        }
        String ours = Numerals.percent(pace(SOON + 10, SOON + 20), 2);
        Section section = new Section("official", "Beside the official projection");
        section.paragraph("""
                The Office for National Statistics (ONS) projects the whole United Kingdom, so here we do too. Our
                figures are higher, by {} years on average. The main reason is one assumption. The ONS, advised by
                experts, takes death rates to fall in the long run by {} a year. Ours, which follows the record of the
                healthiest countries, comes to {} in England and Wales at ages {} to 89. At the ONS's pace the gap
                shrinks to {} years. The projections also start from different years, and from different readings of
                the pandemic.""", gaps[0], Numerals.percent(OFFICIAL_PACE), ours, AGE, gaps[1]);
        List<Integer> past = List.of(1950, 1960, 1970, 1980, 1990, 2000, 2010, Story.BEFORE_COVID);
        Figure figure =
                StoryFigures.pace(past, List.of(SOON, SOON + 10, SOON + 20, SOON + 30), this::pace, OFFICIAL_PACE);
        return section.table(table).figure("""
                Men and women are averaged, and the pandemic and the recovery from it are left out. The past has had
                decades like each assumption, so neither is safe.""", figure);
    }

    private Projection projection(Sex sex) {
        return sexes.get(SEXES.indexOf(sex)).projection();
    }

    private double period(Sex sex, int year) {
        return (year > atlas.lastYear() ? projection(sex).table(year) : atlas.table(sex, year)).expectation(AGE);
    }

    private ProjectedValue cohort(Sex sex, int retiring) {
        LifeTable table = projection(sex).cohort(retiring - AGE).table(TableRules.standard());
        return Objects.requireNonNull(projection(sex).expectations(table, LEVEL).get(AGE));
    }

    /** The yearly fall in q at 65 to 89 between two years, past or projected. */
    private double pace(int from, int to) {
        return -Math.expm1(Story.mean(sex -> level(sex, to) - level(sex, from)) / (to - from));
    }

    private double level(Sex sex, int year) {
        Curve curve = year > atlas.lastYear() ? projection(sex).curve(year) : atlas.curve(sex, year);
        return Points.of(Points.range(AGE, 89), curve::q)
                .ys()
                .map(Math::log)
                .average()
                .orElseThrow();
    }
}
