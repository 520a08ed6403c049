package org.lifecurve;

import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.Note;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;

/** The terms of every annuity in a query. */
public record Pension(int payments, double escalation, int guarantee, Optional<Spouse> spouse) {
    public static final Pension PLAIN = new Pension(1, 0, 0, Optional.empty());

    /** The second life, whose table is built without any adjustment of the member's. */
    public record Spouse(SpouseTables tables, Tabulator request, double age, double reversion) {}

    /** The query on these terms, with the spouse on this table. */
    Query applyTo(Query query, Optional<LifeTable> table) {
        Query own = query.withPayments(payments).withEscalation(escalation).withGuarantee(guarantee);
        return spouse.flatMap(second -> table.map(its -> own.withSpouse(its, second.age(), second.reversion())))
                .orElse(own);
    }

    Optional<LifeTable> tableOf(Optional<Input> second) {
        return second.map(input -> spouse.orElseThrow().request().table(input));
    }

    /** The spouse's table for a question about this member, if the question has a spouse in it. */
    Optional<Input> findSpouse(Input member, Expression question, Consumer<Note> notes) {
        return spouse.filter(second -> question.isAnnuity())
                .map(second -> second.tables().find(member, question.age() - second.age(), notes));
    }
}
