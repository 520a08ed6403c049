package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.closing.Closer;
import org.lifecurve.table.internal.rows.Conversion;
import org.lifecurve.table.internal.rows.Counts;
import org.lifecurve.table.internal.rows.ExactForce;
import org.lifecurve.table.internal.rows.Observations;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.TableRows;
import org.lifecurve.table.internal.rows.Wording;

/** The steps from an input to its life table: convert, close, then adjust, noting every assumption on the way. */
final class Tabulation {
    static final double STANDARD_RADIX = 100_000;

    // From here nearly every national table needs a constant force, which its rules record.
    private static final int FEW_ALIVE = 100;

    private Tabulation() {}

    static LifeTable of(Rates rates, TableRules rules, String nameOfGivenAx) {
        List<RowRates> rows = Conversion.of(rates, rules, rules.scale(), nameOfGivenAx);
        rates.extendedFrom()
                .ifPresent(age -> rows.replaceAll(row -> row.start() < age ? row : row.withRule(RowRates.EXTENSION)));
        TableRows closed = Closer.close(rates, rows, rules);
        double radix = rules.radix().orElse(ownRadix(rates, closed));
        if (rates.measure() == Measure.DX && !rates.has(Measure.LX)) {
            closed = closed.withNote(Note.warning(
                    "deaths-without-survivors",
                    "the dx are taken to be all the deaths, so that nobody outlives the last row. If the table is"
                            + " cut short, add an lx column."));
        }
        String scaled = Observations.areCentralRates(rates) ? "m" : "q";
        return new LifeTable(rates.label(), adjusted(closed, rules, scaled), radix, null);
    }

    static LifeTable of(Curve curve, TableRules rules) {
        Law law = curve.law();
        AgeRange usual = law.defaultAges();
        TableRows closed = Closer.close(curve.rates(), Conversion.of(curve, rules), rules);
        if (closed.ending() == TableRows.Ending.STOPS_EARLY && curve.ages().last() < Curve.LAST_AGE) {
            Note refusal =
                    Refusal.OUTSIDE_FITTED_AGES.refuse(curve.limitOfAges()).note();
            closed = closed.withClosing(refusal.withWeight(Note.Weight.WARNING));
        } else if (curve.firstAge() > 0) {
            closed = closed.withNote(curve.limitOfAges().withWeight(Note.Weight.INFORMATION));
        } else if (!law.hasChildhood()) {
            String text = " has no childhood term, so its figures at young ages may be far from any real population's.";
            closed = closed.withNote(Note.warning("no-childhood-term", law.name() + text));
        }
        if (usual.last() < Law.LEVEL_AGE && curve.ages().last() == Curve.LAST_AGE) {
            String text = law.name() + " describes ages " + usual.first() + " to " + usual.last()
                    + " only, so its later rates and its expectations of life mean nothing.";
            closed = closed.withNote(Note.warning("law-of-youth", text));
        }
        ExactForce exact = rules.closing().equals(Closing.STANDARD)
                ? ExactForce.find(curve, rules.scale(), rules.shift()).orElse(null)
                : null;
        TableRows rows = adjusted(closed, rules, law instanceof ForceLaw ? "the force of mortality" : "q");
        return new LifeTable(curve.label(), rows, rules.radix().orElse(STANDARD_RADIX), exact);
    }

    private static double ownRadix(Rates rates, TableRows schedule) {
        double given = rates.find(Measure.LX, schedule.rows().get(0).start()).orElse(0);
        if (given > 0) {
            return given;
        }
        return rates.measure() == Measure.DX ? Observations.survivorsOfDeaths(rates)[0] : STANDARD_RADIX;
    }

    private static TableRows adjusted(TableRows closed, TableRules rules, String scaled) {
        TableRows schedule = closed.withNotes(notesOnAx(closed, rules));
        if (rules.scale() != 1) {
            schedule = schedule.withNote(
                    Note.information("scaled", scaled + " is multiplied by " + Numerals.number(rules.scale()) + "."));
        }
        if (rules.scale() != 1 || rules.shift() != 0) {
            schedule = schedule.withEachRow(row -> row.withCounts(Counts.UNKNOWN));
        }
        return rules.shift() == 0 ? schedule : schedule.shifted(rules.shift());
    }

    private static List<Note> notesOnAx(TableRows schedule, TableRules rules) {
        List<Note> notes = new ArrayList<>();
        List<AgeInterval> forced = schedule.agesUnder(Conversion.FORCED);
        if (!forced.isEmpty() && forced.get(0).start() < FEW_ALIVE) {
            notes.add(Note.information(
                    "constant-force-used",
                    "a constant force is used at " + Wording.ages(forced)
                            + ", wholly or in part, since m is too high for the rule for ax."));
        }
        List<AgeInterval> lacking = schedule.agesUnder(Conversion.NO_VALUE);
        if (!lacking.isEmpty()) {
            notes.add(Note.information(
                    "ax-has-no-value",
                    "ax is n/2 at " + Wording.ages(lacking) + ", where its rule has no usable value."));
        }
        RowRates first = schedule.rows().get(0);
        if (first.start() == 0
                && first.interval().width() > 1
                && first.a() == first.interval().width() / 2.0) {
            notes.add(Note.warning(
                    "infancy-in-a-group",
                    "ax is n/2 for the group " + first.interval() + ", although most of its deaths are in infancy."
                            + " Give age 0 a row of its own, or add an ax column."));
        }
        if (rules.hasA1()
                && schedule.rows().stream().noneMatch(row -> row.interval().equals(TableRules.CHILDREN))) {
            notes.add(Note.information("a1-unused", "the rule for ages 1-4 has no effect, as there is no group 1-4.")
                    .withRemedy("Leave it out", "a1"));
        }
        return notes;
    }
}
