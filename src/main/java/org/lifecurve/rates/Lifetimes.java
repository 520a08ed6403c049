package org.lifecurve.rates;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** Individual spells of observation: the exact ages at entry and exit, and whether the exit was a death. Immutable. */
public final class Lifetimes implements Labelled {
    private final Label label;
    private final String source;
    private final double[] entries;
    private final double[] exits;
    private final BitSet deaths;

    private Lifetimes(Label label, String source, double[] entries, double[] exits, BitSet deaths) {
        this.label = label;
        this.source = source;
        this.entries = entries;
        this.exits = exits;
        this.deaths = deaths;
    }

    /** Complete lifetimes: each is observed from birth and ends in death at the given age. */
    public static Lifetimes of(Label label, double... agesAtDeath) {
        Builder builder = builder(label);
        Arrays.stream(agesAtDeath).forEach(age -> builder.add(0, age, true));
        return builder.build();
    }

    /** Starts a set of spells that may enter late or be censored. */
    public static Builder builder(Label label) {
        return new Builder(label);
    }

    @Override
    public Label label() {
        return label;
    }

    /** The file that the spells came from, or nothing. */
    public String source() {
        return source;
    }

    @Override
    public String describe() {
        return label.describeIn(source);
    }

    /** The number of spells. */
    public int size() {
        return exits.length;
    }

    /** The number of spells that end in death. */
    public int deaths() {
        return deaths.cardinality();
    }

    /** The exact age at which a spell starts. Spells are numbered from 0. */
    public double enter(int spell) {
        return entries[spell];
    }

    /** The exact age at which a spell ends. */
    public double exit(int spell) {
        return exits[spell];
    }

    /** Whether a spell ends in death rather than censoring. */
    public boolean died(int spell) {
        return deaths.get(Objects.checkIndex(spell, size()));
    }

    /** A copy under another label. */
    public Lifetimes withLabel(Label newLabel) {
        return new Lifetimes(newLabel, source, entries, exits, deaths);
    }

    @Override
    public String toString() {
        return label + ": " + size() + " lifetimes, " + deaths() + " deaths";
    }

    /** Collects spells, checking each as it is added. */
    public static final class Builder {
        private final Label label;
        private final BitSet deaths = new BitSet();
        private double[] entries = new double[16];
        private double[] exits = new double[16];
        private int size;
        private String source = "";

        private Builder(Label label) {
            this.label = label;
        }

        /**
         * Adds one spell.
         *
         * @throws BadInputException unless 0 ≤ enter ≤ exit ≤ 150
         */
        public Builder add(double enter, double exit, boolean died) {
            checkAge("entry", enter);
            checkAge("exit", exit);
            if (exit < enter) {
                throw new BadInputException(
                        "the exit at age " + exit + " comes before the entry at " + enter + ". Correct the spell.");
            }
            if (size == exits.length) {
                entries = Arrays.copyOf(entries, size + size / 2);
                exits = Arrays.copyOf(exits, entries.length);
            }
            entries[size] = enter;
            exits[size] = exit;
            deaths.set(size++, died);
            return this;
        }

        /** Names the file, for messages. */
        public Builder source(String file) {
            source = file;
            return this;
        }

        /** Makes the set, which must not be empty. */
        public Lifetimes build() {
            if (size == 0) {
                throw new BadInputException("there are no lifetimes. Give at least one.");
            }
            return new Lifetimes(
                    label, source, Arrays.copyOf(entries, size), Arrays.copyOf(exits, size), (BitSet) deaths.clone());
        }

        private static void checkAge(String what, double age) {
            if (!(age >= 0 && age <= AgeInterval.MAX_AGE)) {
                throw new BadInputException("the age at " + what + " is " + (Double.isFinite(age) ? age : "missing")
                        + ", but ages run from 0 to " + AgeInterval.MAX_AGE
                        + ". Give ages in years, not dates or days.");
            }
        }
    }
}
