package org.lifecurve.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void aFileThatIsNotCommittedLeavesTheOldOneAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("out.csv"), "old");
        try (AtomicFile file = AtomicFile.open(target)) {
            file.append(NEW);
        }

        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingAFileKeepsItsLinkAndItsPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);

        AtomicFile.write(link, NEW);

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aPathThatCannotBeWrittenIsNamedWithItsReason() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("missing/out.csv"), NEW))
                .hasMessageContainingAll("out.csv", "its folder does not exist");
        assertThatThrownBy(() -> AtomicFile.write(folder, NEW)).hasMessageContaining("it is a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptBetweenTwoCommitsWaitsForBothAndLeavesNoDraft() throws IOException, InterruptedException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = Files.writeString(folder.resolve("second"), "old");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Interrupted.class.getName(),
                        first.toString(),
                        second.toString())
                .start();
        assertThat(run.getInputStream().read()).isEqualTo('1');
        run.toHandle().destroy();

        assertThat(run.waitFor()).as("ended by the signal").isEqualTo(143);
        assertThat(first).hasContent("new");
        assertThat(second).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }

    /** Commits one file, and the other only well after the interrupt has come. A third is never committed. */
    static final class Interrupted {
        public static void main(String[] paths) throws InterruptedException {
            CompletableFuture<Void> interrupt = new CompletableFuture<>();
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> interrupt.completeOnTimeout(null, 300, TimeUnit.MILLISECONDS)));
            AtomicFile first = AtomicFile.open(Path.of(paths[0]));
            AtomicFile second = AtomicFile.open(Path.of(paths[1]));
            AtomicFile.open(Path.of(paths[1] + ".other"));
            first.append(NEW);
            second.append(NEW);
            AtomicFile.together(() -> {
                first.commit();
                System.out.println("1");
                interrupt.join();
                second.commit();
            });
            Thread.sleep(10_000);
        }
    }
}
