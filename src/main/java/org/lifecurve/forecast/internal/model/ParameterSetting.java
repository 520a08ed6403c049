package org.lifecurve.forecast.internal.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;

/**
 * A parameter that the user has decided on.
 *
 * @param value its value, or nothing to hold it where it starts
 * @param year the year by which it gets there, or nothing for at once
 */
public record ParameterSetting(String parameter, OptionalDouble value, OptionalInt year) {

    void check(TrendCoordinates coordinates, int origin) {
        int index = coordinates.law().indexOf(parameter);
        double lower = coordinates.lower(index);
        double upper = coordinates.upper(index);
        if (value.isPresent() && !(value.getAsDouble() >= lower && value.getAsDouble() <= upper)) {
            throw new BadInputException(parameter + " is set to " + Numerals.number(value.getAsDouble())
                            + ", outside its bounds of " + Numerals.number(lower) + " to " + Numerals.number(upper)
                            + ".")
                    .withRemedy("Change the value", "set")
                    .withRemedy("Or widen the bounds", "bound");
        }
        if (year.isPresent() && year.getAsInt() <= origin) {
            throw new BadInputException(
                            parameter + " is set for " + year.getAsInt() + ", but the history runs to " + origin + ".")
                    .withRemedy("Give a later year", "set");
        }
    }

    @Override
    public String toString() {
        if (value.isEmpty()) {
            return parameter + " is held";
        }
        return parameter + " is " + Numerals.number(value.getAsDouble())
                + (year.isPresent() ? " by " + year.getAsInt() : "");
    }
}
