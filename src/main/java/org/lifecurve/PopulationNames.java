package org.lifecurve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.Reading;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/** What people call each table, such as Japan for {@code Deaths_1x1}. Files for machines keep the table's own name. */
public record PopulationNames(Map<String, String> byTable) {
    public static final PopulationNames NONE = new PopulationNames(Map.of());

    /** From the files' titles. Where a title would not tell two tables apart, each keeps its own name beside it. */
    static PopulationNames of(Reading reading) {
        Map<String, String> titles = new HashMap<>();
        Map<Label, String> owners = new HashMap<>();
        Set<String> clashing = new HashSet<>();
        for (Input value : reading.inputs()) {
            Label label = value.label();
            String title = value.caption().population();
            if (!title.isEmpty()) {
                titles.put(label.table(), title);
                claim(label, title, owners, clashing);
            }
        }
        clashing.forEach(table -> titles.put(table, titles.get(table) + " (" + table + ")"));
        return new PopulationNames(Map.copyOf(titles));
    }

    /** These names, and the other's for any table that has none here. */
    public PopulationNames and(PopulationNames other) {
        Map<String, String> both = new HashMap<>(other.byTable);
        both.putAll(byTable);
        return new PopulationNames(Map.copyOf(both));
    }

    public String title(String table) {
        return byTable.getOrDefault(table, table);
    }

    /** The title alone, which the tables of one place share. */
    public String place(String table) {
        return title(table).replace(" (" + table + ")", "");
    }

    /** The names for just these, among which a title may need no table's name beside it. */
    public PopulationNames among(List<Label> shown) {
        Map<Label, String> owners = new HashMap<>();
        Set<String> clashing = new HashSet<>();
        shown.forEach(label -> claim(label, place(label.table()), owners, clashing));
        Map<String, String> titles = new HashMap<>(byTable);
        for (Label label : shown) {
            if (!clashing.contains(label.table())) {
                titles.replace(label.table(), place(label.table()));
            }
        }
        return new PopulationNames(Map.copyOf(titles));
    }

    // Two tables clash when one title would give them the same label.
    private static void claim(Label label, String title, Map<Label, String> owners, Set<String> clashing) {
        String owner = owners.putIfAbsent(label.withTable(title), label.table());
        if (owner != null && !owner.equals(label.table())) {
            clashing.addAll(List.of(owner, label.table()));
        }
    }

    /** Such as {@code Japan females 2019}. */
    public String name(Label label) {
        if (!byTable.containsKey(label.table())) {
            return label.toString();
        }
        String sex = switch (label.sex()) {
            case MALE, FEMALE -> " " + label.sex() + "s";
            case TOTAL -> " both sexes";
            case UNKNOWN -> "";
        };
        return label.withTable(title(label.table()) + sex).withSex(Sex.UNKNOWN).toString();
    }
}
