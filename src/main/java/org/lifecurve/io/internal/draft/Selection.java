package org.lifecurve.io.internal.draft;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.draft.Choices.Years;
import org.lifecurve.io.internal.words.Periods;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/** Applies the chosen sex, years and basis to one input: they select among its tables, or label them if none has one. */
final class Selection {
    private Selection() {}

    /** Narrows the files of one input, and says why if that leaves nothing. */
    static String apply(List<Drafts> files, Choices choices) {
        List<Label> labels = files.stream()
                .flatMap(file -> file.all().stream())
                .map(Draft::label)
                .toList();
        boolean sexed = labels.stream().anyMatch(label -> label.sex() != Sex.UNKNOWN);
        boolean dated = labels.stream().anyMatch(label -> label.year().isPresent());
        Years years = choices.years;
        for (Drafts file : files) {
            file.all()
                    .removeIf(draft -> !choices.admit(draft.label())
                            || (sexed
                                    && choices.sex != Sex.UNKNOWN
                                    && draft.label().sex() == Sex.UNKNOWN)
                            || (dated
                                    && years != null
                                    && draft.isDated()
                                    && draft.label().year().isEmpty()));
            for (Draft draft : file.all()) {
                Label label = sexed ? draft.label() : draft.label().withSex(choices.sex);
                if (!dated && years != null && draft.isDated()) {
                    label = label.withYear(Periods.middle(years.first(), years.last()));
                }
                draft.identify(draft.identity().withLabel(label));
            }
        }
        boolean emptied =
                !labels.isEmpty() && files.stream().allMatch(file -> file.all().isEmpty());
        return emptied ? "no table matches " + wanted(choices) + ". It has " + held(labels) + "." : "";
    }

    private static String wanted(Choices choices) {
        return ((choices.sex == Sex.UNKNOWN ? "" : " --sex " + choices.sex)
                        + (choices.years == null ? "" : " --year " + choices.years)
                        + (choices.basis == null ? "" : " --basis " + choices.basis))
                .strip();
    }

    private static String held(List<Label> labels) {
        StringJoiner held = new StringJoiner(" ");
        held.add(labels.stream()
                        .map(label -> label.basis().toString())
                        .distinct()
                        .collect(Collectors.joining(" and ")) + " tables");
        String sexes = labels.stream()
                .map(label -> label.sex().toString())
                .filter(sex -> !sex.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!sexes.isEmpty()) {
            held.add("for " + sexes);
        }
        IntSummaryStatistics years =
                labels.stream().flatMapToInt(label -> label.year().stream()).summaryStatistics();
        if (years.getCount() > 0) {
            held.add("in " + new Years(years.getMin(), years.getMax()));
        }
        return held.toString();
    }
}
