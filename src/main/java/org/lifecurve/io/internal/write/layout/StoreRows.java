package org.lifecurve.io.internal.write.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.io.internal.read.archive.Xtbml;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** What a table store has, one row for each name. */
public final class StoreRows {
    private static final String AT_HAND = "at-hand";

    private StoreRows() {}

    /** The bundled names, every English Life Table whether at hand or not, and the archive's other files. */
    public static Rows of(TableStore store) {
        Rows rows = new Rows(Column.text("status"), Column.integer("id"), Column.text("title"));
        TableStore.bundledNames().forEach(name -> addBundled(rows, store, name));
        SortedMap<Integer, Path> files = store.files();
        for (EltCatalogue.Entry entry : EltCatalogue.all()) {
            rows.add(
                    Label.of(entry.name(), entry.year(), entry.sex()),
                    files.containsKey(entry.id()) || store.has(entry.name()) ? status(store, entry.name()) : "missing",
                    entry.id(),
                    "English Life Table " + entry.number() + ", " + entry.period());
        }
        files.entrySet().parallelStream()
                .filter(file -> EltCatalogue.withId(file.getKey()).isEmpty())
                .map(file -> other(rows.columns(), file))
                .forEachOrdered(rows::addAll);
        return rows;
    }

    private static void addBundled(Rows rows, TableStore store, String name) {
        Reading reading = InputReader.standard().withStore(store).read(List.of(name));
        List<Labelled> values = reading.all();
        boolean curves = !reading.curves().isEmpty();
        String source = name.startsWith("forfar-smith")
                ? "as printed by Forfar and Smith"
                : "fitted by lifecurve to the Human Mortality Database";
        String title = curves ? values.size() + " sets of parameters, " + source : "observed rates";
        rows.add(values.size() == 1 ? values.get(0).label() : Label.of(name), "bundled", OptionalInt.empty(), title);
    }

    private static String status(TableStore store, String name) {
        try {
            store.load(name);
            return AT_HAND;
        } catch (BadInputException e) {
            return "unreadable";
        }
    }

    private static Rows other(List<Column> columns, Map.Entry<Integer, Path> file) {
        Label label = Label.of("soa:" + file.getKey());
        try {
            String title = Xtbml.parse(file.getValue()).name();
            return new Rows(columns).add(label, AT_HAND, file.getKey(), title);
        } catch (BadInputException e) {
            return new Rows(columns).add(label, "unreadable", file.getKey(), e.getMessage());
        }
    }
}
