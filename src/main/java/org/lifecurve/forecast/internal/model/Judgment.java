package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/**
 * What the user has decided, which is laid over a fitted model.
 *
 * @param origin the last year of the history, from which the judgment starts
 */
public record Judgment(List<ParameterSetting> parameters, Optional<LongTermRate> longTerm, int origin) {
    /** The coordinates for a year, with each judged parameter fixed. */
    TrendCoordinates fix(TrendCoordinates free, double[] start, int year) {
        TrendCoordinates fixed = free;
        for (String name : names()) {
            int index = free.law().indexOf(name);
            List<ParameterSetting> own = parameters.stream()
                    .filter(setting -> setting.parameter().equals(name))
                    .sorted(Comparator.comparingInt(setting -> setting.year().orElse(origin)))
                    .toList();
            fixed = fixed.withFixed(
                    index, along(own, free.law().parameters().get(index).scale(), start[index], year));
        }
        return fixed;
    }

    /** The parameters that are held or set. */
    public List<String> names() {
        return parameters.stream().map(ParameterSetting::parameter).distinct().toList();
    }

    public Judgment withoutLongTerm() {
        return new Judgment(parameters, Optional.empty(), origin);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!parameters.isEmpty()) {
            notes.add(Note.information("judgment", "by judgment, " + Numerals.list(parameters) + "."));
        }
        longTerm.ifPresent(rate -> notes.add(Note.information("long-term-rate", rate.describe(origin) + ".")));
        return notes;
    }

    /** Straight lines on the parameter's scale from one setting to the next, and no change after the last. */
    private double along(List<ParameterSetting> settings, Parameter.Scale scale, double start, int year) {
        double value = start;
        int reached = origin;
        for (ParameterSetting next : settings) {
            double target = next.value().orElse(start);
            int by = next.year().orElse(origin);
            if (year < by && by > reached) {
                double share = Math.max(0, (double) (year - reached) / (by - reached));
                return scale.value((1 - share) * scale.position(value) + share * scale.position(target));
            }
            value = target;
            reached = by;
        }
        return value;
    }
}
