package org.lifecurve.io.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.lifecurve.io.internal.read.archive.ArchiveReader;
import org.lifecurve.io.internal.read.archive.Xtbml;
import org.lifecurve.io.internal.read.cells.JsonSheet;
import org.lifecurve.io.internal.read.cells.Limits;
import org.lifecurve.io.internal.read.cells.Packing;
import org.lifecurve.io.internal.read.cells.TextSheet;
import org.lifecurve.io.internal.read.cells.XlsSheets;
import org.lifecurve.io.internal.read.cells.XlsxSheets;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Tells a file's format from its first bytes, never from its extension, and hands it to that format's reader. */
public final class Formats {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(?:!doctype html|html|head|body)[\\s>]");

    private Formats() {}

    public static void read(Path file, String name, Drafts drafts) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                read(stream, name, drafts);
                return;
            }
            InputStream bytes = new BufferedInputStream(stream, 1 << 16);
            byte[] start = peek(bytes);
            (isWorkbook(start) ? Limits.WORKBOOK : Limits.TEXT).check(Files.size(file));
            if (isGzip(start)) {
                try (InputStream unpacked = Packing.gunzip(file)) {
                    readUnpacked(unpacked, name, drafts);
                }
            } else if (isWorkbook(start)) {
                readWorkbook(file, start, name, drafts);
            } else {
                readText(bytes, Title.ofFileName(name), drafts);
            }
        }
    }

    /** Reads a stream of unknown length. */
    public static void read(InputStream stream, String name, Drafts drafts) throws IOException {
        InputStream bytes = new BufferedInputStream(Limits.TEXT.guard(CloseShieldInputStream.wrap(stream), 0));
        if (isGzip(peek(bytes))) {
            throughFile(bytes, copy -> read(copy, name, drafts));
        } else {
            readUnpacked(bytes, name, drafts);
        }
    }

    /** Reads one file of a zip that {@link Packing#entries} has checked. */
    public static void readEntry(Path file, String entry, String name, Drafts drafts) throws IOException {
        Packing.read(file, entry, bytes -> readUnpacked(bytes, name, drafts));
    }

    private static void readUnpacked(InputStream stream, String name, Drafts drafts) throws IOException {
        InputStream bytes = new BufferedInputStream(stream, 1 << 16);
        byte[] start = peek(bytes);
        if (isGzip(start)) {
            throw new BadInputException("it is packed twice. Unpack it once.");
        } else if (isWorkbook(start)) {
            throughFile(Limits.WORKBOOK.guard(bytes, 0), copy -> readWorkbook(copy, start, name, drafts));
        } else {
            readText(bytes, Title.ofFileName(name), drafts);
        }
    }

    private static void readWorkbook(Path file, byte[] start, String name, Drafts drafts) {
        Sheets sheets = new Sheets(Title.ofFileName(name), drafts);
        if (Arrays.equals(start, ZIP)) {
            XlsxSheets.read(file, drafts.choices().numbers, sheets::read);
        } else {
            XlsSheets.read(file, drafts.choices().numbers, sheets::read);
        }
        sheets.finish();
    }

    /** For formats that are read twice, or out of order. */
    private static void throughFile(InputStream bytes, IOConsumer<Path> reader) throws IOException {
        Path copy = Files.createTempFile("lifecurve", null);
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.transferTo(out);
            }
            reader.accept(copy);
        } finally {
            Files.delete(copy);
        }
    }

    /** Reads text from a stream that supports marks; {@code known} is what can be said of it from outside. */
    public static void readText(InputStream bytes, Title known, Drafts drafts) throws IOException {
        BufferedReader text = new BufferedReader(TextSheet.reader(bytes), 1 << 16);
        String start = TextSheet.peek(text);
        String stripped = start.stripLeading();
        String first = stripped.substring(0, Math.min(stripped.length(), 100));
        if (first.startsWith("<") && WEB_PAGE.matcher(start).find() && !start.contains("<XTbML")) {
            throw BadInputException.of(
                    Note.failure(
                            "web-page",
                            "it is a web page, not a table, so the download probably needed a login. Log in, and download the file again."));
        }
        if (first.matches("(?s)<[?!a-zA-Z].*")) {
            text.skip(start.length() - stripped.length());
            ArchiveReader.read(Xtbml.parse(text), "XTbML", drafts);
            return;
        }
        Sheets sheets = new Sheets(known, drafts);
        boolean json = first.matches("(?s)\\[\\s*[{\\[\\]].*|\\{\\s*\".*");
        sheets.read(json ? JsonSheet.open(text) : TextSheet.open(text, drafts.choices().numbers));
        sheets.finish();
    }

    private static boolean isGzip(byte[] start) {
        return start.length > 2 && start[0] == 0x1F && start[1] == (byte) 0x8B && start[2] == 8;
    }

    private static boolean isWorkbook(byte[] start) {
        return Arrays.equals(start, ZIP) || Arrays.equals(start, OLE);
    }

    private static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(ZIP.length);
        byte[] start = bytes.readNBytes(ZIP.length);
        bytes.reset();
        return start;
    }
}
