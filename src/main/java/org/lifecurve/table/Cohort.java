package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.internal.checks.DamagedYears;
import org.lifecurve.table.internal.cohort.Calendar;
import org.lifecurve.table.internal.cohort.Diagonal;
import org.lifecurve.table.internal.rows.TableRows.Ending;

/**
 * The people born in one year, followed along the Lexis diagonal of a history of period tables: those born in year b
 * meet the rates of year b + x at age x. The tables may be annual or further apart, observed or projected, and need
 * not share their age groups. Immutable.
 */
public final class Cohort implements Labelled {
    /** Where the rates come from in a year that has no table of its own. */
    public enum Between {
        /** The nearest table, or the later of two, so that a decade's table serves exactly that decade. */
        NEAREST,
        /** A straight line through the logarithm of the force of mortality in the tables on either side. */
        INTERPOLATED;

        /** The name in options, such as {@code nearest}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int RETIREMENT = 65;
    private static final double MOST_YEARS_EXTENDED = 0.25;

    private final History<Rates> periods;
    private final int born;
    private final Between between;
    private final DamagedYears damaged;

    private Cohort(DamagedYears damaged, int born, Between between) {
        this.damaged = damaged;
        this.periods = damaged.sound();
        this.born = born;
        this.between = between;
    }

    /**
     * The cohort born in this year. For curves, pass {@code history.map(Curve::rates)}.
     *
     * @throws BadInputException if the history is of cohorts already, or has only one year
     */
    public static Cohort of(History<Rates> periods, int yearOfBirth) {
        if (periods.label().basis() == Basis.COHORT) {
            throw new BadInputException("these are cohort tables already. Choose one by its year of birth.");
        }
        if (periods.members().size() < 2) {
            throw new BadInputException("a cohort is followed through the period tables of many years, but there is"
                            + " only " + periods.firstYear() + ". Give more years.")
                    .withRemedy("Or project this one", "project")
                    .withRemedy("For that, give a yearly fall in mortality", "decline");
        }
        return new Cohort(DamagedYears.of(periods), yearOfBirth, Between.NEAREST);
    }

    /** A copy that fills the years between tables in another way. */
    public Cohort with(Between chosen) {
        return new Cohort(damaged, born, chosen);
    }

    /** The population, with the year of birth. */
    @Override
    public Label label() {
        return new Label(
                periods.label().table(), OptionalInt.of(born), periods.label().sex(), Basis.COHORT);
    }

    /**
     * The rates along the diagonal, at the ages that the history's years cover.
     *
     * @throws BadInputException if they cover none
     */
    public Rates rates() {
        return diagonal(TableRules.standard()).toRates(label());
    }

    /** The cohort's life table under the default rules. */
    public LifeTable table() {
        return table(TableRules.standard());
    }

    /** The cohort's life table. If the history ends while many are alive, it has no life expectancy unless the rules choose a closing. */
    public LifeTable table(TableRules rules) {
        Diagonal diagonal = diagonal(rules);
        Rates rates = diagonal.toRates(label());
        LifeTable table = LifeTable.of(rates, rules);
        List<Note> notes = new ArrayList<>(damaged.remarks());
        notes.addAll(diagonal.notes());
        if (diagonal.outlivesTheHistory()) {
            String outlives = "the last table is for " + periods.lastYear() + ", when the cohort is "
                    + (periods.lastYear() - born);
            String advice = "Project the rates, or add projected years up to " + (born + Diagonal.USUAL_LAST_AGE);
            int end = rates.lastInterval().end();
            if (table.schedule().ending() == Ending.STOPS_EARLY) {
                Note why = Note.warning("stops-early", outlives + ", so it has no life expectancy.");
                table = table.withClosing(why.withRemedy(advice, "project"));
            } else if (rules.closing().equals(Closing.STANDARD) && restsOnExtension(table, end)) {
                Note why = Note.warning(
                                "stops-early", outlives + " and many are still alive, so it has no life expectancy.")
                        .withRemedy(advice, "project")
                        .withRemedy("Or extend the table by age alone", "close", "kannisto");
                table = table.stoppedAt(end, why);
            } else if (end < Diagonal.USUAL_LAST_AGE) {
                notes.add(Note.warning("cohort-outlives-history", outlives + ".")
                        .withRemedy("Project the rates, or add projected years, to follow it further", "project"));
            }
        }
        findPeriodOfBirth()
                .map(period -> period.label().year().orElseThrow())
                .filter(year -> year != born)
                .ifPresent(year -> notes.add(Note.information(
                        "nearest-period", "the period table for the year of birth is that of " + year + ".")));
        return table.withNotes(notes);
    }

    /** The period table that covers the year of birth. */
    public Optional<Rates> findPeriodOfBirth() {
        return findPeriodAt(0);
    }

    /** The period table that covers the year in which the cohort reaches this age. */
    public Optional<Rates> findPeriodAt(int age) {
        Calendar calendar = new Calendar(periods.years());
        return calendar.covers(born + age) ? periods.find(calendar.nearest(born + age)) : Optional.empty();
    }

    @Override
    public String toString() {
        return label().toString();
    }

    private Diagonal diagonal(TableRules rules) {
        return new Diagonal(periods, born, between, rules);
    }

    private static boolean restsOnExtension(LifeTable table, int end) {
        int age = Math.max(RETIREMENT, table.firstAge());
        return table.isClosed()
                && table.reaches(age)
                && table.expectation(age) - table.expectation(age, Math.max(0, end - age)) > MOST_YEARS_EXTENDED;
    }
}
