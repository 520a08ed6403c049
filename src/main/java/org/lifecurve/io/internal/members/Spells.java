package org.lifecurve.io.internal.members;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.DateOrder;

/** Reads each record as a spell of membership, once the order of the dates is known, or says why it cannot be one. */
final class Spells {
    /** Nobody is known to have lived past 122. */
    static final int OLDEST = 122;

    static final int OPEN = Integer.MAX_VALUE;
    // With two digits for the year of birth, an entrant of 3 is also one of 103, who is the likelier in a scheme.
    static final int YOUNGEST_ENTRANT = 5;
    private final MemberColumns columns;
    private final Map<MemberField, DateOrder> orders;
    private final LocalDate latest;
    private final Optional<LocalDate> periodStart;

    /** A member's time in the scheme, in days since 1970. It ends as the day of exit begins, or is {@link #OPEN}. */
    record Spell(LocalDate birth, int entry, int exit, boolean died) {}

    /** Either a spell or a fault. */
    record Checked(@Nullable Spell spell, @Nullable RecordFault fault) {
        static Checked of(RecordFault fault) {
            return new Checked(null, fault);
        }
    }

    /** A year of entry or exit with two digits is the last that is not after {@code latest}. */
    Spells(
            MemberColumns columns,
            Map<MemberField, DateOrder> orders,
            LocalDate latest,
            Optional<LocalDate> periodStart) {
        this.columns = columns;
        this.orders = orders;
        this.latest = latest;
        this.periodStart = periodStart;
    }

    Checked of(MemberRecords.Entry record) {
        if (record.overflows()) {
            return Checked.of(RecordFault.TOO_MANY_CELLS);
        }
        if (record.birth() == WrittenDate.BLANK) {
            return Checked.of(RecordFault.NO_BIRTH);
        }
        int entry = day(MemberField.ENTRY, record.entry(), latest);
        int exit = day(MemberField.EXIT, record.exit(), latest);
        int death = day(MemberField.DEATH, record.death(), latest);
        if (entry == WrittenDate.NO_DAY || exit == WrittenDate.NO_DAY || death == WrittenDate.NO_DAY) {
            return Checked.of(RecordFault.BAD_DATE);
        }
        if (entry == OPEN && columns.has(MemberField.ENTRY)) {
            return Checked.of(RecordFault.NO_ENTRY);
        }
        LocalDate lastBirth = latest;
        if (WrittenDate.lacksCentury(record.birth())) {
            long known = entry != OPEN
                    ? entry
                    : Math.min(Math.min(exit, death), periodStart.orElse(latest).toEpochDay());
            lastBirth = LocalDate.ofEpochDay(known).minusYears(YOUNGEST_ENTRANT);
        }
        int birth = day(MemberField.BIRTH, record.birth(), lastBirth);
        if (birth == WrittenDate.NO_DAY) {
            return Checked.of(RecordFault.BAD_DATE);
        }
        Fate fate = record.fate();
        RecordFault fault = faultOfStatus(fate, exit, death);
        if (fault != null) {
            return Checked.of(fault);
        }
        // A death that is recorded after the member had left is no part of the scheme's experience.
        boolean died = fate == Fate.DIED || (death != OPEN && death <= exit);
        int end = died && death != OPEN ? death : exit;
        if (entry < birth || end < birth) {
            return Checked.of(RecordFault.BEFORE_BIRTH);
        }
        if (entry != OPEN && end < entry) {
            return Checked.of(RecordFault.EXIT_BEFORE_ENTRY);
        }
        return new Checked(new Spell(LocalDate.ofEpochDay(birth), entry == OPEN ? birth : entry, end, died), null);
    }

    private @Nullable RecordFault faultOfStatus(Fate fate, int exit, int death) {
        boolean dated = exit != OPEN || death != OPEN;
        return switch (fate) {
            case UNKNOWN -> RecordFault.UNKNOWN_STATUS;
            case DIED, LEFT -> dated ? null : RecordFault.NO_EXIT;
            case BLANK -> dated && !columns.has(MemberField.DEATH) ? RecordFault.NO_STATUS : null;
            case ALIVE -> death != OPEN && death <= exit ? RecordFault.CONTRADICTION : null;
            case PRESENT -> null;
        };
    }

    private int day(MemberField field, int written, LocalDate limit) {
        return written == WrittenDate.BLANK
                ? OPEN
                : WrittenDate.day(written, orders.getOrDefault(field, DateOrder.DAY_FIRST), limit);
    }
}
