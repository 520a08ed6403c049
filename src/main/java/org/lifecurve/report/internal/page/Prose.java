package org.lifecurve.report.internal.page;

import java.util.List;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;

/** Results as they are written in a sentence. */
public final class Prose {
    private Prose() {}

    /** The template with each {} replaced by the next value. A number of years has one decimal, and any limits. */
    public static String fill(String template, Object... values) {
        String[] parts = template.replace('\n', ' ').split("\\{}", values.length + 1);
        StringBuilder words = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof ProjectedValue projected ? years(projected) : values[i];
            words.append(value instanceof Double number ? years(number) : value).append(parts[i + 1]);
        }
        return words.toString();
    }

    public static String ages(Rates rates) {
        return rates.firstAge() + " to " + rates.lastInterval();
    }

    public static String ages(AgeRange range) {
        return range.first() + "–" + range.last();
    }

    public static String at(int age) {
        return age == 0 ? "at birth" : "at " + age;
    }

    public static String years(double value) {
        return Numerals.decimals(value, 1);
    }

    /** Such as {@code 81.2 (79.9 to 82.4)}. */
    public static String years(ProjectedValue value) {
        return years(
                value.value(), value.lower().orElse(Double.NaN), value.upper().orElse(Double.NaN));
    }

    public static String years(double value, double lower, double upper) {
        return years(value) + (Double.isFinite(lower + upper) ? " (" + years(lower) + " to " + years(upper) + ")" : "");
    }

    public static String people(Sex sex) {
        return sex == Sex.MALE ? "men" : sex == Sex.FEMALE ? "women" : "both sexes";
    }

    /** A curve's value for each of these parameters, or NaN where its law has none. */
    public static List<Double> values(Curve curve, List<String> parameters) {
        List<String> own = CurveColumns.parameterNames(List.of(curve.law()));
        return parameters.stream()
                .map(name -> own.contains(name) ? curve.value(name) : Double.NaN)
                .toList();
    }
}
