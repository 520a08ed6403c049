package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.Mortality;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;

/** Tables that belong together: a history where each has a year of its own, and otherwise a set, such as of areas. */
record Population(String name, List<ReportedTable> tables, Optional<History<ReportedTable>> history)
        implements Labelled {
    /** Notes what keeps the tables of several years from being a history. */
    static Population of(List<ReportedTable> tables, NoteList notes) {
        String first = tables.get(0).name();
        if (tables.size() == 1) {
            return new Population(first, tables, Optional.empty());
        }
        String set = first + " and " + Numerals.count(tables.size() - 1, "other");
        return Attempt.of(() -> History.<ReportedTable>of(tables))
                .orElse(why -> {
                    if (tables.stream()
                                    .map(each -> each.label().year())
                                    .distinct()
                                    .count()
                            > 1) {
                        notes.add(set, NoteList.because("no trends are drawn", why));
                    }
                })
                .map(history ->
                        new Population(notes.names().name(history.label()), history.members(), Optional.of(history)))
                .orElseGet(() -> new Population(set, tables, Optional.empty()));
    }

    @Override
    public Label label() {
        return history.map(History::label).orElse(last().label());
    }

    ReportedTable first() {
        return tables.get(0);
    }

    /** The curves that have every term from birth, if there are several. */
    Optional<History<Labelled>> wholeLifeCurves() {
        List<Labelled> curves = tables.stream()
                .filter(table -> table.trendCurve()
                        .filter(curve -> curve.law().hasChildhood() && curve.firstAge() == 0)
                        .isPresent())
                .map(ReportedTable::drawn)
                .toList();
        return curves.size() < 2 ? Optional.empty() : Optional.of(History.of(curves));
    }

    ReportedTable last() {
        return tables.get(tables.size() - 1);
    }

    /** Just these populations of what was read. */
    static Mortality among(Mortality source, List<Population> populations) {
        return source.with(populations.stream()
                .flatMap(each -> each.tables.stream())
                .map(ReportedTable::input)
                .toList());
    }

    History<Labelled> mortality() {
        return history.orElseThrow().map(ReportedTable::mortality);
    }
}
