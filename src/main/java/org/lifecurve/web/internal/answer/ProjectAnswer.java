package org.lifecurve.web.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.input.Cohorts;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.analysis.internal.projecting.Projected;
import org.lifecurve.analysis.internal.tables.QueryRequest;
import org.lifecurve.analysis.internal.tables.Querying;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.figure.ObservedPoint;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** One scenario: the parameters' paths, the last year's curve, and what they mean at one age for periods and for cohorts. */
public final class ProjectAnswer {
    private static final int USUAL_HORIZON = 50;
    private static final int USUAL_AGE = 65;
    private static final int YEARS_OF_PAST = 60;

    /** Limits take a life table for every path, so they are found at only this many years, and joined. A cohort's, which cost most, are found at three. */
    private static final int YEARS_WITH_LIMITS = 5;

    private static final List<String> CHOICES = Stream.of(
                    Form.FITTING,
                    Form.TRENDING,
                    Form.JUDGING,
                    Form.VALUING,
                    List.of(
                            "improvement",
                            "origin",
                            "to",
                            "age",
                            "valued",
                            "spouse-age",
                            "reversion",
                            "simulations",
                            "close"))
            .flatMap(List::stream)
            .toList();

    /** The numbers, and their rows under any name for the scenario. */
    private record Outcome(Map<String, Object> fields, Function<String, List<Rows>> rows) {}

    private final Desk desk;
    private final Form form;
    private final Job job;
    private final Place place;
    private final Projected projected;
    private final Projection projection;
    private final int age;
    private final int valued;
    private final List<Integer> years;

    private ProjectAnswer(Desk desk, Form form, Job job) {
        this.desk = desk;
        this.form = form;
        this.job = job;
        this.place = desk.place(form, job);
        this.projected = desk.projected(form, job);
        this.projection = projected.projection();
        int origin = projection.origin();
        int last = form.whole("to").orElse((origin + USUAL_HORIZON + 9) / 10 * 10);
        this.age = form.whole("age")
                .orElse(Math.max(USUAL_AGE, projection.rates(last).firstAge()));
        projection.remarks(last).forEach(job::note);
        projection.findParameterGap(last).ifPresent(job::note);
        this.valued = Math.max(origin + 1, Math.min(last, form.whole("valued").orElse(0)));
        int step = (last - origin + YEARS_WITH_LIMITS - 1) / YEARS_WITH_LIMITS;
        this.years = IntStream.concat(
                        IntStream.of(origin + 1, valued),
                        IntStream.iterate(last, year -> year > origin, year -> year - step))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    public static Answer of(Desk desk, Form form, Job job) {
        if (form.find("0.scenario").isEmpty()) {
            Function<Job, Outcome> work = inner -> inner.compute(new ProjectAnswer(
                    desk, form.orElse("method", desk.place(form, inner).usualMethod()), inner)::outcome);
            Outcome outcome = form.text("simulations").equals("0")
                    ? work.apply(job)
                    : desk.memo.get("outcome" + desk.key(form, job) + form.key(CHOICES), job, work);
            return new Answer(outcome.fields(), () -> outcome.rows().apply(form.text("scenario")));
        }
        // For a download of several scenarios, each comes with its number before the names of its choices.
        List<Rows> all = new ArrayList<>();
        for (int i = 0; form.find(i + ".scenario").isPresent(); i++) {
            all.addAll(of(desk, form.with("0.scenario", "").with(form.within(i + ".")), job)
                    .rows()
                    .get());
        }
        return new Answer(Map.of(), () -> all);
    }

    private Outcome outcome() {
        int last = years.get(years.size() - 1);
        int origin = projection.origin();
        int firstAge = projection.rates(last).firstAge();
        List<String> questions = List.of("e" + age, "a" + age);
        QueryRequest ofPeriod = desk.query(form, List.of("e" + firstAge, "e" + age), job);
        QueryRequest ofCohort = desk.query(form, questions, job);
        List<Input> periods = years.stream()
                .<Input>map(year -> new Input.ProjectedYear(projection.rates(year), projection))
                .toList();
        List<Integer> births = years.stream().map(year -> year - age).toList();
        List<Input> cohorts = Cohorts.born(births, projected.history(), Optional.of(projection));
        List<List<List<Double>>> period =
                periods.parallelStream().map(input -> values(input, ofPeriod)).toList();
        List<List<List<Double>>> cohort = IntStream.range(0, years.size())
                .parallel()
                .mapToObj(i -> i == 0 || i == years.size() - 1 || years.get(i) == valued
                        ? values(cohorts.get(i), ofCohort)
                        : central(cohorts.get(i), ofCohort))
                .toList();
        List<Input> known = place.tables().stream()
                .filter(input -> yearOf(input) > origin - YEARS_OF_PAST && yearOf(input) <= last)
                .toList();
        Map<String, Object> fields = Answer.map(
                "name",
                place.name(),
                "origin",
                origin,
                "years",
                years,
                "valued",
                valued,
                "age",
                age,
                "firstAge",
                firstAge,
                "interest",
                ofCohort.interest(),
                "method",
                projection.method(),
                "assumptions",
                projection.assumptions(),
                "period",
                period,
                "cohort",
                cohort,
                "known",
                desk.memo.get(
                        "known" + desk.key(form, job) + List.of(origin, last, firstAge, age),
                        job,
                        inner -> known.stream()
                                .map(input -> {
                                    Optional<LifeTable> table = FitAnswer.closed(input);
                                    return List.of(
                                            (double) yearOf(input),
                                            FitAnswer.expectation(table, firstAge),
                                            FitAnswer.expectation(table, age));
                                })
                                .toList()),
                "start",
                line(projected.history().last().rates()),
                "end",
                line(projection.rates(last)),
                "outcome",
                known.stream()
                        .filter(input -> yearOf(input) == last)
                        .map(input -> line(input.rates()))
                        .findFirst(),
                "commands",
                List.of(
                        desk.projecting("project", form, job)
                                .with(form, Form.FITTING)
                                .with("to", last)
                                .with("show", "expectations")
                                .with("at", firstAge + "," + age)
                                .toString(),
                        desk.asking(
                                        desk.projecting("query", form, job)
                                                .with(form, Form.FITTING)
                                                .with("cohort", valued - age),
                                        form,
                                        ofCohort)
                                .toString()));
        if (projection.projectsParameters()) {
            fields.put("parameters", parameters(last));
        }
        return new Outcome(fields, scenario -> rows(scenario, period, cohort, firstAge));
    }

    private Map<String, Object> parameters(int last) {
        List<Curve> past = projection.pastCurves().stream()
                .filter(curve -> yearOf(curve) > projection.origin() - YEARS_OF_PAST)
                .toList();
        List<Curve> future = IntStream.rangeClosed(projection.origin() + 1, last)
                .mapToObj(projection::curve)
                .toList();
        List<Curve> outcome = place.tables().stream()
                .flatMap(input -> input.findCurve().stream())
                .filter(curve -> curve.law().equals(projection.law())
                        && yearOf(curve) > projection.origin()
                        && yearOf(curve) <= last)
                .toList();
        return Answer.map(
                "law",
                Answer.law(projection.law()),
                "past",
                byYear(past),
                "future",
                byYear(future),
                "outcome",
                byYear(outcome),
                "limits",
                years.stream()
                        .map(year -> projection.parameters(year, FormRequests.LEVEL).values().stream()
                                .map(ProjectAnswer::withLimits)
                                .toList())
                        .toList());
    }

    private List<Rows> rows(
            String scenario, List<List<List<Double>>> period, List<List<List<Double>>> cohort, int firstAge) {
        Rows rows = new Rows(
                Column.text("scenario"),
                Column.text("basis"),
                Column.integer("born"),
                Column.text("expression"),
                Column.significant("value", 8),
                Column.significant("value_lower", 8),
                Column.significant("value_upper", 8));
        for (int i = 0; i < years.size(); i++) {
            Label label = projection.label().withYear(years.get(i));
            for (int k = 0; k < 2; k++) {
                List<Double> own = period.get(i).get(k);
                rows.add(
                        label,
                        scenario,
                        Basis.PERIOD,
                        null,
                        "e" + (k == 0 ? firstAge : age),
                        own.get(0),
                        own.get(1),
                        own.get(2));
            }
            for (int k = 0; k < 2; k++) {
                List<Double> own = cohort.get(i).get(k);
                rows.add(
                        label,
                        scenario,
                        Basis.COHORT,
                        years.get(i) - age,
                        (k == 0 ? "e" : "a") + age,
                        own.get(0),
                        own.get(1),
                        own.get(2));
            }
        }
        return List.of(rows);
    }

    /** Each expression's value and limits, which are NaN where there are none. */
    private static List<List<Double>> values(Input input, QueryRequest request) {
        List<ProjectedValue> limits = Querying.limits(input, request);
        return limits.isEmpty()
                ? central(input, request)
                : limits.stream().map(ProjectAnswer::withLimits).toList();
    }

    private static List<List<Double>> central(Input input, QueryRequest request) {
        return Querying.values(input, request).stream()
                .map(value -> List.of(value, Double.NaN, Double.NaN))
                .toList();
    }

    private static List<Double> withLimits(ProjectedValue value) {
        return List.of(
                value.value(), value.lower().orElse(Double.NaN), value.upper().orElse(Double.NaN));
    }

    private static Map<String, Object> byYear(List<Curve> curves) {
        return Answer.map(
                "years",
                curves.stream().map(ProjectAnswer::yearOf).toList(),
                "values",
                curves.stream().map(Curve::values).toList());
    }

    private static List<double[]> line(Rates rates) {
        Points points = ObservedPoint.line(rates, TableRules.standard()).within(0, 105);
        return List.of(points.x(), points.y());
    }

    private static int yearOf(Labelled table) {
        return table.label().year().orElseThrow();
    }
}
