package org.lifecurve.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lifecurve.rates.Note;

/** A finished report: one page, its figures and its CSV files. */
public final class ReportDocument {
    private final List<String> findings = new ArrayList<>();
    private final List<Note> failures;
    private final String html;
    private final Map<String, Consumer<OutputStream>> files = new LinkedHashMap<>();

    public ReportDocument(String title, String subtitle, List<Section> body, ResultFiles results, List<Note> failures) {
        this.failures = List.copyOf(failures);
        body.forEach(section -> findings.addAll(section.findings()));
        Map<String, String> warnings = new LinkedHashMap<>();
        body.forEach(
                section -> section.notes().forEach(notes -> notes.warnings().forEach(warnings::putIfAbsent)));
        warnings.values().forEach(warning -> findings.add("Warning: " + warning));
        List<Section> sections = new ArrayList<>(List.of(new Section("findings", "Findings").bullets(findings)));
        body.stream().filter(section -> !section.blocks().isEmpty()).forEach(sections::add);
        HtmlPage page = new HtmlPage(sections);
        this.html = page.html(title, subtitle);
        page.figures().forEach((name, picture) -> files.put(name, stream -> write(picture, stream)));
        files.putAll(results.files());
        files.put(ReportFolder.PAGE, stream -> write(html.getBytes(StandardCharsets.UTF_8), stream));
    }

    public List<String> findings() {
        return List.copyOf(findings);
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

    private static void write(byte[] content, OutputStream stream) {
        try {
            stream.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
