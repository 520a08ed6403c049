package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import org.lifecurve.PopulationNames;
import org.lifecurve.chart.Timeline;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Labelled;

/** Populations as the figures with time across them take them. */
public final class Timelines {
    private static final int RECENT_TABLES = 75;

    private Timelines() {}

    /** The end of each history, so that centuries of the past do not squeeze a projection's fan out of sight. */
    public static Timeline recent(List<Population> populations) {
        return of(
                populations.stream()
                        .map(Population::subjects)
                        .map(all -> Population.of(
                                all.subList(Math.max(0, all.size() - RECENT_TABLES), all.size()), PopulationNames.NONE))
                        .toList(),
                false);
    }

    /** The populations' past, with given parameters marked as printed or else drawn as any other formula. */
    public static Timeline of(List<Population> populations, boolean givenArePrinted) {
        List<ReportedTable> all = Population.subjectsOf(populations);
        // One figure can follow only one law's parameters.
        Optional<Law> law = all.stream()
                .flatMap(subject -> subject.trendCurve().stream())
                .map(Curve::law)
                .findFirst();
        List<ReportedTable> subjects = all.stream()
                .filter(subject -> subject.trendCurve().isEmpty()
                        || subject.trendCurve().map(Curve::law).equals(law))
                .toList();
        Timeline timeline = Timeline.of(subjects.stream()
                .filter(subject -> !givenArePrinted || subject.given().isEmpty())
                .map(subject -> subject.trendFit().<Labelled>map(fit -> fit).orElseGet(subject::mortality))
                .toList());
        return givenArePrinted
                ? timeline.withPrinted(subjects.stream()
                        .flatMap(subject -> subject.given().stream())
                        .toList())
                : timeline;
    }
}
