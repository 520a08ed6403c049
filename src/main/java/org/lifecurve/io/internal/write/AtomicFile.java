package org.lifecurve.io.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.rates.BadInputException;

/** A file written beside its target and moved into place, so that a failure or an interrupt leaves the old one. */
public final class AtomicFile implements AutoCloseable {
    private static final Pattern DRAFT = Pattern.compile("\\.lifecurve-(\\d{1,18})-\\p{XDigit}+\\.part");

    // An interrupt removes the drafts, but waits for any that are being put in place.
    private static final Set<Path> DRAFTS = new HashSet<>();
    private static boolean stopping;

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> together(() -> {
                    stopping = true;
                    DRAFTS.forEach(draft -> draft.toFile().delete());
                })));
    }

    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    private AtomicFile(Path target, Path draft, OutputStream stream) {
        this.target = target;
        this.draft = draft;
        this.stream = new BufferedOutputStream(stream);
    }

    /** Starts the file. Nothing is at the target until {@link #commit()}. */
    public static AtomicFile open(Path path) {
        try {
            if (Files.isDirectory(path)) {
                throw new FileSystemException(path.toString(), null, "it is a folder");
            }
            if (!Files.exists(path)) {
                return beside(path);
            }
            if (!Files.isRegularFile(path)) {
                // A device or a pipe can be written to but must never be replaced.
                return new AtomicFile(path, path, Files.newOutputStream(path, StandardOpenOption.WRITE));
            }
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            return beside(path.toRealPath());
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /** Replaces the file with these bytes. */
    public static void write(Path path, byte[] content) {
        try (AtomicFile file = open(path)) {
            file.append(content);
            file.commit();
        }
    }

    /** Runs steps that an interrupt must not part, such as the commits of several files. After one, none is run. */
    public static void together(Runnable steps) {
        synchronized (DRAFTS) {
            if (stopping) {
                throw new BadInputException("the run was interrupted, and nothing was replaced. Run it again.");
            }
            steps.run();
        }
    }

    /** The message for any failure to write an output. */
    public static BadInputException cannotWrite(Path path, IOException cause) {
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist or takes no files";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        }
        return new BadInputException(
                "cannot write " + path + ": " + (reason == null ? "a file is in the way" : reason)
                        + ". Choose another path, or make this one writable.",
                cause);
    }

    public OutputStream stream() {
        return stream;
    }

    public void append(byte[] content) {
        try {
            stream.write(content);
            stream.flush();
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    /** Puts the finished file in the target's place. */
    public void commit() {
        try {
            stream.close();
            if (!draft.equals(target)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() {
        try {
            try {
                stream.close();
            } finally {
                if (!draft.equals(target)) {
                    Files.deleteIfExists(draft);
                    synchronized (DRAFTS) {
                        DRAFTS.remove(draft);
                    }
                }
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    private static AtomicFile beside(Path target) throws IOException {
        sweep(Objects.requireNonNull(target.toAbsolutePath().getParent()));
        Path draft =
                target.resolveSibling(".lifecurve-" + ProcessHandle.current().pid() + "-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        together(() -> DRAFTS.add(draft));
        return new AtomicFile(target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    }

    /** Removes the drafts of runs that were killed. */
    private static void sweep(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".lifecurve-*.part")) {
            for (Path draft : drafts) {
                Matcher name = DRAFT.matcher(String.valueOf(draft.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException notOurs) {
            // A folder that cannot be listed, or another user's draft, is no reason not to write.
        }
    }
}
