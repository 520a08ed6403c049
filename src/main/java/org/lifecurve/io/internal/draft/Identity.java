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
