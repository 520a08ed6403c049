package org.lifecurve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A pool of threads whose results come back in the order of the input, however many threads there are. */
final class Workers implements AutoCloseable {
    // Enough that one slow item does not idle the other threads.
    private static final int QUEUED_PER_THREAD = 32;

    private final ForkJoinPool pool;
    private final CompletableFuture<?> cancelled;

    Workers(int threads, CompletableFuture<?> cancelled) {
        this.pool = new ForkJoinPool(threads);
        this.cancelled = cancelled;
    }

    /** Only a few results wait at a time, so memory does not grow with the batch. */
    <T, R> void mapInOrder(List<? extends T> items, Function<T, R> work, BiConsumer<T, R> onResult) {
        Deque<CompletableFuture<R>> running = new ArrayDeque<>();
        Iterator<? extends T> unstarted = items.iterator();
        for (T item : items) {
            while (unstarted.hasNext() && running.size() < QUEUED_PER_THREAD * pool.getParallelism()) {
                T next = unstarted.next();
                running.add(start(() -> work.apply(next)));
            }
            onResult.accept(item, await(running.remove()));
        }
    }

    <R> R compute(Supplier<R> work) {
        return await(start(work));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private <R> CompletableFuture<R> start(Supplier<R> work) {
        stopIfCancelled();
        return CompletableFuture.supplyAsync(work, pool);
    }

    private <R> R await(CompletableFuture<R> task) {
        try {
            CompletableFuture.anyOf(task, cancelled).join();
            stopIfCancelled();
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException problem ? problem : e;
        }
    }

    private void stopIfCancelled() {
        if (cancelled.isDone()) {
            throw new CancellationException();
        }
    }
}
