package org.lifecurve.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.io.internal.draft.Assembly;
import org.lifecurve.io.internal.draft.Contents;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;

/** What an {@link InputReader} found: at least one value, and whatever it had to refuse. Immutable. */
public final class Reading {
    private final Contents contents;
    private final List<Note> refusals;
    private final List<Note> remarks;
    private final List<String> layouts;
    private final Map<String, String> titles;
    private final Map<Label, String> periods;
    private final List<Reconciliation> reconciliations;

    Reading(Assembly assembly) {
        this.contents = assembly.contents();
        this.refusals = List.copyOf(assembly.refusals());
        this.remarks = List.copyOf(assembly.notes());
        this.layouts = List.copyOf(assembly.layouts());
        this.reconciliations = List.copyOf(assembly.reconciliations());
        this.periods = Map.copyOf(assembly.periods());
        this.titles = Map.copyOf(assembly.titles());
    }

    /** Every value of any kind, in the order of the input. */
    public List<Labelled> all() {
        return contents.all();
    }

    /** The tables of observed rates. */
    public List<Rates> tables() {
        return contents.tables();
    }

    /** The curves, from rows of a law and its parameters. */
    public List<Curve> curves() {
        return contents.curves();
    }

    /** The select tables. */
    public List<SelectRates> selectRates() {
        return contents.selectRates();
    }

    /** The improvement scales. */
    public List<ImprovementScale> scales() {
        return contents.scales();
    }

    /** The sets of selection factors. */
    public List<SelectionFactors> factors() {
        return contents.factors();
    }

    /** The sets of individual lifetimes. */
    public List<Lifetimes> lifetimes() {
        return contents.lifetimes();
    }

    /** The files and tables that were refused, each with its place, its cause and a way out. */
    public List<Failure> failures() {
        return refusals.stream()
                .map(note -> new Failure(note.table().orElseThrow(), note.toString()))
                .toList();
    }

    /** The {@link #failures()} as notes, each with as much of its table's label as is known. */
    public List<Note> refusals() {
        return refusals;
    }

    /** What was assumed or left out, in sentences that name the file. */
    public List<String> notes() {
        return remarks.stream().map(Note::toString).toList();
    }

    /** The {@link #notes()} as values. */
    public List<Note> remarks() {
        return remarks;
    }

    /** The name for people that a file's title gives the population of this table, such as {@code Japan}. */
    public Optional<String> findTitle(Label label) {
        return Optional.ofNullable(titles.get(label.table()));
    }

    /** The span of several years that a label's year stands for, such as {@code 2021-2023}. */
    public Optional<String> findPeriod(Label label) {
        return Optional.ofNullable(periods.get(label));
    }

    /** A sentence for each file: the layout that was recognised, the measure that is used, and what was skipped. */
    public List<String> layouts() {
        return layouts;
    }

    /** The account of each member file, or of each sheet of members. */
    public List<Reconciliation> reconciliations() {
        return reconciliations;
    }
}
