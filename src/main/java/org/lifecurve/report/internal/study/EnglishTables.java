package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifecurve.Attempt;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.Mortality;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.TableRules;

/** The paper's material: each English Life Table, fitted if the store has it, and otherwise as it was printed. */
final class EnglishTables {
    static final int LAST = 16;
    static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE);
    static final List<Law> LAWS = List.of(Laws.HELIGMAN_POLLARD, Laws.HELIGMAN_POLLARD_ADJUSTED, Laws.GOMPERTZ);

    /** The archive's copies of these are not the authors', or are incomplete, so trends take the printed parameters. */
    static final List<Integer> PRINTED_IN_TRENDS = List.of(2, 6, 9, 10);

    private final Map<String, ReportedTable> tables = new LinkedHashMap<>();
    private final List<Note> failures = new ArrayList<>();

    EnglishTables(TableStore store, Paper paper, Job job) {
        Set<Integer> ids = store.files().keySet();
        for (EltCatalogue.Entry listing : EltCatalogue.all()) {
            String name = listing.name();
            Optional<ReportedTable> fitted = Optional.empty();
            if (ids.contains(listing.id()) || store.has(name)) {
                Label label = Label.of(name, listing.year(), listing.sex());
                fitted = Attempt.of(() -> fit(store, name, job)).orElse(why -> failures.add(why.withTable(label)));
            }
            boolean own =
                    fitted.flatMap(ReportedTable::best).isPresent() && !PRINTED_IN_TRENDS.contains(listing.number());
            Optional<Curve> printed = paper.findTrendCurve(name).filter(curve -> !own);
            fitted.map(table -> printed.map(table::withGiven).orElse(table))
                    .or(() -> printed.map(curve -> ReportedTable.given(name, curve, TableRules.standard())))
                    .ifPresent(table -> tables.put(name, table));
        }
    }

    static Mortality read(TableStore store, String name, Job job) {
        return Mortality.read(InputReader.standard().withStore(store), List.of(name), job.quiet());
    }

    /** A table under the paper's laws, and its loss and ages. */
    static ReportedTable fit(TableStore store, String name, Job job) {
        FitRequest request =
                new FitRequest(rates -> LAWS.stream().map(Fitter::of).toList(), true, Optional.empty());
        return ReportedTable.fitted(name, read(store, name, job).fits(request).only(), TableRules.standard());
    }

    static String name(int number, Sex sex) {
        return "ELT " + number + " " + sex + "s";
    }

    static String key(int number, Sex sex) {
        return "elt" + number + "-" + sex;
    }

    Optional<ReportedTable> find(String key) {
        return Optional.ofNullable(tables.get(key));
    }

    Optional<ReportedTable> find(int number, Sex sex) {
        return find(key(number, sex));
    }

    Optional<LawTrial> trial(int number, Sex sex, Law law) {
        return find(number, sex).stream()
                .flatMap(table -> table.trials().stream())
                .filter(trial -> trial.law().equals(law))
                .findFirst();
    }

    Optional<Fit> fit(int number, Sex sex, Law law) {
        return trial(number, sex, law).flatMap(LawTrial::fit);
    }

    /** Those of one sex from the first of these numbers to the last. */
    List<ReportedTable> between(int first, int last, Sex sex) {
        return IntStream.rangeClosed(first, last)
                .boxed()
                .flatMap(number -> find(number, sex).stream())
                .toList();
    }

    long atHand() {
        return tables.values().stream()
                .filter(table -> table.actual().isPresent())
                .count();
    }

    List<Note> failures() {
        return failures;
    }
}
