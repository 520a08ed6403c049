package org.lifecurve.forecast.internal.peers;

import java.util.List;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;

/** A model of a {@link DeathGrid}. Its values are by row, and are m unless it says otherwise. */
public interface PeerModel {
    /** The values in a year of the grid, or in any after it. */
    double[] at(int year);

    /** One path's values in a later year. */
    double[] draw(KeyedRandom chance, int year);

    /** Adds its terms, with its indices in these later years. */
    void addTerms(Terms terms, List<Integer> years);

    /** Its equation and how that goes on, for a reader. */
    String describe();

    /** The standard error that chance in the deaths gives one year's index, in the logarithm of a typical rate. */
    double noise();

    default Measure measure() {
        return Measure.MX;
    }

    default List<Note> notes() {
        return List.of();
    }
}
