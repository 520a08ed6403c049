package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.TableRules;

/** The last table under an assumption that the user states. Nothing is estimated, so there are no intervals. */
final class Scenario implements Forecast {
    private final IntFunction<Schedule> schedules;
    private final List<String> notes = new ArrayList<>();

    private Scenario(ObservedYear base, String assumption, IntFunction<Schedule> schedules) {
        this.schedules = schedules;
        Schedule start = startOf(base);
        notes.add("the table for " + base.year() + ", " + assumption + ".");
        if (start.size() < base.schedule().size()) {
            notes.add("the oldest ages have no deaths or no rate, so the projected rates stop before age "
                    + base.ages(start.size()).start() + ".");
        }
    }

    static Scenario noChange(ObservedYear base) {
        Schedule start = startOf(base);
        return new Scenario(base, "with no change", year -> start);
    }

    static Scenario constantDecline(ObservedYear base, double decline, TableRules rules) {
        Schedule start = startOf(base);
        Rates given = start.toRates(base.rates().label());
        double[] m = Arrays.copyOf(rules.probabilities(given).values(Measure.MX), start.size());
        double[] ax = Arrays.copyOf(base.rates().values(Measure.AX), start.size());
        return new Scenario(base, "with m falling by " + Phrases.percent(decline) + " a year", year -> {
            double factor = Math.pow(1 - decline, year - base.year());
            Rates declined = Rates.builder(given.label(), start.rows())
                    .column(
                            Measure.MX,
                            Arrays.stream(m).map(rate -> rate * factor).toArray())
                    .column(Measure.AX, ax)
                    .build();
            Schedule converted = Schedule.of(declined, rules);
            return converted.with(row -> start.endsAt(row) ? 1 : converted.value(row));
        });
    }

    static Scenario improved(ObservedYear base, List<ImprovementScale> scales) {
        Sex sex = base.rates().label().sex();
        ImprovementScale scale = scaleFor(sex, scales);
        Schedule start = startOf(base);
        Scenario scenario = new Scenario(
                base,
                "with q improved by " + scale.label(),
                year -> start.with(row -> improved(start.value(row), base.ages(row), scale, base.year(), year)));
        if (Set.of(Sex.MALE, Sex.FEMALE).equals(EnumSet.of(sex, scale.label().sex()))) {
            scenario.notes.add("the scale is for the other sex. Repeat --improvement to give one for each.");
        }
        if (scale.ages().first() > base.ages(0).start()
                || scale.ages().last() < base.ages(start.size() - 1).start()) {
            scenario.notes.add("the scale covers ages " + scale.ages() + "; other ages take its nearest.");
        }
        scale.firstYear()
                .ifPresent(first -> scenario.notes.add("the scale covers the years " + first + ":"
                        + scale.lastYear().orElseThrow() + "; other years take its nearest."));
        return scenario;
    }

    @Override
    public Schedule schedule(int year) {
        return schedules.apply(year);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private static ImprovementScale scaleFor(Sex sex, List<ImprovementScale> scales) {
        List<ImprovementScale> own = scales.stream()
                .filter(scale -> scales.size() == 1 || scale.label().sex() == sex)
                .toList();
        if (own.size() != 1) {
            throw new BadInputException(own.size() + " of the " + scales.size()
                    + " improvement scales are of this population's sex: there are "
                    + scales.stream().map(ImprovementScale::label).toList() + ". Give one scale, or one for each sex.");
        }
        return own.get(0);
    }

    /** An age group is taken to have the same q at each of its ages, which then improve separately. */
    private static double improved(double value, AgeInterval ages, ImprovementScale scale, int from, int to) {
        if (ages.width() <= 1) {
            return value * factor(scale, ages.start(), from, to);
        }
        double single = Schedule.probability(Schedule.hazard(value) / ages.width());
        return Schedule.probability(IntStream.range(ages.start(), ages.end())
                .mapToDouble(age -> Schedule.hazard(Math.min(1, single * factor(scale, age, from, to))))
                .sum());
    }

    private static double factor(ImprovementScale scale, int age, int from, int to) {
        return IntStream.rangeClosed(from + 1, to)
                .mapToDouble(year -> 1 - scale.rate(age, year))
                .reduce(1, (a, b) -> a * b);
    }

    /** A last row with no rate is dropped: a table of survivors has one, and so has an open group of q alone. */
    private static Schedule startOf(ObservedYear base) {
        Schedule start = base.schedule().withoutSparseAges();
        for (int row = 0; row < start.size(); row++) {
            if (Double.isNaN(start.value(row))) {
                if (row > 0 && row == start.size() - 1) {
                    return start.below(base.ages(row).start());
                }
                throw new BadInputException("the table for " + base.year() + " has no rate at age " + base.ages(row)
                        + ". Fill it in, leave the year out with --exclude, or use --method level-trend.");
            }
        }
        return start;
    }
}
