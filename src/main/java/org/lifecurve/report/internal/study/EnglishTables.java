package org.lifecurve.report.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.Attempt;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.PopulationNames;
import org.lifecurve.fit.Fitter;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.archive.EltCatalogue;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.section.Population;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.TableRules;

/** The study's material: each English Life Table, fitted if the store has it, and otherwise as it was printed. */
public final class EnglishTables {
    static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE);

    /** The archive's copies of these are not the authors', or are incomplete, so trends take the printed parameters. */
    private static final Set<Integer> PRINTED_IN_TRENDS = Set.of(2, 6, 9, 10);

    /** One table. It has no subject if it is neither at hand nor in the paper. */
    record Entry(EltCatalogue.Entry listing, Optional<ReportedTable> subject, Optional<Note> failure) {
        Optional<Rates> actual() {
            return subject.flatMap(ReportedTable::actual);
        }
    }

    private final List<Entry> entries;

    public EnglishTables(TableStore store, Paper paper, Job job) {
        Set<Integer> ids = store.files().keySet();
        Map<String, Attempt<Input>> loaded = new LinkedHashMap<>();
        EltCatalogue.all().stream()
                .filter(listing -> ids.contains(listing.id()) || store.has(listing.name()))
                .forEach(listing -> loaded.put(listing.name(), Attempt.of(() -> Input.of(store.load(listing.name())))));
        Map<String, ReportedTable> fitted =
                fit(
                                loaded.values().stream()
                                        .flatMap(table -> table.result().stream())
                                        .toList(),
                                job)
                        .stream()
                        .collect(Collectors.toMap(table -> table.label().table(), table -> table));
        entries = EltCatalogue.all().stream()
                .map(listing -> entry(
                        listing,
                        Optional.ofNullable(fitted.get(listing.name())),
                        Optional.ofNullable(loaded.get(listing.name())).flatMap(Attempt::failure),
                        paper))
                .toList();
    }

    /** Tables under the study's laws, and the standard choices. */
    static List<ReportedTable> fit(List<Input> inputs, Job job) {
        List<Fitter> fitters = ReportedTable.WHOLE_LIFE.stream().map(Fitter::of).toList();
        return ReportedTable.fitted(
                inputs,
                rates -> fitters,
                label -> EltCatalogue.all().stream()
                        .filter(listing -> listing.name().equals(label.table()))
                        .findFirst()
                        .map(listing -> name(listing.number(), listing.sex()))
                        .orElse("England and Wales males 1990-92"),
                TableRules.standard(),
                job);
    }

    static String name(int number, Sex sex) {
        return "ELT " + number + " " + sex + "s";
    }

    List<Entry> entries(Sex sex) {
        return entries.stream().filter(entry -> entry.listing().sex() == sex).toList();
    }

    Optional<ReportedTable> find(int number, Sex sex) {
        return entries(sex).stream()
                .filter(entry -> entry.listing().number() == number)
                .findFirst()
                .flatMap(Entry::subject);
    }

    Optional<ReportedTable> findAtHand(int number, Sex sex) {
        return find(number, sex).filter(subject -> subject.actual().isPresent());
    }

    /** Males and then females, in order. */
    List<ReportedTable> subjects() {
        return SEXES.stream().flatMap(this::subjects).toList();
    }

    List<ReportedTable> atHand() {
        return subjects().stream()
                .filter(subject -> subject.actual().isPresent())
                .toList();
    }

    List<Note> failures() {
        return entries.stream().flatMap(entry -> entry.failure().stream()).toList();
    }

    /** A sex through time. ELT 1 is left out, since it shares 1841 with ELT 2, which rests on more deaths. */
    Population history(Sex sex) {
        return Population.of(
                        entries(sex).stream()
                                .filter(entry -> entry.listing().number() > 1)
                                .flatMap(entry -> entry.subject().stream())
                                .toList(),
                        PopulationNames.NONE)
                .withName("ELT " + sex + "s");
    }

    private Stream<ReportedTable> subjects(Sex sex) {
        return entries(sex).stream().flatMap(entry -> entry.subject().stream());
    }

    private static Entry entry(
            EltCatalogue.Entry listing, Optional<ReportedTable> fitted, Optional<Note> failure, Paper paper) {
        Optional<Curve> printed = paper.findTrendCurve(listing.name());
        Optional<ReportedTable> subject = fitted.map(table -> PRINTED_IN_TRENDS.contains(listing.number())
                                || table.best().isEmpty()
                        ? printed.map(table::withGiven).orElse(table)
                        : table)
                .or(() -> printed.map(curve ->
                        ReportedTable.given(name(listing.number(), listing.sex()), curve, TableRules.standard())));
        return new Entry(
                listing,
                subject,
                failure.map(why -> why.withTable(Label.of(listing.name(), listing.year(), listing.sex()))));
    }
}
