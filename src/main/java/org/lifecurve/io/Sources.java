package org.lifecurve.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.Formats;
import org.lifecurve.io.internal.read.Source;
import org.lifecurve.io.internal.read.cells.Packing;
import org.lifecurve.io.internal.read.draft.Drafts.Origin;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Works out what an input is: a file, a folder, standard input or a name. */
final class Sources {
    private static final Pattern DATA_FILE = Pattern.compile(
            "(?i)(?!readme|licen[cs]e|.*_metadata\\.).*\\.(?:csv|tsv|tab|txt|dat|prn|xml|xtbml|json|xls[xm]?)(?:\\.gz)?");
    private static final Pattern HIDDEN = Pattern.compile("\\.[^.].*|~\\$.*|__MACOSX");

    private Sources() {}

    /** A file takes precedence over a name, but a folder does not. */
    static List<Source> of(int input, String text, TableStore store, InputStream standardInput, boolean histories) {
        if (text.equals("-")) {
            Origin origin = new Origin(input, "standard input", "stdin", "");
            return List.of(new Source(origin, drafts -> Formats.read(standardInput, "", drafts)));
        }
        Optional<Path> path = existing(text);
        boolean isFile = path.isPresent() && !Files.isDirectory(path.get());
        List<Source> named = isFile ? List.of() : store.sources(input, text, histories);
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
            return ofFile(input, path);
        }
        List<Path> files;
        try (Stream<Path> walk = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            Predicate<Path> shown = file -> !isHidden(path.relativize(file).toString());
            files = walk.filter(shown.and(Files::isRegularFile)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            String cause = "the folder cannot be read (" + e.getMessage() + "). Check its links and permissions.";
            return List.of(Source.refused(origin(input, path), cause));
        }
        // A packed file beside unpacked ones is usually the download that they came from.
        Predicate<Path> plain = file -> isData(name(file))
                && !(name(file).endsWith(".gz")
                        && Files.exists(file.resolveSibling(name(file).replaceFirst("\\.gz$", ""))));
        Predicate<Path> wanted =
                Lists.any(files, plain) ? plain : file -> name(file).matches("(?i).*\\.zip");
        List<Source> found = new ArrayList<>();
        files.stream().filter(wanted).forEach(file -> found.addAll(ofFile(input, file)));
        List<Path> others = Lists.map(Lists.filter(files, wanted.negate()), path::relativize);
        return gathered(origin(input, path), "folder", found, Lists.map(others, Path::toString));
    }

    /** A zip is read as a folder is, except that a lone file in it is data whatever its name. */
    private static List<Source> ofFile(int input, Path file) {
        Origin origin = origin(input, file);
        List<String> entries;
        try {
            entries = Files.isRegularFile(file)
                    ? Lists.filter(Packing.entries(file), entry -> !isHidden(entry))
                    : List.of();
        } catch (BadInputException e) {
            return List.of(Source.refused(origin, e.note()));
        }
        if (entries.isEmpty()) {
            return List.of(new Source(origin, drafts -> Formats.read(file, origin.name(), drafts)));
        }
        List<Source> sources = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String entry : entries) {
            List<String> steps = List.of((origin.name() + "/" + entry).split("[/\\\\]", -1));
            String last = steps.get(steps.size() - 1);
            String name = last.contains(".") ? stem(last) : origin.name();
            if (entries.size() == 1 || isData(last)) {
                sources.add(new Source(
                        new Origin(input, file + "/" + entry, name, steps.get(steps.size() - 2)),
                        drafts -> Formats.readEntry(file, entry, name, drafts)));
            } else {
                others.add(entry);
            }
        }
        return gathered(origin, "zip", sources, others);
    }

    private static List<Source> gathered(Origin whole, String kind, List<Source> found, List<String> others) {
        if (found.isEmpty()) {
            return List.of(Source.refused(
                    whole, "the " + kind + " has no CSV, text, XML, JSON or workbook files. Name a file instead."));
        }
        List<Source> sources = new ArrayList<>(found);
        if (!others.isEmpty()) {
            Source first = sources.get(0);
            sources.set(0, new Source(first.origin(), drafts -> {
                String names = String.join(", ", others.subList(0, Math.min(5, others.size())));
                String text = ": files that are not data by their names are left out: " + names
                        + (others.size() > 5 ? " and more." : ".");
                drafts.inputNote = Optional.of(Note.information("files-left-out", whole.source() + text));
                first.content().readInto(drafts);
            }));
        }
        return sources;
    }

    private static Origin origin(int input, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return new Origin(input, file.toString(), stem(name(file)), folder == null ? "" : name(folder));
    }

    private static boolean isData(String name) {
        return DATA_FILE.matcher(name).matches();
    }

    private static String stem(String name) {
        return name.replaceFirst("(?i)(?<=.)\\.[^.]*(?:\\.gz)?$", "");
    }

    private static String name(Path path) {
        return path.getFileName() == null ? "" : path.getFileName().toString();
    }

    private static boolean isHidden(String relative) {
        return Arrays.stream(relative.split("[/\\\\]")).anyMatch(HIDDEN.asMatchPredicate());
    }

    private static Optional<Path> existing(String text) {
        try {
            return Optional.of(Path.of(text)).filter(path -> !text.isEmpty() && Files.exists(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
