package org.lifecurve.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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
}
