package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Schedule.Ending;

/** Keeps an input's usable rows and brings them to an end under a {@link Closing}. */
final class Closer {
    private static final int EARLIEST_EXTENSION = 75;

    private final Rates rates;
    private final TableRules rules;
    private final UsableRows usable;
    private final List<RowRates> rows;
    private final List<String> notes = new ArrayList<>();

    private Closer(Rates rates, TableRules rules, UsableRows usable) {
        this.rates = rates;
        this.rules = rules;
        this.usable = usable;
        this.rows = usable.all();
    }

    static Schedule close(Rates rates, List<RowRates> converted, TableRules rules) {
        UsableRows usable = UsableRows.of(converted, rates.measure());
        Closer closer = new Closer(rates, rules, usable);
        closer.notes.addAll(usable.notes());
        return rules.closing().age().isPresent() ? closer.atChosenAge() : closer.whereTheDataStops();
    }

    private Schedule whereTheDataStops() {
        Closing.Method method = rules.closing().method();
        boolean lastIsOpen = rows.get(rows.size() - 1).interval().isOpen();
        if (method == Closing.Method.STANDARD || (method == Closing.Method.OPEN && lastIsOpen)) {
            return byDefault();
        }
        if (usable.dieOut() && method != Closing.Method.OPEN) {
            return asGiven();
        }
        if (usable.resumeAfterGap() && !usable.fewReachTheFault() && !usable.dieOut()) {
            return faulty(usable.describeFault());
        }
        int closedRows = usable.closedCount();
        return takeOver(
                switch (method) {
                    case OPEN -> Math.max(0, closedRows - 1);
                    case END -> lastIsOpen ? closedRows : Math.min(rows.size(), closedRows + 1);
                    default -> closedRows;
                });
    }

    private Schedule byDefault() {
        if (usable.dieOut() || usable.endInOpenGroup()) {
            return asGiven();
        }
        if (usable.haveFault()) {
            if (!usable.fewReachTheFault()) {
                return faulty(usable.describeFault());
            }
            notes.add("the oldest ages, which hardly anyone reaches, have rates that are missing or unusable, so the"
                    + " extension replaces them. Give --close AGE to pool them instead.");
        } else if (usable.endAge() < EARLIEST_EXTENSION
                && !rows.get(rows.size() - 1).interval().isOpen()) {
            return new Schedule(
                    usable.known(),
                    Ending.STOPS_EARLY,
                    "the table stops at age " + usable.endAge() + " with survivors, so it has no life expectancy."
                            + " Give --close open if its last row is an open group, or --close gompertz to extend it.",
                    notes);
        }
        return byLine(usable.count());
    }

    private Schedule atChosenAge() {
        int age = rules.closing().age().orElseThrow();
        Closing.Method method = rules.closing().method();
        boolean needsExtension = (method == Closing.Method.OPEN && age >= usable.endAge())
                || (method == Closing.Method.END && age > usable.endAge());
        if (needsExtension && stopsOldWithSurvivors()) {
            return extendedTo(age);
        }
        int kept = (int) rows.stream().filter(row -> row.start() < age).count();
        boolean onBoundary = kept < rows.size()
                ? rows.get(kept).start() == age && (kept > 0 || method == Closing.Method.OPEN)
                : rows.get(kept - 1).interval().end() == age && method != Closing.Method.OPEN;
        if (!onBoundary) {
            throw new BadInputException("the table cannot be closed at age " + age + ": its rows cover "
                    + Wording.ages(rows.stream().map(RowRates::interval).toList())
                    + ". Give --close the first age of one of the later rows.");
        }
        if (usable.dieOut() && kept >= usable.count()) {
            return asGiven();
        }
        boolean reached = kept <= usable.count() + (method == Closing.Method.END ? 1 : 0);
        return reached ? takeOver(kept) : faulty(usable.describeFault());
    }

    private boolean stopsOldWithSurvivors() {
        return usable.count() == rows.size()
                && !usable.dieOut()
                && !usable.endInOpenGroup()
                && usable.endAge() >= EARLIEST_EXTENSION;
    }

    /** The usual extension, closed in its turn at an age beyond the data. */
    private Schedule extendedTo(int age) {
        Schedule extended = byLine(usable.count());
        if (extended.ending() != Ending.CLOSED) {
            return extended;
        }
        Closer further = new Closer(rates, rules, UsableRows.of(extended.rows(), rates.measure()));
        Schedule closed = further.atChosenAge();
        return closed.withRows(closed.rows().stream()
                        .map(row -> row.start() < usable.endAge() ? row : row.withRule(RowRates.EXTENSION))
                        .toList())
                .withNotes(extended.notes())
                .withClosing(extended.closing() + " to age " + age + "; " + closed.closing());
    }

    private Schedule takeOver(int kept) {
        if (kept == 0 && rules.closing().method() != Closing.Method.OPEN) {
            return faulty("the table has no closed row with a usable rate. Give the rates of younger ages.");
        }
        return switch (rules.closing().method()) {
            case OPEN -> byOpenGroup(kept);
            case END -> byEnd(kept - 1);
            case LAST_RATE -> byLastRate(kept);
            case CURVE -> byCurve(kept, Objects.requireNonNull(rules.closing().curve()));
            case KANNISTO, STANDARD -> byLine(kept);
        };
    }

    private Schedule asGiven() {
        AgeInterval last = rows.get(usable.count() - 1).interval();
        if (usable.resumeAfterGap()) {
            notes.add("q is 1 at age " + last + ", so the table ends there and later rows are left out.");
        }
        return closed(
                usable.count(),
                List.of(),
                last.isOpen() ? "open group " + last + ", L = l/m" : "q is 1 at age " + last);
    }

    private Schedule byOpenGroup(int kept) {
        List<RowRates> pooled = rows.subList(kept, rows.size());
        boolean extension = pooled.get(0).isExtension();
        double stated = pooled.size() == 1 && !extension ? rules.scale() * Observations.openRate(rates) : Double.NaN;
        RowRates open = Grouping.pool(pooled, rates.measure() == Measure.DEATHS && !extension);
        if (!Double.isNaN(stated)) {
            open = RowRates.open(open.start(), stated).withCounts(open.deaths(), open.exposure());
        }
        RowRates oldest = pooled.get(pooled.size() - 1);
        if (pooled.size() > 1 && oldest.q() < 1) {
            notes.add("the open group " + open.interval() + " has the average rate up to age " + oldest.interval()
                    + ", where the data stops, so its life expectancy is too high if anyone lives longer.");
        }
        return open.isKnown()
                ? closed(kept, List.of(open), "open group " + open.interval() + ", L = l/m")
                : faulty("age " + open.interval() + " has no deaths or no rate, so it cannot close the table."
                        + " Give --close an earlier age.");
    }

    private Schedule byEnd(int last) {
        AgeInterval ages = rows.get(last).interval();
        RowRates row = RowRates.fromProbability(ages, 1, ages.width() / 2.0, RowRates.EXTENSION);
        return closed(last, List.of(row), "nobody reaches age " + ages.end());
    }

    private Schedule byLastRate(int kept) {
        RowRates last = rows.get(kept - 1);
        RowRates open = RowRates.open(last.interval().end(), last.m()).withRule(RowRates.EXTENSION);
        return open.isKnown()
                ? closed(kept, List.of(open), "the rate at age " + last.interval() + " goes on for ever")
                : faulty("age " + last.interval() + " has no deaths, so its rate cannot close the table."
                        + " Give --close an earlier age.");
    }

    private Schedule byLine(int kept) {
        Optional<KannistoLine> line = KannistoLine.find(rows.subList(0, kept));
        if (line.isEmpty()) {
            return faulty("the table cannot be extended from age " + usable.endAge()
                    + ": that needs two or more closed rows whose rates lie between 0 and 1 and rise with age."
                    + " Give --close last-rate, --close end, or --close AGE for an open group.");
        }
        String how =
                "a straight line through logit m at " + Wording.ages(line.get().ages()) + " (Kannisto)";
        return extended(kept, line.get().rowsFrom(rows.get(kept - 1).interval().end()), how);
    }

    private Schedule byCurve(int kept, Curve curve) {
        int start = rows.get(kept - 1).interval().end();
        List<RowRates> later = CurveRows.of(curve, rules).stream()
                .filter(row -> row.start() >= start)
                .map(row -> row.withRule(RowRates.EXTENSION))
                .toList();
        if (later.isEmpty() || !later.stream().allMatch(RowRates::isKnown)) {
            return faulty("the " + curve.law().name() + " curve has no usable rates from age " + start
                    + ". Choose another --close.");
        }
        Schedule extended = extended(kept, later, "a " + curve.law().name() + " curve");
        return extended.withClosing(extended.closing() + " with " + Wording.parameters(curve));
    }

    private Schedule extended(int kept, List<RowRates> singleAges, String how) {
        AgeInterval last = rows.get(kept - 1).interval();
        int open = singleAges.get(singleAges.size() - 1).start();
        notes.add("the rates from age " + last.end() + " are not data: the table is extended by " + how + ".");
        return closed(
                kept,
                Grouping.at(singleAges, age -> (age - last.end()) % last.width() == 0 || age == open),
                "extended from age " + last.end() + " by " + how);
    }

    private Schedule closed(int kept, List<RowRates> last, String how) {
        List<RowRates> all = new ArrayList<>(rows.subList(0, kept));
        all.addAll(last);
        return new Schedule(all, Ending.CLOSED, how, notes);
    }

    private Schedule faulty(String reason) {
        return new Schedule(rows.subList(0, usable.closedCount()), Ending.FAULTY, reason, notes);
    }
}
