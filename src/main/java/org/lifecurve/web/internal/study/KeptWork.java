package org.lifecurve.web.internal.study;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;

/** The secret, and a copy of each piece of work, on disk so that both outlast the server. Other servers may share the folder. */
public final class KeptWork {
    private static final int MOST_KEPT = 200;

    /** A piece of work, and when it last changed, in milliseconds. */
    public record Kept(String id, long changed, SavedStudy study) {}

    private record Dated(File file, long changed) {}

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
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(file) || !SourceFiles.isId(Files.readString(file))) {
                AtomicFile.write(file, SourceFiles.newId().getBytes(StandardCharsets.UTF_8));
            }
            return Files.readString(file);
        }
    }

    public void put(String start, String id, SavedStudy study) throws IOException {
        AtomicFile.write(
                folder.resolve("work").resolve(start + "-" + SourceFiles.checked(id) + ".json"), study.bytes());
        for (Dated old : newestFirst("").stream().skip(MOST_KEPT).toList()) {
            Files.deleteIfExists(old.file().toPath());
        }
    }

    /** The work of runs that were started with these inputs, the newest first. */
    public List<Kept> all(String start) throws IOException {
        List<Kept> works = new ArrayList<>();
        for (Dated one : newestFirst(start + "-")) {
            String id = one.file().getName().replaceAll(".*-|\\.json", "");
            try {
                works.add(new Kept(id, one.changed(), SavedStudy.parse(read(one))));
            } catch (BadInputException notForThisRelease) {
                // It stays on disk, for the release that wrote it.
            }
        }
        return works;
    }

    /** All the work as it is stored, in which any upload that is still wanted is named. */
    public String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Dated one : newestFirst("")) {
            text.append(new String(read(one), StandardCharsets.UTF_8));
        }
        return text.toString();
    }

    private static byte[] read(Dated one) throws IOException {
        try {
            return Files.readAllBytes(one.file().toPath());
        } catch (NoSuchFileException droppedByAnotherServer) {
            return new byte[0];
        }
    }

    // Each date is read once, since another server may write while they are sorted.
    private List<Dated> newestFirst(String prefix) {
        return Stream.ofNullable(folder.resolve("work").toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file ->
                        file.getName().startsWith(prefix) && file.getName().endsWith(".json"))
                .map(file -> new Dated(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Dated::changed).reversed())
                .toList();
    }
}
