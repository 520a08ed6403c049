package org.lifecurve.report;

import java.util.List;
import org.lifecurve.chart.Timeline;
import org.lifecurve.rates.Labelled;

/** Populations as the figures with time across them take them. */
final class Timelines {
    private Timelines() {}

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
