package org.lifecurve.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.io.internal.draft.Drafts.Origin;

/** Works out what an input is: a file, a folder, standard input or a name. */
final class Sources {
    private static final Pattern DATA_FILE =
            Pattern.compile("(?i)(?!readme|licen[cs]e).*\\.(?:csv|tsv|tab|txt|dat|prn|xml|xtbml|json|xls[xm]?)");
    private static final Pattern HIDDEN = Pattern.compile("\\.[^.].*|~\\$.*|__MACOSX");

    private Sources() {}

    /** A file takes precedence over a name, but a folder does not. */
    static List<Source> of(int input, String text, TableStore store, InputStream standardInput, boolean histories) {
        if (text.equals("-")) {
            return List.of(new Source(
                    new Origin(input, "standard input", "stdin", ""),
                    drafts -> Formats.read(standardInput, "", drafts)));
        }
        Optional<Path> path = existing(text);
        List<Source> named = path.filter(found -> !Files.isDirectory(found)).isPresent()
                ? List.of()
                : store.sources(input, text, histories);
        if (!named.isEmpty()) {
            return named;
        }
        if (path.isPresent()) {
            return ofPath(input, path.get());
        }
        boolean likeFile = text.matches(".*[./\\\\].*");
        return List.of(Source.refused(
                new Origin(input, text, text, ""),
                likeFile
                        ? "there is no such file. Check the path."
                        : "there is no such file, and no table has that name. Give a path, or a name such as elt13-male, elt, soa:661, "
                                + String.join(", ", TableStore.bundledNames()) + "."));
    }

    static List<Source> ofPath(int input, Path path) {
        if (!Files.exists(path)) {
            return List.of(Source.refused(origin(input, path), "there is no such file. Check the path."));
        }
        if (!Files.isDirectory(path)) {
            return List.of(file(input, path));
        }
        List<Source> sources = new ArrayList<>();
        List<String> others = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(file -> Files.isRegularFile(file) && !isHidden(path.relativize(file)))
                    .sorted()
                    .forEach(file -> {
                        if (DATA_FILE.matcher(name(file)).matches()) {
                            sources.add(file(input, file));
                        } else {
                            others.add(path.relativize(file).toString());
                        }
                    });
        } catch (IOException | UncheckedIOException e) {
            return List.of(Source.refused(
                    origin(input, path),
                    "the folder cannot be read (" + e.getMessage() + "). Check its links and permissions."));
        }
        if (sources.isEmpty()) {
            return List.of(Source.refused(
                    origin(input, path),
                    "the folder has no CSV, text, XML, JSON or workbook files. Name a file instead."));
        }
        if (!others.isEmpty()) {
            Source first = sources.get(0);
            sources.set(0, new Source(first.origin(), drafts -> {
                drafts.noteOnInput(path + ": files that are not data by their names are left out: "
                        + String.join(", ", others.subList(0, Math.min(5, others.size())))
                        + (others.size() > 5 ? " and more." : "."));
                first.content().readInto(drafts);
            }));
        }
        return sources;
    }

    private static Source file(int input, Path file) {
        Origin origin = origin(input, file);
        return new Source(origin, drafts -> Formats.read(file, origin.name(), drafts));
    }

    private static Origin origin(int input, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return new Origin(
                input,
                file.toString(),
                name(file).replaceFirst("(?<=.)\\.[^.]*$", ""),
                folder == null ? "" : name(folder));
    }

    private static String name(Path path) {
        return path.getFileName() == null ? "" : path.getFileName().toString();
    }

    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (HIDDEN.matcher(part.toString()).matches()) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Path> existing(String text) {
        try {
            return Optional.of(Path.of(text)).filter(path -> !text.isEmpty() && Files.exists(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
