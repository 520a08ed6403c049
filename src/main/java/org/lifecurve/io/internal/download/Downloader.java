package org.lifecurve.io.internal.download;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.io.internal.read.archive.ArchiveFile;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Copies tables from the archive into a folder. A file appears there only once it is whole and the one asked for. */
public final class Downloader {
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
        List<Integer> queue = new ArrayList<>(Requests.ids(names));
        makeFolder();
        for (int i = 0; i < queue.size(); i++) {
            int id = queue.get(i);
            URI address = base.resolve(fileName(id));
            try {
                byte[] content = fetcher.fetch(address);
                ArchiveFile table = Requests.check(id, content);
                Path file = folder.resolve(fileName(id));
                AtomicFile.write(file, content);
                onCopy.accept(new Copy(id, table.name(), file));
                Requests.findOtherHalf(id, table)
                        .filter(other -> !queue.contains(other))
                        .ifPresent(queue::add);
            } catch (BadInputException e) {
                if (e.note().kind().equals(Fetcher.UNREACHABLE)) {
                    int left = queue.size() - i - 1;
                    notes.accept(e.note().withPlace(address + (left == 0 ? "" : " (and " + left + " more not tried)")));
                    return;
                }
                boolean expected = e.note().kind().equals(Requests.ABSENT) && Requests.isOptional(id, names);
                notes.accept(
                        expected
                                ? Note.information(
                                        Requests.ABSENT,
                                        "the archive lacks "
                                                + EltCatalogue.withId(id)
                                                        .orElseThrow()
                                                        .name()
                                                + ", so it is left out. The bundled forfar-smith has its printed parameters.")
                                : e.note().withPlace(address.toString()));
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
}
