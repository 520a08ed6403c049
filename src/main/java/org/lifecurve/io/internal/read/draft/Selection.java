package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.io.internal.Lists;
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
        List<Label> labels = new ArrayList<>();
        files.forEach(file -> file.all.forEach(draft -> labels.add(draft.label())));
        boolean sexed = Lists.any(labels, label -> label.sex() != Sex.UNKNOWN);
        boolean dated = Lists.any(labels, label -> label.year().isPresent());
        Years years = choices.years;
        for (Drafts file : files) {
            if (!sexed && choices.sex != Sex.UNKNOWN) {
                refuseIfSexIsUnclear(file, choices.sex);
            }
            file.all.removeIf(draft -> !choices.admit(draft.label())
                    || (sexed && choices.sex != Sex.UNKNOWN && draft.label().sex() == Sex.UNKNOWN));
            if (dated && years != null) {
                file.all.removeIf(
                        draft -> draft.isDated() && draft.label().year().isEmpty());
            }
            for (Draft draft : file.all) {
                Label label = sexed ? draft.label() : draft.label().withSex(choices.sex);
                if (!dated && years != null && draft.isDated()) {
                    label = label.withYear(Periods.middle(years.first(), years.last()));
                }
                draft.relabel(label);
            }
        }
        boolean emptied = !labels.isEmpty() && Lists.all(files, file -> file.all.isEmpty());
        return emptied ? Optional.of(mismatch(choices, labels)) : Optional.empty();
    }

    private static void refuseIfSexIsUnclear(Drafts file, Sex sex) {
        Set<String> groups = new HashSet<>();
        file.all.forEach(draft -> groups.addAll(draft.identity.groups().values()));
        if (!file.all.isEmpty() && !file.skippedRates.isEmpty()) {
            file.abandon(Note.failure(
                            "sex-unclear",
                            "it names no sex, and the skipped column " + file.skippedRates
                                    + " also looks like rates, so it is not clear which is " + sex + ".")
                    .withRemedy("Name the columns, as in age,male qx,female qx, with - for one to skip", "columns"));
        } else if (Lists.count(groups, group -> group.startsWith("sex-")) > 1) {
            file.abandon(Note.failure(
                    "sex-unclear",
                    "its sexes are codes, which differ between publishers, so it is not clear which is " + sex
                            + ". Write male and female in their place, or choose no sex."));
        }
    }

    /** Keeps the tables of the one name that was asked for, if any was. */
    static void applyName(Drafts file) {
        List<String> names = Lists.distinct(file.all, draft -> draft.label().table());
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
        String words = Lists.join(wanted.values(), " ", Object::toString);
        Note note = Note.warning("no-table-matches", "no table matches " + words + ". It has " + held(labels) + ".");
        for (String setting : wanted.keySet()) {
            note = note.withRemedy("Choose another " + setting, setting);
        }
        return note;
    }

    private static String held(List<Label> labels) {
        String bases = String.join(
                " and ", Lists.distinct(labels, label -> label.basis().toString()));
        List<String> sexes =
                Lists.filter(Lists.distinct(labels, label -> label.sex().toString()), sex -> !sex.isEmpty());
        String years = Years.of(labels).map(span -> " in " + span).orElse("");
        return bases + " tables" + (sexes.isEmpty() ? "" : " for " + String.join(", ", sexes)) + years;
    }
}
