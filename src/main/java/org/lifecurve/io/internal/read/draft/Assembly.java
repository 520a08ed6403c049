package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        for (List<Drafts> input : files.stream()
                .collect(Collectors.groupingBy(file -> file.origin.input(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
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
        List<String> unused = choices.made().stream()
                .filter(choice -> files.stream().noneMatch(file -> file.took(choice)))
                .toList();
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
        Note all = Note.failure(
                reasons.get(0).kind(),
                reasons.stream().limit(MOST_REASONS).map(Note::text).collect(Collectors.joining("\n"))
                        + (reasons.size() > MOST_REASONS
                                ? "\nAnother " + (reasons.size() - MOST_REASONS) + " are refused too."
                                : ""));
        for (Remedy remedy : reasons.stream()
                .flatMap(reason -> reason.remedies().stream())
                .distinct()
                .toList()) {
            all = all.withRemedy(remedy.advice(), remedy.setting(), remedy.value());
        }
        return BadInputException.of(all);
    }

    /** The ax of the one table in a closed file that has any and fits the choices. */
    public static Map<AgeInterval, Double> ax(Drafts file) {
        String source = file.origin.source();
        List<TableDraft> tables = file.all.stream()
                .filter(draft -> draft instanceof TableDraft table
                        && (table.hasFailed() || table.fields().contains(Field.AX)))
                .map(TableDraft.class::cast)
                .toList();
        if (tables.size() != 1) {
            throw (file.refusals.isEmpty()
                            ? new BadInputException("it has " + tables.size()
                                    + " tables with ax. Give a file with one, in the columns age and ax.")
                            : BadInputException.of(file.refusals.get(0)))
                    .withPlace(source);
        }
        try {
            return tables.get(0).column(Field.AX, file::note);
        } catch (BadInputException e) {
            throw e.withPlace(source);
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
                Input input = Input.of(
                        draft.build(source, file::note),
                        new Input.Caption(titles.getOrDefault(label.table(), ""), draft.period()));
                inputs.add(input);
                tally.merge(kind(input), 1, Integer::sum);
            } catch (BadInputException e) {
                boolean told = drafts.size() > 1
                        || label.sex() != Sex.UNKNOWN
                        || label.year().isPresent();
                String place = source
                        + (draft.sheet().isEmpty() ? "" : ", sheet " + draft.sheet())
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
        file.all.forEach(draft -> titles.put(draft.label().table(), draft.title()));
        String stem = file.origin.name();
        if (titles.values().stream().distinct().count() == 1) {
            titles.replaceAll((name, place) -> file.title.isEmpty() || !name.startsWith(stem)
                    ? ""
                    : titles.size() == 1 && file.onlyName.isEmpty()
                            ? file.title
                            : (file.title + ", "
                                            + name.substring(stem.length())
                                                    .replace('-', ' ')
                                                    .strip())
                                    .replaceFirst(", $", ""));
        }
        return titles;
    }
}
