package org.lifecurve.internal.operation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.lifecurve.Attempt;
import org.lifecurve.Mortality;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;

/** Which population each table belongs to: its history's, or its own where it is part of none. */
public final class Populations {
    private static final int MOST_NAMED = 10;

    private Populations() {}

    /** The tables of one population, by its name in files or its name for people. */
    public static List<Input> only(String name, Mortality inputs) {
        Map<Input, Label> owners = owners(inputs);
        Predicate<Input> called = input -> name.equals(input.label().table())
                || name.equals(owners.getOrDefault(input, input.label()).table())
                || name.equalsIgnoreCase(inputs.names().title(input.label().table()));
        List<Input> kept = inputs.all().stream().filter(called).toList();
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

    public static Map<Input, Label> owners(Mortality inputs) {
        Map<Input, Label> owners = new LinkedHashMap<>();
        for (List<Input> members : History.<Input>populations(inputs.all())) {
            Optional<History<Input>> history = Attempt.find(() -> History.of(members));
            for (Input input : history.map(History::members).orElse(members)) {
                Label own = input.label();
                Label alone = new Label(own.table(), OptionalInt.empty(), own.sex(), own.basis());
                owners.put(input, history.map(History::label).orElse(alone));
            }
        }
        return owners;
    }
}
