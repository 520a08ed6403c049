package org.lifecurve.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;

/** A finished report, from a {@link Study} or a {@link Reporter}: one page, its figures and its CSV files. Immutable. */
public final class Report {
    private final List<String> findings;
    private final List<Failure> failures;
    private final String html;
    private final Map<String, byte[]> attachments = new LinkedHashMap<>();

    Report(String title, String subtitle, List<Section> body, Results results, List<Failure> failures) {
        this.findings =
                body.stream().flatMap(section -> section.findings().stream()).toList();
        this.failures = List.copyOf(failures);
        List<Section> sections = new ArrayList<>(List.of(new Section("findings", "Findings").bullets(findings)));
        body.stream().filter(section -> !section.blocks().isEmpty()).forEach(sections::add);
        HtmlPage page = new HtmlPage(sections);
        this.html = page.html(title, subtitle);
        attachments.putAll(page.figures());
        attachments.putAll(results.files());
    }

    /** The main results, a sentence or two each, as the page opens with them. */
    public List<String> findings() {
        return findings;
    }

    /** The tables that could not be fitted by any law, and the histories that could not be projected. */
    public List<Failure> failures() {
        return failures;
    }

    /** The page, which holds its own figures and needs no network. */
    public String html() {
        return html;
    }

    /** The paths that {@link #save} writes, within its folder. */
    public List<String> files() {
        return List.copyOf(contents().keySet());
    }

    /**
     * Writes {@code report.html}, the CSV files and {@code figures/*.png}, making the folder if need be. The figures of
     * an earlier report there are removed; other files are left alone.
     *
     * @throws BadInputException if a file cannot be written, in which case an earlier report stays whole
     */
    public void save(Path folder) {
        ReportFolder.write(folder, contents());
    }

    private Map<String, byte[]> contents() {
        Map<String, byte[]> files = new LinkedHashMap<>(attachments);
        files.put(ReportFolder.PAGE, html.getBytes(UTF_8));
        return files;
    }
}
