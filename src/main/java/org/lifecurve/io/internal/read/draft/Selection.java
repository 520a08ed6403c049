package org.lifecurve.io.internal.read.draft;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.read.draft.Choices.Years;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Applies the chosen sex, years and basis to one input: they select among its tables, or label them if none has one. */
final class Selection {
    private Selection() {}

    /** Narrows the files of one input, and says why if that leaves nothing. */
    static Optional<Note> apply(List<Drafts> files, Choices choices) {
        List<Label> labels = files.stream()
                .flatMap(file -> file.all.stream())
                .map(Draft::label)
                .toList();
        boolean sexed = labels.stream().anyMatch(label -> label.sex() != Sex.UNKNOWN);
        boolean dated = labels.stream().anyMatch(label -> label.year().isPresent());
        Years years = choices.years;
        for (Drafts file : files) {
            if (!sexed && choices.sex != Sex.UNKNOWN) {
                refuseIfSexIsUnclear(file, choices.sex);
            }
            file.all.removeIf(draft -> !choices.admit(draft.label())
                    || (sexed && choices.sex != Sex.UNKNOWN && draft.label().sex() == Sex.UNKNOWN)
                    || (dated
                            && years != null
                            && draft.isDated()
                            && draft.label().year().isEmpty()));
            for (Draft draft : file.all) {
                Label label = sexed ? draft.label() : draft.label().withSex(choices.sex);
                if (!dated && years != null && draft.isDated()) {
                    label = label.withYear(Periods.middle(years.first(), years.last()));
                }
                draft.identify(draft.identity().withLabel(label));
            }
        }
        boolean emptied = !labels.isEmpty() && files.stream().allMatch(file -> file.all.isEmpty());
        return emptied ? Optional.of(mismatch(choices, labels)) : Optional.empty();
    }

    private static void refuseIfSexIsUnclear(Drafts file, Sex sex) {
        long codes = file.all.stream()
                .flatMap(draft -> draft.identity().groups().values().stream())
                .filter(group -> group.startsWith("sex-"))
                .distinct()
                .count();
        if (!file.all.isEmpty() && !file.skippedRates.isEmpty()) {
            file.abandon(Note.failure(
                            "sex-unclear",
                            "it names no sex, and the skipped column " + file.skippedRates
                                    + " also looks like rates, so it is not clear which is " + sex + ".")
                    .withRemedy("Name the columns, as in age,male qx,female qx, with - for one to skip", "columns"));
        } else if (codes > 1) {
            file.abandon(Note.failure(
                    "sex-unclear",
                    "its sexes are codes, which differ between publishers, so it is not clear which is " + sex
                            + ". Write male and female in their place, or choose no sex."));
        }
    }

    /** Keeps the tables of the one name that was asked for, if any was. */
    static void applyName(Drafts file) {
        List<String> names =
                file.all.stream().map(draft -> draft.label().table()).distinct().toList();
        if (file.onlyName.isEmpty() || names.isEmpty()) {
            return;
        }
        file.all.removeIf(draft -> !draft.label().table().equalsIgnoreCase(file.onlyName));
        if (file.all.isEmpty()) {
            file.abandon(Note.failure(
                    "no-such-table", "no table has that name. Choose one of " + String.join(", ", names) + "."));
        }
    }

    private static Note mismatch(Choices choices, List<Label> labels) {
        Map<String, Object> wanted = new LinkedHashMap<>();
        if (choices.sex != Sex.UNKNOWN) {
            wanted.put("sex", choices.sex);
        }
        if (choices.years != null) {
            wanted.put("year", choices.years);
        }
        if (choices.basis != null) {
            wanted.put("basis", choices.basis);
        }
        String words = wanted.values().stream().map(Object::toString).collect(Collectors.joining(" "));
        Note note = Note.warning("no-table-matches", "no table matches " + words + ". It has " + held(labels) + ".");
        for (String setting : wanted.keySet()) {
            note = note.withRemedy("Choose another " + setting, setting);
        }
        return note;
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
