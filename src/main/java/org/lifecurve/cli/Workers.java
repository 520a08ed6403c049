package org.lifecurve.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lifecurve.rates.BadInputException;

/** A pool of threads whose results come back in the order of the input, however many threads there are. */
final class Workers implements AutoCloseable {
    private static final int MAX_THREADS = 1024;
    private static final int QUEUED_PER_THREAD = 32;

    private final ForkJoinPool pool;

    Workers(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads " + threads + " is out of range. Give 1 to " + MAX_THREADS + ".");
        }
        pool = new ForkJoinPool(threads);
    }

    /** Only a few results wait at a time, so memory does not grow with the batch. */
    <T, R> void mapInOrder(
            List<? extends T> items,
            Function<T, R> work,
            BiConsumer<T, R> onResult,
            BiConsumer<T, RuntimeException> onFailure) {
        Deque<CompletableFuture<R>> running = new ArrayDeque<>();
        Iterator<? extends T> unstarted = items.iterator();
        for (T item : items) {
            while (unstarted.hasNext() && running.size() < QUEUED_PER_THREAD * pool.getParallelism()) {
                T next = unstarted.next();
                running.add(CompletableFuture.supplyAsync(() -> work.apply(next), pool));
            }
            R result;
            try {
                result = await(running.remove());
            } catch (RuntimeException problem) {
                onFailure.accept(item, problem);
                continue;
            }
            onResult.accept(item, result);
        }
    }

    <R> R compute(Supplier<R> work) {
        return await(CompletableFuture.supplyAsync(work, pool));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static <R> R await(CompletableFuture<R> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException problem ? problem : e;
        }
    }
}
