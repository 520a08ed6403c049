package org.lifecurve.io.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;

/** Names tables after their table column or their file, with a suffix where year and sex do not tell them apart. */
final class Naming {
    private Naming() {}

    /** Names the tables of one file. */
    static void nameWithin(Drafts file) {
        List<String> columns = tellingGroups(file.all());
        for (Draft draft : file.all()) {
            String given = draft.label().table();
            StringJoiner name =
                    new StringJoiner("-").add(given.isEmpty() ? file.origin().name() : given);
            columns.stream()
                    .filter(draft.identity().groups()::containsKey)
                    .forEach(column -> name.add(draft.identity().groups().get(column)));
            draft.identity().hints().values().forEach(name::add);
            rename(draft, name.toString());
        }
        Set<Label> periods = new HashSet<>(file.all().stream().map(Draft::label).toList());
        Set<String> mixed = new HashSet<>();
        List<Draft> cohorts = file.all().stream()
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
        separate(files, file -> file.origin().folder());
        separate(files, file -> file.origin().source().replaceFirst("^.*\\.(\\w+)$|^.*$", "$1"));
        Set<Label> taken = new HashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (Drafts file : files) {
            if (file.all().stream().anyMatch(draft -> taken.contains(draft.label()))) {
                addSuffix(file, Integer.toString(copies.merge(file.origin().name(), 1, Integer::sum) + 1));
            }
            file.all().forEach(draft -> taken.add(draft.label()));
        }
    }

    private static void separate(List<Drafts> files, Function<Drafts, String> suffix) {
        Map<Label, Drafts> owners = new HashMap<>();
        Set<Drafts> clashing = new HashSet<>();
        for (Drafts file : files) {
            for (Draft draft : file.all()) {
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

    // Of a code and a name for the same place, only the later column is needed.
    private static List<String> tellingGroups(List<Draft> drafts) {
        Set<String> all = new LinkedHashSet<>();
        drafts.forEach(draft -> all.addAll(draft.identity().groups().keySet()));
        List<String> kept = new ArrayList<>(all);
        long populations = all.isEmpty() ? 0 : count(drafts, kept);
        for (String column : all) {
            if (count(
                            drafts,
                            kept.stream().filter(other -> !other.equals(column)).toList())
                    == populations) {
                kept.remove(column);
            }
        }
        return kept;
    }

    private static long count(List<Draft> drafts, List<String> columns) {
        return drafts.stream()
                .map(draft -> List.of(
                        draft.label().table(),
                        columns.stream()
                                .map(column -> draft.identity().groups().getOrDefault(column, ""))
                                .toList()))
                .distinct()
                .count();
    }

    private static void addSuffix(Drafts file, String suffix) {
        if (!suffix.isEmpty()) {
            file.all().forEach(draft -> rename(draft, draft.label().table() + "-" + suffix));
        }
    }

    private static void rename(Draft draft, String name) {
        draft.identify(draft.identity().withLabel(draft.label().withTable(name)));
    }
}
