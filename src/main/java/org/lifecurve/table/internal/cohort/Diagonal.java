package org.lifecurve.table.internal.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.Cohort.Between;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.rows.Conversion;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.Observations;
import org.lifecurve.table.internal.rows.RowRates;

/** One cohort's walk through a history: the row that it meets at each age. */
public final class Diagonal {
    public static final int USUAL_LAST_AGE = 110;

    private static final int GREAT_AGE = 100;

    private final History<Rates> periods;
    private final Calendar calendar;
    private final int born;
    private final Between between;
    private final TableRules rules;
    private final Map<Integer, List<RowRates>> converted = new HashMap<>();
    private final List<RowRates> rows = new ArrayList<>();
    private boolean allCentral = true;
    private int widestStep;

    public Diagonal(History<Rates> periods, int born, Between between, TableRules rules) {
        this.periods = periods;
        this.calendar = new Calendar(periods.years());
        this.born = born;
        this.between = between;
        this.rules = rules;
        long age = Math.max(0, (long) calendar.first() - born);
        while (age <= AgeInterval.MAX_AGE && calendar.covers(born + (int) age)) {
            RowRates row = rowFrom((int) age);
            if (!row.isKnown() && age >= GREAT_AGE) {
                // The tables end here. Later ones that go further, as a projection's do, cannot be reached.
                break;
            } else if (!row.isKnown() && age < periods.last().firstAge()) {
                // The later tables are of adults alone, as a law fitted to them gives, so the cohort starts there.
                rows.clear();
            } else if (row.isKnown() || !rows.isEmpty()) {
                rows.add(row);
            }
            age = row.interval().end();
        }
        while (!rows.isEmpty() && !lastRow().isKnown()) {
            rows.remove(rows.size() - 1);
        }
        if (rows.isEmpty()) {
            BadInputException problem = new BadInputException("the tables cover " + calendar.first() + " to "
                            + calendar.last() + ", and have no rate for anyone born in " + born + ".")
                    .withRemedy("Choose another year of birth", "cohort");
            throw born > calendar.last() ? problem.withRemedy("Or project the rates", "project") : problem;
        }
    }

    public boolean outlivesTheHistory() {
        return lastRow().q() < 1 && !calendar.covers(born + lastRow().interval().end());
    }

    /** Only an ax that a period table gave is kept, so that the cohort's own rates decide the rest. */
    public Rates toRates(Label label) {
        List<RowRates> kept = new ArrayList<>(rows);
        kept.replaceAll(row -> row.rule().equals(AxRule.GIVEN.toString()) ? row : row.withoutAx());
        Rates rates = RowRates.toRates(label, "", kept);
        return allCentral ? rates.withMeasure(Measure.MX) : rates;
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!calendar.covers(born)) {
            notes.add(Note.information(
                    "starts-later",
                    "the history starts in " + calendar.first() + ", so the cohort's table starts at age "
                            + rows.get(0).start() + "."));
        }
        if (widestStep > 1) {
            String apart = "the tables are up to " + widestStep + " years apart, and the years between them ";
            notes.add(
                    between == Between.NEAREST
                            ? Note.information("years-between-tables", apart + "take the nearest one.")
                                    .withRemedy("Join them smoothly", "between", "interpolated")
                            : Note.information("years-between-tables", apart + "are interpolated."));
        }
        AgeInterval last = lastRow().interval();
        if (last.isOpen() && last.start() < USUAL_LAST_AGE) {
            notes.add(Note.information(
                    "cohort-open-group",
                    "the open group " + last + " keeps the rate of the year in which the cohort enters it."));
        }
        return notes;
    }

    private RowRates lastRow() {
        return rows.get(rows.size() - 1);
    }

    /** The rest of the row that holds this age, with each of its years of age read in its own calendar year. */
    private RowRates rowFrom(int age) {
        RowRates met = find(calendar.nearest(born + age), age).orElse(RowRates.unknown(AgeInterval.single(age)));
        if (met.interval().isOpen()) {
            // An open group's rate is too low for those who are already far into it.
            return met.start() == age ? over(met.interval(), born + age) : RowRates.unknown(AgeInterval.single(age));
        }
        AgeInterval ages = new AgeInterval(age, met.interval().end() - age);
        List<RowRates> byYear = new ArrayList<>();
        for (int year = born + age; year < born + ages.end() && calendar.covers(year); year++) {
            byYear.add(over(ages, year));
        }
        RowRates mean = byYear.get(0);
        for (int i = 1; i < byYear.size(); i++) {
            mean = blend(mean, byYear.get(i), 1.0 / (i + 1), false);
        }
        return mean;
    }

    private RowRates over(AgeInterval ages, int year) {
        int before = calendar.before(year);
        int after = calendar.after(year);
        widestStep = Math.max(widestStep, after - before);
        RowRates nearest = inTable(calendar.nearest(year), ages);
        if (between == Between.NEAREST || before == after) {
            return nearest;
        }
        RowRates earlier = inTable(before, ages);
        RowRates later = inTable(after, ages);
        return earlier.isKnown() && later.isKnown()
                ? blend(earlier, later, (year - before) / (double) (after - before), true)
                : nearest;
    }

    private RowRates inTable(int year, AgeInterval ages) {
        Optional<RowRates> first = find(year, ages.start());
        if (first.isPresent() && first.get().interval().equals(ages)) {
            return first.get();
        }
        boolean covered = first.isPresent()
                && !ages.isOpen()
                && find(year, ages.end() - 1)
                        .filter(row -> !row.interval().isOpen())
                        .isPresent();
        return covered ? Grouping.over(rowsOf(year), ages) : RowRates.unknown(ages);
    }

    private Optional<RowRates> find(int year, int age) {
        return rowsOf(year).stream()
                .filter(row -> row.start() <= age && age < row.interval().end())
                .findFirst();
    }

    private List<RowRates> rowsOf(int year) {
        return converted.computeIfAbsent(year, unused -> {
            Rates rates = periods.find(year).orElseThrow();
            allCentral &= Observations.areCentralRates(rates);
            return Conversion.of(rates, rules, 1, AxRule.GIVEN.toString());
        });
    }

    /** The weighted mean of two rows over the same ages. A row that is not known, or ends a table, has no weight. */
    private static RowRates blend(RowRates one, RowRates other, double share, boolean geometric) {
        AgeInterval ages = one.interval();
        if (one.equals(other) || !other.isKnown() || (other.q() == 1 && !ages.isOpen())) {
            return one;
        }
        if (!one.isKnown() || (one.q() == 1 && !ages.isOpen())) {
            return other;
        }
        double from = ages.isOpen() ? one.m() : -Math.log1p(-one.q());
        double to = ages.isOpen() ? other.m() : -Math.log1p(-other.q());
        double hazard = geometric && from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
        return ages.isOpen()
                ? RowRates.open(ages.start(), hazard)
                : RowRates.fromProbability(
                        ages, -Math.expm1(-hazard), one.a() + share * (other.a() - one.a()), one.rule());
    }
}
