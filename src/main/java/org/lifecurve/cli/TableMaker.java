package org.lifecurve.cli;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.Query;
import org.lifecurve.table.SelectTable;
import org.lifecurve.table.TableRules;

/** Makes the life table of any kind of input, under one command's options. */
record TableMaker(TableOptions options, double scale, int shift, Optional<SelectionFactors> factors) {
    TableMaker {
        // A bad option should stop the run, rather than fail every table in it.
        options.rules().withScale(scale).withShift(shift);
    }

    /** The table of lives selected at an age, or else the ordinary or ultimate one. */
    LifeTable table(Labelled subject, @Nullable Integer ageAtSelection) {
        if (ageAtSelection == null) {
            return ultimate(subject);
        }
        return select(subject)
                .orElseThrow(() -> new BadInputException(
                        "the table has no select rates. Leave out --select, or give selection --factors."))
                .selectedAt(ageAtSelection);
    }

    Query query(Labelled subject) {
        return select(subject).map(Query::of).orElseGet(() -> Query.of(ultimate(subject)));
    }

    /** The period rates that stand beside a cohort's. */
    static Optional<Rates> periodOfBirth(Labelled subject) {
        return subject instanceof Cohort cohort ? cohort.findPeriodOfBirth() : Optional.empty();
    }

    private Optional<SelectTable> select(Labelled subject) {
        if (factors.isPresent()) {
            return Optional.of(SelectTable.of(ultimate(subject), factors.get()));
        }
        return subject instanceof SelectRates rates
                ? Optional.of(SelectTable.of(rates, rulesFor(subject)))
                : Optional.empty();
    }

    private LifeTable ultimate(Labelled subject) {
        return tabulator(subject).apply(rulesFor(subject));
    }

    private TableRules rulesFor(Labelled subject) {
        return options.rulesFor(tabulator(subject)).withScale(scale).withShift(shift);
    }

    private static Function<TableRules, LifeTable> tabulator(Labelled subject) {
        if (subject instanceof Rates rates) {
            return rules -> LifeTable.of(rates, rules);
        } else if (subject instanceof Curve curve) {
            return rules -> LifeTable.of(curve, rules);
        } else if (subject instanceof SelectRates rates) {
            return rules -> SelectTable.of(rates, rules).ultimate();
        } else if (subject instanceof Cohort cohort) {
            return cohort::table;
        } else if (subject instanceof LifetimeEstimate estimate) {
            return estimate::table;
        }
        throw new BadInputException("this holds "
                + (subject instanceof SelectionFactors
                        ? "selection factors, not mortality. Give it to --factors"
                        : "rates of improvement, not mortality. Give it to --improvement")
                + ", with a table of rates as the input.");
    }
}
