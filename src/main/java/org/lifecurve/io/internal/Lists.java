package org.lifecurve.io.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The questions that are asked of columns, cells and tables throughout, each in one step. */
public final class Lists {
    private Lists() {}

    /** An item for each place, from 0. */
    public static <R> List<R> of(int size, IntFunction<R> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> part) {
        return items.stream().map(part).toList();
    }

    /** The different values that the items have, in order. */
    public static <T, R> List<R> distinct(Collection<T> items, Function<? super T, R> part) {
        return items.stream().map(part).distinct().toList();
    }

    public static <T> String join(Collection<T> items, String separator, Function<? super T, String> words) {
        return String.join(separator, map(items, words));
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).findFirst();
    }

    public static <T> long count(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).count();
    }

    public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
        return items.stream().anyMatch(test);
    }

    public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
        return items.stream().allMatch(test);
    }

    public static <T> boolean none(Collection<T> items, Predicate<? super T> test) {
        return !any(items, test);
    }
}
