package org.lifecurve.report;

import java.util.List;
import org.lifecurve.chart.Timeline;
import org.lifecurve.rates.Labelled;

/** Populations as the figures with time across them take them. */
final class Timelines {
    private static final int RECENT_TABLES = 75;

    private Timelines() {}

    /** The end of each history, so that centuries of the past do not squeeze a projection's fan out of sight. */
    static Timeline recent(List<Population> populations) {
        return of(
                populations.stream()
                        .map(Population::subjects)
                        .map(all -> Population.of(all.subList(Math.max(0, all.size() - RECENT_TABLES), all.size())))
                        .toList(),
                false);
    }

    /** The populations' past, with given parameters marked as printed or else drawn as any other formula. */
    static Timeline of(List<Population> populations, boolean givenArePrinted) {
        List<Subject> subjects = Population.subjectsOf(populations);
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
