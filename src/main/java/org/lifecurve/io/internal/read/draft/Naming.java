package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;

/** Names tables after their table column or their file, with a suffix where year and sex do not tell them apart. */
final class Naming {
    private static final Pattern CODE = Pattern.compile("(?i)code|iso|(?:loc|[ _]|^)id$");
    private static final Pattern PLACE =
            Pattern.compile("(?i)name|countr|area|region|location|geo|entity|state|province|city");

    private Naming() {}

    /** Names the tables of one file. A code is added only where two places share a name. */
    static void nameWithin(Drafts file) {
        List<Draft> drafts = file.all;
        Set<String> all = new LinkedHashSet<>();
        drafts.forEach(draft -> all.addAll(draft.identity.groups().keySet()));
        List<String> names =
                telling(drafts, Lists.filter(all, CODE.asPredicate().negate()), List.of());
        List<String> codes = telling(drafts, Lists.filter(all, CODE.asPredicate()), names);
        Map<List<String>, Set<List<String>>> namesakes = new HashMap<>();
        for (Draft draft : drafts) {
            namesakes
                    .computeIfAbsent(key(draft, names), name -> new HashSet<>())
                    .add(key(draft, codes));
        }
        for (Draft draft : drafts) {
            List<String> parts = key(draft, names);
            if (namesakes.getOrDefault(parts, Set.of()).size() > 1) {
                parts.addAll(key(draft, codes).subList(1, codes.size() + 1));
            }
            parts.addAll(draft.identity.hints().values());
            String stem = parts.remove(0);
            parts.removeIf(String::isEmpty);
            if (draft.title.isEmpty() && stem.isEmpty() && Lists.any(names, PLACE.asPredicate())) {
                draft.title = String.join(" ", parts);
            }
            parts.add(0, stem.isEmpty() ? file.origin.name() : stem);
            rename(draft, String.join("-", parts));
        }
        Set<Label> periods = new HashSet<>(Lists.map(drafts, Draft::label));
        List<Draft> cohorts = Lists.filter(drafts, draft -> draft.label().basis() == Basis.COHORT);
        List<Label> twins = Lists.filter(
                Lists.map(cohorts, Draft::label), label -> periods.contains(label.withBasis(Basis.PERIOD)));
        Set<String> mixed = new HashSet<>(Lists.map(twins, Label::table));
        addSuffix(Lists.filter(cohorts, draft -> mixed.contains(draft.label().table())), "cohort");
    }

    /** Tells apart files whose tables share a label: by folder, else by extension, else by counting. */
    static void nameAcross(List<Drafts> files) {
        separate(files, file -> file.origin.folder());
        separate(files, file -> file.origin.source().replaceFirst("^.*\\.(\\w+)$|^.*$", "$1"));
        Set<Label> taken = new HashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (Drafts file : files) {
            if (Lists.any(file.all, draft -> taken.contains(draft.label()))) {
                addSuffix(file.all, Integer.toString(copies.merge(file.origin.name(), 1, Integer::sum) + 1));
            }
            file.all.forEach(draft -> taken.add(draft.label()));
        }
    }

    private static void separate(List<Drafts> files, Function<Drafts, String> suffix) {
        Map<Label, Drafts> owners = new HashMap<>();
        Set<Drafts> clashing = new HashSet<>();
        for (Drafts file : files) {
            for (Draft draft : file.all) {
                Drafts owner = owners.putIfAbsent(draft.label(), file);
                boolean known = clashing.contains(file) && clashing.contains(owner);
                if (owner != null && !known && !suffix.apply(owner).equals(suffix.apply(file))) {
                    clashing.add(owner);
                    clashing.add(file);
                }
            }
        }
        clashing.forEach(file -> addSuffix(file.all, suffix.apply(file)));
    }

    /** The columns that tell populations apart, beside some others. Of two that say the same, the later is kept. */
    private static List<String> telling(List<Draft> drafts, List<String> columns, List<String> others) {
        List<String> kept = new ArrayList<>(columns);
        kept.addAll(others);
        long populations = columns.isEmpty() ? 0 : count(drafts, kept);
        for (String column : columns) {
            if (count(drafts, Lists.filter(kept, other -> !other.equals(column))) == populations) {
                kept.remove(column);
            }
        }
        kept.removeAll(others);
        return kept;
    }

    private static long count(List<Draft> drafts, List<String> columns) {
        return Lists.distinct(drafts, draft -> key(draft, columns)).size();
    }

    /** The table's own name, and then its cell in each column. */
    private static List<String> key(Draft draft, List<String> columns) {
        List<String> key = new ArrayList<>(List.of(draft.label().table()));
        columns.forEach(column -> key.add(draft.identity.groups().getOrDefault(column, "")));
        return key;
    }

    private static void addSuffix(List<Draft> drafts, String suffix) {
        if (!suffix.isEmpty()) {
            drafts.forEach(draft -> rename(draft, draft.label().table() + "-" + suffix));
        }
    }

    private static void rename(Draft draft, String name) {
        draft.relabel(draft.label().withTable(name));
    }
}
