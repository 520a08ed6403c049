package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.LifeTable;

/** The complete expectation of life through the years, alone or added to the age. */
public final class ExpectationFigures {
    private static final String AGE_AT_DEATH = "Expected age at death, x + e(x)";

    private final TimeChart time;
    private final List<Integer> ages;
    private final FigureSettings view;

    @SuppressWarnings("IdentityHashMapUsage") // Hashing a table's rates would cost as much as tabulating them.
    private final Map<Input, LifeTable> tables = new IdentityHashMap<>();

    private final List<BadInputException> refusals = new ArrayList<>();

    public ExpectationFigures(PastAndFuture timeline, List<Integer> ages, FigureSettings view) {
        this.time = new TimeChart(timeline, view);
        this.ages = ages.stream()
                .map(AgeInterval::single)
                .map(AgeInterval::start)
                .distinct()
                .sorted()
                .toList();
        this.view = view;
        if (this.ages.isEmpty() || this.ages.size() > Palette.DISTINCT.size()) {
            throw new BadInputException("a figure has room for 1 to " + Palette.DISTINCT.size() + " ages, and "
                            + this.ages.size() + " were given.")
                    .withRemedy("Choose others", "at");
        }
    }

    /** A panel for each age. */
    public Plot expectation() {
        for (int age : ages) {
            String heading = ages.size() == 1 ? "" : at(age);
            time.compare(panel("e" + age, heading, "e(" + age + "), years", ages.size()), quantity(age, 0));
        }
        return figure("Expectation of life" + (ages.size() == 1 ? " " + at(ages.get(0)) : ""));
    }

    /** A panel for each population, as in the paper, unless there are so many that each age needs its own. */
    public Plot ageAtDeath() {
        List<PopulationSeries> populations = time.populations;
        if (populations.size() > Chart.MOST_IN_ONE_COLUMN) {
            for (int age : ages) {
                time.compare(panel("e" + age, at(age), "x + e(x)", ages.size()), quantity(age, age));
            }
            return figure(AGE_AT_DEATH);
        }
        time.usePlainFans();
        for (PopulationSeries population : populations) {
            PanelDraft panel = panel("age-at-death", time.nameOf(population), "x + e(x), years", populations.size());
            for (int i = 0; i < ages.size(); i++) {
                time.follow(panel, population, quantity(ages.get(i), ages.get(i)), i, at(ages.get(i)));
            }
        }
        time.chart.matchRanges();
        return figure(AGE_AT_DEATH);
    }

    private PanelDraft panel(String id, String heading, String axis, int count) {
        return time.chart.panel(id, heading, axis, Axis.Scale.LINEAR, PanelDraft.heightOf(count));
    }

    private Plot figure(String title) {
        if (!refusals.isEmpty() && time.chart.isEmpty()) {
            throw refusals.get(0);
        }
        if (!refusals.isEmpty()) {
            time.chart.note("A table is left out where it has no expectation of life at the age shown.");
        }
        return time.figure(title);
    }

    private static String at(int age) {
        return age == 0 ? "at birth" : "at age " + age;
    }

    private TrackedQuantity quantity(int age, int added) {
        return new TrackedQuantity(member -> expectation(member, age), ProjectionFan.Subject.EXPECTATIONS, age, added);
    }

    private double expectation(Input member, int age) {
        try {
            return tables.computeIfAbsent(member, unused -> member.table(view.rules()))
                    .expectation(age);
        } catch (BadInputException e) {
            refusals.add(FigureSettings.naming(member, e));
            return Double.NaN;
        }
    }
}
