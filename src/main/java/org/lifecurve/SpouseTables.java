package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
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
    private final Function<History<Input>, Attempt<Projection>> projections;
    private final Map<List<Object>, Input> found = new ConcurrentHashMap<>();

    /** The function carries a history past its last year, or says why it cannot. */
    private SpouseTables(
            List<List<Input>> populations,
            PopulationNames names,
            Function<History<Input>, Attempt<Projection>> projections) {
        this.populations = populations;
        this.names = names;
        this.projections = projections;
    }

    /** Tables that are projected as the member's are, if they are. */
    public static SpouseTables of(Mortality inputs, Optional<Projector> projector, Job job) {
        List<List<Input>> populations = Histories.populations(inputs.all(), Optional.empty(), job);
        List<History<Input>> histories = populations.stream()
                .flatMap(members -> Attempt.of(() -> History.<Input>of(members)).result().stream())
                .toList();
        List<Note> failures = new ArrayList<>();
        List<Projected> projected = projector
                .map(chosen -> Projecting.project(
                        histories, List.of(), chosen, origin -> List.of(origin + 1), job.heardBy((subject, note) -> {
                            if (note.weight() == Note.Weight.FAILURE) {
                                failures.add(note);
                            } else if (note.weight() == Note.Weight.WARNING) {
                                job.note(note.withPlace("the spouse"));
                            }
                        })))
                .orElse(List.of());
        return new SpouseTables(
                populations,
                inputs.names(),
                history -> new Attempt<>(
                        projected.stream()
                                .filter(one -> one.history().members().equals(history.members()))
                                .map(Projected::projection)
                                .findFirst(),
                        failures.stream().findFirst()));
    }

    /** The table of one who is so many years younger than the member. */
    Input find(Input member, double yearsYounger, Consumer<Note> notes) {
        List<Input> tables = population(member.label());
        Optional<History<Input>> history =
                Attempt.of(() -> History.<Input>of(tables)).result();
        boolean cohort = member.label().basis() == Basis.COHORT;
        if (history.isEmpty() || member.label().year().isEmpty()) {
            return only(tables, member, notes);
        }
        int year = member.label().year().getAsInt() + (cohort ? (int) Math.round(yearsYounger) : 0);
        Attempt<Projection> projection = projections.apply(history.get());
        if (tables.size() == 1
                && (projection.result().isEmpty()
                        || (!cohort && year <= history.get().lastYear()))) {
            return only(tables, member, notes);
        }
        int last = cohort ? year + Curve.LAST_AGE : year;
        if (last > history.get().lastYear()
                && projection.result().isEmpty()
                && projection.failure().isPresent()) {
            throw BadInputException.of(projection.failure().get()).withPlace("the spouse");
        }
        Optional<Projection> future = projection.result().filter(one -> last > one.origin());
        Input table = found.computeIfAbsent(
                List.of(history.get().label(), year, cohort),
                unused -> cohort
                        ? Cohorts.born(year, history.get(), future)
                        : future.<Input>map(one -> new Input.ProjectedYear(one.rates(year), one))
                                .or(() -> history.get().find(year))
                                .orElseThrow(
                                        () -> new BadInputException("the spouse's tables have none for " + year + ".")
                                                .withRemedy("Give one table, or a history with that year", "spouse")));
        notes.accept(Note.information("spouse-table", "the spouse's table is " + names.name(table.label()) + "."));
        return table;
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
        notes.accept(
                member.findProjection().isPresent() || member.findGeneration().isPresent()
                        ? Note.warning(
                                        "spouse-not-followed",
                                        "the spouse stays on the one table "
                                                + names.name(tables.get(0).label()) + ", with no improvement.")
                                .withRemedy("Give a history", "spouse")
                        : Note.information(
                                "spouse-table",
                                "the spouse's table is "
                                        + names.name(tables.get(0).label()) + "."));
        return tables.get(0);
    }

    private static List<List<Input>> narrowed(List<List<Input>> all, Predicate<Label> wanted) {
        List<List<Input>> kept = all.stream()
                .filter(tables -> wanted.test(tables.get(0).label()))
                .toList();
        return kept.isEmpty() ? all : kept;
    }
}
