package org.lifecurve.web.internal.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.TableStore;
import org.lifecurve.web.internal.answer.Form;
import org.lifecurve.web.internal.shelf.KeptWork;
import org.lifecurve.web.internal.shelf.Shelf;

/** Serves the page on the loopback address, to those who have its secret and to no other site. */
public final class Workbench implements AutoCloseable {
    private static final Pattern PAGE_FILE = Pattern.compile("(?:views/)?[a-z-]+\\.(html|css|js|svg)");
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

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String secret;
    private final Routes routes;

    private Workbench(HttpServer server, String secret, Routes routes) {
        this.server = server;
        this.secret = secret;
        this.routes = routes;
    }

    /** Starts on this port, or on any free one for 0. The work and the uploads are kept in the folder. */
    public static Workbench start(int port, TableStore store, Path folder, List<String> inputs) throws IOException {
        // Without this each small reply waits 40 ms for the other end, which a hand on a slider feels.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        KeptWork kept = new KeptWork(folder);
        Shelf shelf = new Shelf(store, folder, inputs);
        String works = String.join("", kept.all(""));
        shelf.sweep(works::contains);
        String secret = kept.secret();
        Workbench workbench = new Workbench(
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0),
                secret,
                new Routes(shelf, kept));
        workbench.server.createContext("/", workbench::handle);
        workbench.server.setExecutor(workbench.threads);
        workbench.server.start();
        return workbench;
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + secret + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Routes.Reply reply = reply(exchange);
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            boolean empty = exchange.getRequestMethod().equals("HEAD") || reply.body().length == 0;
            exchange.sendResponseHeaders(reply.status(), empty ? -1 : reply.body().length);
            if (!empty) {
                exchange.getResponseBody().write(reply.body());
                // A refusal must leave before the exchange is closed, which waits for the rest of the upload.
                exchange.getResponseBody().flush();
            }
        }
    }

    private Routes.Reply reply(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        String host = String.valueOf(headers.getFirst("Host"));
        String origin = headers.getFirst("Origin");
        int port = server.getAddress().getPort();
        if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            return text(403, "The workbench answers only its own page.");
        }
        String[] path = exchange.getRequestURI().getRawPath().split("/", 3);
        if (path.length < 3
                || !MessageDigest.isEqual(
                        path[1].getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8))) {
            return text(403, "Open the whole address that 'lifecurve serve' printed.");
        }
        if (!path[2].startsWith("api/")) {
            return file(path[2].isEmpty() ? "index.html" : path[2]);
        }
        Map<String, String> fields = new HashMap<>();
        for (String field : Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                .split("&", -1)) {
            String[] parts = field.split("=", 2);
            fields.put(
                    URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                    parts.length == 1 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        long length = Long.parseLong(Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0"));
        return routes.reply(
                exchange.getRequestMethod(),
                path[2].substring("api/".length()),
                new Form(fields),
                length,
                exchange.getRequestBody());
    }

    private static Routes.Reply file(String name) throws IOException {
        Matcher form = PAGE_FILE.matcher(name);
        boolean d3 = name.equals("d3.js");
        try (InputStream stream = d3 || form.matches()
                ? Workbench.class.getResourceAsStream(d3 ? D3 : "/org/lifecurve/web/page/" + name)
                : null) {
            return stream == null
                    ? text(404, "There is no such file.")
                    : new Routes.Reply(
                            200, TYPES.get(d3 ? "js" : form.group(1)) + "; charset=utf-8", stream.readAllBytes());
        }
    }

    private static Routes.Reply text(int status, String words) {
        return new Routes.Reply(status, "text/plain; charset=utf-8", words.getBytes(StandardCharsets.UTF_8));
    }
}
