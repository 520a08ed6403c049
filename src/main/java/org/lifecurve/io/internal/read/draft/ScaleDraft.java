package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** The years of an improvement scale. A group's rate holds at each of its ages, and a year's until the next given. */
final class ScaleDraft extends Draft {
    private static final int MOST_YEARS = 1000;

    private final List<TableDraft> years;

    ScaleDraft(Identity identity, List<TableDraft> years) {
        super(identity);
        this.years = years.stream()
                .sorted(Comparator.comparingInt(ScaleDraft::yearOf))
                .toList();
    }

    @Override
    boolean isDated() {
        return false;
    }

    @Override
    Labelled assemble(Label label, String source, Consumer<Note> notes) {
        List<Map<AgeInterval, Double>> columns = years.stream()
                .map(year -> year.column(Field.IMPROVEMENT, notes))
                .toList();
        List<AgeInterval> ages =
                columns.stream().flatMap(column -> column.keySet().stream()).toList();
        int firstAge = ages.stream().mapToInt(AgeInterval::start).min().orElseThrow();
        int end = ages.stream().mapToInt(ScaleDraft::end).max().orElseThrow();
        OptionalInt firstYear = years.get(0).label().year();
        int span = yearOf(years.get(years.size() - 1)) - yearOf(years.get(0)) + 1;
        if (span > MOST_YEARS) {
            throw new BadInputException("the improvement scale spans more than " + MOST_YEARS
                    + " years, or has rows with no year. Check its years.");
        }
        if (span > years.size()) {
            notes.accept(Note.information(
                    "scale-skips-years",
                    "the scale skips years, so each year's improvement holds until the next year given."));
        }
        double[][] rates = new double[end - firstAge][span];
        Arrays.stream(rates).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int i = 0; i < years.size(); i++) {
            int from = yearOf(years.get(i)) - yearOf(years.get(0));
            int to = i + 1 < years.size() ? yearOf(years.get(i + 1)) - yearOf(years.get(0)) : span;
            columns.get(i).forEach((group, rate) -> {
                for (int age = group.start(); age < end(group); age++) {
                    Arrays.fill(rates[age - firstAge], from, to, rate);
                }
            });
        }
        if (Arrays.stream(rates)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::signum)
                        .sum()
                < 0) {
            notes.accept(Note.warning(
                    "scale-is-negative",
                    "most of the scale's rates are negative, which is read as mortality rising. Change their"
                            + " signs if its publisher writes a fall as negative."));
        }
        return firstYear.isPresent()
                ? ImprovementScale.byAgeAndYear(label, firstAge, firstYear.getAsInt(), rates)
                : ImprovementScale.byAge(
                        label,
                        firstAge,
                        Arrays.stream(rates).mapToDouble(row -> row[0]).toArray());
    }

    private static int end(AgeInterval group) {
        return group.start() + Math.max(1, group.width());
    }

    private static int yearOf(TableDraft draft) {
        return draft.label().year().orElse(0);
    }
}
