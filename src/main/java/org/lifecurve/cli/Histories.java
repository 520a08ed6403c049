package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/** What {@code project} and {@code backtest} both take from the options that they share with other commands. */
final class Histories {
    private Histories() {}

    /** Each population's history. One that cannot be formed is reported, and the rest go on. */
    static List<History<Labelled>> read(InputOptions inputs, FitOptions fitting, Console console) {
        List<History<Labelled>> histories = new ArrayList<>();
        for (List<Labelled> population : History.<Labelled>populations(
                withoutRivals(inputs.readHistories(console).all(), fitting))) {
            try {
                histories.add(History.of(population));
            } catch (BadInputException e) {
                console.fail(new Failure(population.get(0).label(), Errors.message(e)));
            }
        }
        return histories;
    }

    /** Where one table was fitted by several laws, keeps the curve of the law that was asked for. */
    private static List<Labelled> withoutRivals(List<Labelled> members, FitOptions fitting) {
        if (!fitting.hasLaw()) {
            return members;
        }
        String chosen = fitting.laws().get(0).name();
        Set<Label> labels = members.stream().map(Labelled::label).collect(Collectors.toSet());
        return members.stream()
                .filter(member -> !(member instanceof Curve curve && hasRival(curve, chosen, labels)))
                .toList();
    }

    // Reading tells such curves apart by adding the law's name to the table's.
    private static boolean hasRival(Curve curve, String chosen, Set<Label> labels) {
        String name = curve.label().table();
        String own = curve.law().name();
        return !own.equals(chosen)
                && name.endsWith("-" + own)
                && labels.contains(curve.label().withTable(name.substring(0, name.length() - own.length()) + chosen));
    }

    static TableRules rules(TableOptions tables) {
        return tables.rulesFor(rules -> {
            throw new BadInputException("a projection cannot be closed by a law of its own. Choose another --close, or"
                    + " give the output of project --show rates to the table command.");
        });
    }
}
