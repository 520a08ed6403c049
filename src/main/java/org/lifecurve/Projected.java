package org.lifecurve;

import java.util.List;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/** One population's projection, with the history behind it and the years that were asked of it, in order. */
public record Projected(History<Input> history, Projection projection, List<Integer> years) implements Labelled {
    @Override
    public Label label() {
        return projection.label();
    }

    public int lastYear() {
        return years.get(years.size() - 1);
    }

    /** The history and every projected year up to the last. */
    public History<Rates> joined() {
        return projection.joined(lastYear());
    }

    /** A sentence on which years are projected, and how. */
    public String provenance() {
        return "The years after " + projection.origin() + " are projected by " + projection.method() + ".";
    }
}
