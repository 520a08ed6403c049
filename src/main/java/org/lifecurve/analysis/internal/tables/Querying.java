package org.lifecurve.analysis.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.layout.QueryRows;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;
import org.lifecurve.table.SelectTable;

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

    /** Each expression's value and limits, from the paths of the input's projection; none if it has no projection. */
    public static List<ProjectedValue> limits(Input input, QueryRequest request) {
        return request.parts().stream()
                .flatMap(part -> limitsOfPart(input, part).stream())
                .toList();
    }

    private static List<ProjectedValue> limitsOfPart(Input input, QueryRequest part) {
        if (input.findProjection().isEmpty()) {
            return List.of();
        }
        Optional<Input> spouse =
                part.pension().findSpouse(input, part.expressions().get(0), note -> {});
        Optional<LifeTable> second = part.pension().tableOf(spouse);
        LifeTable central = Tabulating.table(input, part.table());
        return input.findProjection()
                .orElseThrow()
                .limits(
                        central,
                        spouse.flatMap(Input::findProjection),
                        second.orElse(central),
                        part.level(),
                        (own, other) -> {
                            Optional<Query> path = Attempt.of(() -> onTerms(
                                            part.table()
                                                    .factors()
                                                    .map(factors -> Query.of(SelectTable.of(own, factors)))
                                                    .orElseGet(() -> Query.of(own)),
                                            second.map(any -> other),
                                            part))
                                    .result();
                            return part.expressions().stream()
                                    .mapToDouble(question -> valueIfAny(path, question))
                                    .toArray();
                        });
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
        return onTerms(
                Tabulating.findSelect(input, part.table())
                        .map(Query::of)
                        .orElseGet(() -> Query.of(Tabulating.table(input, part.table()))),
                part.pension()
                        .tableOf(part.pension()
                                .findSpouse(input, part.expressions().get(0), notes)),
                part);
    }

    private static Query onTerms(Query query, Optional<LifeTable> spouse, QueryRequest part) {
        return part.pension().applyTo(query.withFractional(part.fractional()).withInterest(part.interest()), spouse);
    }

    private static double valueIfAny(Optional<Query> query, Expression question) {
        return query.flatMap(known -> Attempt.of(() -> known.value(question)).result())
                .orElse(Double.NaN);
    }
}
