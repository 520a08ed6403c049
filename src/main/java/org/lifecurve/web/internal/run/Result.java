package org.lifecurve.web.internal.run;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Job;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.figure.FigureRows;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.ShellWords;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/**
 * What one command gave.
 *
 * @param command as it could be typed, in a folder that has the uploaded files
 * @param blocks the rows as the command wrote them, for a download
 * @param cells the same rows in full precision
 * @param shown the same again, rounded as the command's text is
 * @param lines what the command's text says under its rows
 */
public record Result(
        String name,
        String command,
        @JsonIgnore List<Rows> blocks,
        List<String> columns,
        List<List<@Nullable Object>> cells,
        List<List<String>> shown,
        List<Plot> plots,
        List<String> lines,
        List<Remark> notes) {
    private static final int MOST_OF_A_KIND = 8;

    /** A way out of a note. An empty value is for the user to choose. */
    public record Way(String advice, String option, String value) {}

    /** A note, which stands for {@code more} others of its kind too. */
    public record Remark(String kind, String weight, String about, String text, List<Way> remedies, int more) {
        public static Remark of(Note note, int more, UnaryOperator<String> wording) {
            return new Remark(
                    note.kind(),
                    word(note.weight()),
                    note.table().map(Object::toString).orElse(""),
                    wording.apply(note.text()),
                    note.remedies().stream()
                            .map(remedy -> new Way(remedy.advice(), remedy.setting(), remedy.value()))
                            .toList(),
                    more);
        }
    }

    static Result of(String name, List<String> arguments, Outcome outcome, UnaryOperator<String> wording) {
        Rows all = joined(outcome.blocks);
        List<Column> columns = all.labelledColumns();
        List<List<@Nullable Object>> cells =
                all.rows().stream().map(Rows.Row::labelledCells).toList();
        return new Result(
                name,
                "lifecurve " + arguments.stream().map(ShellWords::quoted).collect(Collectors.joining(" ")),
                outcome.blocks,
                columns.stream().map(Column::name).toList(),
                cells,
                cells.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> columns.get(i).show(row.get(i)))
                                .toList())
                        .toList(),
                outcome.plots,
                outcome.lines.stream().map(wording).distinct().toList(),
                remarks(outcome.notes, wording));
    }

    private List<Rows> numbers() {
        return plots.isEmpty() ? blocks : List.of(FigureRows.of(plots));
    }

    /** One result's rows as its command writes them, or several results' in one table, each row under its result's name. */
    public static List<Rows> rows(List<Result> results) {
        if (results.size() == 1) {
            return results.get(0).numbers();
        }
        List<Rows> named = new ArrayList<>();
        for (Result result : results) {
            Rows own = joined(result.numbers());
            Rows block = new Rows(inFront(Column.text("result"), own.columns()));
            own.rows().forEach(row -> block.add(row.label(), inFront(result.name(), row.cells())));
            named.add(block);
        }
        return List.of(joined(named));
    }

    /** What to tell the user of anything that stopped a request. */
    public static Note why(Throwable problem) {
        if (problem instanceof BadInputException refusal) {
            return refusal.note().withWeight(Note.Weight.FAILURE);
        } else if (problem instanceof CancellationException) {
            return Note.failure("cancelled", "cancelled.");
        } else if (problem instanceof IOException || problem instanceof UncheckedIOException) {
            return Note.failure(
                    "unreadable-file",
                    "reading or writing failed: " + problem.getMessage() + ". Check the free space.");
        } else if (problem instanceof OutOfMemoryError) {
            return Note.failure(
                    "out-of-memory",
                    "there is not enough memory. Choose fewer years, or start again with more, as in JAVA_OPTS=-Xmx4g.");
        }
        if (System.getenv("LIFECURVE_DEBUG") != null) {
            Logger.getLogger("lifecurve").log(Level.SEVERE, "a request failed", problem);
        }
        return Job.fault(problem);
    }

    private static Rows joined(List<Rows> blocks) {
        Map<String, Column> columns = new LinkedHashMap<>();
        blocks.forEach(block -> block.columns().forEach(column -> columns.putIfAbsent(column.name(), column)));
        Rows all = new Rows(List.copyOf(columns.values()));
        blocks.forEach(all::addAll);
        return all;
    }

    private static <T extends @Nullable Object> List<T> inFront(T first, List<? extends T> rest) {
        List<T> all = new ArrayList<>(rest);
        all.add(0, first);
        return all;
    }

    /** Where many tables have a note of one kind, the last stands for them all. Notes that name no table are all kept. */
    private static List<Remark> remarks(List<Note> notes, UnaryOperator<String> wording) {
        Collection<List<Note>> kinds = notes.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        note -> note.table().isEmpty() ? note : note.weight() + note.kind(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        return kinds.stream()
                .flatMap(alike -> alike.size() > MOST_OF_A_KIND
                        ? List.of(Remark.of(alike.get(alike.size() - 1), alike.size() - 1, wording)).stream()
                        : alike.stream().map(note -> Remark.of(note, 0, wording)))
                .toList();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
