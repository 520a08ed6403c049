package org.lifecurve;

import java.util.List;
import java.util.Optional;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.SelectTable;
import org.lifecurve.table.TableRules;

/** One population's mortality in one period, whatever form it came in. */
public sealed interface Input extends Labelled {
    /** Sorts a value that was read, once, so that no operation has to. */
    static Input of(Labelled value) {
        if (value instanceof Input input) {
            return input;
        } else if (value instanceof Rates rates) {
            return new Observed(rates);
        } else if (value instanceof Curve curve) {
            return new Formula(curve);
        } else if (value instanceof Fit fit) {
            return new Formula(fit.curve());
        } else if (value instanceof SelectRates select) {
            return new Select(select);
        } else if (value instanceof Lifetimes lifetimes) {
            return new Lives(LifetimeEstimate.of(lifetimes));
        }
        return new NotMortality(value, value instanceof SelectionFactors);
    }

    /** The library's value behind it. */
    Labelled value();

    /** Death rates by attained age. */
    Rates rates();

    /** What taking {@link #rates()} assumes. */
    default List<Note> assumptions() {
        return List.of();
    }

    /** The ordinary or ultimate life table. */
    default LifeTable table(TableRules rules) {
        return LifeTable.of(rates(), rules);
    }

    /** What stands for it in a projection or a figure: its curve, or else its rates. */
    default Labelled mortality() {
        return rates();
    }

    /** The same, resting on this measure if it has that. */
    default Input preferring(Measure measure) {
        return this;
    }

    default Optional<Curve> findCurve() {
        return Optional.empty();
    }

    default Optional<SelectRates> findSelect() {
        return Optional.empty();
    }

    default Optional<LifetimeEstimate> findEstimate() {
        return Optional.empty();
    }

    /** The projection that some or all of its rates come from. */
    default Optional<Projection> findProjection() {
        return Optional.empty();
    }

    default Optional<Generation> findGeneration() {
        return Optional.empty();
    }

    @Override
    default Label label() {
        return value().label();
    }

    @Override
    default String describe() {
        return value().describe();
    }

    record Observed(Rates value) implements Input {
        @Override
        public Input preferring(Measure measure) {
            return (measure == Measure.DEATHS ? value.hasCounts() : value.has(measure))
                    ? new Observed(value.withMeasure(measure))
                    : this;
        }

        @Override
        public Rates rates() {
            return value;
        }
    }

    record Formula(Curve value) implements Input {
        @Override
        public Rates rates() {
            return value.rates();
        }

        @Override
        public List<Note> assumptions() {
            return List.of(Note.information("curve-as-rates", "this is a curve, so the rates used are its own."));
        }

        @Override
        public LifeTable table(TableRules rules) {
            return LifeTable.of(value, rules);
        }

        @Override
        public Labelled mortality() {
            return value;
        }

        @Override
        public Optional<Curve> findCurve() {
            return Optional.of(value);
        }
    }

    record Select(SelectRates value) implements Input {
        @Override
        public Rates rates() {
            return value.ultimate()
                    .orElseThrow(() ->
                            new BadInputException("this select table has no ultimate rates. Give rates by age alone."));
        }

        @Override
        public List<Note> assumptions() {
            return List.of(Note.information(
                    "ultimate-rates", "this is a select table, and only its ultimate rates are used."));
        }

        @Override
        public LifeTable table(TableRules rules) {
            return SelectTable.of(value, rules).ultimate();
        }

        @Override
        public Optional<SelectRates> findSelect() {
            return Optional.of(value);
        }
    }

    record Lives(LifetimeEstimate value) implements Input {
        @Override
        public Rates rates() {
            return value.rates();
        }

        @Override
        public List<Note> assumptions() {
            return value.remarks();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return value.table(rules);
        }

        @Override
        public Optional<LifetimeEstimate> findEstimate() {
            return Optional.of(value);
        }
    }

    /** Those born in one year, with the projection that carries them past the history, if one does. */
    record Generation(Cohort value, Optional<Projection> projection) implements Input {
        @Override
        public Rates rates() {
            return value.rates();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return value.table(rules);
        }

        @Override
        public Optional<Generation> findGeneration() {
            return Optional.of(this);
        }

        @Override
        public Optional<Projection> findProjection() {
            return projection;
        }

        public Optional<Input> findPeriodOfBirth() {
            return value.findPeriodOfBirth().map(Observed::new);
        }
    }

    /** The period table of a projected year. */
    record ProjectedYear(Rates value, Projection projection) implements Input {
        @Override
        public Rates rates() {
            return value;
        }

        @Override
        public Optional<Projection> findProjection() {
            return Optional.of(projection);
        }
    }

    /** Selection factors or rates of improvement, which fail in their turn in a batch. */
    record NotMortality(Labelled value, boolean factors) implements Input {
        @Override
        public Rates rates() {
            throw new BadInputException("this holds " + (factors ? "selection factors" : "rates of improvement")
                            + ", not mortality.")
                    .withRemedy("Apply it to a table of rates", factors ? "factors" : "improvement");
        }
    }

    /** Whether these are observed deaths and exposures in money. */
    default boolean isByAmounts() {
        return this instanceof Observed && rates().weighting() == Weighting.AMOUNTS;
    }
}
