package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/**
 * What the user has decided, which is laid over a fitted model.
 *
 * @param origin the last year of the history, from which the judgment starts
 */
public record Judgment(
        List<ParameterSetting> parameters, Optional<LongTermRate> longTerm, Optional<Target> target, int origin) {
    public static final Choice<List<ParameterSetting>> PARAMETERS = Choice.ofJudgment();
    public static final Choice<Target> TARGET = Choice.ofJudgment();

    /** The value that an expression, such as e0, is to have in a year's period table. */
    public record Target(String expression, double value, int year) {
        @Override
        public String toString() {
            return expression + " is " + Numerals.number(value) + " in " + year;
        }
    }

    public static Judgment of(ProjectionSettings settings, boolean ofParameters, int origin) {
        return new Judgment(
                settings.find(PARAMETERS).filter(all -> ofParameters).orElse(List.of()),
                LongTermRate.find(settings),
                settings.find(TARGET),
                origin);
    }

    static Judgment none(int origin) {
        return new Judgment(List.of(), Optional.empty(), Optional.empty(), origin);
    }

    /**
     * A year's values, with each judged parameter in its place.
     *
     * @param start the central values of the origin
     * @param free the coordinates in any later year, without this judgment
     */
    double[] values(TrendCoordinates coordinates, double[] start, IntFunction<double[]> free, int year) {
        TrendCoordinates fixed = coordinates;
        for (String name : parameters.isEmpty() ? List.<String>of() : names()) {
            int index = coordinates.law().indexOf(name);
            double value = along(
                    name,
                    coordinates.law().parameters().get(index).scale(),
                    start[index],
                    when -> coordinates.values(free.apply(when))[index],
                    year);
            fixed = fixed.withFixed(
                    index, Math.max(coordinates.lower(index), Math.min(coordinates.upper(index), value)));
        }
        return fixed.values(free.apply(year));
    }

    /** The parameters that are held or set. */
    public List<String> names() {
        return parameters.stream().map(ParameterSetting::parameter).distinct().toList();
    }

    /** The held and set parameters alone. */
    public Judgment ofParameters() {
        return new Judgment(parameters, Optional.empty(), Optional.empty(), origin);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!parameters.isEmpty()) {
            notes.add(Note.information("judgment", "by judgment, " + Numerals.list(parameters) + "."));
        }
        longTerm.ifPresent(rate -> notes.add(Note.information("long-term-rate", rate.describe(origin) + ".")));
        return notes;
    }

    /** It parts steadily from its own path to reach the first setting, and takes straight lines on its scale to any others. After a last one that has a year, it goes on at its own pace. */
    private double along(String name, Parameter.Scale scale, double start, IntToDoubleFunction free, int year) {
        List<ParameterSetting> settings = parameters.stream()
                .filter(setting -> setting.parameter().equals(name))
                .sorted(Comparator.comparingInt(setting -> setting.year().orElse(origin)))
                .toList();
        double value = start;
        int reached = origin;
        for (ParameterSetting next : settings) {
            double target = next.value().orElse(start);
            int by = next.year().orElse(origin);
            if (year < by && by > reached) {
                double share = Math.max(0, (double) (year - reached) / (by - reached));
                // A straight line from the origin would hold on to an excess that is passing.
                return next.equals(settings.get(0))
                        ? scale.value(scale.position(free.applyAsDouble(year))
                                + share * (scale.position(target) - scale.position(free.applyAsDouble(by))))
                        : scale.value((1 - share) * scale.position(value) + share * scale.position(target));
            }
            value = target;
            reached = by;
        }
        return reached == origin || reached == year
                ? value
                : scale.value(scale.position(value)
                        + scale.position(free.applyAsDouble(year))
                        - scale.position(free.applyAsDouble(reached)));
    }
}
