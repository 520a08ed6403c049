package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;

/** Everything found in one file, and what there is to say about it. */
public final class Drafts implements Notes {
    private static final int MOST_REMARKS = 20;

    public final Origin origin;
    /** The account of each sheet of members. */
    public final List<Reconciliation> reconciliations = new ArrayList<>();
    /** Corrects the labels of the tables that follow. */
    public UnaryOperator<Label> relabelling = UnaryOperator.identity();
    /** A note about the whole input that the file belongs to. */
    public Optional<Note> inputNote = Optional.empty();
    /** The name for people of the file's population. */
    public String title = "";
    /** The worksheet that the drafts that follow are in. */
    public String sheet = "";
    /** If not empty, only the tables that end up with this name are kept. */
    public String onlyName = "";
    /** A column that was skipped although it looks like rates, so that the tables may not be all that the file holds. */
    public String skippedRates = "";
    /** The start of the first sheet, for a user who is to name its columns. */
    public List<List<String>> firstRows = List.of();

    private final Map<Identity, TableDraft> tables = new HashMap<>();
    private final Map<Identity, LifetimesDraft> lifetimes = new HashMap<>();
    final Set<Note> notes = new LinkedHashSet<>();
    final Set<String> layouts = new LinkedHashSet<>();
    final Set<String> skipped = new LinkedHashSet<>();
    final List<Note> refusals = new ArrayList<>();
    List<Draft> all = new ArrayList<>();
    private Choices choices;

    private final Map<String, Integer> notesOfKind = new HashMap<>();
    final Set<String> taken = new LinkedHashSet<>();

    /**
     * Where drafts come from.
     *
     * @param input the place of the user's argument among the others; a folder's files share one
     * @param source the path or name, for messages
     * @param name the name of tables that have no table column
     * @param folder the name of the file's folder, or nothing
     */
    public record Origin(int input, String source, String name, String folder) {}

    public Drafts(Origin origin, Choices choices) {
        this.origin = origin;
        this.choices = choices;
    }

    public Choices choices() {
        return choices;
    }

    /** For a file whose layout is known, so that what the user says of other files' columns and units does not apply. */
    public void ignoreOverrides() {
        choices = choices.copy();
        choices.columns = List.of();
        choices.unit = 0;
        choices.numbers = null;
    }

    /** Names the years of every table so far. */
    public void span(String years) {
        all.forEach(draft -> draft.span(years));
    }

    /** The table with this identity, which is started if it is new. */
    public TableDraft table(Identity identity) {
        return tables.computeIfAbsent(
                identity.withLabel(relabelling.apply(identity.label())), key -> add(new TableDraft(key, choices)));
    }

    /** The lifetimes with this identity, which are started if they are new. */
    public LifetimesDraft lifetimes(Identity identity) {
        return lifetimes.computeIfAbsent(identity, key -> add(new LifetimesDraft(key)));
    }

    /** Adds a value that needs no more reading, such as a curve. It fails alone if making it throws. */
    public Draft ready(Identity identity, Function<Label, Labelled> value) {
        return add(new Draft(identity) {
            @Override
            Labelled assemble(Label label, String source, Notes notes) {
                return value.apply(label);
            }
        });
    }

    /** Applies what a footnote says of the unit and the ages to the tables of the current sheet. */
    public void footnote(Title said) {
        for (TableDraft table : Lists.filter(tables.values(), table -> table.sheet.equals(sheet))) {
            if (said.unit() > 1) {
                table.fields().stream().filter(Field::isRate).forEach(field -> table.stateUnit(field, said.unit()));
            }
            table.agesReached |= said.agesReached().orElse(false);
        }
    }

    /** Something that a user of any command should know. */
    @Override
    public void note(Note note) {
        // Each kind has its own allowance, so that many small notes never crowd out a warning.
        long alike = notesOfKind.getOrDefault(note.kind(), 0);
        Note placed = sheet.isEmpty() ? note : note.withPlace("sheet " + sheet);
        boolean allowed = alike < MOST_REMARKS || notes.contains(placed);
        if (notes.add(allowed ? placed : Note.information("more-notes", "and more of the same kind"))) {
            notesOfKind.merge(note.kind(), 1, Integer::sum);
        }
    }

    /** A layout that was recognised. */
    public void recognise(String layout) {
        remark(layouts, layout);
    }

    /** A part of the file that holds no table, such as a sheet of notes. */
    public void skip(String part) {
        remark(skipped, part);
    }

    /** Says that the file had a use for a choice, such as the sheet or the unit. */
    public void take(String choice) {
        taken.add(choice);
    }

    /** Refuses a part of the file; the rest stands. */
    public void refuse(Note reason) {
        refusals.add(reason);
    }

    /** Refuses the whole file. */
    public void abandon(Note reason) {
        all.clear();
        tables.clear();
        notes.clear();
        notesOfKind.clear();
        refusals.clear();
        refusals.add(reason);
    }

    /** The number of drafts so far. */
    public int size() {
        return all.size();
    }

    /** Ends the file: joins the parts of each table, and the years of each improvement scale. */
    public void close() {
        sheet = "";
        tables.clear();
        lifetimes.clear();
        List<Draft> joined = SplitTables.join(OpeningPopulations.averaged(all, this));
        Map<Identity, List<TableDraft>> scales = new LinkedHashMap<>();
        List<Draft> blank = new ArrayList<>();
        all = new ArrayList<>();
        for (Draft draft : joined) {
            if (draft instanceof TableDraft table && table.has(Field.IMPROVEMENT)) {
                scales.computeIfAbsent(table.identity.withoutYear(), key -> new ArrayList<>())
                        .add(table);
            } else if (draft.isBlank()) {
                blank.add(draft);
            } else {
                all.add(draft);
            }
        }
        Predicate<Draft> weighed =
                table -> table.has(Field.DEATHS) || table.has(Field.DEATH_AMOUNTS) || !choices.admit(table.label());
        if (choices.weighting != null && !Draft.tables(joined, weighed).isEmpty()) {
            take("weight");
        }
        noteLeftOut(blank, "have no values");
        scales.forEach((identity, years) -> all.add(new ScaleDraft(identity, years)));
        if (all.isEmpty() && refusals.isEmpty()) {
            refuse(Note.failure(
                    "no-values", "the table has no values. Give one of qx, mx, deaths with exposure, lx or dx."));
        }
    }

    void noteLeftOut(List<Draft> drafts, String why) {
        List<Label> wanted = Lists.filter(Lists.map(drafts, Draft::label), choices::admit);
        String span = Choices.Years.of(wanted).map(years -> " (" + years + ") ").orElse(" ");
        if (wanted.size() == 1) {
            inform("tables-left-out", "1 table" + span + why.replace("have no", "has no") + ", and is left out.");
        } else if (!wanted.isEmpty()) {
            inform("tables-left-out", wanted.size() + " tables" + span + why + ", and are left out.");
        }
    }

    private <T extends Draft> T add(T draft) {
        draft.sheet = sheet;
        draft.title = title;
        all.add(draft);
        return draft;
    }

    private static void remark(Set<String> remarks, String text) {
        remarks.add(remarks.size() < MOST_REMARKS || remarks.contains(text) ? text : "and more of the same kind");
    }
}
