package org.lifecurve.web.internal.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.figure.ObservedPoint;
import org.lifecurve.fit.Loss;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.layout.ReadRows;
import org.lifecurve.io.internal.output.Version;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;
import org.lifecurve.web.internal.shelf.Shelf;

/** What was understood of a source. */
public final class DataAnswer {
    private DataAnswer() {}

    public static Answer of(Desk desk, Form form, Job job) {
        Desk.Opened opened = desk.open(form, job);
        Map<String, Object> fields = Answer.map(
                "layouts",
                opened.inputs().layouts().stream().map(desk::withoutFolders).toList(),
                "commands",
                List.of(desk.command("read", form).toString()),
                "reconciliations",
                opened.inputs().reconciliations().stream()
                        .map(account -> Answer.map(
                                "period",
                                account.first() + " to " + account.last(),
                                "steps",
                                account.steps().stream()
                                        .map(step ->
                                                List.of(step.label(), Numerals.decimals(step.value(), step.places())))
                                        .toList()))
                        .toList(),
                "populations",
                opened.places().stream()
                        .map(place -> {
                            Input last = place.table(Optional.empty());
                            Rates rates = last.rates();
                            return Answer.map(
                                    "id",
                                    place.id(),
                                    "name",
                                    place.name(),
                                    "years",
                                    place.years(),
                                    "ages",
                                    rates.firstAge() + " to " + rates.lastInterval(),
                                    "holds",
                                    last.findCurve()
                                            .map(curve -> "parameters of "
                                                    + curve.law().title())
                                            .orElse(
                                                    rates.hasCounts()
                                                            ? "deaths and exposures"
                                                            : rates.measure().toString()));
                        })
                        .toList());
        return new Answer(fields, () -> {
            List<Labelled> values =
                    opened.inputs().all().stream().map(Input::mortality).toList();
            return values.stream().map(ReadRows.of(values)::rows).toList();
        });
    }

    /** One table's rates as they were read, to look at. */
    public static Answer rates(Desk desk, Form form, Job job) {
        Place place = desk.place(form, job);
        Input table = place.table(form.whole("year"));
        Points line = ObservedPoint.line(table.rates(), TableRules.standard());
        return new Answer(
                Answer.map("name", place.name(), "year", table.label().year(), "line", List.of(line.x(), line.y())),
                List::of);
    }

    /** What the page can choose among. */
    public static Map<String, Object> catalogue(Shelf shelf) {
        return Answer.map(
                "version",
                Version.current(),
                "laws",
                Stream.concat(
                                Laws.all().stream(),
                                Stream.of(0, 1, 2)
                                        .flatMap(r -> Stream.of(2, 3, 4).map(s -> Laws.gompertzMakeham(r, s))))
                        .map(Answer::law)
                        .toList(),
                "losses",
                List.of(Loss.values()),
                "methods",
                Arrays.stream(ProjectionMethod.values())
                        .map(method -> Answer.map(
                                "name",
                                method,
                                "title",
                                method.title(),
                                "steered",
                                method.trendsParameters(),
                                "trended",
                                method.estimatesTrend()))
                        .toList(),
                "bundled",
                Stream.concat(
                                TableStore.bundledNames().stream(),
                                Stream.of("elt").filter(shelf.store()::has))
                        .toList(),
                "opened",
                shelf.opened().stream()
                        .map(id -> Answer.map("id", id, "name", String.join(", ", shelf.inputs(id))))
                        .toList());
    }
}
