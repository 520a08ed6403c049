package org.lifecurve.io.internal.read.members;

import static org.lifecurve.io.internal.read.members.WrittenDate.NO_DAY;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.read.members.StatusWords.Word;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Sex;

/**
 * Reads each record as a spell of membership, once the order of the dates is known, or says why it cannot be one.
 *
 * @param latest a year of entry or exit with two digits is the last that is not after this
 * @param datesDeaths whether the file has dates of death, so that an exit without one is no death
 */
record Spells(
        MemberColumns columns,
        Map<MemberField, DateOrder> orders,
        LocalDate latest,
        Optional<LocalDate> periodStart,
        StatusWords words,
        boolean datesDeaths) {
    /** Nobody is known to have lived past 122. */
    static final int OLDEST = 122;

    static final int OPEN = Integer.MAX_VALUE;
    // With two digits for the year of birth, an entrant of 3 is also one of 103, who is the likelier in a scheme.
    static final int YOUNGEST_ENTRANT = 5;
    // Far above any pension in any currency, and far below where its square would overflow.
    private static final double MOST_AMOUNT = 1e18;

    /**
     * A member's time in the scheme, in days since 1970. It ends as the day of exit begins, or is {@link #OPEN}.
     *
     * @param doubtful whether the status leaves it open that the member died
     * @param fault why the record cannot be used, when the rest is as much as could be read
     */
    record Spell(
            int line,
            int birth,
            int entry,
            int exit,
            boolean died,
            boolean doubtful,
            Word status,
            Sex sex,
            double amount,
            @Nullable RecordFault fault) {
        /** A part of the same life, which has this one's fate only if it is the last. */
        Spell during(int from, int to, double weight, boolean last) {
            return new Spell(line, birth, from, to, died && last, doubtful && last, status, sex, weight, fault);
        }
    }

    Spell of(MemberRecords.Entry record) {
        int entry = day(MemberField.ENTRY, record.entry(), latest);
        int exit = day(MemberField.EXIT, record.exit(), latest);
        int death = day(MemberField.DEATH, record.death(), latest);
        LocalDate lastBirth = latest;
        if (WrittenDate.lacksCentury(record.birth()) && Math.min(entry, Math.min(exit, death)) != NO_DAY) {
            long known = entry != OPEN
                    ? entry
                    : Math.min(Math.min(exit, death), periodStart.orElse(latest).toEpochDay());
            lastBirth = LocalDate.ofEpochDay(known).minusYears(YOUNGEST_ENTRANT);
        }
        int birth = day(MemberField.BIRTH, record.birth(), lastBirth);
        Word status = words.get(record.status());
        boolean gone = exit != OPEN || death != OPEN;
        Fate fate = status.fate(gone);
        // A death that is recorded after the member had left is no part of the scheme's experience.
        boolean died = fate == Fate.DIED || (death != OPEN && (death <= exit || fate.isUnclear()));
        int end = died && death != OPEN ? death : exit;
        boolean unexplained = !datesDeaths && (fate.isUnclear() || fate == Fate.KIND || fate == Fate.BLANK);
        boolean doubtful = !died && (record.overflows() || (gone ? unexplained : fate.isUnclear()));

        RecordFault fault = null;
        if (record.overflows()) {
            fault = RecordFault.TOO_MANY_CELLS;
        } else if (birth == OPEN) {
            fault = RecordFault.NO_BIRTH;
        } else if (birth == NO_DAY || entry == NO_DAY || exit == NO_DAY || death == NO_DAY) {
            fault = RecordFault.BAD_DATE;
        } else if (entry == OPEN && columns.has(MemberField.ENTRY)) {
            fault = RecordFault.NO_ENTRY;
        } else if (!gone && (fate == Fate.DIED || fate == Fate.LEFT)) {
            fault = RecordFault.NO_EXIT;
        } else if (fate == Fate.ALIVE && died) {
            fault = RecordFault.CONTRADICTION;
        } else if (entry < birth || end < birth) {
            fault = RecordFault.BEFORE_BIRTH;
        } else if (entry != OPEN && end < entry) {
            fault = RecordFault.EXIT_BEFORE_ENTRY;
        }
        boolean trusted = fault != RecordFault.TOO_MANY_CELLS && fault != RecordFault.EXIT_BEFORE_ENTRY;
        return new Spell(
                record.line(),
                birth,
                entry != OPEN && trusted ? entry : NO_DAY,
                end != NO_DAY && end >= (birth == OPEN ? NO_DAY : birth) && trusted ? end : OPEN,
                died,
                doubtful,
                status,
                record.sex(),
                record.amount() < MOST_AMOUNT ? record.amount() : Double.NaN,
                fault);
    }

    private int day(MemberField field, int written, LocalDate limit) {
        DateOrder order = orders.getOrDefault(field, DateOrder.DAY_FIRST);
        return written == WrittenDate.BLANK ? OPEN : WrittenDate.day(written, order, limit);
    }
}
