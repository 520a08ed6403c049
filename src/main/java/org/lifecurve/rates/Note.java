package org.lifecurve.rates;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Something that a user should know about a result: its kind, how much it matters, the table that it concerns, and
 * what can be done about it. Tell notes apart by {@link #kind()}; the text is for people, and may change.
 *
 * @param kind a few hyphenated words, the same for every note of one sort whatever its table and figures
 * @param table empty when it concerns the result that carries it, or the whole request
 * @param text what was found, in whole sentences, without the remedies
 * @param remedies what can be done about it, best first
 */
public record Note(String kind, Weight weight, Optional<Label> table, String text, List<Remedy> remedies) {
    /** How much a note matters, least first. */
    public enum Weight {
        /** Says what was assumed or done. The result stands. */
        INFORMATION,
        /** Could change the answer, so every front shows it. */
        WARNING,
        /** Says why there is no result. */
        FAILURE
    }

    /** Copies the remedies. */
    public Note {
        remedies = List.copyOf(remedies);
    }

    /** What was assumed or done. The kind is a few hyphenated words, such as {@code open-row-left-out}. */
    public static Note information(String kind, String text) {
        return new Note(kind, Weight.INFORMATION, Optional.empty(), text, List.of());
    }

    /** Something that could change the answer. */
    public static Note warning(String kind, String text) {
        return new Note(kind, Weight.WARNING, Optional.empty(), text, List.of());
    }

    /** Why there is no result. */
    public static Note failure(String kind, String text) {
        return new Note(kind, Weight.FAILURE, Optional.empty(), text, List.of());
    }

    /** A copy that matters more or less, as when a failure costs only a part of the result. */
    public Note withWeight(Weight other) {
        return new Note(kind, other, table, text, remedies);
    }

    /** A copy about this table. */
    public Note withTable(Label label) {
        return new Note(kind, weight, Optional.of(label), text, remedies);
    }

    /** A copy whose text starts with a place, such as a file's name, and a colon. */
    public Note withPlace(String place) {
        return new Note(kind, weight, table, place + ": " + text, remedies);
    }

    /** A copy with one more remedy, in which the user chooses a value for the setting. */
    public Note withRemedy(String advice, String setting) {
        return withRemedy(advice, setting, "");
    }

    /** A copy with one more remedy, which gives the setting this value. */
    public Note withRemedy(String advice, String setting, String value) {
        Stream<Remedy> more = Stream.concat(remedies.stream(), Stream.of(new Remedy(advice, setting, value)));
        return new Note(kind, weight, table, text, more.toList());
    }

    /** The text and then each remedy, followed in brackets by what a front calls its setting, if anything. */
    public String worded(Function<Remedy, String> control) {
        StringBuilder words = new StringBuilder(text);
        for (Remedy remedy : remedies) {
            String name = control.apply(remedy);
            words.append(' ').append(remedy.advice()).append(name.isEmpty() ? "." : " (" + name + ").");
        }
        return words.toString();
    }

    /** The note for a user of the library: each remedy names its setting, as in {@code (ages 0:85)}. */
    @Override
    public String toString() {
        return worded(remedy -> (remedy.setting() + " " + remedy.value()).strip());
    }
}
