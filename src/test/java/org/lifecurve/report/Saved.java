package org.lifecurve.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lifecurve.TestData;

/** A report's folder, as a user finds it. */
record Saved(Path folder) {
    String html() {
        return page("report.html");
    }

    String page(String name) {
        try {
            return Files.readString(folder.resolve(name)).replaceAll("base64,[^\"]*", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a reader meets before the contents. */
    String firstScreen() {
        return html().substring(html().indexOf("<main>"), html().indexOf("<nav"));
    }

    List<String> sections() {
        return Pattern.compile("<section id=\"([^\"]*)\"")
                .matcher(html())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    List<String> figures() {
        return List.of(folder.resolve("figures").toFile().list());
    }

    /** The rows of a CSV file that have these values, given as column, value, column, value. */
    List<Map<String, String>> rows(String file, String... wanted) {
        List<Map<String, String>> rows = TestData.rows(folder.resolve(file));
        for (int i = 0; i < wanted.length; i += 2) {
            String column = wanted[i];
            String value = wanted[i + 1];
            rows = rows.stream().filter(row -> row.get(column).equals(value)).toList();
        }
        return rows;
    }

    double number(String file, String column, String... wanted) {
        List<Map<String, String>> rows = rows(file, wanted);
        assertThat(rows).as(String.join(" ", wanted)).hasSize(1);
        return TestData.number(rows.get(0), column);
    }
}
