package org.lifecurve.rates;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Factors that turn an ultimate table into a select one: q[x]+t = f(x, t)·q(x + t), for age at selection x and
 * duration t from 0. Immutable.
 */
public final class SelectionFactors implements Labelled {
    private final Label label;
    private final String source;
    private final SelectGrid grid;

    private SelectionFactors(Label label, String source, SelectGrid grid) {
        this.label = label;
        this.source = source;
        this.grid = grid;
    }

    /** The same factors at every age at selection, one for each year of the select period. */
    public static SelectionFactors of(Label label, double... byDuration) {
        Builder builder = builder(label);
        for (int age = 0; age <= AgeInterval.MAX_AGE; age++) {
            for (int duration = 0; duration < byDuration.length; duration++) {
                builder.value(age, duration, byDuration[duration]);
            }
        }
        return builder.build();
    }

    /** Starts a set of factors that vary with the age at selection. */
    public static Builder builder(Label label) {
        return new Builder(label);
    }

    @Override
    public Label label() {
        return label;
    }

    @Override
    public String describe() {
        return label.describeIn(source);
    }

    /** The ages at selection, youngest first. */
    public List<Integer> ages() {
        return grid.ages();
    }

    /** The select period in years: durations run from 0 to one less than this. */
    public int period() {
        return grid.period();
    }

    /** The factor; empty where there is none. */
    public OptionalDouble find(int ageAtSelection, int duration) {
        return grid.find(ageAtSelection, duration);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionFactors that && label.equals(that.label) && grid.equals(that.grid);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, grid);
    }

    @Override
    public String toString() {
        return label + ": selection factors for " + period() + " years";
    }

    /** Collects the factors. */
    public static final class Builder {
        private final Label label;
        private final SelectGrid grid = SelectGrid.empty();
        private String source = "";

        private Builder(Label label) {
            this.label = label;
        }

        /** Adds one factor, such as 0.8 for 80%, with durations counted from 0. NaN leaves the cell blank. */
        public Builder value(int ageAtSelection, int duration, double factor) {
            grid.put(ageAtSelection, duration, factor);
            return this;
        }

        /** Names the file, for messages. */
        public Builder source(String file) {
            source = file;
            return this;
        }

        /** Makes the set, which must not be empty. */
        public SelectionFactors build() {
            return new SelectionFactors(label, source, grid.frozen());
        }
    }
}
