package org.lifecurve.rates;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A select table: q[x]+t or l[x]+t by age at selection x and duration t from 0, and the ultimate rates, by attained
 * age, that apply once the select period is over. Immutable.
 */
public final class SelectRates implements Labelled {
    private final Label label;
    private final String source;
    private final Measure measure;
    private final SelectGrid grid;
    private final @Nullable Rates ultimate;

    private SelectRates(Label label, String source, Measure measure, SelectGrid grid, @Nullable Rates ultimate) {
        this.label = label;
        this.source = source;
        this.measure = measure;
        this.grid = grid;
        this.ultimate = ultimate == null ? null : ultimate.withLabel(label);
    }

    /** Starts a table of {@link Measure#QX} or {@link Measure#LX}. */
    public static Builder builder(Label label, Measure measure) {
        if (measure != Measure.QX && measure != Measure.LX) {
            throw new BadInputException("a select table cannot be made from " + measure + ". Give qx or lx.");
        }
        return new Builder(label, measure);
    }

    @Override
    public Label label() {
        return label;
    }

    @Override
    public String describe() {
        return label.describeIn(source);
    }

    /** Whether the select values are probabilities or survivors. */
    public Measure measure() {
        return measure;
    }

    /** The ages at selection, youngest first. They need not be consecutive. */
    public List<Integer> ages() {
        return grid.ages();
    }

    /** The select period in years: durations run from 0 to one less than this. */
    public int period() {
        return grid.period();
    }

    /** The select value; empty where the table is blank or the duration is past the select period. */
    public OptionalDouble find(int ageAtSelection, int duration) {
        return grid.find(ageAtSelection, duration);
    }

    /** The ultimate rates by attained age, under this table's label. */
    public Optional<Rates> ultimate() {
        return Optional.ofNullable(ultimate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectRates that
                && label.equals(that.label)
                && measure == that.measure
                && grid.equals(that.grid)
                && Objects.equals(ultimate, that.ultimate);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, measure, grid, ultimate);
    }

    @Override
    public String toString() {
        return label + ": select " + measure + " for " + period() + " years";
    }

    /** Collects the values of a select table. */
    public static final class Builder {
        private final Label label;
        private final Measure measure;
        private final SelectGrid grid = SelectGrid.empty();
        private String source = "";
        private @Nullable Rates ultimate;

        private Builder(Label label, Measure measure) {
            this.label = label;
            this.measure = measure;
        }

        /** Adds one value, with durations counted from 0. NaN leaves the cell blank. */
        public Builder value(int ageAtSelection, int duration, double value) {
            if (measure == Measure.QX && value > 1) {
                throw SelectGrid.at(
                        ageAtSelection,
                        duration,
                        "qx is " + value + ", but a probability lies between 0 and 1. Correct the value.");
            }
            grid.put(ageAtSelection, duration, value);
            return this;
        }

        /** Sets the ultimate rates, by attained age. */
        public Builder ultimate(Rates rates) {
            ultimate = rates;
            return this;
        }

        /** Names the file, for messages. */
        public Builder source(String file) {
            source = file;
            return this;
        }

        /**
         * Makes the table.
         *
         * @throws BadInputException if it is empty, or survivors rise with duration
         */
        public SelectRates build() {
            SelectRates table = new SelectRates(label, source, measure, grid.frozen(), ultimate);
            if (measure == Measure.LX) {
                grid.rows().forEach(Builder::checkFalling);
            }
            return table;
        }

        private static void checkFalling(int age, Map<Integer, Double> survivors) {
            survivors.forEach((duration, alive) -> {
                if (alive > survivors.getOrDefault(duration - 1, alive)) {
                    throw SelectGrid.at(age, duration, "lx rises, but survivors can only fall. Correct the value.");
                }
            });
        }
    }
}
