package org.lifecurve.io.internal.read.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.BundledFile;

/** The English Life Tables and their ids in the Society of Actuaries' archive. */
public final class EltCatalogue {
    private static final List<Entry> ALL = load();

    /**
     * One table.
     *
     * @param name its name in the store, such as {@code elt13-male}
     * @param id its id in the archive
     * @param number its number in the series
     * @param period the years of its data, such as {@code 1970-72}
     * @param year the middle of the period
     * @param sex its sex
     */
    public record Entry(String name, int id, int number, String period, int year, Sex sex) {}

    private EltCatalogue() {}

    /** Every table, oldest first, males before females. */
    public static List<Entry> all() {
        return ALL;
    }

    public static Optional<Entry> named(String name) {
        return ALL.stream().filter(entry -> entry.name().equalsIgnoreCase(name)).findFirst();
    }

    public static Optional<Entry> withId(int id) {
        return ALL.stream().filter(entry -> entry.id() == id).findFirst();
    }

    private static List<Entry> load() {
        List<Entry> entries = new ArrayList<>();
        BundledFile.lines("elt-catalogue.csv").stream().skip(1).forEach(line -> {
            String[] cells = line.split(",", -1);
            int number = Integer.parseInt(cells[0]);
            int year = Integer.parseInt(cells[2]);
            for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
                int id = Integer.parseInt(cells[sex == Sex.MALE ? 3 : 4]);
                entries.add(new Entry("elt" + number + "-" + sex, id, number, cells[1], year, sex));
            }
        });
        return List.copyOf(entries);
    }
}
