package org.lifecurve.io.internal.download;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveFile;
import org.lifecurve.io.internal.read.archive.ArchiveReader;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.io.internal.read.archive.EltCatalogue.Entry;
import org.lifecurve.io.internal.read.archive.Xtbml;
import org.lifecurve.io.internal.read.cells.TextSheet;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Copies tables from the archive into a folder. A file appears there only once it is whole and the one asked for. */
public final class Downloader {
    private static final Pattern ID = Pattern.compile("(?:soa:|t)?0*([1-9]\\d{0,8})(?:\\.xml)?");
    private static final Pattern ELT_NUMBER =
            Pattern.compile("(?i)(?:\\bELT|English Life Tables?)\\W*(?:No|Number)?\\W*(\\d{1,2})\\b");

    /** The kind of failure that says that the archive does not have a table. */
    static final String ABSENT = "not-in-archive";

    // Other entries cite it, but copies of the archive lack it.
    private static final int OFTEN_ABSENT_ELT = 9;

    public static final String ARCHIVE = "https://mort.soa.org/data/";

    /** A table that is now in the folder, with its title in the archive. */
    public record Copy(int id, String title, Path file) {}

    private final URI base;
    private final Fetcher fetcher;
    private final Path folder;

    /** A downloader that takes its proxy from the environment, and gives each table this long to arrive. */
    public Downloader(String from, Path folder, Map<String, String> environment, Duration timeLimit) {
        this.base = base(from);
        this.fetcher = new Fetcher(base.getScheme(), environment, timeLimit);
        this.folder = folder;
    }

    /** Downloads what the names stand for. One table's failure does not stop the rest, unless the server is silent. */
    public void copy(List<String> names, Consumer<Copy> onCopy, Consumer<Note> notes) {
        List<Integer> queue = new ArrayList<>(ids(names));
        makeFolder();
        for (int i = 0; i < queue.size(); i++) {
            int id = queue.get(i);
            URI address = base.resolve(fileName(id));
            try {
                byte[] content = fetcher.fetch(address);
                ArchiveFile table = check(id, content);
                Path file = folder.resolve(fileName(id));
                AtomicFile.write(file, content);
                onCopy.accept(new Copy(id, table.name(), file));
                findOtherHalf(id, table).filter(other -> !queue.contains(other)).ifPresent(queue::add);
            } catch (BadInputException e) {
                if (e.note().kind().equals(Fetcher.UNREACHABLE)) {
                    int left = queue.size() - i - 1;
                    notes.accept(e.note().withPlace(address + (left == 0 ? "" : " (and " + left + " more not tried)")));
                    return;
                }
                boolean expected = e.note().kind().equals(ABSENT) && isOptional(id, names);
                if (expected) {
                    String name = EltCatalogue.withId(id).orElseThrow().name();
                    notes.accept(Note.information(
                            ABSENT,
                            "the archive lacks " + name
                                    + ", so it is left out. The bundled forfar-smith has its printed parameters."));
                } else {
                    notes.accept(e.note().withPlace(address.toString()));
                }
            }
        }
    }

    private void makeFolder() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot make the cache folder " + folder + ". Set LIFECURVE_CACHE to a folder that can be written.",
                    e);
        }
    }

    private static String fileName(int id) {
        return "t" + id + ".xml";
    }

    private static URI base(String from) {
        return parse(from.endsWith("/") ? from : from + "/")
                .filter(uri -> uri.getHost() != null
                        && uri.getScheme() != null
                        && uri.getScheme().matches("https?"))
                .filter(uri -> uri.getUserInfo() == null && uri.getQuery() == null && uri.getPort() < 1 << 16)
                .orElseThrow(() -> new BadInputException("the source is not a plain http or https address.")
                        .withRemedy("Give the folder that holds the files t<id>.xml", "from", ARCHIVE));
    }

    private static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Whether the archive may lack this table, which was asked for only as one of the whole series. */
    static boolean isOptional(int id, List<String> names) {
        return EltCatalogue.withId(id)
                        .filter(entry -> entry.number() == OFTEN_ABSENT_ELT)
                        .isPresent()
                && names.stream().map(Downloader::ids).noneMatch(asked -> asked.contains(id) && asked.size() <= 2);
    }

    static List<Integer> ids(List<String> names) {
        return names.stream().flatMap(name -> ids(name).stream()).distinct().toList();
    }

    static ArchiveFile check(int id, byte[] content) {
        ArchiveFile table = parse(content);
        if (!table.id().equals(Integer.toString(id))) {
            throw refusal("the server sent " + (table.id().isEmpty() ? "a table with no id" : "table " + table.id())
                    + " in place of table " + id);
        }
        if (table.tables().isEmpty()) {
            throw refusal("the file holds no values");
        }
        EltCatalogue.withId(id).ifPresent(entry -> {
            Matcher number = ELT_NUMBER.matcher(table.name() + "; " + table.description());
            if (!number.find() || Integer.parseInt(number.group(1)) != entry.number()) {
                throw refusal("it should be English Life Table " + entry.number() + ", but is '" + table.name() + "'");
            }
        });
        return table;
    }

    /** The other id of an English Life Table whose file is of the opposite sex to the one catalogued. */
    static Optional<Integer> findOtherHalf(int id, ArchiveFile table) {
        Sex stated = ArchiveReader.sex(table);
        return EltCatalogue.withId(id)
                .filter(entry -> entry.sex() != stated)
                .flatMap(entry -> EltCatalogue.named("elt" + entry.number() + "-" + stated))
                .map(Entry::id);
    }

    private static List<Integer> ids(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        Matcher id = ID.matcher(name);
        Predicate<Entry> named = entry -> List.of("elt", "elt-" + entry.sex(), "elt" + entry.number(), entry.name())
                .contains(name);
        List<Entry> entries = Lists.filter(EltCatalogue.all(), named);
        List<Integer> ids = id.matches() ? List.of(Integer.valueOf(id.group(1))) : Lists.map(entries, Entry::id);
        if (ids.isEmpty()) {
            throw new BadInputException("'" + text + "' is not a table in the archive. Give elt for all the English"
                    + " Life Tables, a name from elt1-male to elt16-female, or an id such as 661.");
        }
        return ids;
    }

    private static ArchiveFile parse(byte[] content) {
        try {
            return Xtbml.parse(TextSheet.reader(new ByteArrayInputStream(content)));
        } catch (IOException | BadInputException e) {
            throw refusal("the answer is not a whole XTbML file");
        }
    }

    private static BadInputException refusal(String reason) {
        return BadInputException.of(
                        Note.failure(ABSENT, reason + ". Nothing was saved. Check the id, or try again later."))
                .withRemedy("Or check the address", "from");
    }
}
