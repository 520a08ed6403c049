package org.lifecurve.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.archive.EltCatalogue;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.TableRules;

/** The study's material: each English Life Table, fitted if the store has it, and otherwise as it was printed. */
final class EnglishTables {
    static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE);

    /** The archive's copies of these are not the authors', or are incomplete, so trends take the printed parameters. */
    private static final Set<Integer> PRINTED_IN_TRENDS = Set.of(2, 6, 9, 10);

    /** One table. It has no subject if it is neither at hand nor in the paper. */
    record Entry(EltCatalogue.Entry listing, Optional<Subject> subject, Optional<Failure> failure) {
        Optional<Rates> actual() {
            return subject.flatMap(Subject::actual);
        }
    }

    private final List<Entry> entries;

    EnglishTables(TableStore store, Paper paper) {
        Set<Integer> ids = store.files().keySet();
        entries = EltCatalogue.all().parallelStream()
                .map(listing -> entry(listing, store, ids, paper))
                .toList();
    }

    static String name(int number, Sex sex) {
        return "ELT " + number + " " + sex + "s";
    }

    List<Entry> entries(Sex sex) {
        return entries.stream().filter(entry -> entry.listing().sex() == sex).toList();
    }

    Optional<Subject> find(int number, Sex sex) {
        return entries(sex).stream()
                .filter(entry -> entry.listing().number() == number)
                .findFirst()
                .flatMap(Entry::subject);
    }

    Optional<Subject> findAtHand(int number, Sex sex) {
        return find(number, sex).filter(subject -> subject.actual().isPresent());
    }

    /** Males and then females, in order. */
    List<Subject> subjects() {
        return SEXES.stream().flatMap(this::subjects).toList();
    }

    List<Subject> atHand() {
        return subjects().stream()
                .filter(subject -> subject.actual().isPresent())
                .toList();
    }

    List<Failure> failures() {
        return entries.stream().flatMap(entry -> entry.failure().stream()).toList();
    }

    /** A sex through time. ELT 1 is left out, since it shares 1841 with ELT 2, which rests on more deaths. */
    Population history(Sex sex) {
        return Population.of(entries(sex).stream()
                        .filter(entry -> entry.listing().number() > 1)
                        .flatMap(entry -> entry.subject().stream())
                        .toList())
                .withName("ELT " + sex + "s");
    }

    private Stream<Subject> subjects(Sex sex) {
        return entries(sex).stream().flatMap(entry -> entry.subject().stream());
    }

    private static Entry entry(EltCatalogue.Entry listing, TableStore store, Set<Integer> ids, Paper paper) {
        String name = name(listing.number(), listing.sex());
        Optional<Curve> printed = paper.findTrendCurve(listing.name());
        Optional<Subject> asPrinted = printed.map(curve -> Subject.given(name, curve, TableRules.standard()));
        if (!ids.contains(listing.id()) && !store.has(listing.name())) {
            return new Entry(listing, asPrinted, Optional.empty());
        }
        try {
            Subject fitted = Subject.fitted(name, store.load(listing.name()));
            boolean keepPrinted = PRINTED_IN_TRENDS.contains(listing.number())
                    || fitted.best().isEmpty();
            return new Entry(
                    listing,
                    Optional.of(keepPrinted ? printed.map(fitted::withGiven).orElse(fitted) : fitted),
                    Optional.empty());
        } catch (BadInputException e) {
            Label label = Label.of(listing.name(), listing.year(), listing.sex());
            return new Entry(listing, asPrinted, Optional.of(new Failure(label, String.valueOf(e.getMessage()))));
        }
    }
}
