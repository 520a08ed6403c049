package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.Wording;

/**
 * One life table against a reference. Where their rows differ, both are taken in the finest groups that they share.
 * Immutable.
 */
public final class Comparison implements Labelled, Remarked {
    private final LifeTable table;
    private final LifeTable reference;
    private final AgeRange ages;

    /**
     * One age group's share of a gap in life expectancy, in years, by Arriaga's method (1984).
     *
     * @param interval the ages
     * @param direct the years gained within the group
     * @param indirect the years gained at older ages by the group's extra survivors, with the interaction
     */
    public record Contribution(AgeInterval interval, double direct, double indirect) {
        /** The group's whole share. */
        public double total() {
            return direct + indirect;
        }
    }

    private record Pair(RowRates own, RowRates other) {}

    private Comparison(LifeTable table, LifeTable reference, AgeRange ages) {
        this.table = table;
        this.reference = reference;
        this.ages = ages;
    }

    /** Compares a table with a reference, taking S² over ages 0 to 85. */
    public static Comparison of(LifeTable table, LifeTable reference) {
        return new Comparison(table, reference, new AgeRange(0, 85));
    }

    /** A copy that takes S² over other ages. */
    public Comparison withAges(AgeRange newAges) {
        return new Comparison(table, reference, newAges);
    }

    @Override
    public Label label() {
        return table.label();
    }

    /** The table that is judged. */
    public LifeTable table() {
        return table;
    }

    /** The table that it is judged against. */
    public LifeTable reference() {
        return reference;
    }

    /** The groups that S² covers: closed, within the ages, data in both tables, and with a reference q above 0. */
    public List<AgeInterval> intervals() {
        return pairs().stream()
                .filter(pair -> pair.other().q() > 0)
                .map(pair -> pair.own().interval())
                .toList();
    }

    /**
     * S² = Σ (q/q′ − 1)² over {@link #intervals()}, where q′ is the reference's.
     *
     * @throws BadInputException if there are no such groups
     */
    public double s2() {
        if (intervals().isEmpty()) {
            throw new BadInputException("the two tables share no closed row with deaths within ages " + ages + ".")
                    .withRemedy("Choose other ages, or another reference", "ages");
        }
        return pairs().stream()
                .filter(pair -> pair.other().q() > 0)
                .mapToDouble(pair -> Math.pow(pair.own().q() / pair.other().q() - 1, 2))
                .sum();
    }

    /** The table's expectation of life at an age, less the reference's. */
    public double gap(double age) {
        return table.expectation(age) - reference.expectation(age);
    }

    /** The youngest age at which both tables start a row. */
    public int firstSharedAge() {
        return sharedAges().stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException("the two tables share no age. Choose another reference."));
    }

    /** Splits the {@link #gap} at an age among the groups from that age on. The shares sum to the gap. */
    public List<Contribution> contributions(int fromAge) {
        List<Integer> starts =
                sharedAges().stream().filter(age -> age >= fromAge).toList();
        if (!starts.contains(fromAge)) {
            throw new BadInputException("the two tables do not both start a row at age " + fromAge
                    + ". Choose an age at which they do, such as " + firstSharedAge() + ".");
        }
        Survival own = Survival.of(table);
        Survival other = Survival.of(reference);
        List<Contribution> shares = new ArrayList<>();
        double alive = 1;
        for (int i = 0; i + 1 < starts.size(); i++) {
            int age = starts.get(i);
            int width = starts.get(i + 1) - age;
            double direct = own.expectation(age, width) - other.expectation(age, width);
            double surviving = other.probabilityOfSurviving(age, width);
            double indirect = (own.probabilityOfSurviving(age, width) - surviving) * own.expectation(age + width);
            shares.add(new Contribution(new AgeInterval(age, width), alive * direct, alive * indirect));
            alive *= surviving;
        }
        int last = starts.get(starts.size() - 1);
        shares.add(new Contribution(AgeInterval.open(last), alive * gap(last), 0));
        return List.copyOf(shares);
    }

    /** The ages that S² had to leave out. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>();
        List<AgeInterval> used = intervals();
        if (used.isEmpty()) {
            notes.add(Note.warning(
                    "no-shared-rows",
                    "there is no S2, as the tables share no closed row with deaths within ages " + ages + "."));
        } else if (used.get(0).start() > ages.first()
                || used.get(used.size() - 1).end() <= ages.last()) {
            notes.add(Note.information(
                    "fewer-ages-compared",
                    "S2 covers only " + Wording.ages(used) + ", the closed rows that both tables have within " + ages
                            + "."));
        }
        List<AgeInterval> empty = pairs().stream()
                .filter(pair -> pair.other().q() == 0)
                .map(pair -> pair.own().interval())
                .toList();
        if (!empty.isEmpty()) {
            notes.add(Note.warning(
                    "zero-rates-left-out", "S2 leaves out " + Wording.ages(empty) + ", where the reference's q is 0."));
        }
        return List.copyOf(notes);
    }

    private List<Integer> sharedAges() {
        return table.intervals().stream()
                .map(AgeInterval::start)
                .filter(age -> reference.find(age).isPresent())
                .toList();
    }

    private List<Pair> pairs() {
        List<RowRates> own = observed(table);
        List<RowRates> other = observed(reference);
        List<Integer> shared = new ArrayList<>(boundaries(own));
        shared.retainAll(boundaries(other));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i + 1 < shared.size(); i++) {
            AgeInterval group = new AgeInterval(shared.get(i), shared.get(i + 1) - shared.get(i));
            pairs.add(new Pair(Grouping.over(own, group), Grouping.over(other, group)));
        }
        return pairs;
    }

    private List<RowRates> observed(LifeTable source) {
        return source.schedule().rows().stream()
                .filter(row -> !row.isExtension() && ages.contains(row.interval()))
                .toList();
    }

    private static List<Integer> boundaries(List<RowRates> rows) {
        List<Integer> ends = new ArrayList<>();
        for (RowRates row : rows) {
            if (ends.isEmpty()) {
                ends.add(row.start());
            }
            ends.add(row.interval().end());
        }
        return ends;
    }
}
