package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Optional;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** Mortality by age as a figure needs it, whether it was observed, given by a formula, or tabulated already. */
public sealed interface DrawnMortality extends Labelled {
    /** Sorts what the public methods are given, once, so that no figure has to. */
    static DrawnMortality of(Labelled item) {
        if (item instanceof Rates rates) {
            return new Observed(rates);
        } else if (item instanceof Curve curve) {
            return new Formula(curve, Optional.empty());
        } else if (item instanceof Fit fit) {
            return new Formula(fit.curve(), Optional.of(fit));
        } else if (item instanceof LifeTable table) {
            return new Tabulated(table);
        }
        throw new BadInputException(
                item.describe() + " is neither rates by age nor a curve, so it cannot be drawn here.");
    }

    static List<DrawnMortality> all(List<? extends Labelled> items) {
        return items.stream().map(DrawnMortality::of).toList();
    }

    LifeTable table(TableRules rules);

    /** The rows that stand for it; none for a formula, which has every age. */
    default Optional<Rates> findRates() {
        return Optional.empty();
    }

    default Optional<Curve> findCurve() {
        return Optional.empty();
    }

    default Optional<Fit> findFit() {
        return Optional.empty();
    }

    default boolean isFormula() {
        return findCurve().isPresent();
    }

    record Observed(Rates rates) implements DrawnMortality {
        @Override
        public Label label() {
            return rates.label();
        }

        @Override
        public String describe() {
            return rates.describe();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return LifeTable.of(rates, rules);
        }

        @Override
        public Optional<Rates> findRates() {
            return Optional.of(rates);
        }
    }

    record Formula(Curve curve, Optional<Fit> findFit) implements DrawnMortality {
        @Override
        public Label label() {
            return curve.label();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return LifeTable.of(curve, rules);
        }

        @Override
        public Optional<Curve> findCurve() {
            return Optional.of(curve);
        }
    }

    record Tabulated(LifeTable table) implements DrawnMortality {
        @Override
        public Label label() {
            return table.label();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return table;
        }

        @Override
        public Optional<Rates> findRates() {
            return Optional.of(table.rates());
        }
    }
}
