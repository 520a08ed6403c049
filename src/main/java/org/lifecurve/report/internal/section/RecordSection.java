package org.lifecurve.report.internal.section;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.lifecurve.io.internal.write.Version;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** What it takes to make the same report again. */
public final class RecordSection {
    private RecordSection() {}

    public static Section of(String command, List<Path> inputs, ResultFiles results) {
        Section section = new Section("record", "To reproduce this report")
                .paragraph("It was made by lifecurve " + Version.current()
                        + (command.isEmpty() ? ", used as a library." : " with this command:"));
        if (!command.isEmpty()) {
            section.command(command);
        }
        PageTable table = new PageTable("The input files.", "File", "SHA-256");
        inputs.forEach(file -> table.row(file, checksum(file)));
        return section.paragraph("Beside this page are " + Numerals.list(results.names())
                        + ", at full precision, and each figure as a PNG file in the folder figures.")
                .fold("The input files' checksums")
                .table(table);
    }

    private static String checksum(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                DigestInputStream stream = new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            return "could not be read";
        }
    }
}
