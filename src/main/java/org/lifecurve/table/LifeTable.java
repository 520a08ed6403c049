package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Schedule.Ending;

/**
 * A life table, complete or abridged, from observed, fitted or projected rates. Immutable.
 *
 * <p>It goes as far as its rates allow. If it cannot be closed it still answers questions about the ages it has, and
 * any other question throws a {@link BadInputException} that says what is lacking.
 */
public final class LifeTable implements Labelled {
    private final Label label;
    private final Schedule schedule;
    private final @Nullable ExactForce exact;
    private final List<LifeTableRow> rows;

    LifeTable(Label label, Schedule schedule, double radix, @Nullable ExactForce exact) {
        this(label, schedule, exact, tabulate(schedule, radix));
    }

    private LifeTable(Label label, Schedule schedule, @Nullable ExactForce exact, List<LifeTableRow> rows) {
        this.label = label;
        this.schedule = schedule;
        this.exact = exact;
        this.rows = List.copyOf(rows);
    }

    /** The table of these rates under the default rules. */
    public static LifeTable of(Rates rates) {
        return of(rates, TableRules.standard());
    }

    /** The table of these rates. */
    public static LifeTable of(Rates rates, TableRules rules) {
        return Tabulation.of(rates, rules, AxRule.GIVEN.toString());
    }

    /** The table of a curve under the default rules. */
    public static LifeTable of(Curve curve) {
        return of(curve, TableRules.standard());
    }

    /** The table of a curve, by single ages to 130. A law stated as a force of mortality is integrated exactly. */
    public static LifeTable of(Curve curve, TableRules rules) {
        return Tabulation.of(curve, rules);
    }

    @Override
    public Label label() {
        return label;
    }

    /** A copy under another label. */
    public LifeTable withLabel(Label newLabel) {
        return new LifeTable(newLabel, schedule, exact, rows);
    }

    /** The rows, youngest first, with any extension. */
    public List<LifeTableRow> rows() {
        return rows;
    }

    /** The ages of the rows. */
    public List<AgeInterval> intervals() {
        return rows.stream().map(LifeTableRow::interval).toList();
    }

    /** The first age of the first row. */
    public int firstAge() {
        return rows.get(0).interval().start();
    }

    /** The row that starts at this age. */
    public Optional<LifeTableRow> find(int age) {
        return rows.stream().filter(row -> row.interval().start() == age).findFirst();
    }

    /** Whether the table follows every life to its end, and so has life expectancies. */
    public boolean isClosed() {
        return schedule.ending() == Ending.CLOSED;
    }

    /** What is wrong with the data, if a missing or unusable rate kept the table from being closed. */
    public Optional<String> findFault() {
        return schedule.ending() == Ending.FAULTY ? Optional.of(schedule.closing()) : Optional.empty();
    }

    /** The complete expectation of life at an exact age. */
    public double expectation(double age) {
        return expectation(age, Double.POSITIVE_INFINITY);
    }

    /** The temporary expectation: the mean years lived from an exact age within the given number of years. */
    public double expectation(double age, double years) {
        if (age > AgeInterval.MAX_AGE) {
            throw new BadInputException("age " + Wording.number(age) + " is past the limit: ages run from 0 to "
                    + AgeInterval.MAX_AGE + ". Ask about a younger age.");
        }
        return Survival.of(this).expectation(age, years);
    }

    /** The rules that were used for ax and for closing, in words. */
    public String rules() {
        return schedule.describeRules();
    }

    /** Everything that was assumed or left out, and why the table is not closed if it is not. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(schedule.notes());
        if (!isClosed()) {
            notes.add(schedule.closing());
        }
        return List.copyOf(notes);
    }

    /** The table's q, m and ax, with any deaths and exposures, as an input that gives the same table again. */
    public Rates rates() {
        return RowRates.toRates(label, "", schedule.rows());
    }

    /** The table in groups of this many years, with age 0 apart: 0, 1-4, 5-9 and so on for a width of 5. */
    public LifeTable abridged(int width) {
        if (width < 1) {
            throw new BadInputException(
                    "a group cannot be " + width + " years wide. Give 1 or more, as in --abridge 5.");
        }
        int last = rows.get(rows.size() - 1).interval().start();
        boolean lastIsOpen = rows.get(rows.size() - 1).interval().isOpen();
        return abridged(IntStream.rangeClosed(firstAge(), last)
                .filter(age -> age == firstAge()
                        || age % width == 0
                        || (age == 1 && find(1).isPresent())
                        || (age == last && lastIsOpen))
                .boxed()
                .toList());
    }

    /** The table in groups that start at its first age and at these ages. It keeps l, T and e at each of them. */
    public LifeTable abridged(List<Integer> firstAges) {
        for (int age : firstAges) {
            if (find(age).isEmpty()) {
                throw new BadInputException("no row starts at age " + age + ", so no group can. Abridge at the first"
                        + " ages of rows, or fit a law to split the table into single ages.");
            }
        }
        return grouped(firstAges::contains);
    }

    @Override
    public String toString() {
        return label + ": life table for " + Wording.ages(intervals());
    }

    LifeTable grouped(IntPredicate startsGroup) {
        List<RowRates> groups = Grouping.at(schedule.rows(), startsGroup);
        List<LifeTableRow> wider = new ArrayList<>();
        for (RowRates group : groups) {
            LifeTableRow first = find(group.start()).orElseThrow();
            wider.add(new LifeTableRow(group, first.lx(), first.ex(), Math.pow(first.exStandardError(), 2)));
        }
        return new LifeTable(label, schedule.withRows(groups), exact, wider);
    }

    /** A copy that gives another account of how it ends. */
    LifeTable withClosing(String words) {
        return new LifeTable(label, schedule.withClosing(words), exact, rows);
    }

    LifeTable withNotes(List<String> earlier) {
        return new LifeTable(label, schedule.withNotes(earlier), exact, rows);
    }

    /** Whether the table knows of survivors at this exact age. */
    public boolean reaches(double age) {
        return age >= firstAge() && (age < schedule.endAge() || (age == schedule.endAge() && !isClosed()));
    }

    Schedule schedule() {
        return schedule;
    }

    @Nullable
    ExactForce exact() {
        return exact;
    }

    private static List<LifeTableRow> tabulate(Schedule schedule, double radix) {
        List<RowRates> rates = schedule.rows();
        // Working backward from e, not from T/l, keeps e exact where l is too small for a double.
        double[] expectations = new double[rates.size()];
        double later = schedule.ending() == Ending.CLOSED ? 0 : Double.NaN;
        for (int i = rates.size() - 1; i >= 0; i--) {
            later = rates.get(i).yearsLived() + (1 - rates.get(i).q()) * later;
            expectations[i] = later;
        }
        double[] variances = Chiang.variances(rates, expectations);
        List<LifeTableRow> rows = new ArrayList<>(rates.size());
        double alive = radix;
        for (int i = 0; i < rates.size(); i++) {
            rows.add(new LifeTableRow(rates.get(i), alive, expectations[i], variances[i]));
            alive -= alive * rates.get(i).q();
        }
        return rows;
    }
}
