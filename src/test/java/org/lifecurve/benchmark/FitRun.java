package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The whole {@code fit} command, through the launcher and in a 512 MB heap, timed by the clock. */
record FitRun(double seconds, Path output) {
    static final Path FOLDER = Path.of("target", "fit-benchmark");

    static FitRun of(Path input, String... options) throws IOException, InterruptedException {
        Path output = FOLDER.resolve("fits" + String.join("", options) + "-" + input.getFileName());
        Object[] arguments = Stream.concat(Stream.of("fit", input, "--format", "csv"), Stream.of(options))
                .toArray();
        return new FitRun(Launch.of(512, arguments).seconds(output), output);
    }
}
