package org.lifecurve.chart;

import static org.lifecurve.TestData.number;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.TestData;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** Published and made-up inputs for figures. */
final class Samples {
    private Samples() {}

    /** Forfar and Smith's Tables 1 and 2, from ELT 2 on. */
    static List<Curve> printed() {
        return TestData.rows(TestData.reference("forfar-smith-fits.csv")).stream()
                .filter(row -> row.get("law").equals("heligman-pollard")
                        && row.get("kind").equals("best")
                        && !row.get("table").startsWith("elt1-"))
                .map(row -> curve(row, row.get("table")))
                .toList();
    }

    static Curve printed(String table) {
        return printed().stream()
                .filter(curve -> curve.label().table().equals(table))
                .findFirst()
                .orElseThrow();
    }

    /** The authors' projections: males for 1981 and 1991, then females. */
    static List<Curve> judged() {
        return TestData.rows(TestData.reference("forfar-smith-projections.csv")).stream()
                .filter(row -> row.get("edition").equals("paper"))
                .map(row -> curve(row, "the authors"))
                .toList();
    }

    /** Abridged, with deaths and an open group. */
    static Rates austria() {
        List<Map<String, String>> rows = TestData.rows(TestData.reference("austria-males-1992.csv"));
        List<AgeInterval> ages = IntStream.range(0, rows.size())
                .mapToObj(i -> i == rows.size() - 1
                        ? AgeInterval.open(start(rows.get(i)))
                        : new AgeInterval(start(rows.get(i)), start(rows.get(i + 1)) - start(rows.get(i))))
                .toList();
        return Rates.builder(Label.of("austria", 1992, Sex.MALE), ages)
                .column(Measure.DEATHS, column(rows, "deaths"))
                .column(Measure.EXPOSURE, column(rows, "population"))
                .column(Measure.AX, column(rows, "ax"))
                .build();
    }

    /** q from a formula in age, at single ages. */
    static Rates table(Label label, int firstAge, int lastAge, IntToDoubleFunction q) {
        return Rates.of(
                label,
                Measure.QX,
                firstAge,
                IntStream.rangeClosed(firstAge, lastAge).mapToDouble(q).toArray());
    }

    /** Gompertz rates from age 40 that fall by 2% a year from 1980, with 2% of noise. */
    static History<Rates> falling(String name, Sex sex, int years) {
        Random noise = new Random(years);
        return History.of(IntStream.range(0, years)
                .mapToObj(t -> table(
                        Label.of(name, 1980 + t, sex),
                        40,
                        90,
                        age -> 4e-5 * Math.pow(1.1, age) * Math.pow(0.98, t) * Math.exp(0.02 * noise.nextGaussian())))
                .toList());
    }

    static int start(Map<String, String> row) {
        return Integer.parseInt(row.get("age").replaceFirst("\\D.*", ""));
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> row.get(name).isEmpty() ? Double.NaN : number(row, name))
                .toArray();
    }

    private static Curve curve(Map<String, String> row, String table) {
        Law law = Laws.named(row.get("law"));
        double[] values = law.parameters().stream()
                .mapToDouble(parameter -> number(row, parameter.name()))
                .toArray();
        Sex sex = Sex.valueOf(row.get("sex").toUpperCase(Locale.ROOT));
        return Curve.of(law, values).withLabel(Label.of(table, (int) number(row, "year"), sex));
    }
}
