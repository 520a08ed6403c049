package org.lifecurve.analysis.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;

/** Which population each table belongs to: its history's, or its own where it is part of none. */
public final class Populations {
    private static final int MOST_NAMED = 10;

    private Populations() {}

    /** A row for each table that holds mortality. */
    public static Rows rows(Inputs inputs, Job job) {
        Rows rows = new Rows(
                Column.text("population"),
                Column.text("name"),
                Column.text("basis"),
                Column.text("period"),
                Column.integer("first_age"),
                Column.integer("last_age"),
                Column.text("holds"),
                Column.text("law"));
        owners(inputs)
                .forEach((input, owner) -> job.attempt(input, input::rates)
                        .ifPresent(rates -> rows.add(
                                input.label(),
                                owner.table(),
                                inputs.names().name(owner),
                                owner.basis(),
                                null,
                                rates.firstAge(),
                                rates.lastInterval().start(),
                                holds(input, rates),
                                input.findCurve()
                                        .map(curve -> curve.law().name())
                                        .orElse(""))));
        return rows;
    }

    /** The tables of one population, by its name in files or its name for people. */
    static List<Input> only(String name, Inputs inputs) {
        Map<Input, Label> owners = owners(inputs);
        List<Input> kept = inputs.all().stream()
                .filter(input -> name.equals(input.label().table())
                        || name.equals(owners.getOrDefault(input, input.label()).table())
                        || name.equalsIgnoreCase(
                                inputs.names().title(input.label().table())))
                .toList();
        if (kept.isEmpty()) {
            List<String> known = owners.values().stream()
                    .map(Label::table)
                    .distinct()
                    .limit(MOST_NAMED)
                    .toList();
            throw new BadInputException(
                    "no population is called '" + name + "'. Choose one such as " + Numerals.list(known) + ".");
        }
        return kept;
    }

    private static Map<Input, Label> owners(Inputs inputs) {
        Map<Input, Label> owners = new LinkedHashMap<>();
        for (List<Input> members : History.<Input>populations(inputs.all())) {
            Attempt.of(() -> History.<Input>of(members))
                    .result()
                    .ifPresentOrElse(
                            history -> history.members().forEach(input -> owners.put(input, history.label())),
                            () -> members.forEach(input -> owners.put(
                                    input,
                                    Label.of(input.label().table())
                                            .withSex(input.label().sex())
                                            .withBasis(input.label().basis()))));
        }
        return owners;
    }

    private static String holds(Input input, Rates rates) {
        return input.findCurve().isPresent()
                ? "parameters"
                : rates.hasCounts() ? "deaths and exposures" : rates.measure().toString();
    }
}
