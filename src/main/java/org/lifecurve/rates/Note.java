package org.lifecurve.rates;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know about a result: its kind, how much it matters, the table that it concerns, and
 * what can be done about it. Tell notes apart by {@link #kind()}; the text is for people, and may change. Immutable.
 */
public final class Note {
    /** How much a note matters, least first. */
    public enum Weight {
        /** Says what was assumed or done. The result stands. */
        INFORMATION,
        /** Could change the answer, so every front shows it. */
        WARNING,
        /** Says why there is no result. */
        FAILURE
    }

    private final String kind;
    private final Weight weight;
    private final @Nullable Label table;
    private final String text;
    private final List<Remedy> remedies;

    private Note(String kind, Weight weight, @Nullable Label table, String text, List<Remedy> remedies) {
        this.kind = kind;
        this.weight = weight;
        this.table = table;
        this.text = text;
        this.remedies = remedies;
    }

    /** What was assumed or done. The kind is a few hyphenated words, such as {@code open-row-left-out}. */
    public static Note information(String kind, String text) {
        return new Note(kind, Weight.INFORMATION, null, text, List.of());
    }

    /** Something that could change the answer. */
    public static Note warning(String kind, String text) {
        return new Note(kind, Weight.WARNING, null, text, List.of());
    }

    /** Why there is no result. */
    public static Note failure(String kind, String text) {
        return new Note(kind, Weight.FAILURE, null, text, List.of());
    }

    /** The same for every note of one sort, whatever its table and figures. */
    public String kind() {
        return kind;
    }

    /** How much it matters. */
    public Weight weight() {
        return weight;
    }

    /** The table that it concerns; empty when that is the result that carries it, or the whole request. */
    public Optional<Label> table() {
        return Optional.ofNullable(table);
    }

    /** What was found, in whole sentences, without the remedies. */
    public String text() {
        return text;
    }

    /** What can be done about it, best first. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** A copy that matters more or less, as when a failure costs only a part of the result. */
    public Note withWeight(Weight other) {
        return new Note(kind, other, table, text, remedies);
    }

    /** A copy about this table. */
    public Note withTable(Label label) {
        return new Note(kind, weight, label, text, remedies);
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note that
                && kind.equals(that.kind)
                && weight == that.weight
                && Objects.equals(table, that.table)
                && text.equals(that.text)
                && remedies.equals(that.remedies);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, table, text);
    }
}
