package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.checks.CrudeRates;

/** A file's own expectations of life: a check on its other columns, or a table in themselves. */
final class Expectations {
    // Rules for ax and for closing move ex by a tenth or two, and a curtate one is half a year short.
    private static final double TOO_LOW = 0.5;
    private static final double TOO_HIGH = 0.75;
    // Of the radix: far more than rounding or a rule for ax moves the survivors.
    private static final double SURVIVORS_APART = 0.04;
    // A standard table beside an experience may be out by half or so, but a wrong unit or width by far more.
    private static final double RATES_APART = 3;
    private static final int FEWEST_DEATHS = 50;
    private static final int SPARSE_FROM = 90;
    private static final int RISING_FROM = 35;
    private static final int WIDEST_GROUP = 5;
    // Half the last place of two values printed to one decimal.
    private static final double ROUNDING = 0.1001;

    private Expectations() {}

    /** A warning if the rates do not give the printed ex at their first age, which may be NaN, or the printed lx. */
    static Optional<Note> findDisagreement(Rates rates, double printed) {
        double[] m = CrudeRates.of(rates);
        for (Measure other : List.of(Measure.MX, Measure.DEATHS)) {
            double times = other != rates.measure() && (other == Measure.MX ? rates.has(other) : rates.hasCounts())
                    ? ratio(rates, m, other)
                    : 1;
            if (times > RATES_APART || times < 1 / RATES_APART) {
                return Optional.of(disagreement("its " + (other == Measure.MX ? "mx is " : "deaths are ")
                        + Numerals.significant(times, 2) + " times what its " + rates.measure() + " gives"));
            }
        }
        double[] survivors = rates.values(Measure.LX);
        double alive = 1;
        double years = 0;
        double lastRate = 0;
        int lastAge = 0;
        int apart = -1;
        for (int row = 0; row < m.length && !Double.isNaN(m[row]); row++) {
            AgeInterval ages = rates.intervals().get(row);
            boolean differs = Math.abs(survivors[row] - alive * survivors[0]) > SURVIVORS_APART * survivors[0];
            apart = apart < 0 && differs ? ages.start() : apart;
            int n = ages.width();
            double lived = ages.isOpen() || n * m[row] > 2 ? 1 / m[row] : n / (1 + n * m[row] / 2);
            years += alive * lived;
            alive *= ages.isOpen() ? 0 : Math.max(0, 1 - lived * m[row]);
            lastRate = m[row];
            lastAge = ages.start();
        }
        // Past youth, those who outlive the rows can do no better than to keep the last rate.
        double most = years + (alive > 0 ? alive / (lastAge < RISING_FROM ? 0 : lastRate) : 0);
        String problem = years - printed > TOO_HIGH || printed - most > TOO_LOW
                ? "e" + rates.firstAge() + " comes to "
                        + (most - years < 0.1 ? "about " : years > printed ? "at least " : "at most ")
                        + Numerals.significant(years > printed ? years : most, 3) + " by its " + rates.measure()
                        + ", but is printed as " + Numerals.significant(printed, 4)
                : apart >= 0 ? "its " + rates.measure() + " does not give its printed lx at age " + apart : "";
        return problem.isEmpty() ? Optional.empty() : Optional.of(disagreement(problem));
    }

    /** The other column's deaths over those of the rates m, before the oldest ages; 1 if they are too few to tell. */
    private static double ratio(Rates rates, double[] m, Measure other) {
        double[] own = rates.values(other);
        double[] exposure = other == Measure.DEATHS ? rates.values(Measure.EXPOSURE) : null;
        double given = 0;
        double implied = 0;
        for (int row = 0; row < m.length && rates.intervals().get(row).start() < SPARSE_FROM; row++) {
            double expected = exposure == null ? m[row] : m[row] * exposure[row];
            if (Double.isFinite(own[row] + expected)
                    && !rates.intervals().get(row).isOpen()
                    && m[row] < 1) {
                given += own[row];
                implied += expected;
            }
        }
        return Math.max(given, implied) > (exposure == null ? 0 : FEWEST_DEATHS) ? given / implied : 1;
    }

    private static Note disagreement(String problem) {
        return Refusal.COLUMNS_DISAGREE
                .warning(problem + ", so a column may be misread.")
                .withRemedy("Check the unit", "per")
                .withRemedy("Or name the columns, with - for one to skip", "columns");
    }

    /** The table that has these expectations, with deaths in the middle of each row: q = (e' + n - e)/(e' + n/2). */
    static Rates toRates(Label label, String source, Map<AgeLabel, Double> printed, Notes notes) {
        AgeLabel[] labels = printed.keySet().toArray(AgeLabel[]::new);
        Arrays.sort(labels, Comparator.comparingInt(AgeLabel::start));
        List<AgeInterval> ages = AgeGroups.intervals(labels, notes);
        int last = labels.length - 1;
        IntPredicate tooWide = row -> labels[row + 1].start() - labels[row].start() > WIDEST_GROUP;
        if (last < 2 || IntStream.range(0, last).anyMatch(tooWide)) {
            throw new BadInputException(
                    "it has only ex, and at too few ages to make a table. Give ex at every age or every fifth, or add qx, mx or lx.");
        }
        if (label.basis() == Basis.COHORT && label.year().isPresent()) {
            throw new BadInputException(
                    "it has only cohort ex, and in one year each age may be of another cohort. Give qx, mx or lx.");
        }
        double[] e = Arrays.stream(labels).mapToDouble(printed::get).toArray();
        double[] q = new double[e.length];
        double[] a = new double[e.length];
        for (int row = 0; row < last; row++) {
            int n = labels[row + 1].start() - labels[row].start();
            double lost = e[row + 1] + n - e[row];
            if (lost < -ROUNDING || e[row] < n / 2.0) {
                throw new BadInputException("age " + labels[row] + ": no mortality takes a complete ex from "
                        + Numerals.number(e[row]) + " to " + Numerals.number(e[row + 1])
                        + ". Correct it, or add half a year to each if they are curtate.");
            }
            a[row] = n / 2.0;
            q[row] = Math.max(0, lost) / (e[row + 1] + a[row]);
        }
        q[last] = 1;
        a[last] = e[last];
        if (e[last] > ages.get(last).width() / 2.0) {
            ages.set(last, AgeInterval.open(labels[last].start()));
        }
        notes.inform(
                "rates-from-expectations",
                "it has only ex, so q is worked back from it, with deaths in the middle of each row. Rounding in ex makes a small q rough.");
        Rates.Builder rates = Rates.builder(label, ages).source(source);
        return rates.column(Measure.QX, q).column(Measure.AX, a).build();
    }
}
