package org.lifecurve.forecast.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.rates.Label;

/** The populations that are projected together, as they were known at one time. */
public final class PopulationSet {
    private final List<ObservedHistory> members;
    private final Map<Label, ObservedHistory> partners;
    private final int lastYear;

    public PopulationSet(List<ObservedHistory> members) {
        this(members, new HashMap<>(), Integer.MAX_VALUE);
        for (SexPair<ObservedHistory> pair : SexPair.among(members)) {
            partners.put(pair.male().label(), pair.female());
            partners.put(pair.female().label(), pair.male());
        }
    }

    private PopulationSet(List<ObservedHistory> members, Map<Label, ObservedHistory> partners, int lastYear) {
        this.members = members;
        this.partners = partners;
        this.lastYear = lastYear;
    }

    /** The same set with nothing known after this year. */
    public PopulationSet upTo(int year) {
        return new PopulationSet(members, partners, Math.min(year, lastYear));
    }

    public List<ObservedHistory> members() {
        return members.stream().flatMap(member -> known(member).stream()).toList();
    }

    /** The other sex of the same population. */
    public Optional<ObservedHistory> findPartner(ObservedHistory one) {
        return Optional.ofNullable(partners.get(one.label())).flatMap(this::known);
    }

    private Optional<ObservedHistory> known(ObservedHistory member) {
        return member.given().firstYear() <= lastYear ? Optional.of(member.upTo(lastYear)) : Optional.empty();
    }
}
