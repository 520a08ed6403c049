package org.lifecurve.benchmark;

import java.util.concurrent.TimeUnit;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Rates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One warm Heligman-Pollard fit of England and Wales 1990-92, search and verdict included, timed by JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SingleFitBenchmark {
    private final Rates rates = TableStore.standard().load("england-wales-1991-male");
    private final Fitter leastSquares = Fitter.of(Laws.HELIGMAN_POLLARD);
    private final Fitter likelihood = leastSquares.withLoss(Loss.POISSON);

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(SingleFitBenchmark.class.getName())
                        .build())
                .run();
    }

    @Benchmark
    public Fit s2() {
        return leastSquares.fit(rates);
    }

    @Benchmark
    public Fit poisson() {
        return likelihood.fit(rates);
    }
}
