package org.lifecurve.io.internal.read.cells;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;

/** Zip and gzip files. Each is measured before it is read, since unpacking is a hundred times quicker than reading. */
public final class Packing {
    private static final Pattern DOCUMENT_PART =
            Pattern.compile("(?i)xl[/\\\\]workbook.*|\\[Content_Types]\\.xml|mimetype");
    private static final int BUFFER = 1 << 16;

    private Packing() {}

    /** The names of the files in a zip, in order; empty if the file is no zip, or is a document such as a workbook. */
    public static List<String> entries(Path file) {
        if (!startsAsZip(file)) {
            return List.of();
        }
        try (ZipFile zip = open(file)) {
            List<ZipArchiveEntry> files = Lists.filter(parts(zip), entry -> !entry.isDirectory());
            List<String> names = files.stream().map(Packing::name).sorted().toList();
            if (Lists.any(names, DOCUMENT_PART.asMatchPredicate())) {
                return List.of();
            }
            try {
                checkSize(zip);
            } catch (IOException e) {
                throw damaged(e);
            }
            return names;
        } catch (IOException e) {
            return List.of();
        }
    }

    static ZipFile open(Path file) throws IOException {
        return ZipFile.builder().setPath(file).get();
    }

    static List<ZipArchiveEntry> parts(ZipFile zip) {
        return Collections.list(zip.getEntries());
    }

    /** Reads one of the {@link #entries}. */
    public static void read(Path file, String name, IOConsumer<InputStream> reader) throws IOException {
        try (ZipFile zip = open(file);
                InputStream bytes = zip.getInputStream(
                        Lists.first(parts(zip), part -> name(part).equals(name)).orElseThrow())) {
            reader.accept(bytes);
        }
    }

    /** A Mac writes UTF-8, with each accent apart, and does not mark it. Windows writes the format's own code page. */
    private static String name(ZipArchiveEntry entry) {
        return entry.getName().contains("?")
                ? new String(entry.getRawName(), Charset.forName("IBM437"))
                : Normalizer.normalize(entry.getName(), Normalizer.Form.NFC);
    }

    /** The content of a gzip file. */
    public static InputStream gunzip(Path file) throws IOException {
        try (InputStream packed = Files.newInputStream(file);
                InputStream bytes = new GZIPInputStream(packed, BUFFER)) {
            IOUtils.consume(Limits.UNPACKED.guard(bytes, 0));
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
        return new GZIPInputStream(Files.newInputStream(file), BUFFER);
    }

    /** The sizes that a zip declares give a quick refusal; they can lie, so the parts are then measured. */
    static void checkSize(ZipFile zip) throws IOException {
        Limits.UNPACKED.check(parts(zip).stream()
                .mapToLong(part -> Math.min(part.getSize(), 1L << 40))
                .sum());
        long unpacked = 0;
        for (ZipArchiveEntry part : parts(zip)) {
            try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                unpacked += IOUtils.consume(Limits.UNPACKED.guard(bytes, unpacked));
                if (bytes.getChecksum().getValue() != part.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
        }
    }

    private static boolean startsAsZip(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.read() == 'P' && bytes.read() == 'K';
        } catch (IOException e) {
            return false;
        }
    }

    private static BadInputException damaged(IOException cause) {
        return new BadInputException("the packed file is damaged or cut short. Download it again.", cause);
    }
}
