package org.lifecurve.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.Source;
import org.lifecurve.io.internal.read.archive.ArchiveFile;
import org.lifecurve.io.internal.read.archive.ArchiveReader;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.io.internal.read.archive.EltCatalogue.Entry;
import org.lifecurve.io.internal.read.archive.Xtbml;
import org.lifecurve.io.internal.read.draft.Drafts.Origin;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/**
 * The tables that are known by name. Those of {@link #bundledNames()} are always at hand. {@code elt13-male},
 * {@code elt13}, {@code elt} and {@code soa:661} are the Society of Actuaries' XTbML files, named {@code t<id>.xml}, in
 * the first of the store's folders that has them. The store never opens a connection. Immutable.
 */
public final class TableStore {
    private static final Pattern ELT = Pattern.compile("elt(\\d{1,3})?(?:-(male|female))?");
    private static final Pattern ARCHIVE_ID = Pattern.compile("(soa:(\\d{1,9}))(-.+)?");
    private static final Pattern FILE_NAME = Pattern.compile("t([1-9]\\d{0,8})\\.xml");

    private final List<Path> folders;

    private TableStore(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    /** The store that this process's environment describes; see {@link #of(Map)}. */
    public static TableStore standard() {
        return of(System.getenv());
    }

    /** The folder in {@code LIFECURVE_TABLES} if there is one, then {@code LIFECURVE_CACHE} or the platform's cache. */
    public static TableStore of(Map<String, String> environment) {
        Path cache = folder(environment, "LIFECURVE_CACHE")
                .orElseGet(() -> platformCache(environment).resolve("lifecurve"));
        return new TableStore(Stream.concat(folder(environment, "LIFECURVE_TABLES").stream(), Stream.of(cache))
                .toList());
    }

    /** A store of these folders, searched in order. The last is its cache. */
    public static TableStore of(Path first, Path... others) {
        return new TableStore(Stream.concat(Stream.of(first), Stream.of(others)).toList());
    }

    /** The names of the tables and curves that are packed with the library. */
    public static List<String> bundledNames() {
        return Bundled.names();
    }

    /** The populations whose ax is packed with the library, from Keyfitz and Flieger; see {@link InputReader#readAx}. */
    public static List<String> axNames() {
        return Bundled.axNames();
    }

    /** The folders, in the order that they are searched. They need not exist. */
    public List<Path> folders() {
        return folders;
    }

    /** The folder that downloads go to. */
    public Path cacheFolder() {
        return folders.get(folders.size() - 1);
    }

    /** The archive files at hand, by id. */
    public SortedMap<Integer, Path> files() {
        SortedMap<Integer, Path> files = new TreeMap<>();
        for (Path folder : Lists.filter(folders, Files::isDirectory)) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.forEach(file -> {
                    Matcher name = FILE_NAME.matcher(String.valueOf(file.getFileName()));
                    if (name.matches() && Files.isRegularFile(file)) {
                        files.putIfAbsent(Integer.valueOf(name.group(1)), file);
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Collections.unmodifiableSortedMap(files);
    }

    /** Whether a name is at hand: for {@code elt}, whether any English Life Table is. */
    public boolean has(String name) {
        return Lists.any(sources(0, name, false), source -> !(source.content() instanceof Source.Refusal));
    }

    /**
     * The table of this name.
     *
     * @throws BadInputException unless the name is at hand and is exactly one table of rates
     */
    public Rates load(String name) {
        List<Rates> tables = read(name).tables();
        if (tables.size() != 1) {
            throw new BadInputException(
                    name + " holds " + tables.size() + " tables of rates, not one. Read it with InputReader.");
        }
        return tables.get(0);
    }

    /**
     * The curves of this name, such as {@code forfar-smith}.
     *
     * @throws BadInputException if the name is not at hand
     */
    public List<Curve> curves(String name) {
        return read(name).curves();
    }

    /** What a name stands for; nothing if it is not a name. */
    List<Source> sources(int input, String text, boolean histories) {
        String name = text.toLowerCase(Locale.ROOT);
        Origin origin = new Origin(input, name, name, "");
        Matcher id = ARCHIVE_ID.matcher(name);
        Matcher elt = ELT.matcher(name);
        if (id.matches()) {
            return List.of(archiveEntry(new Origin(input, name, id.group(1), ""), id.group(2)));
        }
        if (!elt.matches()) {
            return Bundled.find(input, name, histories);
        }
        int number = elt.group(1) == null ? -1 : Integer.parseInt(elt.group(1));
        List<Entry> entries = new ArrayList<>(EltCatalogue.all());
        entries.removeIf(entry -> number < 0 ? histories && entry.number() == 1 : entry.number() != number);
        entries.removeIf(
                entry -> elt.group(2) != null && !entry.sex().toString().equals(elt.group(2)));
        if (entries.isEmpty()) {
            return List.of(Source.refused(
                    origin,
                    "the archive has no such English Life Table. Choose from elt1 to elt16, as in elt13-male."));
        }
        List<Source> sources = new ArrayList<>();
        entries.forEach(entry -> englishLifeTable(input, entry).ifPresent(sources::add));
        return sources.isEmpty() ? List.of(absent(origin, "elt")) : sources;
    }

    /** The source is the entry's name, or the name of one of its tables, as in {@code soa:3123-employee}. */
    private Source archiveEntry(Origin origin, String id) {
        return find(Integer.parseInt(id))
                .map(file -> new Source(origin, drafts -> {
                    drafts.onlyName = origin.source().equals(origin.name()) ? "" : origin.source();
                    ArchiveReader.read(Xtbml.parse(file), "XTbML", drafts);
                }))
                .orElseGet(() -> absent(origin, id));
    }

    /** The file that states the entry's sex is the one, even if the catalogue has the pair the other way round. */
    private Optional<Source> englishLifeTable(int input, Entry entry) {
        Origin origin = new Origin(input, entry.name(), entry.name(), "");
        Stream<Entry> pair =
                EltCatalogue.all().stream().filter(other -> other.number() == entry.number() && !other.equals(entry));
        for (Entry candidate : Stream.concat(Stream.of(entry), pair).toList()) {
            try {
                Optional<ArchiveFile> file = find(candidate.id()).map(Xtbml::parse);
                Sex stated = file.map(ArchiveReader::sex).orElse(Sex.UNKNOWN);
                if (file.isPresent() && (stated == Sex.UNKNOWN ? candidate.sex() : stated) == entry.sex()) {
                    return Optional.of(new Source(origin, drafts -> {
                        drafts.relabelling =
                                label -> label.withYear(entry.year()).withSex(entry.sex());
                        ArchiveReader.read(file.get(), "XTbML", drafts);
                        drafts.title = "English Life Table " + entry.number();
                        drafts.span(entry.period());
                    }));
                }
            } catch (BadInputException e) {
                return candidate.equals(entry) ? Optional.of(Source.refused(origin, e.note())) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Source absent(Origin origin, String download) {
        String problem = "it is not in the table store (" + Lists.join(folders, ", ", Path::toString)
                + "). Run 'lifecurve tables download " + download + "'.";
        Note reason = new BadInputException(problem).note();
        return Source.refused(origin, reason.withRemedy("Or give a folder that has it", "tables"));
    }

    private Reading read(String name) {
        return InputReader.standard().withStore(this).read(List.of(name));
    }

    private Optional<Path> find(int id) {
        return Lists.first(Lists.map(folders, folder -> folder.resolve("t" + id + ".xml")), Files::isRegularFile);
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        String value = environment.getOrDefault(variable, "");
        return value.isBlank() ? Optional.empty() : Optional.of(Path.of(value));
    }

    private static Path platformCache(Map<String, String> environment) {
        Path home = folder(environment, "HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            return folder(environment, "LOCALAPPDATA").orElseGet(() -> home.resolve("AppData/Local"));
        }
        return system.startsWith("mac")
                ? home.resolve("Library/Caches")
                : folder(environment, "XDG_CACHE_HOME").orElseGet(() -> home.resolve(".cache"));
    }
}
