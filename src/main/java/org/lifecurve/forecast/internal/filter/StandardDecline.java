package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.rates.internal.BundledFile;

/** The pace to which every population returns: that of the atlas's leading countries, in the years up to the origin and in no later one. */
public final class StandardDecline {

    /** The steps counted are those since the post-war recovery, and at least a generation's. */
    private static final int POST_WAR = 1950;

    private static final int FEWEST_YEARS = 25;

    /** With fewer countries than this the steps are mostly one country's luck, and the standard shrinks toward no change. */
    private static final double ENOUGH_COUNTRIES = 5;

    /** The share of a chosen decline at 85 to 99, as if it tapered from 85 to none at 105. */
    private static final double OLDEST_SHARE = 0.65;

    private final Map<Integer, List<String[]>> rowsByYear;
    private final List<String> columns;
    private final Map<Integer, Map<String, double[]>> levels = new ConcurrentHashMap<>();

    private static final class Bundled {
        static final StandardDecline ATLAS = new StandardDecline(BundledFile.lines("atlas.csv"));
    }

    /** From the lines of an atlas: a heading, and a curve for each country, sex and year. */
    public StandardDecline(List<String> atlas) {
        this.columns = List.of(atlas.get(0).split(","));
        this.rowsByYear = atlas.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(row -> Integer.valueOf(cell(row, "year"))));
    }

    public static StandardDecline bundled() {
        return Bundled.ATLAS;
    }

    /** The yearly change in each band's log mortality, for one fall in childhood and another later. */
    public static List<Double> of(double childhood, double later) {
        return AgeBands.ALL.stream()
                .map(band ->
                        Math.log1p(band.last() < 15 ? -childhood : band.first() < 85 ? -later : -OLDEST_SHARE * later))
                .toList();
    }

    /** The same as the atlas showed it at an origin. */
    public List<Double> at(int origin, FilterConstants constants) {
        int last = Math.min(origin, Collections.max(rowsByYear.keySet()));
        double[] sum = new double[AgeBands.COUNT];
        double[] total = new double[AgeBands.COUNT];
        for (int year = last; year > Math.min(POST_WAR, last - FEWEST_YEARS); year--) {
            if (ShockYears.inWorldWar(year) || ShockYears.inPandemic(year)) {
                continue;
            }
            Map<String, double[]> now = levels(year);
            Map<String, double[]> before = levels(year - 1);
            // Ranked on both years, so that one lucky year neither makes a leader nor counts as its progress.
            List<String> ranked = now.keySet().stream()
                    .filter(before::containsKey)
                    .sorted(Comparator.comparingDouble(country -> adults(now, country) + adults(before, country)))
                    .toList();
            List<String> leaders = ranked.subList(0, (int) Math.ceil(constants.leaders() * ranked.size()));
            int ago = last - year;
            double[] weights = IntStream.range(0, sum.length)
                    .mapToDouble(band -> Math.exp(-ago / constants.memory(band)))
                    .toArray();
            Arrays.setAll(total, band -> total[band] + weights[band]);
            for (String country : leaders) {
                double[] step = MathArrays.ebeSubtract(now.get(country), before.get(country));
                double share = Math.min(1, ranked.size() / ENOUGH_COUNTRIES) / leaders.size();
                Arrays.setAll(sum, band -> sum[band] + share * weights[band] * step[band]);
            }
        }
        return IntStream.range(0, sum.length)
                .mapToObj(band -> sum[band] / total[band])
                .toList();
    }

    private static double adults(Map<String, double[]> levels, String country) {
        return Arrays.stream(Objects.requireNonNull(levels.get(country)), AgeBands.of(40), AgeBands.of(85))
                .sum();
    }

    /** Each country's log mortality in each band, the sexes together. */
    private Map<String, double[]> levels(int year) {
        return levels.computeIfAbsent(year, unused -> {
            Map<String, double[]> byCountry = new TreeMap<>();
            for (String[] row : rowsByYear.getOrDefault(year, List.of())) {
                Law law = Laws.named(cell(row, "law"));
                double[] values = law.parameters().stream()
                        .mapToDouble(parameter -> Double.parseDouble(cell(row, parameter.name())))
                        .toArray();
                double[] half = AgeBands.ALL.stream()
                        .mapToDouble(band -> logHazard(law, values, band) / 2)
                        .toArray();
                byCountry.merge(cell(row, "table"), half, MathArrays::ebeAdd);
            }
            return byCountry;
        });
    }

    /** Three ages stand for a band. Those of the oldest are its younger ones, where its deaths are. */
    private static double logHazard(Law law, double[] values, AgeRange band) {
        int step = Math.min((band.last() - band.first()) / 3, band.first() < 85 ? 8 : 4);
        double sum = 0;
        for (int age = band.first() + step / 2, i = 0; i < 3; i++, age += step) {
            sum += AgeSchedule.hazard(law.q(values, age));
        }
        return Math.log(sum);
    }

    private String cell(String[] row, String column) {
        return row[columns.indexOf(column)];
    }
}
