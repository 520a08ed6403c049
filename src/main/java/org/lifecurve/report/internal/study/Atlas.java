package org.lifecurve.report.internal.study;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** The bundled curves of each country, by sex and year. */
final class Atlas {
    static final String HOME = "england-wales";
    static final String UNITED_KINGDOM = "united-kingdom";

    final PopulationNames names;
    private final Mortality all;
    private final Map<String, Map<Sex, History<Input>>> countries = new LinkedHashMap<>();

    Atlas(Mortality inputs) {
        all = inputs;
        names = inputs.names();
        History.<Input>split(inputs.all())
                .forEach(history -> countries
                        .computeIfAbsent(history.label().table(), unused -> new EnumMap<>(Sex.class))
                        .put(history.label().sex(), history));
    }

    /** The United Kingdom is left out, being mostly England and Wales again. */
    List<String> others() {
        return countries.keySet().stream()
                .filter(name -> !name.equals(HOME) && !name.equals(UNITED_KINGDOM))
                .toList();
    }

    History<Input> history(String country, Sex sex) {
        return Objects.requireNonNull(countries.getOrDefault(country, Map.of()).get(sex));
    }

    /** Men and then women. */
    Mortality country(String name) {
        return all.with(EnglishTables.SEXES.stream()
                .flatMap(sex -> history(name, sex).members().stream())
                .toList());
    }

    int firstYear() {
        return history(HOME, Sex.MALE).firstYear();
    }

    int lastYear() {
        return history(HOME, Sex.MALE).lastYear();
    }

    Curve curve(Sex sex, int year) {
        return history(HOME, sex).find(year).flatMap(Input::findCurve).orElseThrow();
    }

    LifeTable table(Sex sex, int year) {
        return history(HOME, sex).find(year).orElseThrow().table(TableRules.standard());
    }

    /** The expectation of life at birth in a country's years within these, or NaN. */
    Points lifeExpectancy(String country, Sex sex, int from, int to) {
        return Points.of(
                IntStream.rangeClosed(from, to).asDoubleStream().toArray(),
                year -> history(country, sex)
                        .find((int) year)
                        .map(curve -> curve.table(TableRules.standard()).expectation(0))
                        .orElse(Double.NaN));
    }

    /** The same, as the mean of men's and women's. */
    Points lifeExpectancy(String country, int from, int to) {
        Points women = lifeExpectancy(country, Sex.FEMALE, from, to);
        Points men = lifeExpectancy(country, Sex.MALE, from, to);
        return Points.of(men.x(), year -> (men.at(year) + women.at(year)) / 2).known();
    }

    /** A country's name as a sentence has it. */
    String inSentence(String country) {
        return (country.matches("united-.*|netherlands") ? "the " : "") + names.title(country);
    }
}
