package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.FEMALE;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.page.Prose.fill;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.write.Version;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ReportFolder;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.GapShares;

/** The story of English mortality so far, told to a student. Every number in it is computed. */
final class Story {
    static final int BEFORE_COVID = 2019;
    private static final int INFLUENZA = 1918;

    /** The first and last tables of the trend that Forfar and Smith carried on. */
    private static final int MID_CENTURY = 1951;

    private static final int LAST_ELT_SEEN = 1981;

    private final Atlas atlas;
    private final YearsAhead ahead;
    private final int first;
    private final int last;
    private final Map<Sex, Map<String, double[]>> shares = new EnumMap<>(Sex.class);

    Story(Atlas atlas, YearsAhead ahead, ResultFiles results) {
        this.atlas = atlas;
        this.ahead = ahead;
        this.first = atlas.firstYear();
        this.last = atlas.lastYear();
        for (Sex sex : SEXES) {
            List<Curve> curves = atlas.curves(sex, first);
            curves.forEach(curve -> results.addCurve(curve, "bundled", Map.of("kind", ResultFiles.BEST)));
            shares.put(sex, GapShares.running(curves, List.of(), 0, TableRules.standard()));
        }
    }

    List<Section> write(Fit example, List<Hindsight> trials, boolean storeIsEmpty) {
        Stream<Section> past = Stream.of(opening(example), shape(), causes(), fared(trials), pandemic(), countries());
        return Stream.concat(past, Stream.of(ahead.future(), ahead.besideOfficial(), sources(storeIsEmpty)))
                .toList();
    }

    private Section opening(Fit example) {
        String doubled = fill("""
                Life has nearly doubled. Life expectancy at birth was about {} years in {}.
                In {} it was {} for men and {} for women.""", Math.round(e0(first)), first, last, e0(MALE, last), e0(FEMALE, last));
        String young = percent(gain(Law.CHILD, first, MID_CENTURY) / (e0(MID_CENTURY) - e0(first)));
        String old = percent(gain(Law.OLD, MID_CENTURY, last) / (e0(last) - e0(MID_CENTURY)));
        String why = fill("""
                Children's survival brought {} of the gain up to {}.
                Since then, {} has come in middle and old age.""", young, MID_CENTURY, old);
        Section section = Section.opening();
        section.figure("""
                Each dot is the share of men of one age who died within a year. Each step up the scale is ten times
                the last. The hump of early adult life is often called the accident hump.""", StoryFigures.annotated(example));
        section.beside().paragraph("""
                One formula, Heligman and Pollard's, gives the chance q of dying within a year at any age x.
                It adds three terms, whose sizes and shapes are set by the numbers A to H.""");
        return section.formula().headlines(List.of(doubled, why, ahead.headline()));
    }

    private Section shape() {
        long then = Math.round(1 / mean(sex -> atlas.curve(sex, first).q(0)));
        long now = Math.round(1 / mean(sex -> atlas.curve(sex, last).q(0)));
        long girl = Math.round(
                atlas.curve(FEMALE, first).q(10) / atlas.curve(FEMALE, last).q(10));
        double woman =
                atlas.curve(FEMALE, first).q(80) / atlas.curve(FEMALE, last).q(80);
        IntFunction<String> reach =
                year -> percent(mean(sex -> atlas.curve(sex, year).survival(0, 65)));
        Section section = new Section("shape", "How the shape has changed");
        section.paragraph("""
                We fitted the formula to every year since {}, letting its old-age term bend so that it can follow
                today's oldest ages. The whole curve has sunk, but far from evenly. In {}, 1 in {} babies died in
                their first year; in {} it was 1 in {}. A girl of 10 was {} times as likely to die then as now,
                but a woman of 80 only {} times.""", first, first, then, last, now, girl, woman);
        Figure shapes = StoryFigures.shapes(atlas, List.of(first, 1901, MID_CENTURY, LAST_ELT_SEEN, last));
        section.figure(
                "The young gained most. As other risks fell away, the hump stood out, above all for men.", shapes);
        section.paragraph("""
                A life table follows 100,000 babies through one year's death rates, and life expectancy is the
                average age at which they die. On the rates of {}, {} of them would reach 65. On those of {}, {} would.
                Death once came at any age; now it is crowded into old age.""", first, reach.apply(first), last, reach.apply(last));
        Figure deaths = StoryFigures.agesAtDeath(atlas, List.of(first, MID_CENTURY, last));
        return section.figure(
                "A life expectancy near 40 did not mean that most died at 40: many died as children.", deaths);
    }

    private Section causes() {
        Section section = new Section("contributions", "Why life lengthened");
        String cuts = "The deep cuts are the two world wars, whose dead abroad are counted, and the influenza of ";
        section.figure(cuts + INFLUENZA + ".", StoryFigures.lifeExpectancy(atlas));
        double child = gain(Law.CHILD, first, MID_CENTURY);
        double hump = gain(Law.HUMP, first, MID_CENTURY);
        section.paragraph("""
                Change one term of the formula at a time, and you can see how many years of life each has added.
                Up to {}, life grew by {} years, averaging men and women. The childhood term brought {} of them,
                and the hump {}.""", MID_CENTURY, e0(MID_CENTURY) - e0(first), child, hump);
        section.paragraph("""
                By then so few children died that little more could come from them. Of the {} years gained since,
                {} came through the old-age term, which holds most deaths of middle age too. The future of life
                expectancy now rests almost wholly on that term.""", e0(last) - e0(MID_CENTURY), gain(Law.OLD, MID_CENTURY, last));
        return section.figure("""
                Childhood led for a century, and has levelled off.
                The terms say at which ages lives were saved, not by what means.""", StoryFigures.contributions(shares, first));
    }

    private Section fared(List<Hindsight> trials) {
        PageTable table = new PageTable("Life expectancy at birth, in years.", "Projected", "From", "For");
        table.numbers(1, "Forfar and Smith", "Ours", "What came");
        double[] misses = new double[2];
        int[] low = new int[2];
        for (Hindsight trial :
                trials.stream().sorted(Comparator.comparing(Hindsight::sex)).toList()) {
            double came = e0(trial.sex(), trial.year());
            List<Double> said =
                    List.of(trial.theirTable().expectation(0), trial.ourTable().expectation(0));
            table.row(Prose.people(trial.sex()), trial.origin(), trial.year(), said, came);
            Arrays.setAll(misses, who -> misses[who] + Math.abs(said.get(who) - came) / trials.size());
            Arrays.setAll(low, who -> low[who] + (said.get(who) < came ? 1 : 0));
        }
        IntFunction<Object> howMany = count -> count == trials.size() ? "all" : count;
        Section section = new Section("fared", "How Forfar and Smith's projections fared");
        section.paragraph("""
                Two actuaries, D. O. Forfar and D. M. Smith, fitted this formula to the English Life Tables, the
                official tables made about once a decade. They drew each of A to H through time, and carried the
                lines on by eye: first from {}, and again from {}. Progress seemed to be slowing, and they expected
                it to stay slow.""", trials.get(0).origin(), LAST_ELT_SEEN);
        section.paragraph("""
                It sped up, above all for men. Of their {} projections of life expectancy, {} were too low,
                and they missed by {} years on average.""", trials.size(), howMany.apply(low[0]), misses[0]);
        section.figure(
                "Each projection starts from the last table that its makers had.", StoryFigures.fared(atlas, trials));
        section.paragraph("""
                Our method was given the same tables and nothing later. It starts at a country's own recent pace of
                improvement, and drifts towards the pace that the healthiest countries had shown up to that date.
                It misses by {} years on average, and {} of its projections are too low. Its design is of today, so
                the contest is not quite fair. The lesson holds for both: a trend can turn.""", misses[1], howMany.apply(low[1]));
        return section.fold("The " + trials.size() + " projections in numbers").table(table);
    }

    private Section pandemic() {
        int year = BEFORE_COVID + 1;
        Map<String, Points> change = atlas.lifeExpectancies(year - 8, year + 3);
        change.replaceAll((country, life) -> life.map(years -> years - life.at(BEFORE_COVID)));
        ToDoubleFunction<Points> fall =
                life -> -life.within(year, year + 1).ys().min().orElse(0);
        List<String> hardest = Atlas.highestFirst(change, fall);
        int back = IntStream.iterate(BEFORE_COVID, earlier -> earlier - 1)
                .filter(earlier -> e0(earlier) <= e0(year))
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<Sex> loss = sex -> e0(sex, BEFORE_COVID) - e0(sex, year);
        String here = fill("""
                In {}, the first year of COVID-19, life expectancy in England and Wales fell by {} years for men and
                {} for women, to about its level of {}.""", year, loss.applyAsDouble(MALE), loss.applyAsDouble(FEMALE), back);
        double influenza = e0(FEMALE, INFLUENZA - 1) - e0(FEMALE, INFLUENZA);
        double deepest = change.values().stream().mapToDouble(fall).max().orElseThrow();
        Section section = new Section("pandemic", "The pandemic");
        section.paragraph("""
                {} The influenza year of {} had cost women {} years, because it killed the young. Among the countries
                here, the deepest fall was {} years, in {}.""", here, INFLUENZA, influenza, deepest, atlas.inSentence(hardest.get(0)));
        List<String> named = List.of(hardest.get(0), hardest.get(hardest.size() - 1));
        Figure figure = StoryFigures.countries(atlas, change, named, "Years, against " + BEFORE_COVID);
        section.figure(
                "Men and women are averaged. Each grey line is another country.",
                figure.withTitle("Life expectancy through the pandemic"));
        return section.paragraph("""
                Nobody's life was shortened by that amount merely for living through it: the figure imagines a whole
                life spent in one bad year. Our projection treats the extra deaths as passing. It finds that death
                rates in {} were still {} above their underlying level, and lets that excess fade over the next few
                years.""", last, percent(ahead.excess()));
    }

    private Section countries() {
        int from = 1960;
        Map<String, Points> life = atlas.lifeExpectancies(from, last);
        int then = Atlas.highestFirst(life, line -> line.at(from)).indexOf(Atlas.HOME);
        List<String> now = Atlas.highestFirst(life, line -> line.at(BEFORE_COVID));
        Points leader = Objects.requireNonNull(life.get(now.get(0)));
        String ranks = fill("""
                Our atlas has the same curves for {} other countries. In {}, people lived longer than in England and
                Wales in {} of them. By {} they did in {}.""", life.size() - 1, from, then, BEFORE_COVID, now.indexOf(Atlas.HOME));
        double lead = leader.at(BEFORE_COVID) - e0(BEFORE_COVID);
        Section section = new Section("countries", "England among other countries");
        section.paragraph("""
                {} {} started {} years behind, and was by then {} ahead. So England is not pressing against a limit to
                life: others have already gone further.""", ranks, atlas.title(now.get(0)), e0(from) - leader.at(from), lead);
        List<String> named = List.of(now.get(0), "united-states", now.get(now.size() - 1));
        return section.figure("""
                Men and women are averaged. The rich countries have moved roughly together, which is why our
                projection borrows their pace.""", StoryFigures.countries(atlas, life, named, "Years"));
    }

    private static Section sources(boolean storeIsEmpty) {
        Section section = new Section("sources", "Sources, and going further");
        section.paragraph("""
                The curves are lifecurve's own fits to the figures of the Human Mortality Database, which for England
                and Wales rest on those of the Office for National Statistics. The dots of Figure 1 are that office's
                deaths and populations. England's curves and projections are in the CSV files beside this page, made
                by lifecurve {}.""", Version.current());
        section.link(ReportFolder.PAPER, "\"The changing shape of English life tables\", reproduced table by table.");
        section.paragraph("To try another country, or your own data:");
        section.command("lifecurve report japan\nlifecurve report my-rates.csv");
        return storeIsEmpty ? PaperPage.adviseDownload(section) : section;
    }

    private double e0(Sex sex, int year) {
        return atlas.table(sex, year).expectation(0);
    }

    private double e0(int year) {
        return mean(sex -> e0(sex, year));
    }

    /** The years of life that came through one term between two years, as the mean of the sexes. */
    private double gain(String term, int from, int to) {
        return mean(sex -> {
            double[] running =
                    Objects.requireNonNull(shares.getOrDefault(sex, Map.of()).get(term));
            return running[to - first] - running[from - first];
        });
    }

    static double mean(ToDoubleFunction<Sex> value) {
        return SEXES.stream().mapToDouble(value).average().orElseThrow();
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
