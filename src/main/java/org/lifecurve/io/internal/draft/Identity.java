package org.lifecurve.io.internal.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/**
 * What tells one table of a file from the others.
 *
 * @param label the year, sex and basis, and the name in a {@code table} column or nothing
 * @param groups places and the like, by column, which always part tables
 * @param hints other text, by where it stood, which parts tables only if they would otherwise collide. The least
 *     telling comes first.
 */
public record Identity(Label label, Map<String, String> groups, Map<String, String> hints) {
    // Headings are trimmed, so no column's name starts with a space.
    private static final String SUBJECT = " subject of ";

    public static Identity of(OptionalInt year, Sex sex, Basis basis) {
        return new Identity(new Label("", year, sex, basis), Map.of(), Map.of());
    }

    public Identity withLabel(Label other) {
        return new Identity(other, groups, hints);
    }

    public Identity withGroup(String column, String value) {
        return value.isEmpty() ? this : new Identity(label, with(groups, column, value), hints);
    }

    public Identity withHint(String place, String value) {
        return value.isEmpty() ? this : new Identity(label, groups, with(hints, place, value));
    }

    /** A hint that names what a table is about, so that two with different ones are not parts of one table. */
    public Identity withSubject(String place, String value) {
        return withHint(SUBJECT + place, value);
    }

    static boolean isSubject(String place) {
        return place.startsWith(SUBJECT);
    }

    Identity withoutHint(String place) {
        Map<String, String> fewer = new LinkedHashMap<>(hints);
        fewer.remove(place);
        return new Identity(label, groups, fewer);
    }

    Identity withoutYear() {
        return withLabel(new Label(label.table(), OptionalInt.empty(), label.sex(), label.basis()));
    }

    private static Map<String, String> with(Map<String, String> entries, String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(entries);
        more.put(key, value);
        return more;
    }
}
