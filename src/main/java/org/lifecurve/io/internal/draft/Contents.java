package org.lifecurve.io.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Weighting;

/** The values that drafts have become, by type and in the order of the input. Only this package adds to them. */
public final class Contents {
    private final List<Labelled> all = new ArrayList<>();
    private final List<Rates> tables = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final List<SelectRates> selectRates = new ArrayList<>();
    private final List<ImprovementScale> scales = new ArrayList<>();
    private final List<SelectionFactors> factors = new ArrayList<>();
    private final List<Lifetimes> lifetimes = new ArrayList<>();
    private final Map<String, Integer> tally = new LinkedHashMap<>();

    Contents() {}

    public List<Labelled> all() {
        return Collections.unmodifiableList(all);
    }

    public List<Rates> tables() {
        return Collections.unmodifiableList(tables);
    }

    public List<Curve> curves() {
        return Collections.unmodifiableList(curves);
    }

    public List<SelectRates> selectRates() {
        return Collections.unmodifiableList(selectRates);
    }

    public List<ImprovementScale> scales() {
        return Collections.unmodifiableList(scales);
    }

    public List<SelectionFactors> factors() {
        return Collections.unmodifiableList(factors);
    }

    public List<Lifetimes> lifetimes() {
        return Collections.unmodifiableList(lifetimes);
    }

    void add(Rates value) {

        keep(
                tables,
                value,
                value.label().basis() + " table(s), using "
                        + (value.measure() == Measure.DEATHS ? "deaths and exposure" : value.measure())
                        + (value.weighting() == Weighting.AMOUNTS ? " by amounts" : ""));
    }

    void add(Curve value) {
        keep(curves, value, value.law().name() + " curve(s)");
    }

    void add(SelectRates value) {
        keep(selectRates, value, "select table(s), using " + value.measure());
    }

    void add(ImprovementScale value) {
        keep(scales, value, "improvement scale(s)");
    }

    void add(SelectionFactors value) {
        keep(factors, value, "set(s) of selection factors");
    }

    void add(Lifetimes value) {
        keep(lifetimes, value, "set(s) of lifetimes");
    }

    /** How many values of each kind have been added since the last call, in words. */
    List<String> takeTally() {
        List<String> counts = new ArrayList<>();
        tally.forEach((kind, count) -> counts.add(count + " " + kind.replace("(s)", count == 1 ? "" : "s")));
        tally.clear();
        return counts;
    }

    private <T extends Labelled> void keep(List<T> ofItsType, T value, String kind) {
        ofItsType.add(value);
        all.add(value);
        tally.merge(kind, 1, Integer::sum);
    }
}
