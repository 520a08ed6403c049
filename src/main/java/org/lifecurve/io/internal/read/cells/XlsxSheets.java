package org.lifecurve.io.internal.read.cells;

import static org.lifecurve.io.internal.read.cells.GuardedXml.attribute;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;

/**
 * Streams the sheets of an xlsx workbook, whose parts POI finds. Their rows are pulled from its streams, since its own
 * handlers pass over a strict workbook and join a raised footnote mark to the number before it.
 */
public final class XlsxSheets {
    private static final int MOST_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private boolean from1904;

    private interface ElementReader {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    private XlsxSheets() {}

    /** Gives each sheet to the reader, with numbers that are stored as text read in the given style if there is one. */
    public static void read(Path file, @Nullable NumberStyle given, Consumer<CellGrid> reader) {
        Workbooks.quieten();
        // Our own limit on the unpacked size takes the place of POI's on the ratio, which a sound workbook can pass.
        try (ZipFile zip = Packing.open(file)) {
            if (Lists.none(Packing.parts(zip), part -> part.getName().matches("(?i)xl[/\\\\]workbook[^/]*\\.xml"))) {
                throw new BadInputException(
                        "it is a zip file but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            Packing.checkSize(zip);
            new XlsxSheets().read(OPCPackage.open(new ZipFileZipEntrySource(zip)), given, reader);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException
                | UncheckedIOException
                | OpenXML4JException
                | OpenXML4JRuntimeException
                | POIXMLException
                | IllegalArgumentException e) {
            throw Workbooks.damaged(e);
        } catch (XMLStreamException e) {
            throw GuardedXml.malformed(e);
        }
    }

    private void read(OPCPackage parts, @Nullable NumberStyle given, Consumer<CellGrid> reader)
            throws IOException, XMLStreamException, OpenXML4JException {
        XSSFReader workbook = new XSSFReader(parts, true);
        scan(workbook.getWorkbookData(), xml -> {
            from1904 |= attribute(xml, "date1904").matches("1|true");
            if (attribute(xml, "state").matches("hidden|veryHidden")) {
                hidden.add(attribute(xml, "name"));
            }
        });
        for (PackagePart part : parts.getPartsByName(Pattern.compile("(?i)/xl/sharedStrings\\d*\\.xml"))) {
            scan(part.getInputStream(), xml -> {
                if (xml.getLocalName().equals("si")) {
                    strings.add(text(xml));
                }
            });
        }
        for (PackagePart part : parts.getPartsByName(Pattern.compile("(?i)/xl/styles\\d*\\.xml"))) {
            readStyles(part.getInputStream());
        }
        for (XSSFReader.SheetIterator sheets = workbook.getSheetIterator(); sheets.hasNext(); ) {
            try (InputStream bytes = sheets.next()) {
                String name = sheets.getSheetName();
                reader.accept(Workbooks.sheet(
                        name, "xlsx workbook", hidden.contains(name), given, new SheetRows(GuardedXml.open(bytes))));
            }
        }
    }

    private void readStyles(InputStream part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        Map<String, CellFormat> formats = new HashMap<>(Map.of("", CellFormat.GENERAL));
        scan(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
                // The named styles come before those of the cells.
                case "cellXfs" -> styles.clear();
                case "xf" ->
                    styles.add(formats.computeIfAbsent(
                            attribute(xml, "numFmtId"),
                            id -> new CellFormat(Integer.parseInt(id), codes.get(id), from1904)));
                default -> {}
            }
        });
    }

    /** Shows every element of a part to a reader. */
    private static void scan(InputStream part, ElementReader reader) throws IOException, XMLStreamException {
        try (part) {
            for (XMLStreamReader xml = GuardedXml.open(part); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.read(xml);
                }
            }
        }
    }

    /** The text of the current element and its runs, without raised marks or a guide to its pronunciation. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean wanted = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
        boolean aside = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                aside = switch (xml.getLocalName()) {
                    case "rPh" -> xml.isStartElement();
                    case "r" -> false;
                    case "vertAlign" ->
                        xml.isStartElement() ? attribute(xml, "val").equals("superscript") : aside;
                    default -> aside;
                };
                wanted = xml.isStartElement() && xml.getLocalName().equals("t") && !aside;
            } else if (wanted && xml.hasText() && event != XMLStreamConstants.COMMENT && text.length() < LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        return text.indexOf("_x") < 0 ? text.toString() : new XSSFRichTextString(text.toString()).getString();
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
                    xml.next();
                    if (starts("row")) {
                        line = attribute(xml, "r").isEmpty() ? line + 1 : Integer.parseInt(attribute(xml, "r"));
                        StoredRow row = new StoredRow(line);
                        while (!isEndOf("row", xml.next())) {
                            if (starts("c")) {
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
                if (starts("f")) {
                    formula = "=" + text(xml);
                } else if (starts("v") || starts("is")) {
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
                    (index < styles.size() ? styles.get(index) : CellFormat.GENERAL)
                            .put(Double.parseDouble(value), column, row);
                }
            }
        }

        private boolean starts(String element) {
            return xml.isStartElement() && xml.getLocalName().equals(element);
        }

        private boolean isEndOf(String element, int event) {
            return event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element);
        }
    }
}
