package org.lifecurve.web.internal.study;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.read.cells.Limits;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;

/**
 * All that the workbench may read: the inputs named at its start, the table store, and uploads. The page knows each by
 * an id, and can never name a path. A source is a table's name, or files that are read together: one batch, or
 * several joined by a plus sign.
 */
public final class SourceFiles {
    private static final Pattern BATCH = Pattern.compile("[0-9a-f]{32}");
    private static final Pattern ARCHIVE_NAME = Pattern.compile("elt(\\d{1,2})?(-(fe)?male)?|soa:\\d{1,6}");
    private static final Pattern UNSAFE_STEP = Pattern.compile("\\.{0,2}|.*[\\\\:\\p{Cc}].*|.{201,}", Pattern.DOTALL);

    private final Path folder;
    private final List<String> startFiles;
    private final List<String> startNames;
    private final String startId;

    public SourceFiles(Path folder, List<String> inputs) {
        this.folder = folder;
        this.startNames = inputs.stream()
                .filter(input -> isName(input) && !new File(input).isFile())
                .toList();
        this.startFiles =
                inputs.stream().filter(input -> !startNames.contains(input)).toList();
        String key = inputs.stream()
                .map(input -> startNames.contains(input) ? input : new File(input).getAbsolutePath())
                .collect(Collectors.joining("\n"));
        this.startId = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    /** The same in every run that is started with the same inputs. */
    public String startId() {
        return startId;
    }

    /** The ids of the sources named at the start. */
    public List<String> opened() {
        return Stream.concat(startFiles.isEmpty() ? Stream.empty() : Stream.of(startId), startNames.stream())
                .toList();
    }

    /** The inputs of a source, as a reader takes them. */
    public List<String> inputs(String id) {
        if (isName(id)) {
            return List.of(id);
        }
        if (id.equals(startId) && !startFiles.isEmpty()) {
            return startFiles;
        }
        if (id.contains("+")) {
            return parts(id).flatMap(part -> inputs(part).stream()).toList();
        }
        File[] files = batch(id).toFile().listFiles(file -> !file.getName().startsWith(".lifecurve-"));
        if (files == null || files.length == 0) {
            throw new BadInputException("these files are no longer at hand. Add them again.");
        }
        return Arrays.stream(files).map(File::getPath).sorted().toList();
    }

    /** The same as a user would type them, in a folder that has the uploads. */
    public List<String> names(String id) {
        return inputs(id).stream()
                .map(this::withoutFolders)
                .map(name -> name.startsWith("-") ? "./" + name : name)
                .toList();
    }

    /** The text with each upload called by its own name, not by where it is kept. */
    public String withoutFolders(String text) {
        return text.replaceAll(Pattern.quote(folder.resolve("files") + File.separator) + BATCH.pattern() + ".", "");
    }

    /** Changes when the files named at the start do. An upload never changes. */
    public String stamp() {
        return startFiles.isEmpty()
                ? ""
                : files(startId).values().stream()
                        .map(Path::toFile)
                        .map(file -> file.length() + ":" + file.lastModified())
                        .collect(Collectors.joining(","));
    }

    /** Adds a file to a batch. It is refused, and nothing is kept, as soon as it passes the readers' limit. */
    public void put(String id, String name, long declaredLength, InputStream content) throws IOException {
        if (Arrays.stream(name.split("/", -1)).anyMatch(UNSAFE_STEP.asMatchPredicate())) {
            throw new BadInputException("'" + name + "' cannot be a file's name. Rename it.");
        }
        Limits limit = name.matches("(?i).*\\.xls[xm]?") ? Limits.WORKBOOK : Limits.TEXT;
        try {
            limit.check(declaredLength);
            Path file = batch(id).resolve(name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (AtomicFile draft = AtomicFile.open(file)) {
                limit.guard(content, 0).transferTo(draft.stream());
                draft.commit();
            }
        } catch (BadInputException e) {
            throw e.withPlace(name);
        }
    }

    /** A source's files, by the names under which a batch would hold them. */
    Map<String, Path> files(String id) {
        Map<String, Path> files = new TreeMap<>();
        List<Path> tops = inputs(id).stream()
                .map(input -> Path.of(input).toAbsolutePath().normalize())
                .filter(Files::exists)
                .toList();
        boolean clash = tops.stream().map(Path::getFileName).distinct().count() < tops.size();
        for (Path top : tops) {
            Path base = top.resolve(clash ? "../.." : "..").normalize();
            try (Stream<Path> walk = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
                walk.filter(Files::isRegularFile)
                        .forEach(file ->
                                files.put(base.relativize(file).toString().replace(File.separatorChar, '/'), file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    /** Deletes the uploads of earlier days that no work uses. Another server may be doing the same. */
    public void sweep(Predicate<String> used) {
        File[] batches = folder.resolve("files").toFile().listFiles();
        long yesterday = System.currentTimeMillis() - Duration.ofDays(1).toMillis();
        for (File batch : batches == null ? new File[0] : batches) {
            if (BATCH.matcher(batch.getName()).matches()
                    && batch.lastModified() < yesterday
                    && !used.test(batch.getName())) {
                FileUtils.deleteQuietly(batch);
            }
        }
    }

    Path scratchFile() throws IOException {
        return Files.createTempFile(folder, "opening", ".zip");
    }

    static Stream<String> parts(String id) {
        return Arrays.stream(id.split("\\+", -1));
    }

    static String newId() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    static boolean isId(String text) {
        return BATCH.matcher(text).matches();
    }

    static String checked(String id) {
        if (!isId(id)) {
            throw new BadInputException("'" + id + "' is not a source. Choose one in the Data view.");
        }
        return id;
    }

    private Path batch(String id) {
        return folder.resolve("files").resolve(checked(id));
    }

    private static boolean isName(String id) {
        return TableStore.bundledNames().contains(id)
                || ARCHIVE_NAME.matcher(id).matches();
    }
}
