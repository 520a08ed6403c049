package org.lifecurve.web.internal.study;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.lifecurve.io.internal.read.cells.Limits;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;

/** A study as one zip: its choices in {@code study.json}, which carries the version, and its uploads under {@code files/ID/}. */
public final class StudyFile {
    private static final String CHOICES = "study.json";
    private static final Pattern SOURCE_FILE = Pattern.compile("files/([0-9a-f]{32})/(.*[^/])");
    private static final int MOST_FILES = 20_000;

    private StudyFile() {}

    public static void write(SavedStudy study, SourceFiles sources, OutputStream stream) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(stream);
        zip.putNextEntry(new ZipEntry(CHOICES));
        zip.write(study.bytes());
        for (String id : batches(study)) {
            for (Map.Entry<String, Path> file : sources.files(id).entrySet()) {
                zip.putNextEntry(new ZipEntry("files/" + id + "/" + file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
        zip.finish();
    }

    /** Keeps the files under new ids, so that they replace none in use, and gives the study that names them. */
    public static SavedStudy read(InputStream stream, SourceFiles sources) throws IOException {
        Path copy = sources.scratchFile();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                Limits.UNPACKED.guard(stream, 0).transferTo(out);
            }
            return unpack(copy, studyIn(copy), sources);
        } catch (ZipException | EOFException e) {
            throw new BadInputException("this is not a saved study, or it is damaged or cut short. Save it again.", e);
        } finally {
            Files.delete(copy);
        }
    }

    // A zip's list of contents is at its end, so one that was cut short anywhere is refused here.
    private static SavedStudy studyIn(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry choices = zip.getEntry(CHOICES);
            if (choices == null) {
                throw new BadInputException("this is not a saved study. To read a table, add it in the Data view.");
            }
            if (zip.size() > MOST_FILES) {
                throw new BadInputException(
                        "the study has over " + Numerals.count(MOST_FILES, "file") + ". Save it with fewer.");
            }
            return SavedStudy.parse(zip.getInputStream(choices).readNBytes(SavedStudy.LONGEST + 1));
        }
    }

    // Only the stream checks each file's checksum.
    private static SavedStudy unpack(Path file, SavedStudy study, SourceFiles sources) throws IOException {
        Map<String, String> renamed = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            InputStream unpacked = Limits.UNPACKED.guard(zip, 0);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Matcher name = SOURCE_FILE.matcher(entry.getName());
                if (name.matches()) {
                    String id = renamed.computeIfAbsent(name.group(1), old -> SourceFiles.newId());
                    sources.put(id, name.group(2), 0, unpacked);
                }
                unpacked.transferTo(OutputStream.nullOutputStream());
            }
        }
        if (!renamed.keySet().containsAll(batches(study))) {
            throw new ZipException("a source's files are missing");
        }
        String json = new String(study.bytes(), StandardCharsets.UTF_8);
        for (Map.Entry<String, String> id : renamed.entrySet()) {
            json = json.replace(id.getKey(), id.getValue());
        }
        return SavedStudy.parse(json.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> batches(SavedStudy study) {
        return study.sources().stream()
                .flatMap(source -> SourceFiles.parts(source.id()))
                .filter(SourceFiles::isId)
                .distinct()
                .toList();
    }
}
