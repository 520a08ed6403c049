package org.lifecurve.io.internal.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.MadeUpArchive;
import org.lifecurve.cli.Cli;
import org.lifecurve.io.internal.read.archive.EltCatalogue;

/** Every request here goes to the test's own server on loopback. */
class DownloadTest {
    private static final String ELT_13 = table(661, "ELT No. 13 (1970-72) – Male, ANB");

    @TempDir
    Path cache;

    private final Map<String, HttpHandler> pages = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<HttpServer> servers = new ArrayList<>();
    private String archive;

    @BeforeEach
    void startTheArchive() throws IOException {
        archive = start(exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            pages.getOrDefault(exchange.getRequestURI().getPath(), missing -> send(missing, 404, "no"))
                    .handle(exchange);
        });
    }

    @AfterEach
    void stopTheServers() {
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void aTableIsSavedUnchangedAndCanThenBeNamed() {
        serve(661, ELT_13);

        assertThat(download(cli(), "elt13-male").exit()).isZero();

        assertThat(cache.resolve("t661.xml")).usingCharset(UTF_8).hasContent(ELT_13);
        assertThat(cli().execute("read", "elt13-male", "--format", "csv").rows())
                .hasSize(101);
        assertThat(cli().execute("tables", "list", "--format", "csv").rows())
                .extracting(row -> row.get("table") + " " + row.get("status"))
                .contains("elt13-male at-hand", "elt13-female missing", "austria-1992-male bundled");
    }

    @Test
    void eltAsksForAllThirtyTwoAndKeepsThoseThatCome() {
        serve(661, ELT_13);

        Cli.Result result = download(cli(), "elt");

        assertThat(result.exit()).isOne();
        assertThat(asked).hasSize(32).doesNotHaveDuplicates();
        assertThat(result.err()).contains("t662.xml: the server answered 404");
        assertThat(cache.toFile().list()).containsExactly("t661.xml");
    }

    @Test
    void theSeriesIsWholeWithoutTheNinthTable() {
        EltCatalogue.all().stream()
                .filter(entry -> entry.number() != 9)
                .forEach(entry ->
                        serve(entry.id(), table(entry.id(), "ELT No. " + entry.number() + " - " + entry.sex())));
        Cli.Result result = download(cli(), "elt");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("note: the archive lacks elt9-male");
        assertThat(download(cli(), "elt9").exit()).isEqualTo(2);
    }

    @Test
    void aBusyServerIsAskedAgainButNotSoonerThanItSays() {
        pages.put("/data/t661.xml", exchange -> send(exchange, asked.size() < 2 ? 503 : 200, ELT_13));
        assertThat(download(cli(), "661").exit()).isZero();
        assertThat(asked).hasSize(2);

        pages.put("/data/t661.xml", exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "3600");
            send(exchange, 503, "busy");
        });
        assertThat(download(cli(), "661", "662").err()).contains("asks for a wait of 3600 seconds", "1 more not tried");
        assertThat(asked).hasSize(3);
    }

    static Stream<Arguments> wrongAnswers() {
        return Stream.of(
                Arguments.of(table(662, "ELT No. 13 – Female"), "table 662 in place of table 661"),
                Arguments.of(table(661, "ELT No. 12 – Male"), "should be English Life Table 13"),
                Arguments.of(table(661, "Annuitants – Male"), "should be English Life Table 13"),
                Arguments.of(ELT_13.substring(0, ELT_13.length() - 200), "not a whole XTbML file"),
                Arguments.of("<html><body>Sign in</body></html>", "not a whole XTbML file"),
                Arguments.of(ELT_13.replaceAll("(?s)<Table>.*</Table>", ""), "holds no values"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("wrongAnswers")
    void aWrongAnswerLeavesTheEarlierFile(String answer, String reason) throws IOException {
        Files.writeString(cache.resolve("t661.xml"), "earlier");
        serve(661, answer);

        Cli.Result result = download(cli(), "661");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
        assertThat(cache.toFile().list()).containsExactly("t661.xml");
        assertThat(cache.resolve("t661.xml")).hasContent("earlier");
    }

    @Test
    void sexesThatTheCatalogueHasTheWrongWayRoundAreSortedOut() {
        serve(2747, MadeUpArchive.table(2747, "ELT No. 9 (1920-22) - Female", age -> 0.25));
        serve(2748, MadeUpArchive.table(2748, "ELT No. 9 (1920-22) - Male", age -> 0.5));

        assertThat(download(cli(), "elt9-male").exit()).isZero();

        assertThat(cli().execute("read", "elt9-male", "--format", "csv").rows().get(0))
                .containsEntry("qx", "0.5");
    }

    @Test
    void anAnswerPastTheSizeLimitIsRefused() {
        serve(661, " ".repeat((Fetcher.MAX_MEGABYTES << 20) + 1));

        assertThat(download(cli(), "661").err()).contains("limit of 20 MB");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aStalledServerIsGivenUpOn() {
        pages.put("/data/t661.xml", exchange -> exchange.sendResponseHeaders(200, 1000));

        Cli.Result result = download(cli(), "661", "662", "--timeout", "1");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("allow longer", "1 more not tried");
        assertThat(asked).hasSize(3);
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
        String credentials = "Basic " + Base64.getEncoder().encodeToString("me:secret".getBytes(UTF_8));
        String proxy = start(exchange -> {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"proxy\"");
            boolean known = credentials.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            send(exchange, known ? 200 : 407, ELT_13);
        });
        Cli proxied = cli().environment("HTTP_PROXY", proxy.replace("://", "://me:secret@"));

        assertThat(download(proxied, "661").exit()).isZero();
        assertThat(asked).isEmpty();

        download(proxied.environment("no_proxy", "example.org, 127.0.0.1"), "661");
        assertThat(asked).containsExactly("/data/t661.xml");
    }

    @Test
    void aProxyThatWantsAPasswordIsNamedAsTheCause() throws IOException {
        String proxy = start(exchange -> send(exchange, 407, "no"));
        assertThat(download(cli().environment("http_proxy", proxy), "661", "662")
                        .err())
                .contains("password", "1 more not tried")
                .doesNotContain("table's id");
    }

    @Test
    void aSecureProxyIsNeverSpokenToInTheClear() throws Exception {
        try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            FutureTask<Integer> firstByte = new FutureTask<>(() -> {
                try (Socket client = proxy.accept()) {
                    return client.getInputStream().read();
                }
            });
            new Thread(firstByte).start();
            download(
                    cli().environment("http_proxy", "https://127.0.0.1:" + proxy.getLocalPort()),
                    "661",
                    "--timeout",
                    "1");
            assertThat(firstByte.get())
                    .as("the record type of a TLS handshake, RFC 8446")
                    .isEqualTo(22);
        }
    }

    @Test
    void anUnknownNameIsRefusedBeforeAnyRequest() {
        Cli.Result result = download(cli(), "661", "elt17");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("'elt17'", "elt16-female");
        assertThat(asked).isEmpty();
    }

    private Cli cli() {
        return new Cli().environment("LIFECURVE_CACHE", cache);
    }

    private Cli.Result download(Cli cli, String... arguments) {
        return cli.execute(
                Stream.concat(Stream.of("tables", "download", "--from", archive + "/data"), Stream.of(arguments))
                        .toArray());
    }

    private void serve(int id, String content) {
        pages.put("/data/t" + id + ".xml", exchange -> send(exchange, 200, content));
    }

    private String start(HttpHandler handler) throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", handler);
        server.start();
        servers.add(server);
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static void send(HttpExchange exchange, int status, String content) throws IOException {
        byte[] bytes = content.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private static String table(int id, String name) {
        return MadeUpArchive.table(id, name, age -> 0.01);
    }
}
