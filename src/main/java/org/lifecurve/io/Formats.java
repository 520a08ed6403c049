package org.lifecurve.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.lifecurve.io.internal.archive.ArchiveReader;
import org.lifecurve.io.internal.archive.Xtbml;
import org.lifecurve.io.internal.cells.JsonSheet;
import org.lifecurve.io.internal.cells.Limits;
import org.lifecurve.io.internal.cells.TextDecoder;
import org.lifecurve.io.internal.cells.TextSheet;
import org.lifecurve.io.internal.cells.XlsSheets;
import org.lifecurve.io.internal.cells.XlsxSheets;
import org.lifecurve.io.internal.draft.Drafts;
import org.lifecurve.io.internal.words.Title;

/** Tells a file's format from its first bytes, never from its extension, and hands it to that format's reader. */
final class Formats {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Formats() {}

    static void read(Path file, String name, Drafts drafts) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                read(stream, name, drafts);
                return;
            }
            InputStream bytes = new BufferedInputStream(stream, 1 << 16);
            byte[] start = peek(bytes);
            (isWorkbook(start) ? Limits.WORKBOOK : Limits.TEXT).check(Files.size(file));
            if (!isWorkbook(start)) {
                readText(bytes, Title.ofFileName(name), drafts);
                return;
            }
            Sheets sheets = new Sheets(Title.ofFileName(name), drafts);
            if (Arrays.equals(start, ZIP)) {
                XlsxSheets.read(file, sheets::read);
            } else {
                XlsSheets.read(file, sheets::read);
            }
            sheets.finish();
        }
    }

    /** Reads a stream of unknown length. A workbook is read out of order, so it goes through a temporary file. */
    static void read(InputStream stream, String name, Drafts drafts) throws IOException {
        InputStream bytes = new BufferedInputStream(Limits.TEXT.guard(CloseShieldInputStream.wrap(stream), 0));
        if (!isWorkbook(peek(bytes))) {
            readText(bytes, Title.ofFileName(name), drafts);
            return;
        }
        Path copy = Files.createTempFile("lifecurve", null);
        try {
            Files.copy(Limits.WORKBOOK.guard(bytes, 0), copy, StandardCopyOption.REPLACE_EXISTING);
            read(copy, name, drafts);
        } finally {
            Files.delete(copy);
        }
    }

    /** Reads text from a stream that supports marks; {@code known} is what can be said of it from outside. */
    static void readText(InputStream bytes, Title known, Drafts drafts) throws IOException {
        BufferedReader text = new BufferedReader(TextDecoder.reader(bytes), 1 << 16);
        String start = TextSheet.peek(text);
        String stripped = start.stripLeading();
        String first = stripped.substring(0, Math.min(stripped.length(), 100));
        if (first.matches("(?s)<[?!a-zA-Z].*")) {
            text.skip(start.length() - stripped.length());
            ArchiveReader.read(Xtbml.parse(text), "XTbML", drafts);
            return;
        }
        Sheets sheets = new Sheets(known, drafts);
        sheets.read(
                first.matches("(?s)\\[\\s*[{\\[\\]].*|\\{\\s*\".*")
                        ? JsonSheet.open(text)
                        : TextSheet.open(text, drafts.choices().numbers));
        sheets.finish();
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
