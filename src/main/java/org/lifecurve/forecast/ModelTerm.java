package org.lifecurve.forecast;

import java.util.OptionalInt;

/**
 * One value of a projection's model, such as Lee-Carter's b at one age, or its k in one year.
 *
 * @param name the model's own symbol; a value that is projected and not fitted has {@code _projected} after it
 * @param age the age, or the first of a group, if the term goes by age
 * @param year the calendar year, if it goes by year
 * @param cohort the year of birth, if it goes by that
 * @param value the value
 */
public record ModelTerm(String name, OptionalInt age, OptionalInt year, OptionalInt cohort, double value) {}
