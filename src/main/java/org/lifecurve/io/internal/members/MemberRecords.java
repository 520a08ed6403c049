package org.lifecurve.io.internal.members;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.rates.Sex;

/**
 * The records of a file, cut down to 40 bytes each, while they wait for the order of the dates to be settled. Names and
 * other columns are never kept, and a member's number is kept only as a hash.
 */
final class MemberRecords {
    /**
     * One record. Its dates are {@link WrittenDate}s.
     *
     * @param member the hash of the member's number, or 0 for none
     * @param amount NaN if it is missing or was not wanted
     * @param overflows whether the row has more cells than there are headings
     */
    record Entry(
            int line,
            long member,
            int birth,
            int entry,
            int exit,
            int death,
            Fate fate,
            Sex sex,
            double amount,
            boolean overflows) {}

    private static final int WORDS = 5;
    // Small blocks are never copied, and need no long run of free memory.
    private static final int BLOCK = 4096;
    private static final List<Fate> FATES = List.of(Fate.values());
    private static final List<Sex> SEXES = List.of(Sex.values());
    private final List<long[]> blocks = new ArrayList<>();
    private int size;

    void add(Entry record) {
        if (size % BLOCK == 0) {
            blocks.add(new long[BLOCK * WORDS]);
        }
        long[] block = blocks.get(size / BLOCK);
        int at = size++ % BLOCK * WORDS;
        block[at] = record.member();
        block[at + 1] = Double.doubleToRawLongBits(record.amount());
        block[at + 2] = pair(record.birth(), record.entry());
        block[at + 3] = pair(record.exit(), record.death());
        block[at + 4] = pair(
                record.line(),
                FATES.indexOf(record.fate()) << 8 | SEXES.indexOf(record.sex()) << 1 | (record.overflows() ? 1 : 0));
    }

    int size() {
        return size;
    }

    Entry get(int index) {
        long[] block = blocks.get(index / BLOCK);
        int at = index % BLOCK * WORDS;
        int codes = (int) block[at + 4];
        return new Entry(
                high(block[at + 4]),
                block[at],
                high(block[at + 2]),
                (int) block[at + 2],
                high(block[at + 3]),
                (int) block[at + 3],
                FATES.get(codes >> 8),
                SEXES.get((codes & 0xFF) >> 1),
                Double.longBitsToDouble(block[at + 1]),
                (codes & 1) == 1);
    }

    private static long pair(int high, int low) {
        return (long) high << 32 | (low & 0xFFFF_FFFFL);
    }

    private static int high(long pair) {
        return (int) (pair >> 32);
    }
}
