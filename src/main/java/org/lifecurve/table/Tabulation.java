package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** The steps from an input to its life table: convert, close, then adjust, noting every assumption on the way. */
final class Tabulation {
    static final double STANDARD_RADIX = 100_000;

    private Tabulation() {}

    static LifeTable of(Rates rates, TableRules rules, String nameOfGivenAx) {
        Schedule closed = Closer.close(rates, Conversion.of(rates, rules, rules.scale(), nameOfGivenAx), rules);
        double radix = rules.radix().orElseGet(() -> ownRadix(rates, closed));
        List<String> notes = new ArrayList<>();
        if (rates.measure() == Measure.DX && !rates.has(Measure.LX)) {
            notes.add("the dx are taken to be all the deaths, so that nobody outlives the last row. If the table is"
                    + " cut short, add an lx column.");
        }
        String scaled = Observations.areCentralRates(rates) ? "m" : "q";
        return new LifeTable(rates.label(), adjusted(closed.withNotes(notes), rules, scaled), radix, null);
    }

    static LifeTable of(Curve curve, TableRules rules) {
        Schedule closed = Closer.close(curve.rates(), CurveRows.of(curve, rules), rules);
        if (!curve.law().hasChildhood()) {
            closed = closed.withNotes(List.of(curve.law().name()
                    + " has no childhood term, so its figures at young ages may be far from any real population's."));
        }
        ExactForce exact = rules.closing().equals(Closing.STANDARD)
                ? ExactForce.find(curve, rules.scale(), rules.shift()).orElse(null)
                : null;
        return new LifeTable(
                curve.label(),
                adjusted(closed, rules, curve.law() instanceof ForceLaw ? "the force of mortality" : "q"),
                rules.radix().orElse(STANDARD_RADIX),
                exact);
    }

    private static double ownRadix(Rates rates, Schedule schedule) {
        double given = rates.find(Measure.LX, schedule.rows().get(0).start()).orElse(0);
        if (given > 0) {
            return given;
        }
        return rates.measure() == Measure.DX ? Observations.survivorsOfDeaths(rates)[0] : STANDARD_RADIX;
    }

    private static Schedule adjusted(Schedule closed, TableRules rules, String scaled) {
        Schedule schedule = closed.withNotes(notesOnAx(closed, rules));
        if (rules.scale() != 1) {
            schedule = schedule.withNotes(List.of(scaled + " is multiplied by " + Wording.number(rules.scale()) + "."));
        }
        if (rules.scale() != 1 || rules.shift() != 0) {
            schedule = schedule.withRows(schedule.rows().stream()
                    .map(row -> row.withCounts(Double.NaN, Double.NaN))
                    .toList());
        }
        return rules.shift() == 0 ? schedule : schedule.shifted(rules.shift());
    }

    private static List<String> notesOnAx(Schedule schedule, TableRules rules) {
        List<String> notes = new ArrayList<>();
        List<AgeInterval> forced = schedule.agesUnder(Conversion.FORCED);
        if (!forced.isEmpty()) {
            notes.add("a constant force is used at " + Wording.ages(forced)
                    + ", where the rule for ax would bring q to 1 or more.");
        }
        List<AgeInterval> lacking = schedule.agesUnder(Conversion.NO_VALUE);
        if (!lacking.isEmpty()) {
            notes.add("ax is n/2 at " + Wording.ages(lacking) + ", where its rule has no usable value.");
        }
        RowRates first = schedule.rows().get(0);
        if (first.start() == 0
                && first.interval().width() > 1
                && first.a() == first.interval().width() / 2.0) {
            notes.add("ax is n/2 for the group " + first.interval() + ", although most of its deaths are in infancy."
                    + " Give age 0 a row of its own, or add an ax column.");
        }
        if (rules.hasA1()
                && schedule.rows().stream().noneMatch(row -> row.interval().equals(TableRules.CHILDREN))) {
            notes.add("--a1 has no effect, as there is no group 1-4.");
        }
        return notes;
    }
}
