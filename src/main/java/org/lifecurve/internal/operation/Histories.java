package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.Attempt;
import org.lifecurve.Job;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Law;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** The one way from inputs to populations through time. */
public final class Histories {
    private static final int MOST_NAMED = 3;

    private Histories() {}

    /** Each population's history. One that cannot be formed is noted, and the rest go on. */
    public static List<History<Input>> of(List<Input> inputs, Job job) {
        return of(inputs, Optional.empty(), job);
    }

    /** The same, keeping only this law's curves of tables that were fitted by several. */
    public static List<History<Input>> of(List<Input> inputs, Optional<Law> law, Job job) {
        return formed(populations(inputs, law, job), job);
    }

    /** The inputs that belong together, which make a history only if each has a year of its own. */
    public static List<List<Input>> populations(List<Input> inputs, Optional<Law> law, Job job) {
        List<List<Input>> all = RivalCurves.byLaw(inputs, law).stream()
                .flatMap(ofOneLaw -> History.<Input>populations(RivalCurves.oneEach(ofOneLaw, job)).stream())
                .map(population -> RivalCurves.withoutFirstEnglishTable(population, job))
                .toList();
        return RivalCurves.withoutLoneRivals(all, RivalCurves.laws(inputs), job);
    }

    /** The first of the laws by which the same tables were fitted, for a front that can show only one. */
    public static Optional<Law> leadingLaw(List<Input> inputs, Job job) {
        List<Law> laws = RivalCurves.laws(inputs);
        if (laws.size() > 1) {
            String text =
                    "the tables were fitted by several laws, and " + laws.get(0).title() + " is used.";
            job.note(Note.information("several-laws", text).withRemedy("Choose another", "law"));
        }
        return laws.stream().findFirst();
    }

    /** The history as the library takes it: curves where there are any, and otherwise rates. */
    public static History<Labelled> mortality(History<Input> history) {
        return history.map(Input::mortality);
    }

    static List<History<Input>> formed(List<List<Input>> populations, Job job) {
        List<History<Input>> histories = new ArrayList<>();
        for (List<Input> population : populations) {
            Attempt.of(() -> History.<Input>of(population))
                    .orElse(failure ->
                            job.note(failure.withTable(population.get(0).label())))
                    .ifPresent(histories::add);
            List<String> names = population.stream()
                    .map(input -> input.label().table())
                    .distinct()
                    .toList();
            Set<String> stems = new HashSet<>();
            names.forEach(name -> stems.add(name.replaceAll("\\d", "")));
            if (names.size() == population.size() && stems.size() > 1) {
                String text = Numerals.list(names.stream().limit(MOST_NAMED).toList())
                        + " have one year each, and are taken for one population through time. If they are not, give one at a time.";
                job.note(Note.warning("names-joined", text));
            }
        }
        return histories;
    }
}
