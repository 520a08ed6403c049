package org.lifecurve.fit;

import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;

/**
 * A law fitted to all the years of a history together. Shapes move slowly, and levels follow each year. Immutable.
 *
 * @param fits a fit for each year that could be used
 * @param leftOut the other years, each with its reason
 */
public record SmoothHistory(History<Fit> fits, List<Note> leftOut) {
    /** Copies the list. */
    public SmoothHistory {
        leftOut = List.copyOf(leftOut);
    }

    /** Each year's curve. */
    public History<Curve> curves() {
        return fits.map(Fit::curve);
    }
}
