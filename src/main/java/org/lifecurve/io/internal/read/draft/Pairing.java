package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.lifecurve.io.internal.Lists;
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
        BiPredicate<Drafts, Drafts> notPopulations = (one, other) ->
                Lists.any(other.all, draft -> !draft.fields().isEmpty() && !draft.has(Field.POPULATION));
        for (BiPredicate<Drafts, Drafts> rule : List.of(
                sameFolder.and(sameName).and(notPopulations), sameFolder.and(sameName), sameFolder, sameName, byName)) {
            for (Drafts file : List.copyOf(deaths)) {
                List<Drafts> partners = Lists.filter(exposures, other -> rule.test(file, other));
                if (partners.size() == 1 && Lists.count(deaths, other -> rule.test(other, partners.get(0))) == 1) {
                    join(file, partners.get(0));
                    deaths.remove(file);
                    exposures.remove(partners.get(0));
                }
            }
        }
        // A bad cell can make a whole table look like a half, and is then the fault to report.
        deaths.removeIf(file -> Lists.all(file.all, Draft::hasFailed));
        exposures.removeIf(file -> Lists.all(file.all, Draft::hasFailed));
        if (exposures.isEmpty()) {
            deaths.removeIf(Pairing::takeAsAgesAtDeath);
        }
        boolean ambiguous = !deaths.isEmpty() && !exposures.isEmpty();
        String unclear = "it is not clear which deaths go with which exposures. Give one pair at a time, or put each"
                + " pair in a folder of its own.";
        String noExposures =
                "there are deaths but no exposures. Add an exposure or population column, or give the exposures file as a second input.";
        String noDeaths =
                "there are exposures but no deaths. Add a deaths column, or give the deaths file as a second input.";
        deaths.forEach(file -> refuse(file, ambiguous ? unclear : noExposures));
        exposures.forEach(file -> refuse(file, ambiguous ? unclear : noDeaths));
    }

    /** Deaths alone make a table only if they are all those of a closed population, which the user must say. */
    private static boolean takeAsAgesAtDeath(Drafts file) {
        if (!file.choices().deathsAlone && file.choices().measure != Measure.DX) {
            return false;
        }
        Draft.tables(file.all, table -> table.isHalf(Field.DEATHS))
                .forEach(table -> table.convert(Field.DEATHS, Field.DX, (age, deaths) -> deaths));
        file.warn(
                "deaths-alone",
                "the deaths have no exposure, so they are taken as all those of one generation. That overstates mortality if the population was growing.");
        return true;
    }

    /** A column that was not understood is the likelier cause. */
    private static void refuse(Drafts file, String reason) {
        List<String> columns = Lists.filter(file.skipped, part -> part.startsWith("the column"));
        Note note = Note.failure("unpaired-counts", reason);
        if (!columns.isEmpty()) {
            String cause = "no measure was recognised in " + String.join(", ", columns) + ", and without one ";
            note = Note.failure(note.kind(), cause + reason)
                    .withRemedy("Or say what a column holds, as in deaths=HEADING", "columns");
        } else if (reason.startsWith("there are deaths")) {
            note = note.withRemedy("Or take them as all the deaths of one generation, as in a cemetery", "use", "dx");
        }
        file.abandon(note);
    }

    private static List<Drafts> halves(List<Drafts> files, Field half) {
        Predicate<Draft> fits = draft -> draft.isHalf(half)
                || (draft instanceof TableDraft && draft.fields().isEmpty());
        List<Drafts> halves = new ArrayList<>(files);
        halves.removeIf(file -> !Lists.all(file.all, fits) || Lists.none(file.all, draft -> draft.isHalf(half)));
        return halves;
    }

    private static void join(Drafts deaths, Drafts exposures) {
        Map<Identity, Draft> partners = new HashMap<>();
        exposures.all.forEach(draft -> partners.put(draft.identity, draft));
        List<Draft> paired = new ArrayList<>();
        List<Draft> alone = new ArrayList<>();
        for (Draft draft : deaths.all) {
            Draft partner = partners.remove(draft.identity);
            if (partner != null) {
                draft.absorb(partner);
            }
            (partner != null ? paired : alone).add(draft);
        }
        String other = exposures.origin.source();
        deaths.title = deaths.title.isEmpty() ? exposures.title : deaths.title;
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
        String name = file.origin.name().toLowerCase(Locale.ROOT);
        return name.replaceAll("deaths?|[de]xt|exposures?|populations?|pop|[^\\p{L}\\d]", "");
    }
}
