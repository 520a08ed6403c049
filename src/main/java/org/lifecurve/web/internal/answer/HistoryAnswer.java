package org.lifecurve.web.internal.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.analysis.internal.fitting.FitRequest;
import org.lifecurve.analysis.internal.fitting.Fitting;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.chart.internal.figure.LegendNames;
import org.lifecurve.chart.internal.figure.ObservedPoint;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;
import org.lifecurve.table.internal.GapShares;

/** A population's parameters, curves and expectations of life in every year. */
public final class HistoryAnswer {
    private static final int OLDEST_DRAWN = 100;

    private HistoryAnswer() {}

    public static Answer of(Desk desk, Form asked, Job job) {
        Place place = desk.place(asked, job);
        History<Input> history = place.requireHistory();
        Form form = FormRequests.suiting(asked, history.last());
        return desk.memo.get(
                "history" + desk.key(form, job) + form.key(Form.FITTING) + form.text("smooth"),
                job,
                inner -> fresh(desk, form, place, inner));
    }

    private static Answer fresh(Desk desk, Form form, Place place, Job job) {
        History<Input> history = place.requireHistory();
        FitChoices choices = FormRequests.fitting(form);
        Law law = choices.laws().get(0);
        boolean smooth = form.find("smooth").isPresent();
        boolean given = choices.loss().isEmpty()
                && choices.ages().isEmpty()
                && history.members().stream()
                        .allMatch(input -> input.findCurve()
                                .filter(curve -> curve.law().equals(law))
                                .isPresent());
        List<Fit> fits = given
                ? List.of()
                : Fitting.fits(
                        history.members(),
                        FitRequest.of(choices, history.members()).withSmooth(smooth),
                        job);
        List<Curve> curves = given
                ? history.members().stream()
                        .map(input -> input.findCurve().orElseThrow())
                        .toList()
                : fits.stream().map(Fit::curve).toList();
        if (curves.isEmpty()) {
            throw new BadInputException("no year could be fitted by " + law.title() + ".")
                    .withRemedy("Choose another law", Setting.LAW)
                    .withRemedy("Or other ages", Setting.AGES);
        }
        int first = given
                ? law.defaultAges().first()
                : fits.stream().mapToInt(fit -> fit.ages().first()).max().orElseThrow();
        int[] ages = IntStream.rangeClosed(first, Math.max(first, OLDEST_DRAWN)).toArray();
        List<Integer> at = first < 65 ? List.of(first, 65) : List.of(first);
        List<Rates> actual = fits.stream().map(Fit::observed).toList();
        List<Optional<LifeTable>> tables =
                curves.stream().map(curve -> FitAnswer.closed(Input.of(curve))).toList();
        Map<String, double[]> shares =
                job.compute(() -> Attempt.of(() -> GapShares.running(curves, actual, first, TableRules.standard()))
                        .result()
                        .orElse(Map.of()));
        CommandLines command = desk.command(given ? "read" : "fit", form).ofSex(history.label());
        FitRows layout = FitRows.of(List.of(law));
        return new Answer(
                Answer.map(
                        "name",
                        place.name(),
                        "law",
                        Answer.law(law),
                        "given",
                        given,
                        "years",
                        curves.stream().map(curve -> curve.label().year()).toList(),
                        "values",
                        curves.stream().map(Curve::values).toList(),
                        "ages",
                        ages,
                        "q",
                        curves.stream()
                                .map(curve -> Arrays.stream(ages)
                                        .mapToDouble(curve::q)
                                        .toArray())
                                .toList(),
                        "actual",
                        actual.stream()
                                .map(rates -> ObservedPoint.line(rates, TableRules.standard())
                                        .within(first, OLDEST_DRAWN))
                                .map(line -> List.of(line.x(), line.y()))
                                .toList(),
                        "expectations",
                        at.stream()
                                .map(age -> Answer.map(
                                        "age",
                                        age,
                                        "values",
                                        tables.stream()
                                                .map(table -> FitAnswer.expectation(table, age))
                                                .toList()))
                                .toList(),
                        "contributions",
                        shares.entrySet().stream()
                                .map(share -> Answer.map(
                                        "term", LegendNames.term(share.getKey()), "values", share.getValue()))
                                .toList(),
                        "commands",
                        List.of((given
                                        ? command
                                        : command.with(form, Form.FITTING).with(form, List.of("smooth")))
                                .toString())),
                () -> given
                        ? curves.stream()
                                .map(curve -> layout.curve(curve, "given", Map.of()))
                                .toList()
                        : fits.stream().map(layout::fit).toList());
    }
}
