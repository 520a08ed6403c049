package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;

/** Pairs each file of deaths with a file of exposures. The tables keep the name of the deaths file. */
final class Pairing {
    private Pairing() {}

    static void pair(List<Drafts> files) {
        List<Drafts> deaths = halves(files, Field.DEATHS);
        List<Drafts> exposures = halves(files, Field.EXPOSURE);
        BiPredicate<Drafts, Drafts> sameFolder = (one, other) -> folder(one).equals(folder(other));
        BiPredicate<Drafts, Drafts> sameName = (one, other) -> rest(one).equals(rest(other));
        BiPredicate<Drafts, Drafts> byName = (one, other) -> one.origin.input() != other.origin.input();
        BiPredicate<Drafts, Drafts> notPopulations = (one, other) -> other.all.stream()
                .anyMatch(draft -> !((TableDraft) draft).fields().isEmpty()
                        && !((TableDraft) draft).fields().contains(Field.POPULATION));
        for (BiPredicate<Drafts, Drafts> rule : List.of(
                sameFolder.and(sameName).and(notPopulations), sameFolder.and(sameName), sameFolder, sameName, byName)) {
            for (Drafts file : List.copyOf(deaths)) {
                List<Drafts> partners = exposures.stream()
                        .filter(other -> rule.test(file, other))
                        .toList();
                if (partners.size() == 1
                        && deaths.stream()
                                        .filter(other -> rule.test(other, partners.get(0)))
                                        .count()
                                == 1) {
                    join(file, partners.get(0));
                    deaths.remove(file);
                    exposures.remove(partners.get(0));
                }
            }
        }
        // A bad cell can make a whole table look like a half, and is then the fault to report.
        deaths.removeIf(file -> file.all.stream().allMatch(Draft::hasFailed));
        exposures.removeIf(file -> file.all.stream().allMatch(Draft::hasFailed));
        if (exposures.isEmpty()) {
            deaths.removeIf(Pairing::takeAsAgesAtDeath);
        }
        boolean ambiguous = !deaths.isEmpty() && !exposures.isEmpty();
        String unclear = "it is not clear which deaths go with which exposures. Give one pair at a time, or put each"
                + " pair in a folder of its own.";
        deaths.forEach(
                file -> refuse(
                        file,
                        ambiguous
                                ? unclear
                                : "there are deaths but no exposures. Add an exposure or population column, or give the exposures file as a second input."));
        exposures.forEach(
                file -> refuse(
                        file,
                        ambiguous
                                ? unclear
                                : "there are exposures but no deaths. Add a deaths column, or give the deaths file as a second input."));
    }

    /** Deaths alone make a table only if they are all those of a closed population, which the user must say. */
    private static boolean takeAsAgesAtDeath(Drafts file) {
        if (!file.choices().deathsAlone && file.choices().measure != Measure.DX) {
            return false;
        }
        file.all.stream()
                .map(TableDraft.class::cast)
                .filter(table -> table.isHalf(Field.DEATHS))
                .forEach(table -> table.convert(Field.DEATHS, Field.DX, (age, deaths) -> deaths));
        file.note(
                Note.warning(
                        "deaths-alone",
                        "the deaths have no exposure, so they are taken as all those of one generation. That overstates mortality if the population was growing."));
        return true;
    }

    /** A column that was not understood is the likelier cause. */
    private static void refuse(Drafts file, String reason) {
        List<String> columns = file.skipped.stream()
                .filter(part -> part.startsWith("the column"))
                .toList();
        file.abandon(
                columns.isEmpty()
                        ? reason.startsWith("there are deaths")
                                ? Note.failure("unpaired-counts", reason)
                                        .withRemedy(
                                                "Or take them as all the deaths of one generation, as in a cemetery",
                                                "use",
                                                "dx")
                                : Note.failure("unpaired-counts", reason)
                        : Note.failure(
                                        "unpaired-counts",
                                        "no measure was recognised in " + String.join(", ", columns)
                                                + ", and without one " + reason)
                                .withRemedy("Or say what a column holds, as in deaths=HEADING", "columns"));
    }

    private static List<Drafts> halves(List<Drafts> files, Field half) {
        List<Drafts> halves = new ArrayList<>();
        for (Drafts file : files) {
            boolean any = false;
            boolean only = true;
            for (int i = 0; only && i < file.all.size(); i++) {
                only = file.all.get(i) instanceof TableDraft table
                        && (table.isHalf(half) || table.fields().isEmpty());
                any |= only && ((TableDraft) file.all.get(i)).isHalf(half);
            }
            if (any && only) {
                halves.add(file);
            }
        }
        return halves;
    }

    private static void join(Drafts deaths, Drafts exposures) {
        Map<Identity, Draft> partners = new HashMap<>();
        exposures.all.forEach(draft -> partners.put(draft.identity(), draft));
        List<Draft> paired = new ArrayList<>();
        List<Draft> alone = new ArrayList<>();
        for (Draft draft : deaths.all) {
            Draft partner = partners.remove(draft.identity());
            if (partner != null) {
                draft.absorb(partner);
            }
            (partner != null ? paired : alone).add(draft);
        }
        String other = exposures.origin.source();
        if (deaths.title.isEmpty()) {
            deaths.entitle(exposures.title);
        }
        deaths.recognise("paired with the exposures in " + other);
        deaths.noteLeftOut(alone, "have no exposures in " + other);
        deaths.noteLeftOut(List.copyOf(partners.values()), "in " + other + " have no deaths");
        deaths.all.clear();
        deaths.all.addAll(paired);
        exposures.all.clear();
        if (paired.isEmpty()) {
            deaths.abandon(Note.failure(
                    "unpaired-counts",
                    "none of its tables has the year and sex of one in " + other + ". Give files that match."));
        }
    }

    private static String folder(Drafts file) {
        return file.origin.source().replaceFirst("[^/\\\\]*$", "");
    }

    private static String rest(Drafts file) {
        return file.origin
                .name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("deaths?|[de]xt|exposures?|populations?|pop|[^\\p{L}\\d]", "");
    }
}
