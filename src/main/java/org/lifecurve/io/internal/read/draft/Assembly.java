package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Remedy;
import org.lifecurve.rates.Sex;

/**
 * The checked values of a batch of files: paired, selected, named and built.
 *
 * @param inputs what was read, in the order of the input
 * @param refusals the files and tables that were refused
 * @param notes what any user of the values should know
 * @param layouts how each file was understood
 * @param reconciliations the accounts of the member files
 */
public record Assembly(
        List<Input> inputs,
        List<Note> refusals,
        List<Note> notes,
        List<String> layouts,
        List<Reconciliation> reconciliations) {
    private static final int MOST_REASONS = 12;

    /**
     * Assembles closed files, emptying them.
     *
     * @throws BadInputException if nothing at all can be used
     */
    public static Assembly of(List<Drafts> files, Choices choices) {
        Assembly assembly = new Assembly(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Pairing.pair(files);
        files.forEach(Naming::nameWithin);
        files.forEach(Selection::applyName);
        List<Note> unmatched = new ArrayList<>();
        Map<Integer, List<Drafts>> byInput = new LinkedHashMap<>();
        files.forEach(file -> byInput.computeIfAbsent(file.origin.input(), input -> new ArrayList<>())
                .add(file));
        for (List<Drafts> input : byInput.values()) {
            String place = input.get(0).origin.source() + (input.size() > 1 ? " and the rest" : "");
            Selection.apply(input, choices).ifPresent(reason -> unmatched.add(reason.withPlace(place)));
        }
        Naming.nameAcross(files);
        files.forEach(assembly::add);
        assembly.notes.addAll(unmatched);
        if (assembly.inputs.isEmpty()) {
            throw together(Stream.concat(assembly.refusals.stream(), unmatched.stream())
                    .toList());
        }
        if (assembly.refusals.isEmpty()) {
            unusedChoices(files, choices).ifPresent(assembly.notes::add);
        }
        return assembly;
    }

    private static Optional<Note> unusedChoices(List<Drafts> files, Choices choices) {
        List<String> unused = new ArrayList<>(choices.made());
        files.forEach(file -> unused.removeAll(file.taken));
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        Note note = Note.warning(
                "unused-choice",
                switch (unused.get(0)) {
                    case "sheet" -> "no input is a workbook, so there is no sheet to choose.";
                    case "per" -> "no input has a column of rates for the unit to apply to.";
                    case "weight" -> "no input has members, or deaths with exposures, to weigh.";
                    default -> "no input is a member file, with dates of birth, which this choice is for.";
                });
        for (String choice : unused) {
            note = note.withRemedy("Leave it out", choice);
        }
        return Optional.of(note);
    }

    private static BadInputException together(List<Note> reasons) {
        if (reasons.isEmpty()) {
            return new BadInputException("there is nothing to read. Name a file or a table.");
        }
        String text = reasons.stream().limit(MOST_REASONS).map(Note::text).collect(Collectors.joining("\n"));
        int more = reasons.size() - MOST_REASONS;
        Note all =
                Note.failure(reasons.get(0).kind(), more > 0 ? text + "\nAnother " + more + " are refused too." : text);
        Set<Remedy> remedies = new LinkedHashSet<>();
        reasons.forEach(reason -> remedies.addAll(reason.remedies()));
        for (Remedy remedy : remedies) {
            all = all.withRemedy(remedy.advice(), remedy.setting(), remedy.value());
        }
        return BadInputException.of(all);
    }

    /** The ax of the one table in a closed file that has any and fits the choices. */
    public static Map<AgeInterval, Double> ax(Drafts file) {
        List<TableDraft> tables = Draft.tables(file.all, table -> table.hasFailed() || table.has(Field.AX));
        try {
            if (tables.size() != 1) {
                String problem =
                        "it has " + tables.size() + " tables with ax. Give a file with one, in the columns age and ax.";
                throw file.refusals.isEmpty()
                        ? new BadInputException(problem)
                        : BadInputException.of(file.refusals.get(0));
            }
            return tables.get(0).column(Field.AX, file);
        } catch (BadInputException e) {
            throw e.withPlace(file.origin.source());
        }
    }

    private void add(Drafts file) {
        String source = file.origin.source();
        file.refusals.forEach(reason -> refusals.add(reason.withPlace(source).withTable(Label.of(file.origin.name()))));
        file.inputNote.ifPresent(notes::add);
        List<Draft> drafts = file.all;
        Map<String, String> titles = titles(file);
        Map<String, Integer> tally = new LinkedHashMap<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            Label label = draft.label();
            try {
                Input.Caption caption = new Input.Caption(titles.getOrDefault(label.table(), ""), draft.period);
                Input input = Input.of(draft.build(source, file), caption);
                inputs.add(input);
                tally.merge(kind(input), 1, Integer::sum);
            } catch (BadInputException e) {
                boolean dated = label.year().isPresent();
                boolean told = drafts.size() > 1 || label.sex() != Sex.UNKNOWN || dated;
                String place = source
                        + (draft.sheet.isEmpty() ? "" : ", sheet " + draft.sheet)
                        + (told ? " (" + label + ")" : "");
                refusals.add(e.note().withPlace(place).withTable(label));
            }
            // Lets go of the draft, so that a large batch is never held twice.
            drafts.set(i, drafts.get(0));
        }
        if (!tally.isEmpty()) {
            StringJoiner layout = new StringJoiner("; ", source + ": ", ".");
            file.layouts.forEach(layout::add);
            tally.forEach((kind, count) -> layout.add(count + " " + kind.replace("(s)", count == 1 ? "" : "s")));
            if (!file.skipped.isEmpty()) {
                layout.add("skipped " + String.join(", ", file.skipped));
            }
            layouts.add(layout.toString());
            reconciliations.addAll(file.reconciliations);
            file.notes.forEach(note -> notes.add(note.withPlace(source)));
        }
        drafts.clear();
    }

    private static String kind(Input input) {
        if (input instanceof Input.Observed observed) {
            Measure measure = observed.rates().measure();
            return input.label().basis() + " table(s), using "
                    + (measure == Measure.DEATHS ? "deaths and exposure" : measure)
                    + (input.isByAmounts() ? " by amounts" : "");
        } else if (input instanceof Input.NotMortality other) {
            return other.factors() ? "set(s) of selection factors" : "improvement scale(s)";
        }
        return input.findCurve()
                .map(curve -> curve.law().name() + " curve(s)")
                .or(() -> input.findSelect().map(select -> "select table(s), using " + select.measure()))
                .orElse("set(s) of lifetimes");
    }

    /** Where a file holds several populations under one title, each ends with what tells its name from the file's. */
    private static Map<String, String> titles(Drafts file) {
        Map<String, String> titles = new HashMap<>();
        file.all.forEach(draft -> titles.put(draft.label().table(), draft.title));
        String stem = file.origin.name();
        if (titles.values().stream().distinct().count() == 1) {
            boolean alone = titles.size() == 1 && file.onlyName.isEmpty();
            titles.replaceAll((name, place) -> {
                if (file.title.isEmpty() || !name.startsWith(stem)) {
                    return "";
                }
                String own = name.substring(stem.length()).replace('-', ' ').strip();
                return alone || own.isEmpty() ? file.title : file.title + ", " + own;
            });
        }
        return titles;
    }
}
