package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/** What {@code project} and {@code backtest} both take from the options that they share with other commands. */
final class Histories {
    private Histories() {}

    /** Each population's history. One that cannot be formed is reported, and the rest go on. */
    static List<History<Labelled>> read(InputOptions inputs, Console console) {
        List<History<Labelled>> histories = new ArrayList<>();
        for (List<Labelled> population :
                History.<Labelled>populations(inputs.readHistories(console).all())) {
            try {
                histories.add(History.of(population));
            } catch (BadInputException e) {
                console.fail(new Failure(population.get(0).label(), Errors.message(e)));
            }
        }
        return histories;
    }

    static TableRules rules(TableOptions tables) {
        return tables.rulesFor(rules -> {
            throw new BadInputException("a projection cannot be closed by a law of its own. Choose another --close, or"
                    + " give the output of project --show rates to the table command.");
        });
    }
}
