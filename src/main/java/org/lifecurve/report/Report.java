package org.lifecurve.report;

import java.nio.file.Path;
import java.util.List;
import org.lifecurve.Job;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.report.internal.page.ReportDocument;

/** A finished report, from a {@link Study} or a {@link Reporter}: its pages, their figures and its CSV files. Immutable. */
public final class Report {
    private final ReportDocument document;

    Report(ReportDocument document) {
        this.document = document;
    }

    /** A library user reads the notes on the page. */
    static Job libraryJob() {
        return Job.of((subject, note) -> {});
    }

    /** The main results, a sentence or two each, and then each kind of warning, as the page opens with them. */
    public List<String> findings() {
        return document.findings();
    }

    /** The tables that could not be fitted, and the histories that could not be projected. */
    public List<Note> failures() {
        return document.failures();
    }

    /** The main page, which holds its own figures and needs no network. */
    public String html() {
        return document.html();
    }

    /** The paths that {@link #save} writes, within its folder. */
    public List<String> files() {
        return document.files();
    }

    /**
     * Writes {@code report.html}, the study's {@code paper.html}, the CSV files and {@code figures/*.png}, making the folder if need be. The figures of
     * an earlier report there are removed; other files are left alone.
     *
     * @throws BadInputException if a file cannot be written, in which case an earlier report stays whole
     */
    public void save(Path folder) {
        document.save(folder);
    }
}
