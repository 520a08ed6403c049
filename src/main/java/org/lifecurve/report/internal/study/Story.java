package org.lifecurve.report.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.GapShares;

/** The story of English mortality so far, told to a student. Every number in it is computed. */
final class Story {
    /** The turn of the century, and the first and last tables of the trend that Forfar and Smith carried on. */
    private static final int TURN = 1901;

    private static final int MID_CENTURY = 1951;
    private static final int LAST_ELT_SEEN = 1981;
    private static final int INFLUENZA = 1918;
    static final int BEFORE_COVID = 2019;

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
        for (Sex sex : EnglishTables.SEXES) {
            List<Curve> curves = IntStream.rangeClosed(first, last)
                    .mapToObj(year -> atlas.curve(sex, year))
                    .toList();
            curves.forEach(curve -> results.addCurve(curve, "bundled", Map.of("kind", ResultFiles.BEST)));
            shares.put(sex, GapShares.running(curves, List.of(), 0, TableRules.standard()));
        }
    }

    /** Something said of men and then of women. */
    static String both(Function<Sex, String> said) {
        return said.apply(Sex.MALE) + " for men and " + said.apply(Sex.FEMALE) + " for women";
    }

    List<Section> write(Fit example, List<Hindsight> trials, boolean storeIsEmpty) {
        return List.of(
                opening(example),
                shape(),
                causes(),
                fared(trials),
                pandemic(),
                countries(),
                ahead.future(),
                ahead.besideOfficial(),
                sources(storeIsEmpty));
    }

    private Section opening(Fit example) {
        return Section.opening()
                .figure(
                        "curve",
                        "Each dot is the share of men of one age who died within a year. Each step up the scale is ten times the last. The hump of early adult life is often called the accident hump.",
                        () -> StoryFigures.annotated(example))
                .beside()
                .paragraph(
                        "One formula, Heligman and Pollard's, gives the chance q of dying within a year at any age x. It adds three terms, whose sizes and shapes are set by the numbers A to H.")
                .formula()
                .headlines(List.of(
                        "Life has nearly doubled. Life expectancy at birth was about "
                                + Math.round(mean(sex -> e0(sex, first))) + " years in " + first + ". In " + last
                                + " it was " + both(sex -> Prose.years(e0(sex, last))) + ".",
                        "Children's survival brought " + percent(share(Law.CHILD, first, MID_CENTURY))
                                + " of the gain up to " + MID_CENTURY + ". Since then, "
                                + percent(share(Law.OLD, MID_CENTURY, last)) + " has come in middle and old age.",
                        ahead.headline()));
    }

    private Section shape() {
        ToDoubleFunction<Integer> fall = age -> atlas.curve(Sex.FEMALE, first).q(age)
                / atlas.curve(Sex.FEMALE, last).q(age);
        Function<Integer, String> oneIn = year ->
                "1 in " + Math.round(1 / mean(sex -> atlas.curve(sex, year).q(0)));
        Function<Integer, String> reach = year -> percent(
                mean(sex -> atlas.table(sex, year).find(65).orElseThrow().lx()
                        / atlas.table(sex, year).rows().get(0).lx()));
        return new Section("shape", "How the shape has changed")
                .paragraph("We fitted the formula to every year since " + first
                        + ", letting its old-age term bend so that it can follow today's oldest ages. The whole curve has sunk, but far from evenly. In "
                        + first + ", "
                        + oneIn.apply(first) + " babies died in their first year; in " + last + " it was "
                        + oneIn.apply(last) + ". A girl of 10 was " + Math.round(fall.applyAsDouble(10))
                        + " times as likely to die then as now, but a woman of 80 only "
                        + Prose.years(fall.applyAsDouble(80)) + " times.")
                .figure(
                        "shape",
                        "The young gained most. As other risks fell away, the hump of early adult life stood out, above all for men.",
                        () -> StoryFigures.shapes(atlas, List.of(first, TURN, MID_CENTURY, LAST_ELT_SEEN, last)))
                .paragraph(
                        "A life table follows 100,000 babies through one year's death rates, and life expectancy is the average age at which they die. On the rates of "
                                + first + ", " + reach.apply(first) + " of them would reach 65. On those of " + last
                                + ", " + reach.apply(last)
                                + " would. Death once came at any age; now it is crowded into old age.")
                .figure(
                        "deaths",
                        "A low life expectancy did not mean that adults died at 40. It meant that many children died.",
                        () -> StoryFigures.agesAtDeath(atlas, List.of(first, MID_CENTURY, last)));
    }

    private Section causes() {
        return new Section("contributions", "Why life lengthened")
                .figure(
                        "life-expectancy",
                        "The deep cuts are the two world wars, whose dead abroad are counted, and the influenza of "
                                + INFLUENZA + ".",
                        () -> StoryFigures.lifeExpectancy(atlas))
                .paragraph(
                        "Change one term of the formula at a time, and you can see how many years of life each has added. Up to "
                                + MID_CENTURY + ", life grew by "
                                + Prose.years(mean(sex -> e0(sex, MID_CENTURY) - e0(sex, first)))
                                + " years, averaging men and women. The childhood term brought "
                                + Prose.years(gain(Law.CHILD, first, MID_CENTURY)) + " of them, and the hump "
                                + Prose.years(gain(Law.HUMP, first, MID_CENTURY)) + ".")
                .paragraph(
                        "By then so few children died that little more could come from them. Of the "
                                + Prose.years(mean(sex -> e0(sex, last) - e0(sex, MID_CENTURY)))
                                + " years gained since, " + Prose.years(gain(Law.OLD, MID_CENTURY, last))
                                + " came through the old-age term, which holds most deaths of middle age too. The future of life expectancy now rests almost wholly on that term.")
                .figure(
                        "contributions",
                        "Childhood led for a century, and has levelled off. The terms say at which ages lives were saved, not by what means.",
                        () -> StoryFigures.contributions(shares, first));
    }

    private Section fared(List<Hindsight> trials) {
        ToDoubleFunction<Function<Hindsight, LifeTable>> miss = table -> trials.stream()
                .mapToDouble(trial -> Math.abs(table.apply(trial).expectation(0) - e0(trial.sex(), trial.year())))
                .average()
                .orElseThrow();
        Function<Function<Hindsight, LifeTable>, String> low = table -> {
            long count = trials.stream()
                    .filter(trial -> table.apply(trial).expectation(0) < e0(trial.sex(), trial.year()))
                    .count();
            return count == trials.size() ? "all" : Long.toString(count);
        };
        Hindsight worst = Collections.max(
                trials,
                Comparator.comparingDouble(trial ->
                        e0(trial.sex(), trial.year()) - trial.theirTable().expectation(0)));
        PageTable errors = new PageTable("Life expectancy at birth, in years.", "Projected", "From", "For")
                .numbers(1, "Forfar and Smith", "Ours", "What came");
        trials.stream()
                .sorted(Comparator.comparing(Hindsight::sex))
                .forEach(trial -> errors.row(
                        Prose.people(trial.sex()),
                        trial.theirs().origin(),
                        trial.year(),
                        trial.theirTable().expectation(0),
                        trial.ourTable().expectation(0),
                        e0(trial.sex(), trial.year())));
        return new Section("fared", "How Forfar and Smith's projections fared")
                .paragraph(
                        "Two actuaries, D. O. Forfar and D. M. Smith, fitted this formula to the English Life Tables, the official tables made about once a decade. They drew each of A to H through time, and carried the lines on by eye: first from "
                                + trials.get(0).theirs().origin() + ", and again from " + LAST_ELT_SEEN
                                + ". Progress seemed to be slowing, and they expected it to stay slow.")
                .paragraph("It sped up. Of their " + trials.size() + " projections of life expectancy, "
                        + low.apply(Hindsight::theirTable) + " were too low, and they missed by "
                        + Prose.years(miss.applyAsDouble(Hindsight::theirTable)) + " years on average. For "
                        + Prose.people(worst.sex()) + " in " + worst.year() + " they had "
                        + Prose.years(worst.theirTable().expectation(0)) + ", and "
                        + Prose.years(e0(worst.sex(), worst.year())) + " came.")
                .figure(
                        "fared",
                        "Each projection starts from the last table that its makers had.",
                        () -> StoryFigures.fared(atlas, trials))
                .paragraph(
                        "Our method was given the same tables and nothing later. It starts at a country's own recent pace of improvement, and drifts towards the pace that the healthiest countries had shown up to that date. It misses by "
                                + Prose.years(miss.applyAsDouble(Hindsight::ourTable)) + " years on average, and "
                                + low.apply(Hindsight::ourTable)
                                + " of its projections are too low. Its design is of today, so the contest is not quite fair. The lesson holds for both: a trend can turn.")
                .fold("The " + trials.size() + " projections in numbers")
                .table(errors);
    }

    private Section pandemic() {
        Map<String, Points> change = new LinkedHashMap<>();
        Stream.concat(atlas.others().stream(), Stream.of(Atlas.HOME)).forEach(country -> {
            Points life = atlas.lifeExpectancy(country, BEFORE_COVID - 7, BEFORE_COVID + 4);
            change.put(country, life.map(years -> years - life.at(BEFORE_COVID)));
        });
        ToDoubleFunction<String> loss = country -> -Objects.requireNonNull(change.get(country))
                .within(BEFORE_COVID + 1, BEFORE_COVID + 2)
                .ys()
                .min()
                .orElse(0);
        String hardest = Collections.max(change.keySet(), Comparator.comparingDouble(loss));
        String lightest = Collections.min(change.keySet(), Comparator.comparingDouble(loss));
        int back = IntStream.iterate(BEFORE_COVID, year -> year - 1)
                .filter(year -> mean(sex -> e0(sex, year) - e0(sex, BEFORE_COVID + 1)) <= 0)
                .findFirst()
                .orElseThrow();
        return new Section("pandemic", "The pandemic")
                .paragraph("In " + (BEFORE_COVID + 1)
                        + ", the first year of COVID-19, life expectancy in England and Wales fell by "
                        + both(sex -> Prose.years(e0(sex, BEFORE_COVID) - e0(sex, BEFORE_COVID + 1)) + " years")
                        + ", to about its level of " + back + ". The influenza year of " + INFLUENZA
                        + " had cost women " + Prose.years(e0(Sex.FEMALE, INFLUENZA - 1) - e0(Sex.FEMALE, INFLUENZA))
                        + " years, because it killed the young. Among the countries here, the deepest fall was "
                        + Prose.years(loss.applyAsDouble(hardest)) + " years, in " + atlas.inSentence(hardest) + ".")
                .figure(
                        "pandemic",
                        "Men and women are averaged. Each grey line is another country.",
                        () -> StoryFigures.countries(
                                atlas,
                                change,
                                List.of(hardest, lightest),
                                "Life expectancy through the pandemic",
                                "Years, against " + BEFORE_COVID))
                .paragraph(
                        "Nobody's life was shortened by that amount merely for living through it: the figure imagines a whole life spent in one bad year. "
                                + ahead.excess());
    }

    private Section countries() {
        int from = 1960;
        Map<String, Points> life = new LinkedHashMap<>();
        Stream.concat(atlas.others().stream(), Stream.of(Atlas.HOME))
                .forEach(country -> life.put(country, atlas.lifeExpectancy(country, from, last)));
        BiFunction<String, Integer, Double> in =
                (country, year) -> Objects.requireNonNull(life.get(country)).at(year);
        Function<Integer, List<String>> order = year -> life.keySet().stream()
                .sorted(Comparator.comparingDouble(country -> -in.apply(country, year)))
                .toList();
        List<String> now = order.apply(BEFORE_COVID);
        String leader = now.get(0);
        return new Section("countries", "England among other countries")
                .paragraph(
                        "Our atlas has the same curves for " + atlas.others().size() + " other countries. In " + from
                                + ", people lived longer than in England and Wales in "
                                + order.apply(from).indexOf(Atlas.HOME) + " of them. By "
                                + BEFORE_COVID + " they did in " + now.indexOf(Atlas.HOME) + ". "
                                + atlas.names.title(leader) + " started "
                                + Prose.years(in.apply(Atlas.HOME, from) - in.apply(leader, from))
                                + " years behind, and was by then "
                                + Prose.years(in.apply(leader, BEFORE_COVID) - in.apply(Atlas.HOME, BEFORE_COVID))
                                + " ahead. So England is not pressing against a limit to life: others have already gone further.")
                .figure(
                        "countries",
                        "Men and women are averaged. The rich countries have moved roughly together, which is why our projection borrows their pace.",
                        () -> StoryFigures.countries(
                                atlas,
                                life,
                                List.of(leader, "united-states", now.get(now.size() - 1)),
                                "Life expectancy at birth, by country",
                                "Years"));
    }

    private Section sources(boolean storeIsEmpty) {
        Section section = new Section("sources", "Sources, and going further")
                .paragraph(
                        "The curves are lifecurve's own fits to the figures of the Human Mortality Database, which for England and Wales rest on those of the Office for National Statistics. The dots of Figure 1 are that office's deaths and populations. England's curves and projections are in the CSV files beside this page, made by lifecurve "
                                + Version.current() + ".")
                .link(
                        ReportFolder.PAPER,
                        "Forfar and Smith's \"The changing shape of English life tables\", reproduced table by table.")
                .paragraph("To try another country, or your own data:")
                .command("lifecurve report japan\nlifecurve report my-rates.csv");
        return storeIsEmpty
                ? section.paragraph("To refit the English Life Tables themselves, fetch them and run the study again:")
                        .command(EnglishStudy.DOWNLOAD)
                : section;
    }

    private double e0(Sex sex, int year) {
        return atlas.table(sex, year).expectation(0);
    }

    /** The years of life that came through one term between two years, as the mean of the sexes. */
    private double gain(String term, int from, int to) {
        return mean(sex -> {
            double[] running =
                    Objects.requireNonNull(shares.getOrDefault(sex, Map.of()).get(term));
            return running[to - first] - running[from - first];
        });
    }

    private double share(String term, int from, int to) {
        return gain(term, from, to) / mean(sex -> e0(sex, to) - e0(sex, from));
    }

    static double mean(ToDoubleFunction<Sex> value) {
        return EnglishTables.SEXES.stream().mapToDouble(value).average().orElseThrow();
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
