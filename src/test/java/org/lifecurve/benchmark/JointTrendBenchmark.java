package org.lifecurve.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.forecast.RealHistories;
import org.lifecurve.forecast.internal.joint.JointConstants;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** The figures for joint-trend in docs/validation.md: its constants, each country left out in turn; its accuracy and coverage; and its shape a century on. */
public final class JointTrendBenchmark {
    private static final AgeRange AGES = new AgeRange(0, 94);
    private static final Projector JOINT = Projector.standard().withMethod(ProjectionMethod.JOINT_TREND);
    private static final Projector LEVELS = Projector.standard().withSimulations(0);

    private JointTrendBenchmark() {}

    /** Runs the parts that are named, or all: constants, spread, accuracy, century. */
    public static void main(String[] args) {
        List<List<History<Rates>>> countries = Scorecard.countries();
        List<String> names =
                countries.stream().map(sexes -> sexes.get(0).label().table()).toList();
        Predicate<String> wanted = part -> args.length == 0 || List.of(args).contains(part);
        List<Scorecard.Trial> everyFifth =
                Scorecard.trials(countries, List.of(1974, 1979, 1984, 1989, 1994, 1999, 2004, 2009));
        if (wanted.test("constants")) {
            chooseConstants(everyFifth, names);
        }
        if (wanted.test("spread")) {
            chooseSpread(everyFifth, names);
        }
        if (wanted.test("accuracy")) {
            accuracy(Scorecard.trials(countries, Scorecard.ORIGINS), names);
        }
        if (wanted.test("century")) {
            countries.forEach(JointTrendBenchmark::century);
        }
    }

    private static void chooseConstants(List<Scorecard.Trial> trials, List<String> names) {
        Scorecard rival = Scorecard.of(LEVELS, trials, AGES);
        List<Scorecard.Trial> smooth =
                trials.parallelStream().map(Scorecard.Trial::smoothed).toList();
        Map<JointConstants, Scorecard> cards = new LinkedHashMap<>();
        for (double weight : List.of(0.35, 0.5, 0.65)) {
            for (double young : List.of(0.5, 1.0)) {
                for (double pooling : List.of(0.0, 0.5, 1.0)) {
                    for (int from : List.of(75, 85)) {
                        JointConstants variant = new JointConstants(weight, young, pooling, from, 1);
                        cards.put(
                                variant,
                                Scorecard.of(
                                        RealHistories.jointTrend(variant)
                                                .withShocksKept()
                                                .withSimulations(0),
                                        smooth,
                                        AGES));
                    }
                }
            }
        }
        Scorecard unseen = leaveEachOut(
                cards,
                names,
                card -> Arrays.stream(card.errors()).map(Math::log).sum());
        System.out.println("each on constants chosen without it, over level-trend: "
                + Scorecard.words(unseen.over(rival)) + " in " + unseen.cases().size() + " cases");
    }

    private static void chooseSpread(List<Scorecard.Trial> trials, List<String> names) {
        JointConstants chosen = JointConstants.CHOSEN;
        Map<Double, Scorecard> cards = new LinkedHashMap<>();
        for (double spread : List.of(0.9, 1.0, 1.1)) {
            cards.put(
                    spread,
                    Scorecard.of(
                            RealHistories.jointTrend(new JointConstants(
                                            chosen.ownWeight(),
                                            chosen.youngShare(),
                                            chosen.pooling(),
                                            chosen.taperFrom(),
                                            spread))
                                    .withSimulations(250),
                            trials,
                            AGES));
        }
        Scorecard unseen = leaveEachOut(
                cards,
                names,
                card -> Arrays.stream(card.coverage())
                        .map(share -> Math.pow(share - 0.8, 2))
                        .sum());
        System.out.println("coverage of each on a spread chosen without it: " + Scorecard.words(unseen.coverage()));
    }

    /** Each country's cases under the variant that does best on the others. */
    private static <V> Scorecard leaveEachOut(
            Map<V, Scorecard> cards, List<String> names, ToDoubleFunction<Scorecard> loss) {
        List<Scorecard.Case> unseen = new ArrayList<>();
        for (String name :
                Stream.concat(names.stream(), Stream.of("no country")).toList()) {
            Map.Entry<V, Scorecard> best = Collections.min(
                    cards.entrySet(),
                    Comparator.comparingDouble(
                            card -> loss.applyAsDouble(card.getValue().where(other -> !other.equals(name)))));
            System.out.println("without " + name + ": " + best.getKey());
            unseen.addAll(best.getValue().where(name::equals).cases());
        }
        return new Scorecard(unseen);
    }

    private static void accuracy(List<Scorecard.Trial> trials, List<String> names) {
        Scorecard joint = Scorecard.of(JOINT, trials, AGES);
        Scorecard rival = Scorecard.of(LEVELS, trials, AGES);
        System.out.println("| country | cases | over level-trend | covered at " + Scorecard.BANDS + ", e0 |");
        for (String name : Stream.concat(names.stream(), Stream.of("all")).toList()) {
            Predicate<String> kept = country -> name.equals("all") || name.equals(country);
            System.out.println("| " + name + " | " + joint.where(kept).cases().size() + " | "
                    + Scorecard.words(joint.where(kept).over(rival.where(kept))) + " | "
                    + Scorecard.words(joint.where(kept).coverage()) + " |");
        }
        Scorecard saved = Scorecard.of(
                JOINT, trials.stream().map(Scorecard.Trial::smoothed).toList(), AGES);
        System.out.println(
                "coverage from saved curves alone: " + Scorecard.words(saved.coverage()) + "; England and Wales: "
                        + Scorecard.words(saved.where("GBRTENW"::equals).coverage()));
    }

    /** The least gap between the sexes at 20 to 95, and the least step and sharpest bend from 45 to 110, all in ln q. */
    private static void century(List<History<Rates>> sexes) {
        List<Projection> both = JOINT
                .withSimulations(0)
                .projectTogether(sexes, failure -> {
                    throw BadInputException.of(failure);
                })
                .stream()
                .sorted(Comparator.comparing(one -> one.label().sex() != Sex.MALE))
                .toList();
        DoubleSummaryStatistics gap = new DoubleSummaryStatistics();
        DoubleSummaryStatistics step = new DoubleSummaryStatistics();
        DoubleSummaryStatistics bend = new DoubleSummaryStatistics();
        int last = both.get(0).origin() + 100;
        for (int year = last - 99; year <= last; year++) {
            int at = year;
            List<double[]> logs = both.stream()
                    .map(one -> Arrays.stream(one.rates(at).values(Measure.QX))
                            .map(Math::log)
                            .toArray())
                    .toList();
            IntStream.rangeClosed(20, 95).forEach(age -> gap.accept(logs.get(0)[age] - logs.get(1)[age]));
            logs.forEach(q -> IntStream.rangeClosed(46, 110).forEach(age -> {
                step.accept(q[age] - q[age - 1]);
                bend.accept(Math.abs(q[age + 1] - 2 * q[age] + q[age - 1]));
            }));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: gap %.4f, step %.4f, bend %.4f; e0 in %d %.1f and %.1f%n",
                both.get(0).label().table(),
                gap.getMin(),
                step.getMin(),
                bend.getMax(),
                last,
                both.get(0).table(last).expectation(0),
                both.get(1).table(last).expectation(0));
    }
}
