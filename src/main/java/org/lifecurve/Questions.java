package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Fractional;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;
import org.lifecurve.table.SelectTable;

/**
 * Questions to put to each input's life table, and the assumptions under which they are answered.
 *
 * @param level the coverage of limits on whatever is projected
 */
public record Questions(
        List<Expression> expressions,
        Tabulator table,
        Fractional fractional,
        double interest,
        double level,
        Pension pension) {
    /** With uniform deaths, the usual interest and plain annuities. */
    public static Questions of(List<String> expressions, Tabulator table, double level) {
        List<Expression> parsed = expressions.stream().map(Expression::parse).toList();
        return new Questions(parsed, table, Fractional.UDD, Query.STANDARD_INTEREST, level, Pension.PLAIN);
    }

    /** The same, on each table as it stands and with 80% limits. */
    public static Questions of(String... expressions) {
        return of(List.of(expressions), Tabulator.STANDARD, 0.8);
    }

    /** A copy at this yearly rate of interest. */
    public Questions withInterest(double rate) {
        return valuing(rate, pension);
    }

    /** A copy at this rate of interest, whose annuities have these terms. */
    public Questions valuing(double rate, Pension terms) {
        return new Questions(expressions, table, fractional, rate, level, terms);
    }

    /** A copy whose life tables are made in another way. */
    public Questions on(Tabulator other) {
        return new Questions(expressions, other, fractional, interest, level, pension);
    }

    /** In parts whose questions can share their tables. A spouse's cohort depends on the age asked about. */
    private List<Questions> parts() {
        return pension.spouse().isEmpty()
                ? List.of(this)
                : expressions.stream()
                        .map(one -> new Questions(List.of(one), table, fractional, interest, level, pension))
                        .toList();
    }

    /** The answers for one table. A cohort's stand beside those of the periods of its birth and of the age asked about. */
    List<Answer> answers(Input input, Consumer<Note> notes) {
        List<Answer> answers = new ArrayList<>();
        for (Questions part : parts()) {
            List<Note> own = new ArrayList<>();
            Query query = part.query(input, own::add);
            List<Double> values = part.expressions.stream().map(query::value).toList();
            own.addAll(query.remarks(part.expressions));
            own.forEach(notes);
            List<Note> remarks = List.copyOf(own);
            List<ProjectedValue> limits = part.limitsOfPart(input);
            for (int i = 0; i < values.size(); i++) {
                Expression question = part.expressions.get(i);
                double lower =
                        limits.isEmpty() ? Double.NaN : limits.get(i).lower().orElse(Double.NaN);
                double upper =
                        limits.isEmpty() ? Double.NaN : limits.get(i).upper().orElse(Double.NaN);
                double atBirth = part.inPeriod(input, 0, question);
                double atAge = part.inPeriod(input, question.age(), question);
                answers.add(new Answer(input.label(), question, values.get(i), lower, upper, atBirth, atAge, remarks));
            }
        }
        return answers;
    }

    /** Each expression's value. */
    public List<Double> values(Input input) {
        return parts().stream()
                .flatMap(part -> part.expressions().stream().map(part.query(input, note -> {})::value))
                .toList();
    }

    /** Each expression's value and limits, from the paths of the input's projection; none if it has no projection. */
    public List<ProjectedValue> limits(Input input) {
        return parts().stream()
                .flatMap(part -> part.limitsOfPart(input).stream())
                .toList();
    }

    private List<ProjectedValue> limitsOfPart(Input input) {
        if (input.findProjection().isEmpty()) {
            return List.of();
        }
        Optional<Input> spouse = pension.findSpouse(input, expressions.get(0), note -> {});
        Optional<LifeTable> second = pension.tableOf(spouse);
        LifeTable central = table.table(input);
        Projection projection = input.findProjection().orElseThrow();
        Optional<Projection> spouses = spouse.flatMap(Input::findProjection);
        return projection.limits(central, spouses, second.orElse(central), level, (own, other) -> {
            Optional<Query> path = Attempt.find(() -> onTerms(withFactors(own), second.map(any -> other)));
            return expressions.stream()
                    .mapToDouble(question -> valueIfAny(path, question))
                    .toArray();
        });
    }

    private Query withFactors(LifeTable own) {
        return table.factors().isEmpty()
                ? Query.of(own)
                : Query.of(SelectTable.of(own, table.factors().get()));
    }

    /** A cohort's answer on the period table of the year in which it reaches this age, or NaN. */
    private double inPeriod(Input input, double age, Expression question) {
        Optional<Rates> period = input.findGeneration()
                .filter(cohort -> !Double.isNaN(age))
                .flatMap(cohort -> cohort.value().findPeriodAt((int) age));
        return valueIfAny(
                period.flatMap(rates -> Attempt.find(() -> query(new Input.Observed(rates), note -> {}))), question);
    }

    private Query query(Input input, Consumer<Note> notes) {
        return onTerms(
                table.findSelect(input).map(Query::of).orElseGet(() -> Query.of(table.table(input))),
                pension.tableOf(pension.findSpouse(input, expressions.get(0), notes)));
    }

    private Query onTerms(Query query, Optional<LifeTable> spouse) {
        return pension.applyTo(query.withFractional(fractional).withInterest(interest), spouse);
    }

    private static double valueIfAny(Optional<Query> query, Expression question) {
        return query.flatMap(known -> Attempt.find(() -> known.value(question))).orElse(Double.NaN);
    }
}
