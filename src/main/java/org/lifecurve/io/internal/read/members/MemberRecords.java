package org.lifecurve.io.internal.read.members;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.cells.NumberStyle;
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
     * @param status its place among the {@link StatusWords}
     * @param amount 1 by lives; NaN if it is missing
     * @param overflows whether the row has more cells than there are headings
     */
    record Entry(
            int line,
            long member,
            int birth,
            int entry,
            int exit,
            int death,
            int status,
            Sex sex,
            double amount,
            boolean overflows) {}

    private static final int WORDS = 5;
    // Small blocks are never copied, and need no long run of free memory.
    private static final int BLOCK = 4096;
    private static final List<Sex> SEXES = List.of(Sex.values());
    // Fowler, Noll and Vo's FNV-1a. Among a million members, two share a hash in one file in 37 million.
    private static final long BASIS = 0xcbf29ce484222325L;
    private static final long PRIME = 0x100000001b3L;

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
                record.line(), record.status() << 8 | SEXES.indexOf(record.sex()) << 1 | (record.overflows() ? 1 : 0));
    }

    int size() {
        return size;
    }

    double meanAmount() {
        return IntStream.range(0, size)
                .mapToDouble(i -> get(i).amount())
                .filter(amount -> amount > 0)
                .average()
                .orElse(0);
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
                codes >> 8,
                SEXES.get((codes & 0xFF) >> 1),
                Double.longBitsToDouble(block[at + 1]),
                (codes & 1) == 1);
    }

    /** The same in either letter case, and with or without leading zeros; 0 for a blank. */
    static long hash(String member) {
        long hash = BASIS;
        for (int i = 0; i < member.length(); i++) {
            if (hash != BASIS || member.charAt(i) != '0') {
                hash = (hash ^ Character.toUpperCase(member.charAt(i))) * PRIME;
            }
        }
        return NumberStyle.isMissing(member) ? 0 : hash;
    }

    /** The places of the records of each member who has several. */
    Collection<List<Integer>> repeated() {
        long[] sorted =
                IntStream.range(0, size).mapToLong(this::member).sorted().toArray();
        Map<Long, List<Integer>> places = new LinkedHashMap<>();
        for (int i = 1; i < size; i++) {
            if (sorted[i] != 0 && sorted[i] == sorted[i - 1]) {
                places.putIfAbsent(sorted[i], new ArrayList<>(2));
            }
        }
        for (int i = 0; i < size && !places.isEmpty(); i++) {
            List<Integer> own = places.get(member(i));
            if (own != null) {
                own.add(i);
            }
        }
        return places.values();
    }

    private long member(int index) {
        return blocks.get(index / BLOCK)[index % BLOCK * WORDS];
    }

    private static long pair(int high, int low) {
        return (long) high << 32 | (low & 0xFFFF_FFFFL);
    }

    private static int high(long pair) {
        return (int) (pair >> 32);
    }
}
