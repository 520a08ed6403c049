package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Cohorts;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;

/** Finds the table of a member's spouse: of the other sex, and of the same year or of the spouse's own cohort. */
public final class SpouseTables {
    private final List<List<Input>> populations;
    private final PopulationNames names;
    private final List<Projected> projected = new ArrayList<>();
    private final List<Note> failures = new ArrayList<>();
    private final Map<List<Object>, Input> found = new ConcurrentHashMap<>();

    private SpouseTables(List<List<Input>> populations, PopulationNames names) {
        this.populations = populations;
        this.names = names;
    }

    /** Tables that are projected as the member's are, if they are. */
    public static SpouseTables of(Mortality inputs, Optional<Projector> projector, Job job) {
        SpouseTables tables =
                new SpouseTables(Histories.populations(inputs.all(), Optional.empty(), job), inputs.names());
        projector.ifPresent(chosen -> tables.project(chosen, job));
        return tables;
    }

    private void project(Projector projector, Job job) {
        List<History<Input>> histories = new ArrayList<>();
        populations.forEach(
                members -> Attempt.find(() -> History.<Input>of(members)).ifPresent(histories::add));
        Job heard = job.heardBy((subject, note) -> {
            if (note.weight() == Note.Weight.FAILURE) {
                failures.add(note);
            } else if (note.weight() == Note.Weight.WARNING) {
                job.note(note.withPlace("the spouse"));
            }
        });
        projected.addAll(Projecting.project(histories, List.of(), projector, origin -> List.of(origin + 1), heard));
    }

    /** The table of one who is so many years younger than the member. */
    Input find(Input member, double yearsYounger, Consumer<Note> notes) {
        List<Input> tables = population(member.label());
        History<Input> history = Attempt.find(() -> History.<Input>of(tables)).orElse(null);
        boolean cohort = member.label().basis() == Basis.COHORT;
        if (history == null || member.label().year().isEmpty()) {
            return only(tables, member, notes);
        }
        int year = member.label().year().getAsInt() + (cohort ? (int) Math.round(yearsYounger) : 0);
        Optional<Projection> projection = projected.stream()
                .filter(one -> one.history().members().equals(history.members()))
                .map(Projected::projection)
                .findFirst();
        if (tables.size() == 1 && (projection.isEmpty() || (!cohort && year <= history.lastYear()))) {
            return only(tables, member, notes);
        }
        int last = cohort ? year + Curve.LAST_AGE : year;
        if (last > history.lastYear() && projection.isEmpty() && !failures.isEmpty()) {
            throw BadInputException.of(failures.get(0)).withPlace("the spouse");
        }
        Optional<Projection> future = projection.filter(one -> last > one.origin());
        Input table = found.computeIfAbsent(
                List.of(history.label(), year, cohort),
                unused -> cohort ? Cohorts.born(year, history, future) : period(year, history, future));
        notes.accept(Note.information("spouse-table", "the spouse's table is " + names.name(table.label()) + "."));
        return table;
    }

    private static Input period(int year, History<Input> history, Optional<Projection> future) {
        if (future.isPresent()) {
            return new Input.ProjectedYear(future.get().rates(year), future.get());
        }
        return history.find(year)
                .orElseThrow(() -> new BadInputException("the spouse's tables have none for " + year + ".")
                        .withRemedy("Give one table, or a history with that year", "spouse"));
    }

    private List<Input> population(Label member) {
        List<List<Input>> left =
                narrowed(populations, label -> label.sex() != member.sex() && label.sex() != Sex.TOTAL);
        left = narrowed(left, label -> label.table().equals(member.table()));
        if (left.size() != 1) {
            throw new BadInputException("the spouse's input has " + Numerals.count(left.size(), "population")
                            + " that could serve.")
                    .withRemedy("Choose a sex", "spouse-sex")
                    .withRemedy("Or give one table", "spouse");
        }
        return left.get(0);
    }

    private Input only(List<Input> tables, Input member, Consumer<Note> notes) {
        if (tables.size() > 1) {
            throw new BadInputException("the spouse's input has " + tables.size()
                            + " tables, and no year tells which goes with the member's.")
                    .withRemedy("Give one table", "spouse");
        }
        String name = names.name(tables.get(0).label());
        if (member.findProjection().isPresent() || member.findGeneration().isPresent()) {
            String text = "the spouse stays on the one table " + name + ", with no improvement.";
            notes.accept(Note.warning("spouse-not-followed", text).withRemedy("Give a history", "spouse"));
        } else {
            notes.accept(Note.information("spouse-table", "the spouse's table is " + name + "."));
        }
        return tables.get(0);
    }

    private static List<List<Input>> narrowed(List<List<Input>> all, Predicate<Label> wanted) {
        List<List<Input>> kept = all.stream()
                .filter(tables -> wanted.test(tables.get(0).label()))
                .toList();
        return kept.isEmpty() ? all : kept;
    }
}
