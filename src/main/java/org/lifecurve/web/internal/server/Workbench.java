package org.lifecurve.web.internal.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.web.internal.run.Commands;
import org.lifecurve.web.internal.study.KeptWork;
import org.lifecurve.web.internal.study.SourceFiles;

/** Serves the page on the loopback address, to those who have its secret and to no other site. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int UNSPOKEN_PORT = 80;
    private static final Pattern PAGE_FILE = Pattern.compile("(?:[a-z]+/)?[a-z0-9-]+\\.(html|css|js|svg)");
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
            "Referrer-Policy",
            "no-referrer",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store");

    private final Javalin server;
    private final String secret;

    private Workbench(Javalin server, String secret) {
        this.server = server;
        this.secret = secret;
    }

    /** Starts on this port, or on any free one for 0. The work and the uploads are kept in the folder. */
    public static Workbench start(int port, Commands commands, Path folder, List<String> inputs) throws IOException {
        KeptWork kept = new KeptWork(folder);
        SourceFiles sources = new SourceFiles(folder, inputs);
        sources.sweep(kept.text()::contains);
        String secret = kept.secret();
        Javalin server = Javalin.create(config -> {
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.routes.before(request -> admit(request, secret));
            new Routes(commands, sources, kept).addTo(config.routes, "/" + secret + "/api/");
            config.routes.get("/" + secret + "/", request -> send("index.html", request));
            config.routes.get("/" + secret + "/<file>", request -> send(request.pathParam("file"), request));
        });
        try {
            return new Workbench(server.start(LOOPBACK, port), secret);
        } catch (JavalinBindException e) {
            throw (BindException) new BindException(e.getMessage()).initCause(e);
        } catch (JavalinException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + "/" + secret + "/");
    }

    @Override
    public void close() {
        server.stop();
    }

    /** Whether a request names this server, and comes from no other site. A browser leaves port 80 out of both. */
    static boolean isOwn(@Nullable String host, @Nullable String origin, int port) {
        String ports = port == UNSPOKEN_PORT ? "(:80)?" : ":" + port;
        return host != null
                && host.matches("(127\\.0\\.0\\.1|localhost)" + ports)
                && (origin == null || origin.equals("http://" + host));
    }

    private static void admit(Context request, String secret) {
        HEADERS.forEach(request::header);
        if (!isOwn(
                request.header("Host"), request.header("Origin"), request.req().getLocalPort())) {
            throw new ForbiddenResponse("The workbench answers only its own page.");
        }
        String[] path = request.path().split("/", 3);
        if (path.length < 3
                || !MessageDigest.isEqual(
                        path[1].getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8))) {
            throw new ForbiddenResponse("Open the whole address that 'lifecurve serve' printed.");
        }
    }

    private static void send(String name, Context request) {
        Matcher form = PAGE_FILE.matcher(name);
        InputStream content = form.matches()
                ? Workbench.class.getResourceAsStream(name.equals("d3.js") ? D3 : "/org/lifecurve/web/page/" + name)
                : null;
        if (content == null) {
            throw new NotFoundResponse("There is no such file.");
        }
        request.contentType(TYPES.get(form.group(1)) + "; charset=utf-8").result(content);
    }
}
