package org.lifecurve.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.write.AtomicFile;

/** Writes a report's files. None replaces an earlier one until all are ready, and a page never stands beside another's files. */
public final class ReportFolder {
    public static final String PAGE = "report.html";
    public static final String PAPER = "paper.html";

    private static final Pattern LISTING = Pattern.compile("<meta name=\"lifecurve-files\" content=\"([^\"]*)\"");
    private static final Pattern OWN_FILE = Pattern.compile("figures/[a-z0-9-]+\\.png|paper\\.html");
    private static final int HEAD_BYTES = 1 << 15;

    private ReportFolder() {}

    /** Refuses a folder that could not take a report. It leaves nothing behind. */
    public static void check(Path folder) {
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS)) {
            nearest = Objects.requireNonNull(nearest.getParent());
        }
        Path figures = folder.resolve("figures");
        if (!Files.isDirectory(nearest) || (Files.exists(figures) && !Files.isDirectory(figures))) {
            throw AtomicFile.cannotWrite(folder, new FileAlreadyExistsException(folder.toString()));
        }
        if (Files.isDirectory(folder)) {
            ResultFiles.USUAL_NAMES.forEach(
                    name -> AtomicFile.open(folder.resolve(name)).close());
            return;
        }
        try {
            Files.delete(Files.createTempDirectory(nearest, ".lifecurve"));
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        }
    }

    /** Writes the files, of which the page is the last. */
    static void write(Path folder, Map<String, Consumer<OutputStream>> files) {
        List<AtomicFile> drafts = new ArrayList<>();
        try {
            List<String> earlierFigures = figuresOf(folder.resolve(PAGE));
            for (Map.Entry<String, Consumer<OutputStream>> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                makeFolder(target.toAbsolutePath().getParent());
                AtomicFile draft = AtomicFile.open(target);
                drafts.add(draft);
                file.getValue().accept(draft.stream());
                draft.append(new byte[0]);
            }
            List<String> outdated = earlierFigures.stream()
                    .filter(figure -> !files.containsKey(figure))
                    .toList();
            AtomicFile.together(() -> {
                // A run that is killed outright from here on leaves no page rather than the wrong one.
                if (Files.isRegularFile(folder.resolve(PAGE), LinkOption.NOFOLLOW_LINKS)) {
                    Uncheck.accept(Files::delete, folder.resolve(PAGE));
                }
                outdated.forEach(figure -> Uncheck.accept(Files::deleteIfExists, folder.resolve(figure)));
                drafts.forEach(AtomicFile::commit);
            });
        } catch (UncheckedIOException e) {
            throw AtomicFile.cannotWrite(folder, Objects.requireNonNull(e.getCause()));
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

    /** The figures and any second page that an earlier report wrote, which would mislead if left among the new ones. */
    private static List<String> figuresOf(Path page) throws IOException {
        if (!Files.isRegularFile(page)) {
            return List.of();
        }
        try (InputStream stream = Files.newInputStream(page)) {
            Matcher listing = LISTING.matcher(new String(stream.readNBytes(HEAD_BYTES), UTF_8));
            return listing.find()
                    ? OWN_FILE.matcher(listing.group(1))
                            .results()
                            .map(MatchResult::group)
                            .toList()
                    : List.of();
        }
    }
}
