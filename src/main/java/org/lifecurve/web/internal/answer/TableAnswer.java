package org.lifecurve.web.internal.answer;

import java.util.List;
import java.util.Optional;
import org.lifecurve.analysis.internal.input.Cohorts;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.analysis.internal.tables.ListedTable;
import org.lifecurve.analysis.internal.tables.QueryRequest;
import org.lifecurve.analysis.internal.tables.Querying;
import org.lifecurve.analysis.internal.tables.TableRequest;
import org.lifecurve.analysis.internal.tables.Tabulating;
import org.lifecurve.chart.internal.figure.ObservedPoint;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.table.LifeTable;

/** The life table of a year or a cohort, past or projected, and the answers to expressions about it. */
public final class TableAnswer {
    private TableAnswer() {}

    public static Answer table(Desk desk, Form form, Job job) {
        Chosen chosen = choose("table", desk, form, job);
        TableRequest request =
                FormRequests.table(form).abridged(form.whole("abridge").stream().toList());
        LifeTable table = Tabulating.soundTable(chosen.input(), request, job::note);
        ListedTable listed = job.compute(
                () -> ListedTable.of(chosen.input(), table, request, ObservedPoint.LEVEL, FormRequests.LEVEL));
        Rows rows = listed.rows();
        return new Answer(
                Answer.map(
                        "title",
                        chosen.title(),
                        "table",
                        Answer.table(rows),
                        "footnotes",
                        listed.footnotes(),
                        "survivors",
                        table.rows().stream()
                                .map(row -> List.of(
                                        (double) row.interval().start(),
                                        row.lx(),
                                        row.dx() / row.interval().width()))
                                .toList(),
                        "commands",
                        List.of(chosen.command()
                                .with(form, List.of("abridge", "close"))
                                .toString())),
                () -> List.of(rows));
    }

    public static Answer query(Desk desk, Form form, Job job) {
        Chosen chosen = choose("query", desk, form, job);
        QueryRequest request = desk.query(
                chosen.input()
                        .findProjection()
                        .map(projection -> form.with("method", projection.method()))
                        .orElse(form.with("method", "")),
                form.list("expression"),
                job);
        Rows rows = Querying.answer(List.of(chosen.input()), request, job);
        return new Answer(
                Answer.map(
                        "table",
                        Answer.table(rows),
                        "commands",
                        List.of(desk.asking(chosen.command(), form, request)
                                .with(form, List.of("close"))
                                .toString())),
                () -> List.of(rows));
    }

    private record Chosen(Input input, String title, CommandLines command) {}

    private static Chosen choose(String command, Desk desk, Form asked, Job job) {
        Form form = asked.orElse("method", desk.place(asked, job).usualMethod());
        Place place = desk.place(form, job);
        Optional<Integer> born = form.whole("cohort");
        Optional<Integer> year = form.whole("year");
        if (born.isEmpty()
                && (year.isEmpty()
                        || place.history().isEmpty()
                        || year.get() <= place.requireHistory().lastYear())) {
            Input input = place.table(year, job);
            String when = input.label().year().stream()
                    .mapToObj(own -> ", " + own)
                    .findFirst()
                    .orElse("");
            return new Chosen(
                    input,
                    place.name() + when + ": " + input.label().basis() + " life table",
                    desk.command(command, form).ofTable(place, input.label()));
        }
        History<Input> history = place.requireHistory();
        int lastYear = born.map(birth -> birth + Curve.LAST_AGE).orElseGet(year::orElseThrow);

        String generation = place.name() + " born in " + born.orElse(0) + ": cohort life table";
        if (lastYear <= history.lastYear() || history.label().basis() == Basis.COHORT) {
            return new Chosen(
                    Cohorts.born(born.orElseThrow(), history, Optional.empty()),
                    generation,
                    desk.command(command, form).ofSex(history.label()).with(form, List.of("cohort")));
        }
        Projection projection = desk.projected(form, job).projection();

        projection
                .remarks(Math.min(lastYear, projection.origin() + Projector.MAX_HORIZON))
                .forEach(job::note);
        String how = ", projected by " + projection.method() + " after " + projection.origin();
        CommandLines line = desk.projecting(command, form, job).with(form, Form.FITTING);
        return born.isPresent()
                ? new Chosen(
                        job.compute(() -> Cohorts.born(born.get(), history, Optional.of(projection))),
                        generation + how,
                        line.with(form, List.of("cohort")))
                : new Chosen(
                        new Input.ProjectedYear(projection.rates(lastYear), projection),
                        place.name() + ", " + lastYear + ": period life table" + how,
                        line.with("to", lastYear));
    }
}
