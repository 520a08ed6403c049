package org.lifecurve.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lifecurve.cli.internal.command.PageCommands;
import org.lifecurve.io.TableStore;
import org.lifecurve.web.internal.run.Request;
import org.lifecurve.web.internal.server.Workbench;

/** A redraw under a moving hand, over HTTP, beside a cold {@code fit} command; and the heap after many of them. */
public final class WorkbenchBenchmark {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final ObjectMapper JSON = new ObjectMapper();

    private WorkbenchBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double cold = Launch.of(512, "fit", "england-wales-1991-male").medianSeconds();
        Path folder = Path.of("target", "workbench-benchmark");
        try (Workbench workbench = Workbench.start(0, new PageCommands(TableStore.of(folder)), folder, List.of())) {
            URI run = workbench.address().resolve("api/run");
            time(
                    "a parameter moved",
                    cold,
                    500,
                    run,
                    step -> Stream.of("fit", "plot fit", "plot terms")
                            .map(command -> request(
                                    command,
                                    "england-wales-1991-male",
                                    Map.of(
                                            "fix",
                                            "A=0.0006,B=0.009,C=0.09,E=5,F=22,G60=0.014,H1=1.12,H2=1.11,H3=1.11,D="
                                                    + (1e-3 + 1e-7 * step)))));
            time(
                    "a future dragged, with its fans",
                    cold,
                    100,
                    run,
                    step -> Stream.of("plot parameters", "plot expectation")
                            .map(command -> request(
                                    command,
                                    "england-wales",
                                    Map.of(
                                            "sex",
                                            "male",
                                            "to",
                                            "2070",
                                            "set",
                                            "G60=" + (3e-3 + 1e-6 * step) + "@2070"))));
        }
    }

    private static Request request(String command, String source, Map<String, String> options) {
        return new Request(command, List.of(command.split(" ")), source, options);
    }

    private static void time(String name, double cold, int count, URI run, IntFunction<Stream<Request>> requests)
            throws IOException, InterruptedException {
        double[] seconds = new double[count];
        long[] heap = new long[2];
        for (int step = 0; step < count; step++) {
            long began = System.nanoTime();
            byte[] body = JSON.writeValueAsBytes(requests.apply(step).toList());
            HttpResponse<String> reply = CLIENT.send(
                    HttpRequest.newBuilder(run)
                            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() != 200 || reply.body().contains("\"failure\"")) {
                throw new IllegalStateException(name + " failed");
            }
            seconds[step] = (System.nanoTime() - began) / 1e9;
            if (step == count / 10 || step == count - 1) {
                System.gc();
                heap[step == count - 1 ? 1 : 0] = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
            }
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: %.3f of a cold fit (%.0f ms); the heap at the end is %.2f of that after a tenth of %d%n",
                name,
                seconds[count / 2] / cold,
                1000 * seconds[count / 2],
                (double) heap[1] / heap[0],
                count);
    }
}
