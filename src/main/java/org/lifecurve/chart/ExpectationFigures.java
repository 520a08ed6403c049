package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.fit.Fit;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.LifeTable;

/** The complete expectation of life through the years, alone or added to the age. */
final class ExpectationFigures {
    private static final String AGE_AT_DEATH = "Expected age at death, x + e(x)";

    private final TimeChart time;
    private final List<Integer> ages;
    private final View view;

    @SuppressWarnings("IdentityHashMapUsage") // Hashing a table's rates would cost as much as tabulating them.
    private final Map<Labelled, LifeTable> tables = new IdentityHashMap<>();

    private final List<String> refusals = new ArrayList<>();

    ExpectationFigures(Timeline timeline, List<Integer> ages, View view) {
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
                    + this.ages.size() + " were given. Change --at.");
        }
    }

    /** A panel for each age. */
    Figure expectation() {
        for (int age : ages) {
            String heading = ages.size() == 1 ? "" : at(age);
            time.compare(panel(heading, "e(" + age + "), years", ages.size()), quantity(age, 0));
        }
        return figure("Expectation of life" + (ages.size() == 1 ? " " + at(ages.get(0)) : ""));
    }

    /** A panel for each population, as in the paper, unless there are so many that each age needs its own. */
    Figure ageAtDeath() {
        List<Population> populations = time.populations;
        if (populations.size() > Chart.MOST_IN_ONE_COLUMN) {
            for (int age : ages) {
                time.compare(panel(at(age), "x + e(x)", ages.size()), quantity(age, age));
            }
            return figure(AGE_AT_DEATH);
        }
        time.usePlainFans();
        for (Population population : populations) {
            Panel panel = panel(time.nameOf(population), "x + e(x), years", populations.size());
            for (int i = 0; i < ages.size(); i++) {
                time.follow(panel, population, quantity(ages.get(i), ages.get(i)), i, at(ages.get(i)));
            }
        }
        time.chart.matchRanges();
        return figure(AGE_AT_DEATH);
    }

    private Panel panel(String heading, String axis, int count) {
        int height = count == 1 ? Panel.TALL : count == 2 ? Panel.MEDIUM + 20 : Panel.SHORT + 30;
        return time.chart.add(new Panel(heading, axis, Axis.Scale.LINEAR, height));
    }

    private Figure figure(String title) {
        if (!refusals.isEmpty() && time.chart.isEmpty()) {
            throw new BadInputException(refusals.get(0));
        }
        if (!refusals.isEmpty()) {
            time.chart.note("A table is left out where it has no expectation of life at the age shown.");
        }
        return time.figure(title);
    }

    private static String at(int age) {
        return age == 0 ? "at birth" : "at age " + age;
    }

    private Quantity quantity(int age, int added) {
        return new Quantity(member -> expectation(member, age), Fan.Subject.EXPECTATIONS, age, added);
    }

    private double expectation(Labelled member, int age) {
        if (member instanceof Fit fit && age < fit.ages().first()) {
            refusals.add(
                    fit.describe() + " was fitted from age " + fit.ages().first() + ". Give --at that age or more.");
            return Double.NaN;
        }
        try {
            return tables.computeIfAbsent(member, view::table).expectation(age);
        } catch (BadInputException e) {
            refusals.add(View.naming(member, e).getMessage());
            return Double.NaN;
        }
    }
}
