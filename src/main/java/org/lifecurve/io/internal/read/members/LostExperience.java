package org.lifecurve.io.internal.read.members;

import java.util.EnumMap;
import java.util.Map;
import org.lifecurve.io.internal.read.members.Spells.Spell;
import org.lifecurve.rates.Sex;

/** The deaths and exposure that the records left out may hold, and so how far they could move actual over expected. */
final class LostExperience {
    // Expected deaths rise by about a tenth with each year of age, which is all that a share of them needs.
    private static final double YEARLY_RISE = 1.1;
    private static final int LEVEL_FROM = 100;

    private final int firstDay;
    private final int endDay;
    private final Map<Sex, Sums> used = new EnumMap<>(Sex.class);
    private final Map<Sex, Sums> lost = new EnumMap<>(Sex.class);
    /** The deaths, in the period or of no known date, among the records left out. */
    int deaths;

    private static final class Sums {
        double deaths;
        double deathsOfNoAmount;
        double risk;
        double lives;
        double amounts;
        double livesOfNoRisk;
    }

    LostExperience(int firstDay, int endDay) {
        this.firstDay = firstDay;
        this.endDay = endDay;
    }

    void use(Sex sex, Spell spell) {
        add(used.computeIfAbsent(sex, unused -> new Sums()), spell);
    }

    /** A record that is left out, with whatever could be read of it. Its sex may be unknown. */
    void lose(Sex sex, Spell spell) {
        deaths += spell.died() && mayEndInPeriod(spell) ? 1 : 0;
        add(lost.computeIfAbsent(sex, unused -> new Sums()), spell);
    }

    /** The largest share of a table's deaths, or of its expected deaths, that may be missing. */
    double share() {
        double unsexed = 1.0 / Math.max(1, used.size());
        Sums unknown = used.containsKey(Sex.UNKNOWN) ? new Sums() : lost.getOrDefault(Sex.UNKNOWN, new Sums());
        double most = 0;
        for (Map.Entry<Sex, Sums> table : used.entrySet()) {
            Sums all = table.getValue();
            double[] own = missing(lost.getOrDefault(table.getKey(), new Sums()), all);
            double[] others = missing(unknown, all);
            double dead = own[0] + unsexed * others[0];
            double risk = own[1] + unsexed * others[1];
            most = Math.max(most, dead > 0 ? dead / (dead + all.deaths) : 0);
            most = Math.max(most, risk > 0 ? risk / (risk + all.risk) : 0);
        }
        return most;
    }

    /** The deaths and the risk, in which a member of unknown amount or age is an average one. */
    private static double[] missing(Sums gone, Sums all) {
        return new double[] {
            gone.deaths + gone.deathsOfNoAmount * all.amounts / all.lives,
            gone.risk + gone.livesOfNoRisk * all.risk / all.lives
        };
    }

    private void add(Sums sums, Spell spell) {
        boolean weighed = spell.amount() > 0;
        if ((spell.died() || spell.doubtful()) && mayEndInPeriod(spell)) {
            sums.deaths += weighed ? spell.amount() : 0;
            sums.deathsOfNoAmount += weighed ? 0 : 1;
        }
        double from = Math.max(spell.entry(), firstDay);
        double to = Math.min(spell.exit(), endDay);
        double age = ((from + to) / 2 - spell.birth()) / ExposureCounts.DAYS_A_YEAR;
        if (from <= to) {
            boolean known = weighed && age >= 0 && age <= Spells.OLDEST;
            sums.risk += known ? spell.amount() * (to - from) * Math.pow(YEARLY_RISE, Math.min(age, LEVEL_FROM)) : 0;
            sums.livesOfNoRisk += known ? 0 : 1;
            sums.amounts += weighed ? spell.amount() : 0;
            sums.lives++;
        }
    }

    private boolean mayEndInPeriod(Spell spell) {
        return spell.exit() == Spells.OPEN ? spell.entry() < endDay : spell.exit() >= firstDay && spell.exit() < endDay;
    }
}
