package org.lifecurve.io.internal.read.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Reconciliation;

/** The status words of one file, each with its meaning and the number of records that go by it. */
final class StatusWords {
    private static final int MOST_WORDS = 1000;
    private static final int MOST_LISTED = 30;
    private static final String OTHERS = "other words";

    private final Map<String, MemberStatus> given = new HashMap<>();
    private final Map<String, Word> statuses = new HashMap<>();
    private final Map<String, Word> marks = new HashMap<>();
    private final Map<List<Object>, Word> bySpelling = new HashMap<>();
    private final List<Word> words = new ArrayList<>();

    /** One word, however it is spelt. */
    static final class Word {
        final int index;
        final String text;
        final @Nullable MemberStatus given;
        Fate usual;
        int records;

        private Word(int index, String text, Fate usual, @Nullable MemberStatus given) {
            this.index = index;
            this.text = text;
            this.usual = usual;
            this.given = given;
        }

        /** What is said of "Pensioner" or of a blank holds only for those who have gone. */
        Fate fate(boolean gone) {
            if (given == null || (!gone && (usual == Fate.KIND || usual == Fate.BLANK))) {
                return usual;
            }
            return given == MemberStatus.ALIVE ? Fate.PRESENT : Fate.valueOf(given.name());
        }
    }

    StatusWords(Map<String, MemberStatus> meanings) {
        meanings.forEach((word, meaning) -> given.put(Fate.words(word), meaning));
    }

    Word ofStatus(String cell) {
        return find(statuses, cell, Fate::ofStatus);
    }

    Word ofMark(String cell, boolean yesIsDeath) {
        return find(marks, cell, mark -> Fate.ofMark(mark, yesIsDeath));
    }

    Word get(int index) {
        return words.get(index);
    }

    /** Among codes other than 0 and 1, which differ between schemes, 1 could mean anything. */
    void doubtCodes() {
        if (Lists.any(words, word -> word.records > 0 && word.text.matches("[2-9]"))) {
            words.stream().filter(word -> word.text.matches("\\d")).forEach(word -> word.usual = Fate.UNKNOWN);
        }
    }

    /** The commonest first. */
    List<Reconciliation.Status> counts() {
        List<Word> used = new ArrayList<>(Lists.filter(words, word -> word.records > 0));
        used.sort(Comparator.comparingInt(word -> -word.records));
        List<Reconciliation.Status> listed = new ArrayList<>();
        for (Word word : used.subList(0, Math.min(used.size(), MOST_LISTED))) {
            listed.add(new Reconciliation.Status(word.text, word.fate(true).meaning(), word.records));
        }
        if (used.size() > MOST_LISTED) {
            int rest = used.stream()
                    .skip(MOST_LISTED)
                    .mapToInt(word -> word.records)
                    .sum();
            listed.add(new Reconciliation.Status(OTHERS, "various", rest));
        }
        return listed;
    }

    private Word find(Map<String, Word> known, String cell, Function<String, Fate> meaning) {
        Word word = known.get(cell);
        if (word == null) {
            String key = Fate.words(cell).isEmpty() ? "blank" : Fate.words(cell);
            Fate fate = meaning.apply(cell);
            // Free text may hold a name or a date, and so is never shown.
            boolean shown = given.containsKey(key) || (words.size() < MOST_WORDS && !key.matches(".{41,}|.*\\d{4}.*"));
            String text = !shown ? OTHERS : key.equals("blank") ? key : cell.replaceAll("\\p{Cntrl}", " ");
            word = bySpelling.computeIfAbsent(List.of(shown ? key : OTHERS, fate), unused -> {
                words.add(new Word(words.size(), text, fate, given.get(key)));
                return words.get(words.size() - 1);
            });
            if (known.size() < MOST_WORDS) {
                known.put(cell, word);
            }
        }
        return word;
    }
}
