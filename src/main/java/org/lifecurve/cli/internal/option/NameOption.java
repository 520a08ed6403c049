package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;
import picocli.CommandLine.Option;

/** {@code --name}: what figures and pages call a population. */
public final class NameOption {
    @Option(
            names = "--name",
            paramLabel = "[TABLE=]NAME",
            description =
                    "What to call a population: once for all the inputs, or once for each in turn. Default: its file's title.")
    List<String> names = new ArrayList<>();

    public Mortality applyTo(Mortality inputs) {
        List<String> tables = inputs.all().stream()
                .map(input -> input.label().table())
                .distinct()
                .toList();
        Map<String, String> chosen = new HashMap<>();
        List<String> inTurn = new ArrayList<>();
        for (String name : names) {
            String[] parts = name.split("=", 2);
            if (parts.length == 1) {
                inTurn.add(name);
            } else if (tables.contains(parts[0])) {
                chosen.put(parts[0], parts[1]);
            } else {
                throw new BadInputException(
                        "--name " + name + ": no table is called " + parts[0] + ". Choose among " + few(tables) + ".");
            }
        }
        List<String> rest =
                tables.stream().filter(table -> !chosen.containsKey(table)).toList();
        if (inTurn.size() > 1 && inTurn.size() != rest.size()) {
            throw new BadInputException("--name is given " + inTurn.size() + " times for " + few(rest)
                    + ". Give one for each table, or write TABLE=NAME.");
        }
        for (int i = 0; i < rest.size() && !inTurn.isEmpty(); i++) {
            chosen.put(rest.get(i), inTurn.get(Math.min(i, inTurn.size() - 1)));
        }
        return inputs.withNames(new PopulationNames(chosen).and(inputs.names()));
    }

    private static String few(List<String> tables) {
        return Numerals.list(tables.stream().limit(10).toList());
    }
}
