package org.lifecurve.io.internal.members;

import org.lifecurve.io.internal.cells.NumberStyle;

/** The members met so far, by 64-bit hashes. Among a million, two share one by chance in one file in 37 million. */
final class SeenMembers {
    // Fowler, Noll and Vo's constants for FNV-1a, and Knuth's for spreading a hash over a table.
    private static final long BASIS = 0xcbf29ce484222325L;
    private static final long PRIME = 0x100000001b3L;
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private final long[] slots;

    SeenMembers(int most) {
        slots = new long[Integer.highestOneBit(most + most / 4 + 1) * 2];
    }

    /** The same in either letter case; 0 for a blank. */
    static long hash(String member) {
        if (NumberStyle.isMissing(member)) {
            return 0;
        }
        long hash = BASIS;
        for (int i = 0; i < member.length(); i++) {
            hash = (hash ^ Character.toUpperCase(member.charAt(i))) * PRIME;
        }
        return hash;
    }

    /** False if the member has been met before. */
    boolean add(long hash) {
        if (hash == 0) {
            return true;
        }
        int slot = (int) ((hash * GOLDEN) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != hash) {
            slot = (slot + 1) & (slots.length - 1);
        }
        boolean first = slots[slot] == 0;
        slots[slot] = hash;
        return first;
    }
}
