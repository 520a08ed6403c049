package org.lifecurve.io.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.Sex;

/**
 * The checked values of a batch of files: paired, selected, named and built.
 *
 * @param values what was read, in the order of the input
 * @param failures the files and tables that were refused
 * @param notes what any user of the values should know
 * @param layouts how each file was understood
 */
public record Assembly(List<Labelled> values, List<Failure> failures, List<String> notes, List<String> layouts) {
    /**
     * Assembles closed files, emptying them.
     *
     * @throws BadInputException if nothing at all can be used
     */
    public static Assembly of(List<Drafts> files, Choices choices) {
        Assembly assembly = new Assembly(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Pairing.pair(files);
        files.forEach(Naming::nameWithin);
        List<String> unmatched = new ArrayList<>();
        for (List<Drafts> input : files.stream()
                .collect(Collectors.groupingBy(file -> file.origin().input(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String reason = Selection.apply(input, choices);
            if (!reason.isEmpty()) {
                unmatched.add(input.get(0).origin().source() + (input.size() > 1 ? " and the rest: " : ": ") + reason);
            }
        }
        Naming.nameAcross(files);
        files.forEach(file -> assembly.add(file, choices));
        assembly.notes.addAll(unmatched);
        if (assembly.values.isEmpty()) {
            List<String> reasons = new ArrayList<>(
                    assembly.failures.stream().map(Failure::reason).toList());
            reasons.addAll(unmatched);
            throw new BadInputException(
                    reasons.isEmpty()
                            ? "there is nothing to read. Name a file or a table."
                            : String.join("\n", reasons));
        }
        return assembly;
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
            throw new BadInputException(source + ": "
                    + (!file.refusals().isEmpty()
                            ? file.refusals().get(0)
                            : "it has " + tables.size()
                                    + " tables with ax. Give a file with one, in the columns age and ax."));
        }
        try {
            return tables.get(0).column(Field.AX, file::note);
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    private void add(Drafts file, Choices choices) {
        String source = file.origin().source();
        file.refusals()
                .forEach(reason ->
                        failures.add(new Failure(Label.of(file.origin().name()), source + ": " + reason)));
        if (!file.inputNote().isEmpty()) {
            notes.add(file.inputNote());
        }
        Map<String, Integer> kinds = new LinkedHashMap<>();
        List<Draft> drafts = file.all();
        boolean several = drafts.size() > 1;
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            try {
                Labelled value = chosen(draft.build(source, file::note), choices);
                values.add(value);
                kinds.merge(kind(value), 1, Integer::sum);
            } catch (BadInputException e) {
                Label label = draft.label();
                boolean told =
                        several || label.sex() != Sex.UNKNOWN || label.year().isPresent();
                String place = source
                        + (draft.sheet().isEmpty() ? "" : ", sheet " + draft.sheet())
                        + (told ? " (" + label + ")" : "");
                failures.add(new Failure(label, place + ": " + e.getMessage()));
            }
            // Lets go of the draft, so that a large batch is never held twice.
            drafts.set(i, drafts.get(0));
        }
        if (!kinds.isEmpty()) {
            StringJoiner layout = new StringJoiner("; ", source + ": ", ".");
            file.layouts().forEach(layout::add);
            kinds.forEach((kind, count) -> layout.add(count + " " + kind.replace("(s)", count == 1 ? "" : "s")));
            if (!file.skipped().isEmpty()) {
                layout.add("skipped " + String.join(", ", file.skipped()));
            }
            layouts.add(layout.toString());
            file.notes().forEach(note -> notes.add(source + ": " + note));
        }
        drafts.clear();
    }

    private static Labelled chosen(Labelled value, Choices choices) {
        return choices.measure != null && value instanceof Rates rates ? rates.withMeasure(choices.measure) : value;
    }

    private static String kind(Labelled value) {
        if (value instanceof Rates rates) {
            return rates.label().basis() + " table(s), using "
                    + (rates.measure() == Measure.DEATHS ? "deaths and exposure" : rates.measure());
        }
        if (value instanceof SelectRates select) {
            return "select table(s), using " + select.measure();
        }
        if (value instanceof Curve curve) {
            return curve.law().name() + " curve(s)";
        }
        if (value instanceof Lifetimes) {
            return "set(s) of lifetimes";
        }
        return value instanceof ImprovementScale ? "improvement scale(s)" : "set(s) of selection factors";
    }
}
