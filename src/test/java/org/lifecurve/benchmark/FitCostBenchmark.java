package org.lifecurve.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;

/** What smooth and Poisson fits cost beside Heligman-Pollard fitted year by year under S², on every country, and typed laws beside catalogued ones, in one warm thread. Each time is the processor time of the quicker of two runs. */
public final class FitCostBenchmark {
    private static final int RUNS = 2;

    private static final List<String> TYPED = List.of(
            "heligman-pollard: q/(1-q) = A^((x+B)^C) + D*exp(-E*ln(x/F)^2) + G*H^x",
            "makeham: mu = a + b*c^x",
            "gompertz: mu = a*exp(b*x)",
            "gompertz: mu = exp((x-M)/S)/S");

    private FitCostBenchmark() {}

    public static void main(String[] args) {
        List<History<Rates>> all = HmdTables.countries();
        Fitter s2 = Fitter.of(Laws.HELIGMAN_POLLARD);
        Fitter bend = Fitter.of(Laws.HELIGMAN_POLLARD_BEND);
        for (int first : new int[] {0, 1980, 2010}) {
            List<History<Rates>> histories = all.stream()
                    .map(history -> history.withYears(year -> year >= first))
                    .toList();
            String years = first == 0 ? ", all years" : ", from " + first;
            double alone = seconds(histories, history -> history.map(s2::fit));
            print("smooth heligman-pollard" + years, seconds(histories, s2::fitSmooth), alone);
            print("smooth heligman-pollard-bend" + years, seconds(histories, bend::fitSmooth), alone);
        }
        List<Rates> counted = all.stream()
                .flatMap(history -> history.members().stream())
                .filter(table -> table.hasCounts() && table.label().year().orElseThrow() % 5 == 0)
                .toList();
        Fitter poisson = s2.withLoss(Loss.POISSON);
        print("poisson, every fifth year", seconds(counted, poisson::fit), seconds(counted, s2::fit));
        List<Rates> english = Collections.nCopies(200, TableStore.standard().load("england-wales-1991-male"));
        print("poisson, England and Wales 1990-92", seconds(english, poisson::fit), seconds(english, s2::fit));
        for (String pair : TYPED) {
            String[] parts = pair.split(": ", 2);
            print(
                    "typed " + pair,
                    seconds(english, Fitter.of(Laws.formula(parts[1]))::fit),
                    seconds(english, Fitter.of(Laws.named(parts[0]))::fit));
        }
    }

    private static <T> double seconds(List<T> items, Consumer<T> work) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            items.forEach(work);
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return least / 1e9;
    }

    private static void print(String what, double seconds, double baseline) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.3f s against %.3f s, a ratio of %.2f%n",
                what,
                seconds,
                baseline,
                seconds / baseline);
    }
}
