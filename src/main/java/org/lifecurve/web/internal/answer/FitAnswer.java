package org.lifecurve.web.internal.answer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.fitting.FitRequest;
import org.lifecurve.analysis.internal.fitting.Fitting;
import org.lifecurve.analysis.internal.fitting.Graduating;
import org.lifecurve.analysis.internal.fitting.TableFits;
import org.lifecurve.analysis.internal.input.Gathering;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.Inputs;
import org.lifecurve.analysis.internal.input.References;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.analysis.internal.tables.TableRequest;
import org.lifecurve.analysis.internal.tables.Tabulating;
import org.lifecurve.chart.internal.figure.ObservedPoint;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Graduation;
import org.lifecurve.io.internal.layout.FitDetails;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** One table against one law. Moving a parameter is a fit with every parameter held. */
public final class FitAnswer {
    private static final List<Integer> AGES = List.of(0, 20, 40, 65, 80);
    private static final int OLDEST_DRAWN = 100;

    /** The one year of the bundled curves whose deaths are bundled too. */
    private static final Label WITH_DEATHS = Label.of("england-wales", 1991, Sex.MALE);

    private static final String ITS_DEATHS = "england-wales-1991-male";

    private record Actual(Input input, List<ObservedPoint> points, Optional<LifeTable> table) {}

    private FitAnswer() {}

    public static Answer of(Desk desk, Form asked, Job job) {
        Place place = desk.place(asked, job);
        Input given = place.table(asked.whole("year"), job);
        boolean counted = asked.text("source").equals(WITH_DEATHS.table())
                && given.label().equals(WITH_DEATHS);
        String key = desk.key(asked, job) + given.label();
        Actual actual = desk.memo.get(
                "actual" + key, job, inner -> actual(counted ? Gathering.load(desk.store(), ITS_DEATHS) : given));
        Form form = FormRequests.suiting(asked, given);
        Optional<Form> standard = form.find("against").map(source -> new Form(Map.of("source", source)));
        FitChoices choices = standard.map(source -> Graduating.byReference(
                        FormRequests.fitting(form),
                        References.of(
                                        desk.open(source, job.quiet()).inputs(),
                                        OptionalInt.empty(),
                                        false,
                                        Inputs.NONE.with(List.of(given)))
                                .matching(given.label(), false)
                                .get(0)))
                .orElseGet(() -> FormRequests.fitting(form));
        Function<Job, TableFits> fitting =
                inner -> Fitting.fitOne(actual.input(), FitRequest.of(choices, List.of(actual.input())), inner);
        boolean moved = form.assignments("fix").size()
                == choices.laws().get(0).parameters().size();
        Fit fit = (moved
                        ? fitting.apply(job)
                        : desk.memo.get(
                                "fit" + key + form.key(Form.FITTING) + form.key(List.of("fix", "against")),
                                job,
                                fitting))
                .fits()
                .get(0);
        Curve curve = fit.curve();
        Optional<LifeTable> formula = closed(Input.of(curve));
        int[] ages = IntStream.rangeClosed(
                        Math.min(actual.input().rates().firstAge(), fit.ages().first()),
                        Math.max(OLDEST_DRAWN, fit.ages().last()))
                .toArray();
        Map<AgeInterval, Double> z = new HashMap<>();
        if (fit.hasCounts()) {
            Graduation.of(fit).deviations().forEach(row -> z.put(row.interval(), row.z()));
        }
        CommandLines command = counted
                ? new CommandLines("fit", List.of(ITS_DEATHS), new Form(Map.of()))
                : desk.command("fit", form).ofTable(place, given.label());
        standard.ifPresent(source -> command.with("against", desk.inputs(source).get(0)));
        Map<String, Object> fields = Answer.map(
                "name",
                place.name(),
                "year",
                given.label().year(),
                "isCurve",
                actual.input().findCurve().isPresent(),
                "counted",
                fit.hasCounts(),
                "law",
                Answer.law(fit.law()),
                "values",
                curve.values(),
                "errors",
                fit.law().parameters().stream()
                        .map(parameter -> fit.standardError(parameter.name()))
                        .toList(),
                "s2",
                fit.s2(),
                "loss",
                fit.loss(),
                "lossValue",
                fit.lossValue(),
                "first",
                fit.ages().first(),
                "last",
                fit.ages().last(),
                "status",
                fit.verdict().status(),
                "actual",
                actual.points().stream()
                        .filter(point -> point.age() <= ages[ages.length - 1])
                        .map(point -> List.of(point.age(), point.q(), point.lower(), point.upper()))
                        .toList(),
                "ages",
                ages,
                "q",
                Arrays.stream(ages).mapToDouble(curve::q).toArray(),
                "terms",
                curve.termNames().stream()
                        .map(term -> Arrays.stream(ages)
                                .mapToDouble(age -> curve.term(term, age))
                                .toArray())
                        .toList(),
                "residuals",
                fit.residuals().stream()
                        .map(row -> List.of(
                                row.interval().start() + (row.interval().width() - 1) / 2.0,
                                row.fitted() / row.observed() - 1,
                                z.getOrDefault(row.interval(), Double.NaN)))
                        .toList(),
                "expectations",
                Stream.concat(
                                Stream.of(fit.ages().first()),
                                AGES.stream().filter(age -> age > fit.ages().first()))
                        .map(age -> List.of((double) age, expectation(actual.table(), age), expectation(formula, age)))
                        .toList(),
                "commands",
                List.of(command.with(form, Form.FITTING)
                        .with(form, List.of("fix"))
                        .toString()));
        return new Answer(
                fields,
                () -> List.of(
                        form.text("show").equals("residuals")
                                ? new FitDetails(fit, null, ObservedPoint.LEVEL).residuals()
                                : FitRows.of(List.of(fit.law()))
                                        .withWording(job::word)
                                        .fit(fit)));
    }

    static Optional<LifeTable> closed(Input input) {
        return Attempt.of(() -> Tabulating.table(input, TableRequest.STANDARD))
                .result()
                .filter(LifeTable::isClosed);
    }

    static double expectation(Optional<LifeTable> table, int age) {
        return table.flatMap(known -> Attempt.of(() -> known.expectation(age)).result())
                .orElse(Double.NaN);
    }

    private static Actual actual(Input input) {
        return new Actual(input, ObservedPoint.of(input.rates(), TableRules.standard()), closed(input));
    }
}
