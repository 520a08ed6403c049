package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** The years of an improvement scale. A group's rate holds at each of its ages, and a year's until the next given. */
final class ScaleDraft extends Draft {
    private static final int MOST_YEARS = 1000;

    private final List<TableDraft> years;

    ScaleDraft(Identity identity, List<TableDraft> years) {
        super(identity);
        this.years = new ArrayList<>(years);
        this.years.sort(Comparator.comparingInt(Draft::year));
    }

    @Override
    boolean isDated() {
        return false;
    }

    @Override
    Labelled assemble(Label label, String source, Notes notes) {
        List<Map<AgeInterval, Double>> columns = Lists.map(years, year -> year.column(Field.IMPROVEMENT, notes));
        List<AgeInterval> ages =
                columns.stream().flatMap(column -> column.keySet().stream()).toList();
        int firstAge = ages.stream().mapToInt(AgeInterval::start).min().orElseThrow();
        int end = ages.stream().mapToInt(ScaleDraft::end).max().orElseThrow();
        OptionalInt firstYear = years.get(0).label().year();
        int start = years.get(0).year();
        int span = years.get(years.size() - 1).year() - start + 1;
        if (span > MOST_YEARS) {
            throw new BadInputException("the improvement scale spans more than " + MOST_YEARS
                    + " years, or has rows with no year. Check its years.");
        }
        if (span > years.size()) {
            notes.inform(
                    "scale-skips-years",
                    "the scale skips years, so each year's improvement holds until the next year given.");
        }
        double[][] rates = new double[end - firstAge][span];
        Arrays.stream(rates).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int i = 0; i < years.size(); i++) {
            int from = years.get(i).year() - start;
            int to = i + 1 < years.size() ? years.get(i + 1).year() - start : span;
            columns.get(i).forEach((group, rate) -> {
                for (int age = group.start(); age < end(group); age++) {
                    Arrays.fill(rates[age - firstAge], from, to, rate);
                }
            });
        }
        DoubleStream all = Arrays.stream(rates).flatMapToDouble(Arrays::stream);
        if (all.map(Math::signum).sum() < 0) {
            notes.warn(
                    "scale-is-negative",
                    "most of the scale's rates are negative, which is read as mortality rising. Change their"
                            + " signs if its publisher writes a fall as negative.");
        }
        if (firstYear.isPresent()) {
            return ImprovementScale.byAgeAndYear(label, firstAge, start, rates);
        }
        double[] byAge = Arrays.stream(rates).mapToDouble(row -> row[0]).toArray();
        return ImprovementScale.byAge(label, firstAge, byAge);
    }

    private static int end(AgeInterval group) {
        return group.start() + Math.max(1, group.width());
    }
}
