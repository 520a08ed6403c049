package org.lifecurve.report.internal.page;

import java.util.List;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;

/** Results as they are written in a sentence. */
public final class Prose {
    private Prose() {}

    public static String significant(double value, int figures) {
        return Column.significant("", figures).show(value);
    }

    public static String status(Fit fit) {
        return fit.verdict().status().replace("+", ", ");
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
