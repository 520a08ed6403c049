package org.lifecurve.web.internal.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lifecurve.analysis.internal.input.Histories;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.Inputs;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/** One population of a source: a history, or a table on its own. */
record Place(String name, List<Input> tables, Optional<History<Input>> history) implements Labelled {
    static List<Place> all(Inputs inputs, Job job) {
        List<Place> places = new ArrayList<>();
        List<Input> usable = inputs.all().stream()
                .filter(input -> job.attempt(input, input::rates).isPresent())
                .toList();
        for (List<Input> members : Histories.populations(usable, Optional.empty(), job)) {
            Attempt.of(() -> History.<Input>of(members))
                    .result()
                    .ifPresentOrElse(
                            history -> places.add(new Place(
                                    inputs.names().name(history.label()), history.members(), Optional.of(history))),
                            () -> members.forEach(input -> places.add(
                                    new Place(inputs.names().name(input.label()), List.of(input), Optional.empty()))));
        }
        return places;
    }

    @Override
    public Label label() {
        return history.map(History::label).orElse(tables.get(0).label());
    }

    String id() {
        return label() + " " + label().basis();
    }

    List<Integer> years() {
        return history.map(History::years).orElse(List.of());
    }

    /** The table of this year, or of the nearest, or else the last. */
    Input table(Optional<Integer> year) {
        return history.isEmpty() || year.isEmpty()
                ? tables.get(tables.size() - 1)
                : Collections.min(
                        tables,
                        Comparator.comparingInt(
                                table -> Math.abs(table.label().year().orElseThrow() - year.get())));
    }

    /** The same, with a warning if it is not of the year that was asked for. */
    Input table(Optional<Integer> year, Job job) {
        Input table = table(year);
        year.ifPresent(asked -> table.label().year().stream()
                .filter(own -> own != asked)
                .forEach(own -> job.note(
                        Note.warning("nearest-year", "there is no table for " + asked + ", so this is the nearest.")
                                .withRemedy("Choose " + own, Setting.YEAR, Integer.toString(own)))));
        return table;
    }

    History<Input> requireHistory() {
        return history.orElseThrow(
                () -> new BadInputException(
                        "this table has no year, so it cannot be placed in time. Give it one in the Data view, or choose a population with a history."));
    }

    /** One table has no trend, so only judgment can move it. */
    ProjectionMethod usualMethod() {
        return tables.size() > 1 ? ProjectionMethod.JOINT_TREND : ProjectionMethod.NO_CHANGE;
    }

    /** Whether a note about this table is about the population. */
    boolean owns(Label other) {
        return other.sex() == label().sex()
                && (other.table().equals(label().table())
                        || tables.stream()
                                .anyMatch(table -> table.label().table().equals(other.table())));
    }
}
