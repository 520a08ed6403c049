package org.lifecurve.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.output.AtomicFile;

/** Writes a report's files. None replaces an earlier one until all are ready. */
final class ReportFolder {
    static final String PAGE = "report.html";

    private static final Pattern LISTING = Pattern.compile("<meta name=\"lifecurve-files\" content=\"([^\"]*)\"");
    private static final Pattern FIGURE = Pattern.compile("figures/\\d+-[a-z0-9-]+\\.png");
    private static final int HEAD_BYTES = 1 << 15;

    private ReportFolder() {}

    static void write(Path folder, Map<String, byte[]> files) {
        List<AtomicFile> drafts = new ArrayList<>();
        try {
            List<String> earlierFigures = figuresOf(folder.resolve(PAGE));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                makeFolder(target.toAbsolutePath().getParent());
                AtomicFile draft = AtomicFile.open(target);
                drafts.add(draft);
                draft.append(file.getValue());
            }
            drafts.forEach(AtomicFile::commit);
            for (String figure : earlierFigures) {
                if (!files.containsKey(figure)) {
                    Files.deleteIfExists(folder.resolve(figure));
                }
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        } finally {
            drafts.forEach(AtomicFile::close);
        }
    }

    // Files.createDirectories refuses a link to a folder on JDK 17.
    private static void makeFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** The figures that an earlier report wrote, which would mislead if left among the new ones. */
    private static List<String> figuresOf(Path page) throws IOException {
        if (!Files.isRegularFile(page)) {
            return List.of();
        }
        try (InputStream stream = Files.newInputStream(page)) {
            Matcher listing = LISTING.matcher(new String(stream.readNBytes(HEAD_BYTES), UTF_8));
            return listing.find()
                    ? FIGURE.matcher(listing.group(1))
                            .results()
                            .map(MatchResult::group)
                            .toList()
                    : List.of();
        }
    }
}
