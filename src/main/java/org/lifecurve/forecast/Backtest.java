package org.lifecurve.forecast;

import java.util.List;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;

/**
 * How methods did on one population's years that they had not seen.
 *
 * @param label the population's name and sex, with no year
 * @param level the coverage that the intervals were meant to have
 * @param cases every forecast, by origin, horizon and method
 * @param remarks the methods, origins and ages that had to be left out
 */
public record Backtest(Label label, double level, List<BacktestCase> cases, List<Note> remarks)
        implements Labelled, Remarked {
    /** The mean errors, by horizon and method. */
    public List<BacktestScore> scores() {
        return BacktestScore.byHorizon(cases);
    }

    @Override
    public String toString() {
        return label + ": " + scores();
    }
}
