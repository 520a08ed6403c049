package org.lifecurve.forecast.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;

/** The two sexes of one population. */
public record SexPair<T extends Labelled>(T male, T female) {
    /** A word for a sex, or the first letter of the Human Mortality Database's mltper and fltper. */
    private static final Pattern SEX_IN_A_NAME =
            Pattern.compile("(?i)(fe)?males?|(?<![a-z])((wo)?men|[mf])(?![a-z])|[mf](?=lt(per|coh))");

    /** Pairs by name, then by name without its word for the sex, and whatever the names if there is one of each. */
    public static <T extends Labelled> List<SexPair<T>> among(List<T> populations) {
        List<T> single = new ArrayList<>(populations);
        single.removeIf(one -> one.label().sex() != Sex.MALE && one.label().sex() != Sex.FEMALE);
        boolean onlyTwo = single.size() == 2;
        List<SexPair<T>> couples = new ArrayList<>(take(single, Label::table));
        couples.addAll(take(
                single,
                label -> onlyTwo ? "" : SEX_IN_A_NAME.matcher(label.table()).replaceAll("")));
        return couples;
    }

    private static <T extends Labelled> List<SexPair<T>> take(List<T> single, Function<Label, String> name) {
        Map<List<Object>, List<T>> byName = single.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(name.apply(one.label()), one.label().basis()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<SexPair<T>> couples = new ArrayList<>();
        single.clear();
        for (List<T> group : byName.values()) {
            if (group.size() == 2
                    && group.get(0).label().sex() != group.get(1).label().sex()) {
                int male = group.get(0).label().sex() == Sex.MALE ? 0 : 1;
                couples.add(new SexPair<>(group.get(male), group.get(1 - male)));
            } else {
                single.addAll(group);
            }
        }
        return couples;
    }
}
