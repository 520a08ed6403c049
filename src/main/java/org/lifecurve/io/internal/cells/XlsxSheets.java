package org.lifecurve.io.internal.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.cells.Workbooks.Shown;
import org.lifecurve.rates.BadInputException;

/**
 * Streams the sheets of an xlsx workbook (ECMA-376, transitional or strict). The light libraries refuse valid workbooks
 * that are strict, have no styles or hold ISO dates, and the few elements that carry values need no heavy one.
 */
public final class XlsxSheets {
    private static final Pattern WORKBOOK = Pattern.compile("(?i)xl/workbook[^/]*\\.xml");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    // A spreadsheet's own limits.
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Shown> styles = new ArrayList<>();
    private boolean from1904;

    private record Tab(String name, String link, boolean hidden) {}

    private interface ElementReader {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    private XlsxSheets(ZipFile zip) {
        this.zip = zip;
        zip.stream().forEach(part -> parts.put(part.getName().replace('\\', '/').toLowerCase(Locale.ROOT), part));
    }

    /** Gives each sheet to the reader, with numbers that are stored as text read in the given style if there is one. */
    public static void read(Path file, @Nullable NumberStyle given, Consumer<CellGrid> reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream()
                    .noneMatch(part ->
                            WORKBOOK.matcher(part.getName().replace('\\', '/')).matches())) {
                throw new BadInputException(
                        "it is a zip file but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            Packing.checkSize(zip);
            new XlsxSheets(zip).read(given, reader);
        } catch (IOException | UncheckedIOException | NumberFormatException e) {
            throw Workbooks.damaged(e);
        } catch (XMLStreamException e) {
            throw GuardedXml.malformed(e);
        }
    }

    private void read(@Nullable NumberStyle given, Consumer<CellGrid> reader) throws IOException, XMLStreamException {
        String workbook = parts.keySet().stream()
                .filter(WORKBOOK.asMatchPredicate())
                .sorted()
                .findFirst()
                .orElseThrow();
        Map<String, String> targets = new HashMap<>();
        scan("xl/_rels/" + workbook.substring("xl/".length()) + ".rels", xml -> {
            String target = attribute(xml, "Target").toLowerCase(Locale.ROOT);
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            targets.put(attribute(xml, "Id"), part);
            targets.put(attribute(xml, "Type").replaceFirst(".*/", "/"), part);
        });
        List<Tab> tabs = new ArrayList<>();
        scan(workbook, xml -> {
            from1904 |= attribute(xml, "date1904").matches("1|true");
            if (xml.getLocalName().equals("sheet")) {
                tabs.add(new Tab(
                        attribute(xml, "name"),
                        attribute(xml, "id"),
                        attribute(xml, "state").matches("hidden|veryHidden")));
            }
        });
        scan(targets.getOrDefault("/sharedStrings", "xl/sharedstrings.xml"), xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(text(xml));
            }
        });
        readStyles(targets.getOrDefault("/styles", "xl/styles.xml"));
        for (Tab tab : tabs) {
            ZipEntry part = parts.get(targets.getOrDefault(tab.link(), ""));
            if (part == null) {
                throw new ZipException("no part for the sheet " + tab.name());
            }
            try (InputStream bytes = new BufferedInputStream(zip.getInputStream(part))) {
                XMLStreamReader xml = GuardedXml.open(TextDecoder.reader(bytes));
                reader.accept(Workbooks.sheet(tab.name(), "xlsx workbook", tab.hidden(), given, new SheetRows(xml)));
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean[] ofCells = {false};
        scan(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" ->
                    ofCells[0] = xml.getLocalName().equals("cellXfs");
                case "xf" -> {
                    String id = attribute(xml, "numFmtId");
                    if (ofCells[0]) {
                        styles.add(Shown.of(id, codes.get(id)));
                    }
                }
                default -> {}
            }
        });
    }

    /** Shows every element of a part, if the workbook has it, to a reader. */
    private void scan(String name, ElementReader reader) throws IOException, XMLStreamException {
        ZipEntry part = parts.get(name);
        if (part != null) {
            try (InputStream bytes = new BufferedInputStream(zip.getInputStream(part))) {
                for (XMLStreamReader xml = GuardedXml.open(TextDecoder.reader(bytes)); xml.hasNext(); ) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                        reader.read(xml);
                    }
                }
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of the current element and its runs, without any guide to its pronunciation. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean wanted = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                phonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : phonetic;
                wanted = xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic;
            } else if (wanted && xml.hasText() && event != XMLStreamConstants.COMMENT && text.length() < LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private final class SheetRows implements Supplier<@Nullable StoredRow> {
        private final XMLStreamReader xml;
        private int line;

        SheetRows(XMLStreamReader xml) {
            this.xml = xml;
        }

        @Override
        public @Nullable StoredRow get() {
            try {
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT
                            && xml.getLocalName().equals("row")) {
                        line = attribute(xml, "r").isEmpty() ? line + 1 : Integer.parseInt(attribute(xml, "r"));
                        StoredRow row = new StoredRow(line);
                        while (!isEndOf("row", xml.next())) {
                            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                                readCell(row);
                            }
                        }
                        return row;
                    }
                }
                return null;
            } catch (XMLStreamException e) {
                throw GuardedXml.malformed(e);
            } catch (IndexOutOfBoundsException e) {
                throw Workbooks.damaged(e);
            }
        }

        private void readCell(StoredRow row) throws XMLStreamException {
            String place = attribute(xml, "r");
            String type = attribute(xml, "t");
            String style = attribute(xml, "s");
            int column = place.isEmpty() ? row.cells().size() : -1;
            for (int i = 0; i < Math.min(4, place.length()) && place.charAt(i) >= 'A'; i++) {
                column = 26 * (column + 1) + place.charAt(i) - 'A';
            }
            Objects.checkIndex(column, MOST_COLUMNS);
            String value = "";
            String formula = "";
            while (!isEndOf("c", xml.next())) {
                if (xml.isStartElement() && xml.getLocalName().equals("f")) {
                    formula = "=" + text(xml);
                } else if (xml.isStartElement()
                        && (xml.getLocalName().equals("v") || xml.getLocalName().equals("is"))) {
                    value = text(xml);
                }
            }
            switch (value.isBlank() ? "blank" : type) {
                case "blank" -> row.put(column, type.equals("str") ? "" : formula);
                case "s" -> row.putText(column, strings.get(Integer.parseInt(value.strip())));
                case "str", "inlineStr" -> row.putText(column, value);
                case "b" -> row.put(column, Boolean.toString(!value.equals("0")));
                case "d" -> row.put(column, value.replaceFirst("(?<=\\d)T.*", ""));
                case "e" -> row.put(column, value);
                default -> {
                    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
                    row.put(
                            column,
                            (index < styles.size() ? styles.get(index) : Shown.PLAIN)
                                    .spell(Double.parseDouble(value), from1904));
                }
            }
        }

        private boolean isEndOf(String element, int event) {
            return event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element);
        }
    }
}
