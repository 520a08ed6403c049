package org.lifecurve.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lifecurve.rates.Note;

/** A finished report: its pages, their figures and its CSV files. */
public final class ReportDocument {
    private final List<String> findings;
    private final List<Note> failures;
    private final String html;
    private final Map<String, Consumer<OutputStream>> files = new LinkedHashMap<>();

    /** The last page is the main one. */
    public ReportDocument(List<HtmlPage> pages, ResultFiles results, List<Note> failures) {
        this.failures = List.copyOf(failures);
        this.findings = List.copyOf(pages.get(pages.size() - 1).sections.get(0).findings);
        Map<String, byte[]> pictures =
                pages.stream().flatMap(page -> page.figures().entrySet().stream()).toList().parallelStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                figure -> figure.getValue().png(),
                                (one, same) -> one,
                                TreeMap::new));
        pictures.forEach(this::add);
        files.putAll(results.files());
        String last = "";
        for (HtmlPage page : pages) {
            last = page.html(pictures, files());
            add(page.file, last.getBytes(StandardCharsets.UTF_8));
        }
        this.html = last;
    }

    public List<String> findings() {
        return findings;
    }

    /** Each names its own table or file. */
    public List<Note> failures() {
        return failures;
    }

    public String html() {
        return html;
    }

    public List<String> files() {
        return List.copyOf(files.keySet());
    }

    public void save(Path folder) {
        ReportFolder.write(folder, files);
    }

    private void add(String name, byte[] content) {
        files.put(name, stream -> {
            try {
                stream.write(content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
