package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/** The last table under an assumption that the user states. Nothing is estimated, so there are no intervals. */
public final class BaseTableScenario implements Forecast {
    public static final Choice<Double> DECLINE = Choice.ofModel();
    public static final Choice<List<ImprovementScale>> SCALES = Choice.ofModel();
    public static final Choice<Set<Refusal>> ACCEPTED = Choice.ofModel();

    private final IntFunction<AgeSchedule> schedules;
    private final List<Note> notes = new ArrayList<>();

    private BaseTableScenario(ObservedYear base, String assumption, IntFunction<AgeSchedule> schedules) {
        this.schedules = schedules;
        AgeSchedule start = startOf(base);
        notes.add(Note.information("method", "the table for " + base.year() + ", " + assumption + "."));
        if (start.size() < base.schedule().size()) {
            notes.add(Note.information(
                    "oldest-ages-left-out",
                    "the oldest ages have no deaths or no rate, so the projected rates stop before age "
                            + base.ages(start.size()).start() + "."));
        }
    }

    public static Forecast noChange(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        ObservedYear base = history.last();
        AgeSchedule start = startOf(base);
        return new BaseTableScenario(
                base,
                settings.find(LongTermRate.RATE).isPresent() ? "with no trend of its own" : "with no change",
                year -> start);
    }

    public static Forecast constantDecline(
            ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        ObservedYear base = history.last();
        double decline = decline(settings);
        TableRules rules = settings.rules();
        AgeSchedule start = startOf(base);
        Rates given = start.toRates(base.rates().label());
        double[] m = Arrays.copyOf(rules.probabilities(given).values(Measure.MX), start.size());
        double[] ax = Arrays.copyOf(base.rates().values(Measure.AX), start.size());
        return new BaseTableScenario(base, "with m falling by " + Numerals.percent(decline) + " a year", year -> {
            double factor = Math.pow(1 - decline, year - base.year());
            Rates declined = Rates.builder(given.label(), start.rows())
                    .column(
                            Measure.MX,
                            Arrays.stream(m).map(rate -> rate * factor).toArray())
                    .column(Measure.AX, ax)
                    .build();
            AgeSchedule converted = AgeSchedule.of(declined, rules);
            return converted.with(row -> start.endsAt(row) ? 1 : converted.value(row));
        });
    }

    public static Forecast improved(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        ObservedYear base = history.last();
        Sex sex = base.rates().label().sex();
        ImprovementScale scale = scaleFor(sex, scales(settings));
        AgeSchedule start = startOf(base);
        BaseTableScenario scenario = new BaseTableScenario(
                base,
                "with q improved by " + scale.label(),
                year -> start.with(row -> improved(start.value(row), base.ages(row), scale, base.year(), year)));
        if (Set.of(Sex.MALE, Sex.FEMALE).equals(EnumSet.of(sex, scale.label().sex()))) {
            scenario.notes.add(Refusal.check(
                    Refusal.SCALE_OF_OTHER_SEX
                            .warning("the scale is for the other sex.")
                            .withRemedy("Give one for each", "improvement"),
                    settings.find(ACCEPTED).orElse(Set.of())));
        }
        if (scale.ages().first() > base.ages(0).start()
                || scale.ages().last() < base.ages(start.size() - 1).start()) {
            scenario.notes.add(Note.information(
                    "scale-ages", "the scale covers ages " + scale.ages() + "; other ages take its nearest."));
        }
        scale.firstYear()
                .ifPresent(first -> scenario.notes.add(Note.information(
                        "scale-years",
                        "the scale covers the years " + first + ":"
                                + scale.lastYear().orElseThrow() + "; other years take its nearest.")));
        return scenario;
    }

    public static double decline(ProjectionSettings settings) {
        return settings.find(DECLINE)
                .orElseThrow(() -> new BadInputException("constant-decline needs a rate.")
                        .withRemedy("Give one, such as 2% a year", "decline", "0.02"));
    }

    public static List<ImprovementScale> scales(ProjectionSettings settings) {
        return settings.find(SCALES)
                .orElseThrow(() -> new BadInputException("improvement-scale needs a scale.")
                        .withRemedy("Give a file that holds one", "improvement"));
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return Optional.of(Note.information(
                "no-intervals", "there are no intervals, since nothing is estimated from the history."));
    }

    @Override
    public AgeSchedule schedule(int year) {
        return schedules.apply(year);
    }

    @Override
    public List<Note> notes() {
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
        double single = AgeSchedule.probability(AgeSchedule.hazard(value) / ages.width());
        return AgeSchedule.probability(IntStream.range(ages.start(), ages.end())
                .mapToDouble(age -> AgeSchedule.hazard(Math.min(1, single * factor(scale, age, from, to))))
                .sum());
    }

    private static double factor(ImprovementScale scale, int age, int from, int to) {
        return IntStream.rangeClosed(from + 1, to)
                .mapToDouble(year -> 1 - scale.rate(age, year))
                .reduce(1, (a, b) -> a * b);
    }

    /** A last row with no rate is dropped: a table of survivors has one, and so has an open group of q alone. */
    private static AgeSchedule startOf(ObservedYear base) {
        AgeSchedule start = base.schedule().withoutSparseAges();
        for (int row = 0; row < start.size(); row++) {
            if (Double.isNaN(start.value(row))) {
                if (row > 0 && row == start.size() - 1) {
                    return start.below(base.ages(row).start());
                }
                throw new BadInputException(
                                "the table for " + base.year() + " has no rate at age " + base.ages(row) + ".")
                        .withRemedy("Fill it in, or leave the year out", "exclude", String.valueOf(base.year()))
                        .withRemedy("Or use a law", "method", "joint-trend");
            }
        }
        return start;
    }
}
