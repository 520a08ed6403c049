package org.lifecurve.web.internal.shelf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.lifecurve.io.internal.cells.Limits;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;

/** A study as one zip: the page's work in {@code study.json}, which carries the version, and its sources under {@code files/ID/}. */
public final class StudyFile {
    private static final String WORK = "study.json";
    private static final Pattern SOURCE_FILE = Pattern.compile("files/([0-9a-f]{32})/(.*[^/])");
    private static final int MOST_FILES = 20_000;

    private StudyFile() {}

    public static void write(String work, List<String> sources, Shelf shelf, OutputStream stream) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(stream);
        zip.putNextEntry(new ZipEntry(WORK));
        zip.write(work.getBytes(StandardCharsets.UTF_8));
        for (String id : sources) {
            for (Map.Entry<String, Path> file : shelf.files(id).entrySet()) {
                zip.putNextEntry(new ZipEntry("files/" + id + "/" + file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
        zip.finish();
    }

    /** Shelves the files under new ids, so that they replace none in use, and gives the work that names them. */
    public static String read(InputStream stream, Shelf shelf) throws IOException {
        Map<String, String> renamed = new HashMap<>();
        String work = null;
        try {
            ZipInputStream zip = new ZipInputStream(stream);
            InputStream unpacked = Limits.UNPACKED.guard(zip, 0);
            int count = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Matcher name = SOURCE_FILE.matcher(entry.getName());
                if (++count > MOST_FILES) {
                    throw new BadInputException(
                            "the study has over " + Numerals.count(MOST_FILES, "file") + ". Save it with fewer.");
                }
                if (name.matches()) {
                    shelf.put(
                            renamed.computeIfAbsent(
                                    name.group(1),
                                    old -> UUID.randomUUID().toString().replace("-", "")),
                            name.group(2),
                            0,
                            unpacked);
                } else if (entry.getName().equals(WORK)) {
                    work = new String(unpacked.readNBytes(KeptWork.LONGEST), StandardCharsets.UTF_8);
                }
                unpacked.transferTo(OutputStream.nullOutputStream());
            }
        } catch (ZipException | EOFException e) {
            throw new BadInputException("the study's file is damaged. Save it again.", e);
        }
        if (work == null) {
            throw new BadInputException("this is not a saved study. To read a table, add it in the Data view.");
        }
        for (Map.Entry<String, String> id : renamed.entrySet()) {
            work = work.replace(id.getKey(), id.getValue());
        }
        return work;
    }
}
