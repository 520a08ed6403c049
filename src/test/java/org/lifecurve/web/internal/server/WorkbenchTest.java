package org.lifecurve.web.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.cli.Town;
import org.lifecurve.cli.internal.command.PageCommands;
import org.lifecurve.io.TableStore;
import org.lifecurve.web.internal.run.Commands;
import org.lifecurve.web.internal.run.Request;
import org.lifecurve.web.internal.study.SavedStudy;

/** The routes, on a server of the test's own. The page itself is driven in a browser by .ci/run. */
class WorkbenchTest {
    private static final String BATCH = "0123456789abcdef0123456789abcdef";
    private static final String COUNTED = "england-wales-1991-male";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Workbench workbench;

    private record Reply(int status, String body) {
        JsonNode json() throws IOException {
            return JSON.readTree(body.getBytes(ISO_8859_1));
        }
    }

    @BeforeEach
    void start() throws IOException {
        workbench = start("cache", List.of());
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    @Test
    void thePageAndItsLibraryAreServed() throws IOException {
        assertThat(get("").body()).contains("main.js");
        assertThat(get("d3.js").body()).contains("d3js.org");
        assertThat(get("views/fit.js").status()).isEqualTo(200);
        assertThat(get("../../data/england-wales-fits.csv").status()).isBetween(400, 404);
    }

    @Test
    void anotherHostOrOriginOrNoSecretIsRefused() throws IOException {
        String own = workbench.address().getAuthority();
        String path = workbench.address().getPath() + "api/catalogue";
        assertThat(status(path, "Host: " + own + "\r\nOrigin: http://" + own)).isEqualTo(200);
        assertThat(status(path, "Host: example.invalid")).isEqualTo(403);
        assertThat(status(path, "Host: " + own + "\r\nOrigin: http://example.invalid"))
                .isEqualTo(403);
        assertThat(status("/" + BATCH + "/api/catalogue", "Host: " + own)).isEqualTo(403);
        assertThat(status("/", "Host: " + own)).isEqualTo(403);
    }

    @Test
    void onlyPort80MayBeLeftOutOfTheAddress() {
        assertThat(Workbench.isOwn("127.0.0.1", "http://127.0.0.1", 80)).isTrue();
        assertThat(Workbench.isOwn("localhost:80", null, 80)).isTrue();
        assertThat(Workbench.isOwn("127.0.0.1", null, 8841)).isFalse();
        assertThat(Workbench.isOwn("127.0.0.1", "http://127.0.0.1:8841", 80)).isFalse();
    }

    @Test
    void noRequestCanNameAPath() throws IOException {
        Path file = Town.write(folder.resolve("town.csv"), 2000, 2000);
        assertThat(why(run("read", file.toString(), Map.of()))).contains("is not a source");
        for (String option : List.of("improvement", "spouse", "against")) {
            assertThat(why(run("query", COUNTED, Map.of(option, file.toString()))))
                    .contains("is not a source");
        }
        for (String option : List.of("output", "tables", "ax", "factors", "judged", "sex=male")) {
            assertThat(why(run("table", COUNTED, Map.of(option, file.toString()))))
                    .contains("has no choice called");
        }
        for (String command : List.of("report", "tables download", "read " + file, "plot " + file)) {
            assertThat(why(run(command, COUNTED, Map.of()))).contains("does not run");
        }
        assertThat(post("api/upload?source=" + BATCH + "&name=../../../escaped.csv", new byte[1])
                        .status())
                .isEqualTo(400);
        assertThat(folder.resolve("escaped.csv")).doesNotExist();
    }

    /** Holds for options yet to be added, which reach the page by their declaration alone. */
    @Test
    void noOfferedOptionReadsTheFileThatItsValueNames() throws IOException {
        Path file = Files.writeString(folder.resolve("own.csv"), "age,qx\n60,0.1\n61,unseen\n62,0.2\n");
        for (List<Commands.Declared> group : commands("cache").options().values()) {
            for (Commands.Declared option : group) {
                Map<String, String> options = Map.of("expression", "a65", option.name(), file.toString());
                assertThat(run("query", COUNTED, options).toString())
                        .as(option.name())
                        .doesNotContain("unseen");
            }
        }
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeItsBody() throws IOException {
        Reply reply = send(
                "POST " + workbench.address().getPath() + "api/upload?source=" + BATCH + "&name=big.xlsx",
                "Host: " + workbench.address().getAuthority() + "\r\nContent-Length: 200000000",
                new byte[1]);
        assertThat(reply.body()).contains("big.xlsx", "100 MB");
    }

    /** They follow one another on one server, so a remembered step that missed a choice would give the one before's rows. */
    @Test
    void aDownloadIsWhatItsCommandPrints() throws IOException {
        Map<String, String> cohort =
                Map.of("expression", "e65,a65", "cohort", "1960", "sex", "female", "simulations", "50");
        for (Request request : List.of(
                request("fit", COUNTED, Map.of("law", "gompertz")),
                request("fit", COUNTED, Map.of("law", "gompertz", "ages", "50:90")),
                request("fit", COUNTED, Map.of("law", "gompertz", "ages", "50:90", "fix", "H=1.1")),
                request("fit", COUNTED, Map.of("law", "gompertz", "ages", "50:90", "loss", "poisson")),
                request("table", "england-wales", Map.of("year", "1918", "sex", "male")),
                request("table", "england-wales", Map.of("year", "1918", "sex", "female")),
                request("query", "england-wales", with(cohort, "year", "1950:1981")),
                request("query", "england-wales", with(cohort, "year", "1950:1991")),
                request("query", "england-wales", with(with(cohort, "year", "1950:1991"), "set", "G60=0.009@2011")),
                request("query", "england-wales", with(with(cohort, "year", "1950:1991"), "long-term", "1%")),
                request("query", "england-wales", with(with(cohort, "year", "1950:1991"), "window", "20")))) {
            String command = run(request).get("command").asText().replace("lifecurve ", "");
            assertThat(download(request))
                    .as(command)
                    .contains("\n")
                    .isEqualTo(Cli.run((Object[]) (command + " --format csv").split(" "))
                            .out());
        }
    }

    @Test
    void aFiguresDownloadIsWhatItsCommandWrites() throws IOException {
        Path numbers = folder.resolve("numbers.csv");
        Cli.run("plot", "rates", COUNTED, "-o", numbers);
        assertThat(download(request("plot rates", COUNTED, Map.of()))).isEqualTo(Files.readString(numbers));
    }

    @Test
    void severalResultsDownloadUnderTheirNamesAsText() throws IOException {
        Request own = new Request("=1+1", List.of("query"), COUNTED, Map.of("expression", "e65"));
        assertThat(TestData.rows(download(own, request("query", COUNTED, Map.of("expression", "e0")))))
                .extracting(row -> row.get("result"))
                .containsExactly("'=1+1", "query");
    }

    @Test
    void aBadChoiceHasItsRemedyAndCostsNoOtherResult() throws IOException {
        JsonNode results = post(
                        "api/run",
                        JSON.writeValueAsBytes(List.of(
                                request(
                                        "fit",
                                        "england-wales",
                                        Map.of("loss", "poisson", "year", "1918", "sex", "male")),
                                request("query", COUNTED, Map.of("expression", "e65")))))
                .json();
        assertThat(results.get(0).findValuesAsText("option")).contains("loss");
        assertThat(results.get(1).get("cells")).hasSize(1);
    }

    @Test
    void workAndUploadsOutlastTheServerAndServeASecondOne() throws IOException {
        post(
                "api/upload?source=" + BATCH + "&name=town.csv",
                Files.readAllBytes(Town.write(folder.resolve("town.csv"), 2000, 2003)));
        post("api/work?id=" + BATCH, study(BATCH));
        try (Workbench first = workbench) {
            workbench = start("cache", List.of());
            assertThat(workbench.address().getPath()).isEqualTo(first.address().getPath());
        }
        assertThat(get("api/work").json().at("/0/study/source").asText()).isEqualTo(BATCH);
        JsonNode read = run("read", BATCH, Map.of("show", "populations"));
        assertThat(read.get("command").asText()).isEqualTo("lifecurve read town.csv --show populations");
        assertThat(read.get("cells")).hasSize(8);
        assertThat(read.toString()).doesNotContain(folder.toString());
    }

    @Test
    void aFileNamedAtTheStartIsReadAgainWhenItChanges() throws IOException {
        String id = restartOn(Town.write(folder.resolve("town.csv"), 2000, 2000));
        assertThat(run("read", id, Map.of("show", "populations")).get("cells")).hasSize(2);
        Town.write(folder.resolve("town.csv"), 2000, 2001);
        assertThat(run("read", id, Map.of("show", "populations")).get("cells")).hasSize(4);
    }

    @Test
    void aStudyCarriesTheFilesNamedAtTheStartElsewhere() throws IOException {
        String id = restartOn(Town.write(folder.resolve("town.csv"), 2000, 2000));
        JsonNode values = run("read", id, Map.of()).get("cells");
        byte[] study = post("api/save", study(id)).body().getBytes(ISO_8859_1);
        workbench.close();
        Files.delete(folder.resolve("town.csv"));
        workbench = start("elsewhere", List.of());
        String renamed = post("api/open", study).json().get("source").asText();
        assertThat(run("read", renamed, Map.of()).get("cells")).isNotEmpty().isEqualTo(values);
    }

    @Test
    void aBusyPortIsNamed() {
        int port = workbench.address().getPort();
        assertThat(new Cli()
                        .environment("LIFECURVE_CACHE", folder)
                        .execute("serve", "--no-open", "--port", port)
                        .err())
                .contains("port " + port + " is in use", "--port 0");
    }

    private Commands commands(String cache) {
        return new PageCommands(TableStore.of(folder.resolve(cache)));
    }

    private Workbench start(String cache, List<String> inputs) throws IOException {
        return Workbench.start(0, commands(cache), folder.resolve(cache), inputs);
    }

    private String restartOn(Path file) throws IOException {
        workbench.close();
        workbench = start("cache", List.of(file.toString()));
        return get("api/catalogue").json().at("/opened/0/id").asText();
    }

    private static byte[] study(String id) throws IOException {
        return JSON.writeValueAsBytes(new SavedStudy(
                2, "fit", List.of(new SavedStudy.Source(id, "town", Map.of(), Map.of())), id, "", Map.of()));
    }

    private static Map<String, String> with(Map<String, String> options, String name, String value) {
        Map<String, String> more = new TreeMap<>(options);
        more.put(name, value);
        return more;
    }

    private static Request request(String command, String source, Map<String, String> options) {
        return new Request(command, List.of(command.split(" ")), source, options);
    }

    private static String why(JsonNode result) {
        return result.at("/notes/0/text").asText();
    }

    private JsonNode run(String command, String source, Map<String, String> options) throws IOException {
        return run(request(command, source, options));
    }

    private JsonNode run(Request request) throws IOException {
        return post("api/run", JSON.writeValueAsBytes(List.of(request))).json().get(0);
    }

    private String download(Request... requests) throws IOException {
        return new String(
                post("api/download", JSON.writeValueAsBytes(requests)).body().getBytes(ISO_8859_1), UTF_8);
    }

    private int status(String path, String headers) throws IOException {
        return send("GET " + path, headers, new byte[0]).status();
    }

    private Reply get(String path) throws IOException {
        return send(
                "GET " + workbench.address().getPath() + path,
                "Host: " + workbench.address().getAuthority(),
                new byte[0]);
    }

    private Reply post(String path, byte[] body) throws IOException {
        return send(
                "POST " + workbench.address().getPath() + path,
                "Host: " + workbench.address().getAuthority() + "\r\nContent-Length: " + body.length,
                body);
    }

    // Java's own client will not send another Host.
    private Reply send(String request, String headers, byte[] body) throws IOException {
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.getOutputStream().write((request + " HTTP/1.0\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(body);
            String reply = new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
            return new Reply(Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
        }
    }
}
