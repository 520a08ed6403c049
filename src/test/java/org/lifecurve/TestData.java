package org.lifecurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Where tests find their inputs and expected values. */
public final class TestData {
    private static final Path SHARED = Path.of("..", "shared", "data");
    private static final Path RESOURCES = Path.of("src", "test", "resources");

    private TestData() {}

    /** A publisher's file, read in place. Without the folder the test skips, or fails under .ci/run. */
    public static Path shared(String name) {
        String reason = "needs the publishers' files in " + SHARED + ", which the project may not carry";
        if (System.getenv("LIFECURVE_REQUIRE_SHARED") != null) {
            assertThat(SHARED).as(reason).isDirectory();
        }
        assumeTrue(Files.isDirectory(SHARED), reason);
        return SHARED.resolve(name);
    }

    /** One of the small inputs with independently computed answers. */
    public static Path smallCase(String name) {
        return RESOURCES.resolve("cases").resolve(name);
    }

    /** Published or independently computed figures: from data/ if the product bundles them. */
    public static Path reference(String name) {
        Path bundled = Path.of("data", name);
        return Files.exists(bundled) ? bundled : RESOURCES.resolve("reference").resolve(name);
    }

    /** A CSV file's rows by column name, parsed without lifecurve's own reader. */
    public static List<Map<String, String>> rows(Path csv) {
        try {
            return rows(Files.readString(csv));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** CSV text's rows by column name, parsed without lifecurve's own reader. */
    public static List<Map<String, String>> rows(String csv) {
        try (Reader reader = new StringReader(csv)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number in one column of a row. */
    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
