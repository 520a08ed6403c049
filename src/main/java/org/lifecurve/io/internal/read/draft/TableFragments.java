package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lifecurve.io.internal.read.words.Field;

/**
 * Joins the drafts that are parts of one table. A hint, such as a sheet's name or a column of flags, is dropped
 * unless two drafts would collide without it.
 */
final class TableFragments {
    private TableFragments() {}

    static List<Draft> join(List<Draft> drafts) {
        Map<String, List<Draft>> byName = new LinkedHashMap<>();
        drafts.forEach(draft -> byName.computeIfAbsent(draft.label().table(), name -> new ArrayList<>())
                .add(draft));
        Set<Draft> kept = new HashSet<>();
        for (List<Draft> named : byName.values()) {
            List<Draft> left = named;
            for (String hint : hints(named)) {
                left = collide(left, hint) ? left : without(left, hint);
            }
            kept.addAll(left);
        }
        return drafts.stream().filter(kept::contains).toList();
    }

    private static Set<String> hints(List<Draft> drafts) {
        Set<String> hints = new LinkedHashSet<>();
        drafts.forEach(draft -> hints.addAll(draft.identity().hints().keySet()));
        return hints;
    }

    private static boolean collide(List<Draft> drafts, String hint) {
        Map<Identity, BitSet> taken = new HashMap<>();
        Set<Identity> whole = new HashSet<>();
        for (Draft draft : drafts) {
            boolean half =
                    draft instanceof TableDraft table && (table.isHalf(Field.DEATHS) || table.isHalf(Field.EXPOSURE));
            BitSet cells = draft.cells();
            Identity shared = draft.identity().withoutHint(hint);
            BitSet others = taken.computeIfAbsent(shared, key -> new BitSet());
            if (others.intersects(cells) || (Identity.isSubject(hint) && !half && !whole.add(shared))) {
                return true;
            }
            others.or(cells);
        }
        return false;
    }

    private static List<Draft> without(List<Draft> drafts, String hint) {
        Map<Identity, Draft> joined = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            draft.identify(draft.identity().withoutHint(hint));
            Draft first = joined.putIfAbsent(draft.identity(), draft);
            if (first != null) {
                first.absorb(draft);
            }
        }
        return List.copyOf(joined.values());
    }
}
