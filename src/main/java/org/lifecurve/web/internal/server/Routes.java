package org.lifecurve.web.internal.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.lifecurve.analysis.internal.job.Job;
import org.lifecurve.io.internal.cells.Limits;
import org.lifecurve.io.internal.output.Format;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.web.internal.answer.Answer;
import org.lifecurve.web.internal.answer.DataAnswer;
import org.lifecurve.web.internal.answer.Desk;
import org.lifecurve.web.internal.answer.FitAnswer;
import org.lifecurve.web.internal.answer.Form;
import org.lifecurve.web.internal.answer.HistoryAnswer;
import org.lifecurve.web.internal.answer.ProjectAnswer;
import org.lifecurve.web.internal.answer.TableAnswer;
import org.lifecurve.web.internal.shelf.KeptWork;
import org.lifecurve.web.internal.shelf.Shelf;
import org.lifecurve.web.internal.shelf.StudyFile;

/** What each address under {@code api/} does. */
final class Routes {
    private static final String JSON = "application/json";

    /** Enough for any one person's tabs, and few enough that their results fit in memory. */
    private static final int MOST_RUNNING = 24;

    private interface View {
        Answer answer(Desk desk, Form form, Job job);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is sent once, and never compared.
    record Reply(int status, String type, byte[] body) {}

    private static final Map<String, View> VIEWS = Map.of(
            "data",
            DataAnswer::of,
            "rates",
            DataAnswer::rates,
            "fit",
            FitAnswer::of,
            "history",
            HistoryAnswer::of,
            "project",
            ProjectAnswer::of,
            "table",
            TableAnswer::table,
            "query",
            TableAnswer::query);

    private final Shelf shelf;
    private final KeptWork kept;
    private final Desk desk;
    private final Map<String, PageTask> running = new ConcurrentHashMap<>();

    Routes(Shelf shelf, KeptWork kept) {
        this.shelf = shelf;
        this.kept = kept;
        this.desk = new Desk(shelf);
    }

    Reply reply(String method, String route, Form form, long length, InputStream body) throws IOException {
        PageTask task = new PageTask(shelf::withoutFolders);
        try {
            View view = VIEWS.get(route);
            if (view != null && method.equals("GET")) {
                return answer(view, form, task);
            }
            Optional<PageTask> other = Optional.ofNullable(running.get(form.text("task")));
            return switch (method + " " + route) {
                case "GET start" ->
                    json(200, Answer.map("catalogue", DataAnswer.catalogue(shelf), "works", kept.all(shelf.startId())));
                case "GET progress" -> json(200, other.map(PageTask::progress));
                case "POST cancel" -> done(() -> other.ifPresent(found -> found.job.cancel()));
                case "POST upload" -> done(() -> shelf.put(form.text("source"), form.text("name"), length, body));
                case "POST work" -> done(() -> kept.put(shelf.startId(), form.text("tab"), text(body)));
                case "POST save" -> {
                    ByteArrayOutputStream zip = new ByteArrayOutputStream();
                    StudyFile.write(text(body), List.of(form.text("sources").split(",")), shelf, zip);
                    yield new Reply(200, "application/zip", zip.toByteArray());
                }
                case "POST open" -> {
                    Limits.UNPACKED.check(length);
                    yield json(200, Answer.map("work", StudyFile.read(body, shelf)));
                }
                default -> failure(404, Note.failure("no-route", "there is no such address."), task);
            };
        } catch (BadInputException e) {
            return failure(400, e.note(), task);
        } catch (CancellationException e) {
            return failure(409, Note.failure("cancelled", "cancelled."), task);
        } catch (IOException | UncheckedIOException e) {
            return failure(
                    500,
                    Note.failure(
                            "unreadable-file",
                            "reading or writing failed: " + e.getMessage() + ". Check the free space."),
                    task);
        } catch (OutOfMemoryError e) {
            return failure(
                    500,
                    Note.failure(
                            "out-of-memory",
                            "there is not enough memory. Choose fewer years, or start again with more, as in JAVA_OPTS=-Xmx4g."),
                    task);
        } catch (RuntimeException e) {
            if (System.getenv("LIFECURVE_DEBUG") != null) {
                Logger.getLogger("lifecurve").log(Level.SEVERE, route, e);
            }
            return failure(500, Job.fault(e), task);
        }
    }

    private Reply answer(View view, Form form, PageTask task) throws IOException {
        if (running.size() >= MOST_RUNNING) {
            return failure(503, Note.failure("busy", "too much is being worked out at once. Try again."), task);
        }
        String id = form.find("task").orElseGet(() -> UUID.randomUUID().toString());
        running.put(id, task);
        try {
            Answer answer = view.answer(desk.forRequest(), form, task.job);
            Optional<Format> format = Stream.of(Format.CSV, Format.XLSX)
                    .filter(one -> one.toString().equals(form.text("format")))
                    .findFirst();
            if (format.isEmpty()) {
                Map<String, Object> fields = new LinkedHashMap<>(answer.fields());
                fields.put("notes", task.notes());
                return json(200, fields);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            RowWriter writer = format.get().writer(bytes);
            answer.rows().get().forEach(writer::write);
            writer.finish();
            return new Reply(200, "application/octet-stream", bytes.toByteArray());
        } finally {
            running.remove(id);
        }
    }

    private interface Action {
        void run() throws IOException;
    }

    private static Reply done(Action action) throws IOException {
        action.run();
        return json(200, Map.of());
    }

    private static String text(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(KeptWork.LONGEST + 1);
        if (bytes.length > KeptWork.LONGEST) {
            throw new BadInputException("the work is too large to keep. Remove some scenarios.");
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static Reply failure(int status, Note why, PageTask task) throws IOException {
        return json(status, Answer.map("failure", task.fields(why)));
    }

    private static Reply json(int status, Object value) throws IOException {
        return new Reply(status, JSON, PageJson.of(value));
    }
}
