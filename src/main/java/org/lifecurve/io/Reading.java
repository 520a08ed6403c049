package org.lifecurve.io;

import java.util.List;
import org.lifecurve.io.internal.draft.Assembly;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;

/** What an {@link InputReader} found: at least one value, and whatever it had to refuse. Immutable. */
public final class Reading {
    private final List<Labelled> values;
    private final List<Failure> failures;
    private final List<String> notes;
    private final List<String> layouts;

    Reading(Assembly assembly) {
        this.values = List.copyOf(assembly.values());
        this.failures = List.copyOf(assembly.failures());
        this.notes = List.copyOf(assembly.notes());
        this.layouts = List.copyOf(assembly.layouts());
    }

    /** Every value of any kind, in the order of the input. */
    public List<Labelled> all() {
        return values;
    }

    /** The tables of observed rates. */
    public List<Rates> tables() {
        return only(Rates.class);
    }

    /** The curves, from rows of a law and its parameters. */
    public List<Curve> curves() {
        return only(Curve.class);
    }

    /** The select tables. */
    public List<SelectRates> selectRates() {
        return only(SelectRates.class);
    }

    /** The improvement scales. */
    public List<ImprovementScale> scales() {
        return only(ImprovementScale.class);
    }

    /** The sets of selection factors. */
    public List<SelectionFactors> factors() {
        return only(SelectionFactors.class);
    }

    /** The sets of individual lifetimes. */
    public List<Lifetimes> lifetimes() {
        return only(Lifetimes.class);
    }

    /** The files and tables that were refused, each with its place, its cause and a way out. */
    public List<Failure> failures() {
        return failures;
    }

    /** What was assumed or left out, in sentences that name the file. */
    public List<String> notes() {
        return notes;
    }

    /** A sentence for each file: the layout that was recognised, the measure that is used, and what was skipped. */
    public List<String> layouts() {
        return layouts;
    }

    private <T> List<T> only(Class<T> kind) {
        return values.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
