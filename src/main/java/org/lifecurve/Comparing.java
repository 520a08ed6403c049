package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.ActualToExpected.Deaths;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/**
 * The one way to set an input beside a reference.
 *
 * @param own how the input is tabulated, and how its rows are grouped
 * @param ages those of S² or of the deaths, if not the usual ones
 */
public record Comparing(Tabulator own, Tabulator reference, Optional<AgeRange> ages) {
    public static final Comparing STANDARD = new Comparing(Tabulator.STANDARD, Tabulator.STANDARD, Optional.empty());

    /** With this many, a ratio is known to about a tenth. */
    private static final int ENOUGH_DEATHS = 400;

    private static final int FEWEST_GROUPED = 15;

    /** Actual against expected deaths in each group of ages and in all. */
    public record Experience(Label reference, ActualToExpected deaths, List<Deaths> groups) {}

    /** The two life tables side by side. */
    public Comparison tables(Input input, Input other, Consumer<Note> notes) {
        LifeTable table = own.table(input);
        LifeTable standard = referenceTable(other);
        table.remarks().forEach(notes);
        standard.remarks().forEach(note -> notes.accept(note.withTable(other.label())));
        Comparison whole = Comparison.of(table, standard);
        return ages.map(whole::withAges).orElse(whole);
    }

    /** The input's deaths, against those that the other's rates expect. */
    public Experience deaths(Input input, Input other, Consumer<Note> notes) {
        if (input.findCurve().isPresent()) {
            throw new BadInputException("actual deaths need deaths with exposures, and this is a curve.")
                    .withRemedy("Give the counts as the input, and the curve as the reference", "against");
        }
        LifeTable standard = referenceTable(other);
        ActualToExpected deaths = ages.isPresent()
                ? ActualToExpected.of(input.rates(), standard, ages.get())
                : ActualToExpected.of(input.rates(), standard);
        deaths.remarks().forEach(notes);
        int youngest = deaths.byAge().get(0).interval().start();
        boolean adults = other.findCurve()
                .filter(curve -> youngest >= curve.law().defaultAges().first())
                .isPresent();
        standard.remarks().stream()
                .filter(note -> standard.isClosed() && !(adults && note.kind().equals("no-childhood-term")))
                .forEach(note -> notes.accept(note.withTable(other.label())));
        return new Experience(standard.label(), deaths, grouped(deaths.byAge(), own.groups()));
    }

    /** The same, in groups of five years where single ages have too few deaths to show a pattern. */
    public Experience deathsToShow(Input input, Input other, Consumer<Note> notes) {
        Experience all = deaths(input, other, notes);
        Deaths total = all.deaths().total();
        // Amounts are as precise as this many lives; without a variance they may be any number.
        double lives = total.actual() * (total.expected() / total.variance());
        boolean few = !(lives >= ENOUGH_DEATHS * all.groups.size()) && all.groups.size() > FEWEST_GROUPED;
        return few ? new Experience(all.reference, all.deaths, grouped(all.deaths.byAge(), List.of(5))) : all;
    }

    private LifeTable referenceTable(Input other) {
        try {
            return reference.table(other);
        } catch (BadInputException e) {
            throw e.withPlace("the reference " + other.describe());
        }
    }

    /** Adds up the rows as a life table is abridged: by a width, with age 0 apart, or from these first ages. */
    private static List<Deaths> grouped(List<Deaths> rows, List<Integer> groups) {
        if (groups.isEmpty()) {
            return rows;
        }
        int width = groups.get(0);
        if (groups.size() == 1 && width < 1) {
            throw new BadInputException("a group cannot be " + width + " years wide.")
                    .withRemedy("Give 1 or more", "abridge", "5");
        }
        IntPredicate starts = groups.size() == 1 ? age -> age % width == 0 || age == 1 : groups::contains;
        List<Deaths> sums = new ArrayList<>();
        for (Deaths row : rows) {
            AgeInterval ages = row.interval();
            if (groups.size() > 1 && groups.stream().anyMatch(age -> age > ages.start() && age < ages.end())) {
                throw new BadInputException("the ages " + ages + " are one row, so no group can start inside them.")
                        .withRemedy("Start each group at the first age of a row", "abridge");
            }
            Deaths last = sums.isEmpty() ? null : sums.get(sums.size() - 1);
            if (last == null
                    || IntStream.rangeClosed(last.interval().end(), ages.start())
                            .anyMatch(starts)) {
                sums.add(row);
            } else {
                int first = last.interval().start();
                Deaths both = new Deaths(
                        ages.isOpen() ? AgeInterval.open(first) : new AgeInterval(first, ages.end() - first),
                        last.exposure() + row.exposure(),
                        last.actual() + row.actual(),
                        last.expected() + row.expected(),
                        last.variance() + row.variance());
                sums.set(sums.size() - 1, both);
            }
        }
        return sums;
    }
}
