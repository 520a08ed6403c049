package org.lifecurve.io.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Remedy;
import org.lifecurve.rates.Sex;

/**
 * The checked values of a batch of files: paired, selected, named and built.
 *
 * @param contents what was read, in the order of the input
 * @param refusals the files and tables that were refused
 * @param notes what any user of the values should know
 * @param layouts how each file was understood
 * @param titles the names for people, by the name of the table
 * @param periods the spans of several years, by the labels of their tables
 * @param reconciliations the accounts of the member files
 */
public record Assembly(
        Contents contents,
        List<Note> refusals,
        List<Note> notes,
        List<String> layouts,
        Map<String, String> titles,
        Map<Label, String> periods,
        List<Reconciliation> reconciliations) {
    private static final int MOST_REASONS = 12;

    /**
     * Assembles closed files, emptying them.
     *
     * @throws BadInputException if nothing at all can be used
     */
    public static Assembly of(List<Drafts> files, Choices choices) {
        Assembly assembly = new Assembly(
                new Contents(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>(),
                new HashMap<>(),
                new ArrayList<>());
        Pairing.pair(files);
        files.forEach(Naming::nameWithin);
        files.forEach(Selection::applyName);
        List<Note> unmatched = new ArrayList<>();
        for (List<Drafts> input : files.stream()
                .collect(Collectors.groupingBy(file -> file.origin().input(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String place = input.get(0).origin().source() + (input.size() > 1 ? " and the rest" : "");
            Selection.apply(input, choices).ifPresent(reason -> unmatched.add(reason.withPlace(place)));
        }
        Naming.nameAcross(files);
        files.forEach(assembly::add);
        assembly.notes.addAll(unmatched);
        if (assembly.contents.all().isEmpty()) {
            throw together(Stream.concat(assembly.refusals.stream(), unmatched.stream())
                    .toList());
        }
        if (assembly.refusals.isEmpty()) {
            unusedChoices(files, choices).ifPresent(assembly.notes::add);
        }
        return assembly;
    }

    private static Optional<Note> unusedChoices(List<Drafts> files, Choices choices) {
        String noMembers = "no input is a member file, with dates of birth, so there ";
        List<Unused> unused = Stream.of(
                        new Unused(
                                choices.sheet != null,
                                "sheet",
                                "the sheet",
                                "no input is a workbook, so there is no sheet to choose."),
                        new Unused(
                                choices.unit > 0,
                                "per",
                                "the unit",
                                "no input has a column of rates for the unit to apply to."),
                        new Unused(
                                choices.period != null,
                                "period",
                                "the period",
                                noMembers + "is no period to investigate."),
                        new Unused(
                                choices.dateOrder != null,
                                "dates",
                                "the order of dates",
                                noMembers + "are no dates to read."),
                        new Unused(
                                !choices.statuses.isEmpty(),
                                "status",
                                "the statuses",
                                noMembers + "are no statuses to read."),
                        new Unused(
                                choices.byYear,
                                "by-year",
                                "the split by year",
                                noMembers + "is nothing to split by year."),
                        new Unused(
                                choices.weighting != null,
                                "weight",
                                "the weighting",
                                "no input has members, or deaths with exposures, to weigh."))
                .filter(choice -> choice.made() && files.stream().noneMatch(file -> file.took(choice.setting())))
                .toList();
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        Note note = Note.warning("unused-choice", unused.get(0).why());
        for (Unused choice : unused) {
            note = note.withRemedy("Leave out " + choice.name(), choice.setting());
        }
        return Optional.of(note);
    }

    private record Unused(boolean made, String setting, String name, String why) {}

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
        String source = file.origin().source();
        List<TableDraft> tables = file.all().stream()
                .filter(draft -> draft instanceof TableDraft table
                        && (table.hasFailed() || table.fields().contains(Field.AX)))
                .map(TableDraft.class::cast)
                .toList();
        if (tables.size() != 1) {
            throw (file.refusals().isEmpty()
                            ? new BadInputException("it has " + tables.size()
                                    + " tables with ax. Give a file with one, in the columns age and ax.")
                            : BadInputException.of(file.refusals().get(0)))
                    .withPlace(source);
        }
        try {
            return tables.get(0).column(Field.AX, file::note);
        } catch (BadInputException e) {
            throw e.withPlace(source);
        }
    }

    private void add(Drafts file) {
        String source = file.origin().source();
        file.refusals()
                .forEach(reason -> refusals.add(reason.withPlace(source)
                        .withTable(Label.of(file.origin().name()))));
        file.inputNote().ifPresent(notes::add);
        Map<String, String> names = new HashMap<>();
        List<Draft> drafts = file.all();
        boolean several = drafts.size() > 1;
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            try {
                draft.build(source, file::note, contents);
                names.put(draft.label().table(), draft.title());
                if (!draft.period().isEmpty()) {
                    periods.put(draft.label(), draft.period());
                }
            } catch (BadInputException e) {
                Label label = draft.label();
                boolean told =
                        several || label.sex() != Sex.UNKNOWN || label.year().isPresent();
                String place = source
                        + (draft.sheet().isEmpty() ? "" : ", sheet " + draft.sheet())
                        + (told ? " (" + label + ")" : "");
                refusals.add(e.note().withPlace(place).withTable(label));
            }
            // Lets go of the draft, so that a large batch is never held twice.
            drafts.set(i, drafts.get(0));
        }
        if (!names.isEmpty()) {
            entitle(file, names);
            StringJoiner layout = new StringJoiner("; ", source + ": ", ".");
            file.layouts().forEach(layout::add);
            contents.takeTally().forEach(layout::add);
            if (!file.skipped().isEmpty()) {
                layout.add("skipped " + String.join(", ", file.skipped()));
            }
            layouts.add(layout.toString());
            reconciliations.addAll(file.reconciliations());
            file.notes().forEach(note -> notes.add(note.withPlace(source)));
        }
        drafts.clear();
    }

    /** Where a file holds several populations, each title ends with what tells its name from the file's. */
    private void entitle(Drafts file, Map<String, String> names) {
        String stem = file.origin().name();
        long places = names.values().stream().distinct().count();
        for (String name : names.keySet()) {
            String place = names.getOrDefault(name, "");
            if (places > 1) {
                if (!place.isEmpty()) {
                    titles.put(name, place);
                }
            } else if (!file.title().isEmpty() && name.startsWith(stem)) {
                String own = name.substring(stem.length()).replace('-', ' ').strip();
                titles.put(
                        name,
                        names.size() == 1 && file.onlyName().isEmpty()
                                ? file.title()
                                : (file.title() + ", " + own).replaceFirst(", $", ""));
            }
        }
    }
}
