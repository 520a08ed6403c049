package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.TableRows;
import org.lifecurve.table.internal.rows.TableRows.Ending;
import org.lifecurve.table.internal.rows.Wording;

/**
 * A select and ultimate table. A life selected at age x has the rates q[x]+t until the select period is over, and the
 * ultimate table's from then on. Its survivors are scaled to meet the ultimate table's there. Immutable.
 */
public final class SelectTable implements Labelled {
    private final Label label;
    private final Selection selection;
    private final @Nullable LifeTable ultimate;

    /** The select part of the table. */
    private interface Selection {
        /** q[x]+t for t from 0, with NaN where it is not known. */
        double[] probabilities(int age);

        /** The radix for a life that never meets the ultimate table. */
        default double radix(int age, int duration) {
            return Tabulation.STANDARD_RADIX;
        }

        default List<Note> remarks(int age) {
            return List.of();
        }
    }

    private SelectTable(Label label, Selection selection, @Nullable LifeTable ultimate) {
        this.label = label;
        this.selection = selection;
        this.ultimate = ultimate;
    }

    /** The table of these select rates or survivors, under the default rules. */
    public static SelectTable of(SelectRates rates) {
        return of(rates, TableRules.standard());
    }

    /** The table of these select rates or survivors. Deaths in the select period fall, on average, at mid-year. */
    public static SelectTable of(SelectRates rates, TableRules rules) {
        return new SelectTable(
                rates.label(),
                new Tabulated(rates, rules),
                rates.ultimate().map(later -> LifeTable.of(later, rules)).orElse(null));
    }

    /** The table with q[x]+t = f(x, t)·q(x + t), up to 1. Lives older than the factors take their oldest row. */
    public static SelectTable of(LifeTable ultimate, SelectionFactors factors) {
        return new SelectTable(ultimate.label(), new Factored(ultimate, factors), ultimate);
    }

    @Override
    public Label label() {
        return label;
    }

    /**
     * The table of lives whose select period is over.
     *
     * @throws BadInputException if the input had no ultimate rates
     */
    public LifeTable ultimate() {
        if (ultimate == null) {
            throw new BadInputException("there are select rates but no ultimate ones. Add an ultimate column such as"
                            + " qx+2, or ask about a select life, as in q[30].")
                    .withRemedy("Or choose an age at selection", "select");
        }
        return ultimate;
    }

    /**
     * The life table, by attained age, of lives selected at this age.
     *
     * @throws BadInputException if there are no rates for that age at selection
     */
    public LifeTable selectedAt(int age) {
        double[] q = selection.probabilities(age);
        List<RowRates> rows = new ArrayList<>();
        int next = age;
        double surviving = 1;
        for (; next - age < q.length && surviving > 0; next++) {
            if (!Double.isNaN(q[next - age])) {
                rows.add(RowRates.fromProbability(AgeInterval.single(next), q[next - age], 0.5, "select"));
                surviving *= 1 - q[next - age];
            } else if (!rows.isEmpty()) {
                break;
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException("there is no rate in the select period of a life selected at " + age
                    + ". Choose an age within the table.");
        }
        boolean complete = next - age == q.length;
        int first = rows.get(0).start();
        double meeting = complete && surviving > 0 ? ultimateSurvivors(next) / surviving : 0;
        double radix = meeting > 0 ? meeting : selection.radix(age, first - age);
        return new LifeTable(label, schedule(rows, complete).withNotes(selection.remarks(age)), radix, null);
    }

    @Override
    public String toString() {
        return label + ": select and ultimate table";
    }

    private double ultimateSurvivors(int age) {
        return ultimate != null && ultimate.reaches(age) ? Survival.of(ultimate).survivors(age) : 0;
    }

    private TableRows schedule(List<RowRates> select, boolean complete) {
        RowRates last = select.get(select.size() - 1);
        int end = last.interval().end();
        if (last.q() == 1) {
            return TableRows.closed(select, "q is 1 at age " + last.interval(), List.of());
        }
        if (!complete || ultimate == null || !ultimate.reaches(end)) {
            String lacking = "there is no " + (complete ? "ultimate" : "select") + " rate at age " + end
                    + ", so the select life has no life expectancy. Add the missing rates.";
            return new TableRows(select, Ending.STOPS_EARLY, Note.warning("stops-early", lacking), List.of());
        }
        List<RowRates> rows = new ArrayList<>(select);
        rows.addAll(Grouping.from(ultimate.schedule().rows(), end));
        return ultimate.schedule().withRows(rows);
    }

    private record Tabulated(SelectRates rates, TableRules rules) implements Selection {
        @Override
        public double[] probabilities(int age) {
            int own = age + rules.shift();
            checkAge(own, rates.ages());
            int period = period(own);
            double[] q = new double[period];
            for (int duration = 0; duration < period; duration++) {
                double value = rates.find(own, duration).orElse(Double.NaN);
                double given = rates.measure() == Measure.QX ? value : dying(own, duration, value, period);
                q[duration] = given == 1 ? 1 : Math.min(1, rules.scale() * given);
            }
            return q;
        }

        @Override
        public double radix(int age, int duration) {
            OptionalDouble own =
                    rates.measure() == Measure.LX ? rates.find(age + rules.shift(), duration) : OptionalDouble.empty();
            return rules.radix().orElse(own.orElse(Tabulation.STANDARD_RADIX));
        }

        @Override
        public List<Note> remarks(int age) {
            int period = period(age + rules.shift());
            String text = "the select rates for age " + age + " end after " + period + " of the table's "
                    + rates.period() + " years, so the ultimate rates take over there.";
            return period == rates.period() ? List.of() : List.of(Note.information("short-select-period", text));
        }

        private int period(int age) {
            int period = rates.period();
            while (rates.find(age, period - 1).isEmpty()) {
                period--;
            }
            return period;
        }

        private double dying(int age, int duration, double alive, int period) {
            double later = duration + 1 < period
                    ? rates.find(age, duration + 1).orElse(Double.NaN)
                    : rates.ultimate()
                            .map(rest -> rest.find(Measure.LX, age + period).orElse(Double.NaN))
                            .orElse(Double.NaN);
            if (later > alive) {
                throw new BadInputException("age at selection " + age + ": lx rises from " + Numerals.number(alive)
                        + " to the ultimate " + Numerals.number(later) + ", but survivors can only fall. Correct the"
                        + " value.");
            }
            return (alive - later) / alive;
        }
    }

    private record Factored(LifeTable ultimate, SelectionFactors factors) implements Selection {
        @Override
        public double[] probabilities(int age) {
            int row = Math.min(age, oldest());
            checkAge(row, factors.ages());
            double[] q = new double[factors.period()];
            for (int duration = 0; duration < q.length; duration++) {
                double later = ultimateRate(age + duration);
                q[duration] = later == 1
                        ? 1
                        : Math.min(1, later * factors.find(row, duration).orElse(Double.NaN));
            }
            return q;
        }

        @Override
        public double radix(int age, int duration) {
            return Survival.of(ultimate).survivors(age + duration);
        }

        @Override
        public List<Note> remarks(int age) {
            String text = "lives selected at " + age + " take the factors for " + oldest() + ", the oldest given.";
            return age > oldest() ? List.of(Note.information("oldest-factors-used", text)) : List.of();
        }

        private int oldest() {
            return factors.ages().get(factors.ages().size() - 1);
        }

        private double ultimateRate(int age) {
            boolean known = age < AgeInterval.MAX_AGE
                    && ultimate.reaches(age)
                    && age < ultimate.schedule().endAge();
            return known ? Survival.of(ultimate).probabilityOfDying(age, 1) : Double.NaN;
        }
    }

    private static void checkAge(int age, List<Integer> ages) {
        if (!ages.contains(age)) {
            throw new BadInputException("there are no select values for a life selected at " + age + ". Choose from "
                    + Wording.ages(ages.stream().map(AgeInterval::single).toList()) + ".");
        }
    }
}
