package org.lifecurve.rates.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The files of the project's data folder, which are packed into the jar. */
public final class BundledFile {
    private BundledFile() {}

    public static List<String> lines(String name) {
        try (InputStream stream = BundledFile.class.getResourceAsStream("/org/lifecurve/data/" + name)) {
            byte[] bytes = Objects.requireNonNull(stream, name).readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
