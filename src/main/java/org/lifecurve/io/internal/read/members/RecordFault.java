package org.lifecurve.io.internal.read.members;

/** Why a member's record cannot be used. A record with several faults is counted under the first that is met. */
enum RecordFault {
    TOO_MANY_CELLS("more cells than headings", "Put quotes round any cell with a separator in it"),
    NO_BIRTH("no date of birth", "Fill it in"),
    BAD_DATE("a date that is impossible or unreadable", "Write it as the others are, or as 2020-12-31"),
    NO_ENTRY("no date of entry", "Fill it in, with the period's first day if it was earlier"),
    UNCLEAR_STATUS("a status that may or may not mean death", "Say what it means"),
    NO_EXIT("a death or exit with no date", "Fill it in"),
    CONTRADICTION("a date of death for a member who is alive", "Correct the status or the date"),
    BEFORE_BIRTH("entry or exit before birth", "Correct the dates"),
    EXIT_BEFORE_ENTRY("exit before entry", "Correct the dates"),
    TOO_OLD("an age over " + Spells.OLDEST, "Correct the date of birth, or give the exit"),
    NO_SEX("no known sex", "Write M or F, or take both sexes together as total"),
    NO_AMOUNT("an amount that is missing, negative or unreadable", "Correct it"),
    NO_PENSION("a death with an amount of 0, or next to it", "Give the amount that was paid before the death");

    final String reason;
    final String advice;

    RecordFault(String reason, String advice) {
        this.reason = reason;
        this.advice = advice;
    }
}
