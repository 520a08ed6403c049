package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/**
 * The ages that a figure shows, the rules by which rates become probabilities, and the coverage of intervals.
 *
 * @param titles what people call each table, where that is not its own name
 * @param standardised whether a fit's residuals are in standard deviations of the deaths
 */
public record FigureSettings(
        @Nullable AgeRange chosen,
        TableRules rules,
        OptionalDouble chosenLevel,
        Map<String, String> titles,
        boolean standardised) {
    /** Observed rates above this age rest on few deaths, and would set the scale for all the others. */
    static final int USUAL_LAST_AGE = 100;

    static final double ESTIMATES = 0.95;
    static final double PROJECTIONS = 0.8;

    private static final int FEWEST_AGES = 20;

    /** The ages chosen, or else those of the observed tables, or else those for which the laws are meant. */
    AgeRange ages(List<Input> items) {
        if (chosen != null) {
            return chosen;
        }
        List<Rates> tables =
                items.stream().flatMap(item -> item.findRates().stream()).toList();
        if (tables.isEmpty()) {
            int first = items.stream()
                    .flatMap(item -> item.findCurve().stream())
                    .mapToInt(curve ->
                            Math.max(curve.firstAge(), curve.law().defaultAges().first()))
                    .min()
                    .orElse(0);
            return new AgeRange(first, Math.max(first + FEWEST_AGES, USUAL_LAST_AGE));
        }
        int first = tables.stream().mapToInt(Rates::firstAge).min().orElseThrow();
        int last = tables.stream()
                .mapToInt(table -> lastClosedAge(table.lastInterval()))
                .max()
                .orElseThrow();
        return upTo(first, last, USUAL_LAST_AGE);
    }

    /** Stops at the usual last age, unless that would leave too few to see. */
    static AgeRange upTo(int first, int last, int usualLast) {
        return new AgeRange(first, Math.max(first, first + FEWEST_AGES > usualLast ? last : Math.min(last, usualLast)));
    }

    public FigureSettings withAges(AgeRange ages) {
        return new FigureSettings(ages, rules, chosenLevel, titles, standardised);
    }

    /** The ages over which S² is taken. */
    AgeRange scored(Law law) {
        return chosen != null ? chosen : law.defaultAges();
    }

    double level(double usual) {
        return chosenLevel.orElse(usual);
    }

    LegendNames names(List<? extends Labelled> items) {
        return new LegendNames(items, titles);
    }

    public String name(Labelled item) {
        return names(List.of(item)).common();
    }

    /** A population and the years that are drawn for it. */
    String name(Labelled population, int firstYear, int lastYear) {
        return LegendNames.join(name(population), LegendNames.years(population, firstYear, lastYear));
    }

    static BadInputException naming(Labelled item, BadInputException fault) {
        return fault.note().text().startsWith(item.describe()) ? fault : fault.withPlace(item.describe());
    }

    YearlyRates profile(Input item, AgeRange ages) {
        try {
            return item.findRates()
                    .map(rates -> YearlyRates.of(rates, rules, ages))
                    .orElseGet(() -> YearlyRates.of(item.findCurve().orElseThrow(), ages));
        } catch (BadInputException e) {
            throw naming(item, e);
        }
    }

    private static int lastClosedAge(AgeInterval last) {
        return last.isOpen() ? last.start() - 1 : last.end() - 1;
    }

    public static <T> List<T> some(List<T> items) {
        if (items.isEmpty()) {
            throw new BadInputException("there is nothing to draw. Give at least one table.");
        }
        return items;
    }
}
