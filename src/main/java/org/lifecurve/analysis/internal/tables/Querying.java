package org.lifecurve.analysis.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.layout.QueryRows;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Query;

/** The one way to answer expressions. */
public final class Querying {
    private Querying() {}

    /** A row for each input and expression. A cohort's answers stand beside those of the periods of its birth and of the age asked about. */
    public static Rows answer(List<Input> inputs, QueryRequest request, Job job) {
        if (request.table().factors().isPresent()
                && request.expressions().stream()
                        .allMatch(question -> question.ageAtSelection().isEmpty())) {
            throw new BadInputException(
                            "the selection factors have no effect, as no expression is about a select life such as q[30].")
                    .withRemedy("Ask about one, or drop them", Setting.FACTORS);
        }
        QueryRows layout = new QueryRows(
                inputs.stream().anyMatch(input -> input.findGeneration().isPresent()),
                inputs.stream().anyMatch(input -> input.findProjection().isPresent()));
        Rows all = layout.none();
        job.<Input, Rows>forEach(
                inputs,
                (input, notes) -> {
                    Rows rows = layout.none();
                    for (QueryRequest part : request.parts()) {
                        Query query = query(input, part, notes);
                        List<ProjectedValue> limits = limitsOfPart(input, part);
                        for (int i = 0; i < part.expressions().size(); i++) {
                            Expression question = part.expressions().get(i);
                            rows.addAll(layout.of(
                                    input.label(),
                                    question,
                                    query.value(question),
                                    inPeriod(input, 0, question, part),
                                    inPeriod(input, question.age(), question, part),
                                    limits.stream().skip(i).findFirst()));
                        }
                        query.remarks(part.expressions()).forEach(notes);
                    }
                    return rows;
                },
                all::addAll);
        return all;
    }

    /** Each expression's value. */
    public static List<Double> values(Input input, QueryRequest request) {
        return request.parts().stream()
                .flatMap(part -> part.expressions().stream().map(query(input, part, note -> {})::value))
                .toList();
    }

    /** Each expression's value and limits, from the paths of the input's projection; none if it has no paths. */
    public static List<ProjectedValue> limits(Input input, QueryRequest request) {
        return request.parts().stream()
                .flatMap(part -> limitsOfPart(input, part).stream())
                .toList();
    }

    private static List<ProjectedValue> limitsOfPart(Input input, QueryRequest part) {
        Optional<Projection> projection = input.findProjection().filter(Projection::hasIntervals);
        if (projection.isEmpty()) {
            return List.of();
        }
        Optional<Input> spouse =
                part.pension().findSpouse(input, part.expressions().get(0), note -> {});
        BiFunction<Rates, Optional<Input>, double[]> measures = (rates, second) -> {
            Optional<Query> path = Attempt.of(() -> query(new Input.Observed(rates), second, part))
                    .result();
            return part.expressions().stream()
                    .mapToDouble(question -> valueIfAny(path, question))
                    .toArray();
        };
        return spouse.flatMap(Input::findProjection)
                .map(other -> projection
                        .get()
                        .limits(
                                input.rates(),
                                other,
                                spouse.get().rates(),
                                part.level(),
                                (own, second) -> measures.apply(own, Optional.of(new Input.Observed(second)))))
                .orElseGet(() ->
                        projection.get().limits(input.rates(), part.level(), rates -> measures.apply(rates, spouse)));
    }

    /** A cohort's answer on the period table of the year in which it reaches this age, or NaN. */
    private static double inPeriod(Input input, double age, Expression question, QueryRequest part) {
        return valueIfAny(
                input.findGeneration()
                        .filter(cohort -> !Double.isNaN(age))
                        .flatMap(cohort -> cohort.value().findPeriodAt((int) age))
                        .flatMap(rates -> Attempt.of(() -> query(new Input.Observed(rates), part, note -> {}))
                                .result()),
                question);
    }

    private static Query query(Input input, QueryRequest part, Consumer<Note> notes) {
        return query(input, part.pension().findSpouse(input, part.expressions().get(0), notes), part);
    }

    private static Query query(Input input, Optional<Input> spouse, QueryRequest part) {
        return part.pension()
                .applyTo(
                        Tabulating.findSelect(input, part.table())
                                .map(Query::of)
                                .orElseGet(() -> Query.of(Tabulating.table(input, part.table())))
                                .withFractional(part.fractional())
                                .withInterest(part.interest()),
                        spouse);
    }

    private static double valueIfAny(Optional<Query> query, Expression question) {
        return query.flatMap(known -> Attempt.of(() -> known.value(question)).result())
                .orElse(Double.NaN);
    }
}
