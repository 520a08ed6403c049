package org.lifecurve.forecast;

import java.util.List;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;

/** How methods did on one population's years that they had not seen. Immutable. */
public final class Backtest implements Labelled, Remarked {
    private final Label label;
    private final double level;
    private final List<BacktestCase> cases;
    private final List<Note> notes;

    Backtest(Label label, double level, List<BacktestCase> cases, List<Note> notes) {
        this.label = label;
        this.level = level;
        this.cases = List.copyOf(cases);
        this.notes = List.copyOf(notes);
    }

    /** The population's name and sex, with no year. */
    @Override
    public Label label() {
        return label;
    }

    /** The coverage that the intervals were meant to have. */
    public double level() {
        return level;
    }

    /** Every forecast, by origin, horizon and method. */
    public List<BacktestCase> cases() {
        return cases;
    }

    /** The mean errors, by horizon and method. */
    public List<BacktestScore> scores() {
        return BacktestScore.byHorizon(cases);
    }

    /** The methods, origins and ages that had to be left out. */
    @Override
    public List<Note> remarks() {
        return notes;
    }

    @Override
    public String toString() {
        return label + ": " + scores();
    }
}
