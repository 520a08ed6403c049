package org.lifecurve.web.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.cli.Town;
import org.lifecurve.io.TableStore;

/** The routes, on a server of the test's own. The page itself is driven in a browser by .ci/run. */
class WorkbenchTest {
    private static final String BATCH = "0123456789abcdef0123456789abcdef";

    @TempDir
    Path folder;

    private Workbench workbench;

    private record Reply(int status, String body) {
        String command(int index) {
            return body.replaceFirst("(?s).*\"commands\":\\[\"(.*?)\"].*", "$1").split("\",\"", -1)[index];
        }

        double number(String field) {
            return Double.parseDouble(body.replaceFirst("(?s).*?\"" + field + "\":\\[*([-\\d.E]+).*", "$1"));
        }
    }

    @BeforeEach
    void start() throws IOException {
        start(0, "cache", List.of());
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
        assertThat(get("../../data/england-wales.csv").status()).isEqualTo(404);
    }

    @Test
    void anotherHostOrOriginOrNoSecretIsRefused() throws IOException {
        String own = workbench.address().getAuthority();
        String path = workbench.address().getPath() + "api/start";
        assertThat(send("GET " + path, "Host: " + own + "\r\nOrigin: http://" + own, new byte[0])
                        .status())
                .isEqualTo(200);
        assertThat(send("GET " + path, "Host: example.invalid", new byte[0]).status())
                .isEqualTo(403);
        assertThat(send("GET " + path, "Host: " + own + "\r\nOrigin: http://example.invalid", new byte[0])
                        .status())
                .isEqualTo(403);
        assertThat(send("GET /" + BATCH + "/api/start", "Host: " + own, new byte[0])
                        .status())
                .isEqualTo(403);
        assertThat(send("GET /", "Host: " + own, new byte[0]).status()).isEqualTo(403);
    }

    @Test
    void noRequestCanNameAPath() throws IOException {
        Path file = Town.write(folder.resolve("town.csv"), 2000, 2000);
        assertThat(get("api/data?source=" + file).status()).isEqualTo(400);
        assertThat(get("api/project?source=england-wales&method=improvement-scale&improvement=" + file)
                        .body())
                .contains("is not a source");
        assertThat(post("api/upload?source=" + BATCH + "&name=../../../escaped.csv", new byte[1])
                        .status())
                .isEqualTo(400);
        assertThat(folder.resolve("escaped.csv")).doesNotExist();
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeItsBody() throws IOException {
        Reply reply = send(
                "POST " + workbench.address().getPath() + "api/upload?source=" + BATCH + "&name=big.xlsx",
                "Host: " + workbench.address().getAuthority() + "\r\nContent-Length: 200000000",
                new byte[0]);
        assertThat(reply.body()).contains("big.xlsx", "100 MB");
    }

    @Test
    void aFitAndAMovedCurveAreTheCommandLines() throws IOException {
        for (String choices : List.of("", "&law=gompertz&fix=G=0.00003,H=1.1", "&law=gm-1-2&ages=50:90")) {
            Reply reply = get("api/fit?source=england-wales&population=england-wales+male+period&year=1991" + choices);
            assertThat(reply.number("s2"))
                    .isEqualTo(number(run(reply.command(0)).get(0), "s2"));
        }
    }

    @Test
    void aSteeredProjectionIsTheCommandLines() throws IOException {
        String request =
                "api/project?source=england-wales&population=england-wales+female+period&origin=1981&to=2011&simulations=0&set=G60=0.009@2011";
        Reply reply = get(request);
        Map<String, String> expected = run(reply.command(1) + " --simulations 0").stream()
                .filter(row -> row.get("sex").equals("female"))
                .findFirst()
                .orElseThrow();
        assertThat(reply.number("cohort")).isCloseTo(number(expected, "value"), within(1e-9));
        assertThat(TestData.rows(get(request + "&format=csv&scenario=%3D1%2B1").body())
                        .get(0))
                .containsEntry("scenario", "'=1+1");
    }

    @Test
    void aBadChoiceHasItsRemedyAndNoFlag() throws IOException {
        Reply reply = get("api/fit?source=england-wales&loss=poisson");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains("\"setting\":\"loss\"").doesNotContain("--");
    }

    @Test
    void workAndUploadsOutlastTheServer() throws IOException {
        post(
                "api/upload?source=" + BATCH + "&name=town.csv",
                Files.readAllBytes(Town.write(folder.resolve("town.csv"), 2000, 2003)));
        post("api/work?tab=" + BATCH, "my work".getBytes(UTF_8));
        String secret = workbench.address().getPath();
        workbench.close();
        start();
        assertThat(workbench.address().getPath()).isEqualTo(secret);
        assertThat(get("api/start").body()).contains("my work");
        assertThat(get("api/history?source=" + BATCH + "&smooth=true").command(0))
                .startsWith("lifecurve fit town.csv");
        assertThat(get("api/table?source=" + BATCH + "&year=2001").body())
                .contains("2001: period life table")
                .doesNotContain(folder.toString());
    }

    @Test
    void aStudyCarriesTheFilesNamedAtTheStartElsewhere() throws IOException {
        workbench.close();
        start(
                0,
                "cache",
                List.of(Town.write(folder.resolve("town.csv"), 2000, 2000).toString()));
        String id = get("api/start").body().replaceFirst("(?s).*\"opened\":\\[\\{\"id\":\"(\\w+).*", "$1");
        double s2 = get("api/fit?source=" + id).number("s2");
        byte[] study = post("api/save?sources=" + id, id.getBytes(UTF_8)).body().getBytes(StandardCharsets.ISO_8859_1);
        workbench.close();
        Files.delete(folder.resolve("town.csv"));
        start(0, "elsewhere", List.of());
        String renamed = post("api/open", study).body().replaceFirst(".*:\"(\\w+).*", "$1");
        assertThat(get("api/fit?source=" + renamed).number("s2")).isEqualTo(s2);
        assertThat(post("api/open", Arrays.copyOf(study, 200)).body()).contains("damaged");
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

    private void start(int port, String cache, List<String> inputs) throws IOException {
        workbench = Workbench.start(port, TableStore.of(folder.resolve(cache)), folder.resolve(cache), inputs);
    }

    private static List<Map<String, String>> run(String command) {
        return Cli.run((Object[]) (command.replace("lifecurve ", "") + " --format csv").split(" "))
                .rows();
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
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(body);
            socket.shutdownOutput();
            String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            return new Reply(Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
        }
    }
}
