package org.lifecurve.io.internal.read.draft;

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
    /** The hint of a count before (-) or after (+) a change of borders, as in the years 1959- and 1959+. */
    public static final String BORDER = " border";

    /** The hint that is a sheet's name. */
    public static final String SHEET = " sheet";

    /** The group that is named in the headings over some of the columns. */
    public static final String HEADING = "heading";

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

    Identity withoutGroup(String column) {
        Map<String, String> fewer = new LinkedHashMap<>(groups);
        fewer.remove(column);
        return new Identity(label, fewer, hints);
    }

    Identity withOnlySubjects() {
        Map<String, String> subjects = new LinkedHashMap<>(hints);
        subjects.keySet().removeIf(place -> !isSubject(place));
        return new Identity(label, groups, subjects);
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
