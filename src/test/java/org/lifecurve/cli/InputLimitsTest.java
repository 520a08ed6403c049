package org.lifecurve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.TestData;

/** The limits on input, in a JVM of its own with a small heap. */
class InputLimitsTest {
    @TempDir
    Path folder;

    @Test
    void inputJustPastEachLimitIsRefusedByName() throws IOException, InterruptedException {
        sparse("big.csv", "age,qx\n", (1L << 30) + 1);
        sparse("big.xlsx", "PK\3\4", (100L << 20) + 1);
        declareUnpackedSize(zip("packed.xlsx", "<workbook/>"), (1 << 30) + 1);
        zip("entity.xlsx", "<!DOCTYPE workbook [<!ENTITY a \"b\">]><workbook>&a;</workbook>");
        Files.writeString(folder.resolve("deep.xml"), nested(33));
        Files.writeString(folder.resolve("shallow.xml"), nested(32));
        Files.writeString(folder.resolve("secret.pdf"), "SECRET");
        Files.writeString(
                folder.resolve("entity.xml"),
                "<!DOCTYPE XTbML [<!ENTITY a SYSTEM \""
                        + folder.resolve("secret.pdf").toUri() + "\">]><XTbML>&a;</XTbML>");
        Files.writeString(folder.resolve("old.csv"), "age,qx\n150,0.5\n151,1\n");
        Files.writeString(folder.resolve("line.csv"), "age,qx\n0," + "1".repeat(1_100_000));

        assertThat(readWithHeap("256m", folder))
                .contains("big.csv: it is past the limit of 1 GB for a text file")
                .contains("big.xlsx: it is past the limit of 100 MB for a workbook")
                .contains("packed.xlsx: it is past the limit of 1 GB once unpacked")
                .contains("entity.xlsx: it has a DTD", "entity.xml: it has a DTD")
                .contains("deep.xml: line 1: the XML is past the limit of 32 levels")
                .contains("shallow.xml: it holds no table")
                .contains("\"151\" is past the limit: ages run from 0 to 150")
                .contains("line.csv: a line is past the limit")
                .doesNotContain("SECRET");
    }

    @Test
    void runningOutOfMemorySaysHowToRaiseTheHeap() throws IOException, InterruptedException {
        Path file = folder.resolve("many.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("table,age,qx\n");
            for (int table = 0; table < 200_000; table++) {
                out.write("t" + table + ",0,0.1\n");
            }
        }
        assertThat(readWithHeap("24m", file)).contains("ran out of memory", "-Xmx");
    }

    private static String readWithHeap(String heap, Path input) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process process = new ProcessBuilder(
                        java.toString(),
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "read",
                        input.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(2);
        assertThat(said).doesNotContain("\tat ");
        return said;
    }

    private static String nested(int depth) {
        return "<XTbML>".repeat(depth) + "</XTbML>".repeat(depth);
    }

    private void sparse(String name, String start, long length) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.writeBytes(start);
            file.setLength(length);
        }
    }

    private Path zip(String name, String workbook) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(workbook.getBytes(UTF_8));
            try (ZipFile sound =
                    new ZipFile(TestData.smallCase("workbooks/no-styles.xlsx").toFile())) {
                for (String part : List.of("[Content_Types].xml", "_rels/.rels")) {
                    zip.putNextEntry(new ZipEntry(part));
                    sound.getInputStream(sound.getEntry(part)).transferTo(zip);
                }
            }
        }
        return folder.resolve(name);
    }

    // The size stands 24 bytes into the part's record in the zip's central directory.
    private static void declareUnpackedSize(Path zip, int size) throws IOException {
        byte[] bytes = Files.readAllBytes(zip);
        int record = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        Files.write(
                zip,
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(record + 24, size)
                        .array());
    }
}
