package org.lifecurve.report;

import org.lifecurve.io.TableStore;
import org.lifecurve.report.internal.study.EnglishStudy;

/**
 * Forfar and Smith's study of the English Life Tables, reproduced and carried on. One page tells the story of
 * England and Wales since 1841, from the bundled atlas. The other reproduces the paper: it fits the tables that the
 * store has, and uses the printed parameters, labelled as such, for the rest. Immutable.
 */
public final class Study {

    private final TableStore store;
    private final long seed;

    private Study(TableStore store, long seed) {
        this.store = store;
        this.seed = seed;
    }

    /** The study of the tables in this store. */
    public static Study of(TableStore store) {
        return new Study(store, 1);
    }

    /** A copy whose intervals are simulated from another seed than 1. */
    public Study withSeed(long newSeed) {
        return new Study(store, newSeed);
    }

    /** Fits, projects and draws, in parallel. A table that cannot be read is among the report's failures. */
    public Report report() {
        return new Report(EnglishStudy.write(store, seed, Report.libraryJob()));
    }
}
