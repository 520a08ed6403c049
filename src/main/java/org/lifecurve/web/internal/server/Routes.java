package org.lifecurve.web.internal.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.internal.read.cells.Limits;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.web.internal.run.Commands;
import org.lifecurve.web.internal.run.Request;
import org.lifecurve.web.internal.run.Result;
import org.lifecurve.web.internal.run.SlowSteps;
import org.lifecurve.web.internal.run.Task;
import org.lifecurve.web.internal.study.KeptWork;
import org.lifecurve.web.internal.study.SavedStudy;
import org.lifecurve.web.internal.study.SourceFiles;
import org.lifecurve.web.internal.study.StudyFile;

/** What each address under {@code api/} does. */
final class Routes {
    /** Enough for any one person's tabs, and few enough that their results fit in memory. */
    private static final int MOST_RUNNING = 24;

    private final Commands commands;
    private final SourceFiles sources;
    private final KeptWork kept;
    private final SlowSteps steps = new SlowSteps();
    private final Map<String, Task> running = new ConcurrentHashMap<>();

    Routes(Commands commands, SourceFiles sources, KeptWork kept) {
        this.commands = commands;
        this.sources = sources;
        this.kept = kept;
    }

    void addTo(RoutesConfig routes, String api) {
        routes.get(api + "catalogue", http -> http.json(Catalogue.of(commands, sources)));
        routes.post(api + "run", http -> http.json(run(http)));
        routes.post(api + "download", this::download);
        routes.get(
                api + "progress",
                http -> http.json(task(http).map(Task::progress).orElse(List.of(0, 0))));
        routes.post(api + "cancel", http -> task(http).ifPresent(Task::cancel));
        routes.post(
                api + "upload",
                http -> sources.put(
                        field(http, "source"),
                        field(http, "name"),
                        http.req().getContentLengthLong(),
                        http.bodyInputStream()));
        routes.get(
                api + "cells",
                http -> http.json(InputReader.standard()
                        .firstRows(sources.inputs(field(http, "source")).get(0))));
        routes.get(api + "work", http -> http.json(kept.all(sources.startId())));
        routes.post(api + "work", http -> kept.put(sources.startId(), field(http, "id"), study(http)));
        routes.post(api + "save", http -> {
            ByteArrayOutputStream zip = new ByteArrayOutputStream();
            StudyFile.write(study(http), sources, zip);
            http.contentType("application/zip").result(zip.toByteArray());
        });
        routes.post(api + "open", http -> {
            Limits.UNPACKED.check(http.req().getContentLengthLong());
            http.json(StudyFile.read(http.bodyInputStream(), sources));
        });
        routes.exception(BadInputException.class, (problem, http) -> refuse(problem, HttpStatus.BAD_REQUEST, http));
        routes.exception(Exception.class, (problem, http) -> refuse(problem, HttpStatus.INTERNAL_SERVER_ERROR, http));
    }

    private List<Result> run(Context http) {
        if (running.size() >= MOST_RUNNING) {
            throw new BadInputException("too much is being worked out at once. Try again.");
        }
        Task task = new Task(commands, sources, steps);
        running.put(field(http, "task"), task);
        try {
            return Stream.of(http.bodyAsClass(Request[].class)).map(task::run).toList();
        } finally {
            running.remove(field(http, "task"));
        }
    }

    private void download(Context http) {
        List<Result> results = run(http);
        for (Result result : results) {
            if (result.blocks().isEmpty() && result.plots().isEmpty()) {
                throw new BadInputException("'" + result.name() + "' has no rows to save. Mend or remove it first.");
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RowWriter writer = (field(http, "format").equals("xlsx") ? Format.XLSX : Format.CSV).writer(bytes);
        Result.rows(results).forEach(writer::write);
        writer.finish();
        http.contentType("application/octet-stream").result(bytes.toByteArray());
    }

    private Optional<Task> task(Context http) {
        return Optional.ofNullable(running.get(field(http, "task")));
    }

    private void refuse(Exception problem, HttpStatus status, Context http) {
        http.status(status).json(Result.Remark.of(Result.why(problem), 0, sources::withoutFolders));
    }

    private static SavedStudy study(Context http) throws IOException {
        return SavedStudy.parse(http.bodyInputStream().readNBytes(SavedStudy.LONGEST + 1));
    }

    private static String field(Context http, String name) {
        return Objects.requireNonNullElse(http.queryParam(name), "");
    }
}
