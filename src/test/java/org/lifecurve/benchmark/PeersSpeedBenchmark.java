package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** Fits the peers' models to Japanese women here and in R, by benchmarks/peers_baseline.R. It needs Rscript, with gnm, on the path. */
public final class PeersSpeedBenchmark {
    private static final int YEARS = 40;
    private static final int RUNS = 41;

    private PeersSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        History<Rates> history = HmdTables.countries().stream()
                .filter(one -> one.label().table().equals("JPN") && one.label().sex() == Sex.FEMALE)
                .findFirst()
                .orElseThrow()
                .withYears(year -> year >= 2020 - YEARS && year < 2020);
        for (AgeRange ages : List.of(new AgeRange(55, 89), new AgeRange(0, 100))) {
            Map<String, Double> inR = runR(history, ages);
            for (ProjectionMethod method :
                    List.of(ProjectionMethod.POISSON_LEE_CARTER, ProjectionMethod.CBD, ProjectionMethod.APC)) {
                if (method != ProjectionMethod.CBD || ages.first() > 0) {
                    compare(
                            Projector.standard()
                                    .withMethod(method)
                                    .withWindow(YEARS)
                                    .withFitting(FitChoices.standard().withAges(ages)),
                            history,
                            ages,
                            inR);
                }
            }
        }
    }

    private static void compare(Projector projector, History<Rates> history, AgeRange ages, Map<String, Double> inR) {
        double[] seconds = new double[RUNS];
        List<ModelTerm> terms = List.of();
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            terms = projector.project(history).terms(List.of());
            seconds[run] = (System.nanoTime() - began) / 1e9;
        }
        DoubleSummaryStatistics gaps = terms.stream()
                .mapToDouble(term -> Math.abs(term.value()
                        - inR.getOrDefault(
                                projector.method() + "," + term.name() + ","
                                        + term.age()
                                                .orElse(term.year()
                                                        .orElse(term.cohort().orElse(0))),
                                Double.NaN)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double ours = new Median().evaluate(seconds);
        double theirs = inR.getOrDefault(projector.method() + ",seconds,", Double.NaN);
        System.out.printf(
                Locale.ROOT,
                "%s at %s: %.3f s against %.3f, %.0f times as fast; %d terms within %.1e%n",
                projector.method(),
                ages,
                ours,
                theirs,
                theirs / ours,
                gaps.getCount(),
                gaps.getMax());
    }

    private static Map<String, Double> runR(History<Rates> history, AgeRange ages)
            throws IOException, InterruptedException {
        StringBuilder csv = new StringBuilder("year,age,deaths,exposure\n");
        history.members()
                .forEach(table -> IntStream.rangeClosed(ages.first(), ages.last())
                        .forEach(age -> csv.append(table.label().year().orElseThrow() + "," + age + ","
                                + table.find(Measure.DEATHS, age).orElseThrow() + ","
                                + table.find(Measure.EXPOSURE, age).orElseThrow() + "\n")));
        Path counts = Files.writeString(Files.createTempFile("counts", ".csv"), csv);
        try {
            Process r = new ProcessBuilder("Rscript", "benchmarks/peers_baseline.R", counts.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (r.waitFor() != 0) {
                throw new IllegalStateException("Rscript failed");
            }
            return printed.lines()
                    .collect(Collectors.toMap(
                            line -> line.substring(0, line.lastIndexOf(',')),
                            line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))));
        } finally {
            Files.delete(counts);
        }
    }
}
