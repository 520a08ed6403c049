package org.lifecurve.web.internal.shelf;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.lifecurve.io.internal.output.AtomicFile;

/** The secret, and a copy of each tab's work, on disk so that both outlast the server. The page owns the work's format. */
public final class KeptWork {
    public static final int LONGEST = 1 << 20;

    private static final int MOST_KEPT = 50;

    private final Path folder;

    public KeptWork(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("work"));
        if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** The same in every run, so that an open tab carries on after a restart. */
    public String secret() throws IOException {
        Path file = folder.resolve("secret");
        if (!Files.exists(file) || !Files.readString(file).matches("[0-9a-f]{32}")) {
            byte[] random = new byte[16];
            new SecureRandom().nextBytes(random);
            AtomicFile.write(file, HexFormat.of().formatHex(random).getBytes(StandardCharsets.UTF_8));
        }
        return Files.readString(file);
    }

    public synchronized void put(String start, String tab, String work) throws IOException {
        AtomicFile.write(
                folder.resolve("work").resolve(start + "-" + Shelf.checked(tab) + ".json"),
                work.getBytes(StandardCharsets.UTF_8));
        for (File old : newestFirst("").stream().skip(MOST_KEPT).toList()) {
            Files.deleteIfExists(old.toPath());
        }
    }

    /** The work of runs that were started with these inputs, or of all runs for an empty id; the newest first. */
    public synchronized List<String> all(String start) throws IOException {
        List<String> works = new ArrayList<>();
        for (File file : newestFirst(start)) {
            works.add(Files.readString(file.toPath()));
        }
        return works;
    }

    private List<File> newestFirst(String start) {
        File[] files = folder.resolve("work")
                .toFile()
                .listFiles(file ->
                        file.getName().startsWith(start) && file.getName().endsWith(".json"));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .toList();
    }
}
