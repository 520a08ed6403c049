package org.lifecurve.table.internal.closing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Closing;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.rows.Conversion;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.Observations;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.TableRows;
import org.lifecurve.table.internal.rows.TableRows.Ending;
import org.lifecurve.table.internal.rows.Wording;

/** Keeps an input's usable rows and brings them to an end under a {@link Closing}. */
public final class Closer {
    private static final int EARLIEST_EXTENSION = 75;

    private static final double FEW_OUTLIVE = 0.01;

    private final Rates rates;
    private final TableRules rules;
    private final UsableRows usable;
    private final List<RowRates> rows;
    private final List<Note> notes = new ArrayList<>();

    private Closer(Rates rates, TableRules rules, UsableRows usable) {
        this.rates = rates;
        this.rules = rules;
        this.usable = usable;
        this.rows = usable.all();
    }

    public static TableRows close(Rates rates, List<RowRates> converted, TableRules rules) {
        UsableRows usable = UsableRows.of(converted, rates.measure());
        Closer closer = new Closer(rates, rules, usable);
        closer.notes.addAll(usable.notes());
        return rules.closing().age().isPresent() ? closer.atChosenAge() : closer.whereTheDataStops();
    }

    private TableRows whereTheDataStops() {
        Closing.Method method = rules.closing().method();
        boolean lastIsOpen = lastAges().isOpen();
        if (method == Closing.Method.STANDARD || (method == Closing.Method.OPEN && lastIsOpen)) {
            return byDefault();
        }
        if (usable.dieOut() && method != Closing.Method.OPEN) {
            return asGiven();
        }
        if (usable.resumeAfterGap() && !usable.fewReachTheFault() && !usable.dieOut()) {
            return faulty(usable.fault());
        }
        int closedRows = usable.closedCount();
        return takeOver(
                switch (method) {
                    case OPEN -> Math.max(0, closedRows - 1);
                    case END -> lastIsOpen ? closedRows : Math.min(rows.size(), closedRows + 1);
                    default -> closedRows;
                });
    }

    private TableRows byDefault() {
        if (usable.dieOut() || usable.endInOpenGroup()) {
            return asGiven();
        }
        if (usable.deathsPastTheExposures() > 0 && usable.endAge() >= EARLIEST_EXTENSION) {
            String text = "the " + Numerals.grouped(usable.deathsPastTheExposures()) + " deaths from age "
                    + usable.endAge()
                    + " have no exposure, so the extension stands in for them. For their own rate, give those ages as one open group with its population.";
            notes.add(Note.warning("deaths-without-exposure", text));
        } else if (usable.haveFault()) {
            if (!usable.fewReachTheFault()) {
                return faulty(usable.fault());
            }
            notes.add(Note.information(
                            "ragged-ages-replaced",
                            "the oldest ages, which hardly anyone reaches, have rates that are missing or unusable, so the"
                                    + " extension replaces them.")
                    .withRemedy("Pool them from an age instead", "close"));
        } else if (usable.endAge() < EARLIEST_EXTENSION && !lastAges().isOpen()) {
            String text =
                    "the table stops at age " + usable.endAge() + " with survivors, so it has no life expectancy.";
            Note why = Note.warning("stops-early", text)
                    .withRemedy("Take its last row as an open group", "close", "open")
                    .withRemedy("Or extend it by Gompertz's law", "close", "gompertz");
            return new TableRows(usable.known(), Ending.STOPS_EARLY, why, notes);
        }
        return byLine(risingRows());
    }

    /** The usable rows, less any ragged ones at the end that would keep the line from rising. */
    private int risingRows() {
        for (int kept = usable.count(); kept == usable.count() || usable.fewOutlive(kept); kept--) {
            if (KannistoLine.find(rows.subList(0, kept)).isPresent()) {
                return kept;
            }
        }
        return usable.count();
    }

    private TableRows atChosenAge() {
        int age = rules.closing().age().orElseThrow();
        Closing.Method method = rules.closing().method();
        boolean needsExtension = (method == Closing.Method.OPEN && age >= usable.endAge())
                || (method == Closing.Method.END && age > usable.endAge());
        // An open group of only the ages that the data has would leave out the highest rates.
        boolean cutShort = method == Closing.Method.OPEN && outliveTheData(age) > FEW_OUTLIVE;
        if ((needsExtension || cutShort) && stopsOldWithSurvivors()) {
            return extendedTo(age);
        }
        int kept = (int) rows.stream().filter(row -> row.start() < age).count();
        boolean onBoundary = kept < rows.size()
                ? rows.get(kept).start() == age && (kept > 0 || method == Closing.Method.OPEN)
                : rows.get(kept - 1).interval().end() == age && method != Closing.Method.OPEN;
        if (!onBoundary) {
            throw new BadInputException("the table cannot be closed at age " + age + ": its rows cover "
                            + Wording.ages(rows.stream().map(RowRates::interval).toList())
                            + ".")
                    .withRemedy("Close it at the first age of one of the later rows", "close");
        }
        if (usable.dieOut() && kept >= usable.count()) {
            return asGiven();
        }
        boolean reached = kept <= usable.count() + (method == Closing.Method.END ? 1 : 0);
        return reached ? takeOver(kept) : faulty(usable.fault());
    }

    /** The share of those alive at an age who outlive the last row. */
    private double outliveTheData(int age) {
        return rows.stream()
                .filter(row -> row.start() >= age)
                .mapToDouble(row -> 1 - row.q())
                .reduce(1, (p, next) -> p * next);
    }

    private AgeInterval lastAges() {
        return rows.get(rows.size() - 1).interval();
    }

    private boolean stopsOldWithSurvivors() {
        return usable.count() == rows.size()
                && !usable.dieOut()
                && !usable.endInOpenGroup()
                && usable.endAge() >= EARLIEST_EXTENSION;
    }

    /** The usual extension, closed in its turn at an age beyond the data. */
    private TableRows extendedTo(int age) {
        TableRows extended = byLine(usable.count());
        if (extended.ending() != Ending.CLOSED) {
            return extended;
        }
        Closer further = new Closer(rates, rules, UsableRows.of(extended.rows(), rates.measure()));
        TableRows closed = further.atChosenAge();
        return closed.withEachRow(row -> row.start() < usable.endAge() ? row : row.withRule(RowRates.EXTENSION))
                .withNotes(extended.notes())
                .withClosing(extended.closing().text() + " to age " + age + "; "
                        + closed.closing().text());
    }

    private TableRows takeOver(int kept) {
        if (kept == 0 && rules.closing().method() != Closing.Method.OPEN) {
            return faulty(
                    cannotClose("the table has no closed row with a usable rate. Give the rates of younger ages."));
        }
        return switch (rules.closing().method()) {
            case OPEN -> byOpenGroup(kept);
            case END -> byEnd(kept - 1);
            case LAST_RATE -> byLastRate(kept);
            case CURVE -> byCurve(kept, Objects.requireNonNull(rules.closing().curve()));
            case KANNISTO, STANDARD -> byLine(kept);
        };
    }

    private TableRows asGiven() {
        AgeInterval last = rows.get(usable.count() - 1).interval();
        if (usable.resumeAfterGap()) {
            notes.add(Note.warning(
                    "rows-after-the-end",
                    "q is 1 at age " + last + ", so the table ends there and later rows are left out."));
        }
        return closed(
                usable.count(),
                List.of(),
                last.isOpen() ? "open group " + last + ", L = l/m" : "q is 1 at age " + last);
    }

    private TableRows byOpenGroup(int kept) {
        List<RowRates> pooled = rows.subList(kept, rows.size());
        double unexposed = pooled.stream()
                .filter(row -> row.deaths() > 0 && Double.isNaN(row.exposure()) && !row.isKnown())
                .mapToDouble(RowRates::deaths)
                .sum();
        if (unexposed > 0) {
            return faulty(cannotClose("an open group from age " + pooled.get(0).start() + " would leave out "
                            + Numerals.grouped(unexposed) + " deaths that have no exposure. Give their exposure.")
                    .withRemedy("Or extend the table", "close", "kannisto"));
        }
        boolean extension = pooled.get(0).isExtension();
        double stated = pooled.size() == 1 && !extension ? rules.scale() * Observations.openRate(rates) : Double.NaN;
        RowRates open = Grouping.pool(pooled, rates.measure() == Measure.DEATHS && !extension);
        if (!Double.isNaN(stated)) {
            open = RowRates.open(open.start(), stated).withCounts(open.counts());
        }

        if (pooled.size() > 1 && outliveTheData(open.start()) > FEW_OUTLIVE) {
            notes.add(Note.warning(
                    "open-group-cut-short",
                    "the open group " + open.interval() + " has the average rate up to age " + lastAges()
                            + ", where the data stops, so its life expectancy is too high if anyone lives longer."));
        }
        return open.isKnown()
                ? closed(kept, List.of(open), "open group " + open.interval() + ", L = l/m")
                : faulty(cannotClose(
                                "age " + open.interval() + " has no deaths or no rate, so it cannot close the table.")
                        .withRemedy("Close it at an earlier age", "close"));
    }

    private TableRows byEnd(int last) {
        AgeInterval ages = rows.get(last).interval();
        RowRates row = RowRates.fromProbability(ages, 1, ages.width() / 2.0, RowRates.EXTENSION);
        return closed(last, List.of(row), "nobody reaches age " + ages.end());
    }

    private TableRows byLastRate(int kept) {
        RowRates last = rows.get(kept - 1);
        RowRates open = RowRates.open(last.interval().end(), last.m()).withRule(RowRates.EXTENSION);
        return open.isKnown()
                ? closed(kept, List.of(open), "the rate at age " + last.interval() + " goes on for ever")
                : faulty(cannotClose("age " + last.interval() + " has no deaths, so its rate cannot close the table.")
                        .withRemedy("Close it at an earlier age", "close"));
    }

    private TableRows byLine(int kept) {
        Optional<KannistoLine> line = KannistoLine.find(rows.subList(0, kept));
        if (line.isEmpty()) {
            return faulty(cannotClose("the table cannot be extended from age " + usable.endAge()
                            + ": that needs two or more closed rows whose rates lie between 0 and 1 and rise with age.")
                    .withRemedy("Carry on its last rate", "close", "last-rate")
                    .withRemedy("Or end it there", "close", "end")
                    .withRemedy("Or give the first age of an open group", "close"));
        }
        String how =
                "a straight line through logit m at " + Wording.ages(line.get().ages()) + " (Kannisto)";
        return extended(kept, line.get().rowsFrom(rows.get(kept - 1).interval().end()), how);
    }

    private TableRows byCurve(int kept, Curve curve) {
        int start = rows.get(kept - 1).interval().end();
        List<RowRates> later = Conversion.of(curve, rules).stream()
                .filter(row -> row.start() >= start)
                .map(row -> row.withRule(RowRates.EXTENSION))
                .toList();
        if (later.isEmpty() || !later.stream().allMatch(RowRates::isKnown)) {
            return faulty(
                    cannotClose("the " + curve.law().name() + " curve has no usable rates from age " + start + ".")
                            .withRemedy("Close the table in another way", "close"));
        }
        TableRows extended = extended(kept, later, "a " + curve.law().name() + " curve");
        return extended.withClosing(extended.closing().text() + " with " + Wording.parameters(curve));
    }

    private TableRows extended(int kept, List<RowRates> singleAges, String how) {
        AgeInterval last = rows.get(kept - 1).interval();
        int open = singleAges.get(singleAges.size() - 1).start();
        notes.add(Note.information(
                "extended",
                "the rates from age " + last.end() + " are not data: the table is extended by " + how + "."));
        return closed(
                kept,
                Grouping.at(singleAges, age -> (age - last.end()) % last.width() == 0 || age == open),
                "extended from age " + last.end() + " by " + how);
    }

    private TableRows closed(int kept, List<RowRates> last, String how) {
        List<RowRates> all = new ArrayList<>(rows.subList(0, kept));
        all.addAll(last);
        return TableRows.closed(all, how, notes);
    }

    private static Note cannotClose(String reason) {
        return Note.failure("cannot-close", reason);
    }

    private TableRows faulty(Note reason) {
        return new TableRows(rows.subList(0, usable.closedCount()), Ending.FAULTY, reason, notes);
    }
}
