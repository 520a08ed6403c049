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
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.closing.Expansion;
import org.lifecurve.table.internal.rows.ExactForce;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.TableRows;
import org.lifecurve.table.internal.rows.TableRows.Ending;
import org.lifecurve.table.internal.rows.Wording;
import org.lifecurve.table.internal.rows.YearsLived;

/**
 * A life table, complete or abridged, from observed, fitted or projected rates. Immutable.
 *
 * <p>It goes as far as its rates allow. If it cannot be closed it still answers questions about the ages it has, and
 * any other question throws a {@link BadInputException} that says what is lacking.
 */
public final class LifeTable implements Labelled, Remarked {
    private final Label label;
    private final TableRows schedule;
    private final @Nullable ExactForce exact;
    private final List<LifeTableRow> rows;

    LifeTable(Label label, TableRows schedule, double radix, @Nullable ExactForce exact) {
        this(label, schedule, exact, tabulate(schedule, radix));
    }

    private LifeTable(Label label, TableRows schedule, @Nullable ExactForce exact, List<LifeTableRow> rows) {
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

    /** The table with the hazard in each row multiplied by its own factor, and its ax kept, as on one path of a projection. */
    public LifeTable withHazardsTimes(double[] factors) {
        List<RowRates> changed = new ArrayList<>(factors.length);
        for (RowRates row : schedule.rows()) {
            changed.add(row.withHazardTimes(factors[changed.size()]));
        }
        return new LifeTable(label, schedule.withRows(changed), rows.get(0).lx(), null);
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

    /** What is wrong with the data, if a missing or unusable rate kept the table from being closed. It is also the last of the {@link #remarks()}. */
    public Optional<Note> findFaultNote() {
        return schedule.ending() == Ending.FAULTY ? Optional.of(schedule.closing()) : Optional.empty();
    }

    /** Why the table has no expectation of life; empty if it {@link #isClosed()}. */
    public Optional<Note> findStopNote() {
        return isClosed() ? Optional.empty() : Optional.of(schedule.closing());
    }

    /** The complete expectation of life at an exact age. */
    public double expectation(double age) {
        return expectation(age, Double.POSITIVE_INFINITY);
    }

    /** The temporary expectation: the mean years lived from an exact age within the given number of years. */
    public double expectation(double age, double years) {
        if (age > AgeInterval.MAX_AGE) {
            throw new BadInputException("age " + Numerals.number(age) + " is past the limit: ages run from 0 to "
                    + AgeInterval.MAX_AGE + ". Ask about a younger age.");
        }
        return Survival.of(this).expectation(age, years);
    }

    /** The rules that were used for ax and for closing, in words. */
    public String rules() {
        return schedule.describeRules();
    }

    /** Everything that was assumed or left out, and why the table is not closed if it is not. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>(schedule.notes());
        findStopNote().ifPresent(notes::add);
        return List.copyOf(notes);
    }

    /** The table's q, m and ax, with any deaths and exposures, as an input that gives the same table again. */
    public Rates rates() {
        return RowRates.toRates(label, "", schedule.rows());
    }

    /** The table in groups of this many years, with age 0 apart: 0, 1-4, 5-9 and so on for a width of 5. */
    public LifeTable abridged(int width) {
        if (width < 1) {
            throw new BadInputException("a group cannot be " + width + " years wide.")
                    .withRemedy("Give 1 or more", "abridge", "5");
        }
        AgeInterval last = rows.get(rows.size() - 1).interval();
        IntPredicate starts = age -> age == firstAge()
                || age % width == 0
                || (age == 1 && find(1).isPresent())
                || (age == last.start() && last.isOpen());
        return abridged(IntStream.rangeClosed(firstAge(), last.start())
                .filter(starts)
                .boxed()
                .toList());
    }

    /** The table in groups that start at its first age and at these ages. It keeps l, T and e at each of them. */
    public LifeTable abridged(List<Integer> firstAges) {
        for (int age : firstAges) {
            if (find(age).isEmpty()) {
                throw new BadInputException("no row starts at age " + age + ", so no group can. Abridge at the first"
                        + " ages of rows, or expand the table to single ages first.");
            }
        }
        return grouped(firstAges::contains);
    }

    /**
     * The table by single ages, along a smooth curve that keeps each group's q and the open group's ex. The open group
     * is spread over the ages to 130, as an extension. Deaths and exposures, which belong to the groups, are dropped.
     */
    public LifeTable expanded() {
        return exact != null
                ? this
                : new LifeTable(
                        label, Expansion.of(schedule, label.sex()), rows.get(0).lx(), null);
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
    LifeTable withClosing(Note account) {
        return new LifeTable(label, schedule.withClosing(account), exact, rows);
    }

    /** A copy without the extension from this age on. */
    LifeTable stoppedAt(int age, Note why) {
        List<RowRates> younger =
                schedule.rows().stream().filter(row -> row.start() < age).toList();
        List<Note> notes = new ArrayList<>(schedule.notes());
        notes.removeIf(note -> note.kind().equals("extended"));
        TableRows kept = new TableRows(younger, Ending.STOPS_EARLY, why, notes);
        return new LifeTable(label, kept, rows.get(0).lx(), exact);
    }

    LifeTable withNotes(List<Note> earlier) {
        return new LifeTable(label, schedule.withNotes(earlier), exact, rows);
    }

    /** Whether the table knows of survivors at this exact age. */
    public boolean reaches(double age) {
        return age >= firstAge() && (age < schedule.endAge() || (age == schedule.endAge() && !isClosed()));
    }

    TableRows schedule() {
        return schedule;
    }

    @Nullable
    ExactForce exact() {
        return exact;
    }

    private static List<LifeTableRow> tabulate(TableRows schedule, double radix) {
        List<RowRates> rates = schedule.rows();
        double[] expectations = YearsLived.fromEachRow(
                rates.stream().mapToDouble(RowRates::q).toArray(),
                rates.stream().mapToDouble(RowRates::yearsLived).toArray(),
                schedule.ending() == Ending.CLOSED ? 0 : Double.NaN);
        double[] alive = new double[rates.size() + 1];
        alive[0] = radix;
        for (int i = 0; i < rates.size(); i++) {
            alive[i + 1] = alive[i] - alive[i] * rates.get(i).q();
        }
        double[] variances = YearsLived.variances(rates, alive, expectations);
        List<LifeTableRow> rows = new ArrayList<>(rates.size());
        for (int i = 0; i < rates.size(); i++) {
            rows.add(new LifeTableRow(rates.get(i), alive[i], expectations[i], variances[i]));
        }
        return rows;
    }
}
