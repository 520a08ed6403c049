package org.lifecurve.rates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * One population through time: its tables or curves, one for each year, oldest first. Immutable.
 *
 * @param <T> what is known for each year, such as {@link Rates} or a curve
 */
public final class History<T extends Labelled> implements Labelled {
    private final Label label;
    private final List<T> members;

    private History(Label label, List<T> members) {
        this.label = label;
        this.members = members;
    }

    /**
     * The history of these members, in any order.
     *
     * @throws BadInputException if there are none, one has no year, or a year is repeated
     */
    public static <T extends Labelled> History<T> of(List<? extends T> members) {
        if (members.isEmpty()) {
            throw new BadInputException("there are no tables to make a history from.")
                    .withRemedy("Check the years", "year")
                    .withRemedy("Check the sex", "sex");
        }
        List<T> sorted = new ArrayList<>(members);
        sorted.forEach(History::yearOf);
        sorted.sort(Comparator.comparingInt(History::yearOf));
        for (int i = 1; i < sorted.size(); i++) {
            if (yearOf(sorted.get(i)) == yearOf(sorted.get(i - 1))) {
                throw new BadInputException("the year " + yearOf(sorted.get(i)) + " is repeated in one history, by "
                        + sorted.get(i - 1).describe() + " and " + sorted.get(i).describe()
                        + ". Leave one out, or give them different table names.");
            }
        }
        Label last = sorted.get(sorted.size() - 1).label();
        return new History<>(
                new Label(name(sorted), OptionalInt.empty(), last.sex(), last.basis()), List.copyOf(sorted));
    }

    /**
     * Sorts tables into populations, each ready for {@link #of}: those that share a name, a sex and a basis. Names
     * that have one year each, such as {@code elt11-male} and {@code elt12-male}, are joined by sex instead, unless they are different places in the same year.
     */
    public static <T extends Labelled> List<List<T>> populations(List<? extends T> members) {
        List<List<T>> byName =
                grouped(members, member -> population(member, member.label().table()));
        List<List<T>> populations = new ArrayList<>();
        Function<List<T>, Object> family = named -> {
            boolean lone = years(named) == 1;
            return List.of(
                    lone,
                    population(named.get(0), lone ? "" : named.get(0).label().table()));
        };
        for (List<List<T>> names : grouped(byName, family)) {
            List<T> joined = names.stream().flatMap(List::stream).toList();
            if (years(joined) >= names.size()) {
                populations.add(joined);
            } else if (years(joined) == 1) {
                populations.addAll(names);
            } else {
                populations.addAll(
                        grouped(joined, member -> member.label().table().replaceAll("\\d", "")));
            }
        }
        return List.copyOf(populations);
    }

    private static <T> List<List<T>> grouped(List<? extends T> items, Function<T, Object> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.<T>toUnmodifiableList()))
                .values());
    }

    private static long years(List<? extends Labelled> members) {
        return members.stream().map(member -> member.label().year()).distinct().count();
    }

    /** The history of every population among these members; see {@link #populations}. */
    public static <T extends Labelled> List<History<T>> split(List<? extends T> members) {
        return History.<T>populations(members).stream().map(History::<T>of).toList();
    }

    /** The population's name and sex, with no year. Joined names keep what they share, such as {@code elt}. */
    @Override
    public Label label() {
        return label;
    }

    /** The members, oldest first. */
    public List<T> members() {
        return members;
    }

    /** The members' years, in order. */
    public List<Integer> years() {
        return members.stream().map(History::yearOf).toList();
    }

    /** The earliest year. */
    public int firstYear() {
        return yearOf(members.get(0));
    }

    /** The latest year. */
    public int lastYear() {
        return yearOf(last());
    }

    /** The latest member. */
    public T last() {
        return members.get(members.size() - 1);
    }

    /** The member for exactly this year. */
    public Optional<T> find(int year) {
        return members.stream().filter(member -> yearOf(member) == year).findFirst();
    }

    /**
     * The same population with only some of its years.
     *
     * @throws BadInputException if no year is left
     */
    public History<T> withYears(IntPredicate kept) {
        List<T> chosen =
                members.stream().filter(member -> kept.test(yearOf(member))).toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("none of the years from " + firstYear() + " to " + lastYear()
                    + " is left. Choose years in that range.");
        }
        return new History<>(label, chosen);
    }

    /** The same population with each member converted, for example from rates to a fitted curve. */
    public <R extends Labelled> History<R> map(Function<? super T, ? extends R> conversion) {
        return new History<>(
                label, History.<R>of(members.stream().map(conversion).toList()).members);
    }

    private static Label population(Labelled member, String name) {
        Label own = member.label();
        return new Label(name, OptionalInt.empty(), own.sex(), own.basis());
    }

    private static int yearOf(Labelled member) {
        return member.label()
                .year()
                .orElseThrow(() -> new BadInputException(member.describe()
                                + " has no year, so it cannot be placed in a history. Add a year column.")
                        .withRemedy("Or give its year", "year"));
    }

    private static String name(List<? extends Labelled> members) {
        List<String> names = members.stream()
                .map(member -> member.label().table())
                .distinct()
                .toList();
        String shared = names.get(0);
        if (names.size() == 1) {
            return shared;
        }
        for (String name : names) {
            while (!name.startsWith(shared)) {
                shared = shared.substring(0, shared.length() - 1);
            }
        }
        shared = shared.replaceFirst("[-_ .\\d]+$", "");
        return shared.length() > 1 ? shared : names.get(names.size() - 1);
    }
}
