package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;

/** The bundled curves of each country, by sex and year. */
final class Atlas {
    static final String HOME = "england-wales";
    static final String UNITED_KINGDOM = "united-kingdom";

    private final Mortality all;
    private final Map<String, Map<Sex, History<Input>>> countries = new LinkedHashMap<>();

    Atlas(Mortality all) {
        this.all = all;
        for (History<Input> history : all.histories()) {
            Label label = history.label();
            countries
                    .computeIfAbsent(label.table(), unused -> new EnumMap<>(Sex.class))
                    .put(label.sex(), history);
        }
    }

    /** Men and then women. */
    Mortality country(String name) {
        return all.with(SEXES.stream()
                .flatMap(sex -> history(name, sex).members().stream())
                .toList());
    }

    int firstYear() {
        return history(HOME, MALE).firstYear();
    }

    int lastYear() {
        return history(HOME, MALE).lastYear();
    }

    Curve curve(Sex sex, int year) {
        return history(HOME, sex).find(year).flatMap(Input::findCurve).orElseThrow();
    }

    List<Curve> curves(Sex sex, int from) {
        return IntStream.rangeClosed(from, lastYear())
                .mapToObj(year -> curve(sex, year))
                .toList();
    }

    LifeTable table(Sex sex, int year) {
        return Tabulator.STANDARD.table(Input.of(curve(sex, year)));
    }

    /** The mean of men's and women's at birth, in each country but the United Kingdom, which is mostly England again. */
    Map<String, Points> lifeExpectancies(int from, int to) {
        Map<String, Points> lines = new LinkedHashMap<>();
        countries.keySet().stream().filter(name -> !name.equals(UNITED_KINGDOM)).forEach(name -> {
            DoubleUnaryOperator mean =
                    year -> Story.mean(sex -> lifeExpectancy(history(name, sex).find((int) year)));
            lines.put(name, Points.of(Points.range(from, to), mean).known());
        });
        return lines;
    }

    static List<String> highestFirst(Map<String, Points> lines, ToDoubleFunction<Points> measure) {
        Comparator<Points> order = Comparator.comparingDouble(measure).reversed();
        return lines.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(order))
                .map(Map.Entry::getKey)
                .toList();
    }

    String title(String country) {
        return all.names().title(country);
    }

    /** A country's name as a sentence has it. */
    String inSentence(String country) {
        return (country.matches("united-.*|netherlands") ? "the " : "") + title(country);
    }

    private History<Input> history(String country, Sex sex) {
        return Objects.requireNonNull(countries.getOrDefault(country, Map.of()).get(sex));
    }

    private static double lifeExpectancy(Optional<Input> year) {
        return year.map(curve -> Tabulator.STANDARD.table(curve).expectation(0)).orElse(Double.NaN);
    }
}
