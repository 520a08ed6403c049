package org.lifecurve.forecast;

import java.util.List;
import java.util.Optional;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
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

/** One population's mortality in one period, whatever form it came in. Its label has its year, sex and basis. */
public sealed interface Input extends Labelled {
    /**
     * Sorts a value, once, so that no operation or figure has to.
     *
     * @throws BadInputException if it is not something that can be read, fitted or tabulated
     */
    static Input of(Labelled value) {
        return value instanceof Input input ? input : of(value, Caption.NONE);
    }

    /** The same, with what its source calls it. */
    static Input of(Labelled value, Caption caption) {
        if (value instanceof Rates rates) {
            return new Observed(rates, caption);
        } else if (value instanceof Curve curve) {
            return new Formula(curve, Optional.empty(), caption);
        } else if (value instanceof Fit fit) {
            return new Formula(fit.curve(), Optional.of(fit), caption);
        } else if (value instanceof SelectRates select) {
            return new Select(select, caption);
        } else if (value instanceof Lifetimes lifetimes) {
            return new Lives(LifetimeEstimate.of(lifetimes));
        } else if (value instanceof LifeTable table) {
            return new Tabulated(table);
        } else if (value instanceof SelectionFactors || value instanceof ImprovementScale) {
            return new NotMortality(value, value instanceof SelectionFactors);
        }
        throw new BadInputException(value.describe() + " is neither rates by age nor a curve. Leave it out.");
    }

    /** Each of these, sorted. */
    static List<Input> all(List<? extends Labelled> values) {
        return values.stream().map(Input::of).toList();
    }

    /**
     * What a source says of a table beyond its label.
     *
     * @param population its name for people, such as Japan, or nothing
     * @param period the years that the label's year stands for, such as 2021-2023, or nothing
     */
    record Caption(String population, String period) {
        /** Says nothing. */
        public static final Caption NONE = new Caption("", "");
    }

    /** What its source calls it. */
    default Caption caption() {
        return Caption.NONE;
    }

    /** The ages that it is good for. An open group counts as its first age. */
    default AgeRange ages() {
        return findCurve().map(Curve::ages).orElseGet(() -> {
            AgeInterval last = rates().lastInterval();
            return new AgeRange(rates().firstAge(), last.isOpen() ? last.start() : last.end() - 1);
        });
    }

    /** The rows that stand for it; none for a formula, which has every age. */
    default Optional<Rates> findRates() {
        return isFormula() ? Optional.empty() : Optional.of(rates());
    }

    /** Its rows, or those that its curve was fitted to. */
    default Optional<Rates> findObserved() {
        return findFit().map(Fit::observed).or(this::findRates);
    }

    /** The rates that were observed if they are known, and otherwise the curve's. */
    default Rates observedOrOwn() {
        return findObserved().orElseGet(this::rates);
    }

    default Optional<Fit> findFit() {
        return Optional.empty();
    }

    default boolean isFormula() {
        return findCurve().isPresent();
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

    record Observed(Rates value, Caption caption) implements Input {
        public Observed(Rates value) {
            this(value, Caption.NONE);
        }

        @Override
        public Input preferring(Measure measure) {
            return (measure == Measure.DEATHS ? value.hasCounts() : value.has(measure))
                    ? new Observed(value.withMeasure(measure), caption)
                    : this;
        }

        @Override
        public Rates rates() {
            return value;
        }
    }

    record Formula(Curve value, Optional<Fit> findFit, Caption caption) implements Input {
        public Formula(Curve value) {
            this(value, Optional.empty(), Caption.NONE);
        }

        public Formula(Fit fit) {
            this(fit.curve(), Optional.of(fit), Caption.NONE);
        }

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

    record Select(SelectRates value, Caption caption) implements Input {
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

    /** A life table that has been made already, and so keeps its own rules. */
    record Tabulated(LifeTable value) implements Input {
        @Override
        public Rates rates() {
            return value.rates();
        }

        @Override
        public LifeTable table(TableRules rules) {
            return value;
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
