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
import java.util.stream.Collectors;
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
        drafts.forEach(draft -> all.addAll(draft.identity().groups().keySet()));
        List<String> names = telling(
                drafts,
                all.stream().filter(column -> !CODE.matcher(column).find()).toList(),
                List.of());
        List<String> codes =
                telling(drafts, all.stream().filter(CODE.asPredicate()).toList(), names);
        Map<List<String>, Set<List<String>>> namesakes = drafts.stream()
                .collect(Collectors.groupingBy(
                        draft -> key(draft, names),
                        Collectors.mapping(draft -> key(draft, codes), Collectors.toSet())));
        for (Draft draft : drafts) {
            List<String> parts = key(draft, names);
            if (namesakes.getOrDefault(parts, Set.of()).size() > 1) {
                parts.addAll(key(draft, codes).subList(1, codes.size() + 1));
            }
            parts.addAll(draft.identity().hints().values());
            String stem = parts.remove(0);
            parts.removeIf(String::isEmpty);
            if (draft.title().isEmpty()
                    && stem.isEmpty()
                    && !parts.isEmpty()
                    && names.stream().anyMatch(PLACE.asPredicate())) {
                draft.placeIn(draft.sheet(), String.join(" ", parts));
            }
            parts.add(0, stem.isEmpty() ? file.origin.name() : stem);
            rename(draft, String.join("-", parts));
        }
        Set<Label> periods = new HashSet<>(file.all.stream().map(Draft::label).toList());
        Set<String> mixed = new HashSet<>();
        List<Draft> cohorts = file.all.stream()
                .filter(draft -> draft.label().basis() == Basis.COHORT)
                .toList();
        cohorts.stream()
                .map(Draft::label)
                .filter(label -> periods.contains(label.withBasis(Basis.PERIOD)))
                .forEach(label -> mixed.add(label.table()));
        cohorts.stream()
                .filter(draft -> mixed.contains(draft.label().table()))
                .forEach(draft -> rename(draft, draft.label().table() + "-cohort"));
    }

    /** Tells apart files whose tables share a label: by folder, else by extension, else by counting. */
    static void nameAcross(List<Drafts> files) {
        separate(files, file -> file.origin.folder());
        separate(files, file -> file.origin.source().replaceFirst("^.*\\.(\\w+)$|^.*$", "$1"));
        Set<Label> taken = new HashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (Drafts file : files) {
            if (file.all.stream().anyMatch(draft -> taken.contains(draft.label()))) {
                addSuffix(file, Integer.toString(copies.merge(file.origin.name(), 1, Integer::sum) + 1));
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
        clashing.forEach(file -> addSuffix(file, suffix.apply(file)));
    }

    /** The columns that tell populations apart, beside some others. Of two that say the same, the later is kept. */
    private static List<String> telling(List<Draft> drafts, List<String> columns, List<String> others) {
        List<String> kept = new ArrayList<>(columns);
        kept.addAll(others);
        long populations = columns.isEmpty() ? 0 : count(drafts, kept);
        for (String column : columns) {
            if (count(
                            drafts,
                            kept.stream().filter(other -> !other.equals(column)).toList())
                    == populations) {
                kept.remove(column);
            }
        }
        kept.removeAll(others);
        return kept;
    }

    private static long count(List<Draft> drafts, List<String> columns) {
        return drafts.stream().map(draft -> key(draft, columns)).distinct().count();
    }

    /** The table's own name, and then its cell in each column. */
    private static List<String> key(Draft draft, List<String> columns) {
        List<String> key = new ArrayList<>(List.of(draft.label().table()));
        columns.forEach(column -> key.add(draft.identity().groups().getOrDefault(column, "")));
        return key;
    }

    private static void addSuffix(Drafts file, String suffix) {
        if (!suffix.isEmpty()) {
            file.all.forEach(draft -> rename(draft, draft.label().table() + "-" + suffix));
        }
    }

    private static void rename(Draft draft, String name) {
        draft.identify(draft.identity().withLabel(draft.label().withTable(name)));
    }
}
