package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The whole {@code fit} command, through the launcher and in a 512 MB heap, timed by the clock. */
record FitRun(double seconds, Path output) {
    static final Path FOLDER = Path.of("target", "fit-benchmark");

    static FitRun of(Path input, String... options) throws IOException, InterruptedException {
        Path output = FOLDER.resolve("fits" + String.join("", options) + "-" + input.getFileName());
        Path notes = FOLDER.resolve("notes.txt");
        List<String> command = new ArrayList<>(List.of("./lifecurve", "fit", input.toString(), "--format", "csv"));
        command.addAll(List.of(options));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(notes.toFile());
        builder.environment().merge("JAVA_OPTS", "-Xmx512m", (given, heap) -> given + " " + heap);
        long began = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("fit failed: " + Files.readString(notes));
        }
        return new FitRun((System.nanoTime() - began) / 1e9, output);
    }
}
