package org.lifecurve.chart.internal.figure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/**
 * The ages that a figure shows, the rules by which rates become probabilities, and the coverage of intervals.
 *
 * @param titles what people call each table, where that is not its own name
 * @param standardised whether a fit's residuals are in standard deviations of the deaths
 */
public record FigureSettings(
        Optional<AgeRange> chosen,
        TableRules rules,
        OptionalDouble level,
        Map<String, String> titles,
        boolean standardised) {
    /** Observed rates above this age rest on few deaths, and would set the scale for all the others. */
    static final int USUAL_LAST_AGE = 100;

    static final double ESTIMATES = 0.95;
    static final double PROJECTIONS = 0.8;
    private static final int FEWEST_AGES = 20;

    /** The ages chosen, or else those of the observed tables, or else those for which the laws are meant. */
    AgeRange ages(List<Input> items) {
        IntSummaryStatistics rows = items.stream()
                .flatMap(item -> item.findRates().stream())
                .flatMapToInt(rates -> IntStream.of(rates.firstAge(), lastClosedAge(rates.lastInterval())))
                .summaryStatistics();
        int first = items.stream()
                .flatMap(item -> item.findCurve().stream())
                .mapToInt(curve ->
                        Math.max(curve.firstAge(), curve.law().defaultAges().first()))
                .min()
                .orElse(0);
        return chosen.orElseGet(() -> rows.getCount() == 0
                ? new AgeRange(first, Math.max(first + FEWEST_AGES, USUAL_LAST_AGE))
                : upTo(Math.max(0, rows.getMin()), rows.getMax(), USUAL_LAST_AGE));
    }

    /** The ages chosen, or else those from this one on. */
    AgeRange from(int first, int usualLast) {
        return chosen.orElseGet(() -> upTo(first, AgeInterval.MAX_AGE, usualLast));
    }

    /** Stops at the usual last age, unless that would leave too few to see. */
    private static AgeRange upTo(int first, int last, int usualLast) {
        return new AgeRange(first, Math.max(first, first + FEWEST_AGES > usualLast ? last : Math.min(last, usualLast)));
    }

    /** The ages over which S² is taken. */
    public AgeRange scored(Law law) {
        return chosen.orElse(law.defaultAges());
    }

    AgeRange scored(Input input) {
        return input.findCurve().map(curve -> scored(curve.law())).orElse(chosen.orElse(Law.USUAL_AGES));
    }

    double level(double usual) {
        return level.orElse(usual);
    }

    LegendNames names(List<? extends Labelled> items) {
        return new LegendNames(items, titles);
    }

    public String name(Labelled item) {
        return names(List.of(item)).common();
    }

    /** A population and its years. */
    String nameAndYears(History<?> history) {
        return LegendNames.join(name(history), LegendNames.years(history, history.firstYear(), history.lastYear()));
    }

    static BadInputException naming(Labelled item, BadInputException fault) {
        return fault.note().text().startsWith(item.describe()) ? fault : fault.withPlace(item.describe());
    }

    YearlyRates profile(Input item, AgeRange ages) {
        try {
            return item.findCurve()
                    .map(curve -> YearlyRates.of(curve, ages))
                    .orElseGet(() -> YearlyRates.of(item.rates(), rules, ages));
        } catch (BadInputException e) {
            throw naming(item, e);
        }
    }

    private static int lastClosedAge(AgeInterval last) {
        return last.isOpen() ? last.start() - 1 : last.end() - 1;
    }

    static <T> List<T> some(List<T> items) {
        if (items.isEmpty()) {
            throw new BadInputException("there is nothing to draw. Give at least one table.");
        }
        return items;
    }
}
