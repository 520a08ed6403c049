package org.lifecurve.io.internal.read.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Axis;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Table;
import org.lifecurve.io.internal.read.cells.GuardedXml;
import org.lifecurve.io.internal.read.cells.Limits;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.cells.TextSheet;
import org.lifecurve.rates.BadInputException;

/** Parses XTbML, the archive's XML. */
public final class Xtbml {
    private static final int LONGEST_TEXT = 20_000;

    private static final Pattern KEPT = Pattern.compile(
            "Table(?:Identity|Name|Description)|ContentType|Comments|ScalingFactor|AxisName|M(?:in|ax)ScaleValue");

    private final XMLStreamReader xml;
    private final Map<String, String> entry = new HashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Map<String, String> fields = entry;
    private List<Axis> axes = new ArrayList<>();
    private List<Cell> cells = new ArrayList<>();
    private int position;

    private Xtbml(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Parses a whole file; a refusal names it. */
    public static ArchiveFile parse(Path file) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            Limits.TEXT.check(Files.size(file));
            return parse(TextSheet.reader(bytes));
        } catch (BadInputException e) {
            throw e.withPlace(file.toString());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    public static ArchiveFile parse(Reader source) {
        try {
            return new Xtbml(GuardedXml.open(source)).read();
        } catch (XMLStreamException e) {
            throw GuardedXml.malformed(e);
        }
    }

    private ArchiveFile read() throws XMLStreamException {
        boolean rooted = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (!rooted && !xml.getLocalName().equalsIgnoreCase("XTbML")) {
                    throw new BadInputException("it is XML or HTML that starts with " + Row.quote(xml.getLocalName())
                            + ", not XTbML. Save the table as CSV or xlsx.");
                }
                rooted = true;
                start(xml.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(xml.getLocalName(), text.toString().strip());
            } else if (xml.hasText() && event != XMLStreamConstants.COMMENT && text.length() < LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        return new ArchiveFile(
                field(entry, "TableIdentity"),
                field(entry, "TableName"),
                field(entry, "ContentType"),
                field(entry, "TableDescription"),
                field(entry, "Comments"),
                field(entry, "KeyWord"),
                tables);
    }

    private void start(String element) {
        text.setLength(0);
        switch (element) {
            case "Y" -> position = ArchiveFile.position(GuardedXml.attribute(xml, "t"), line());
            case "Axis" -> {
                String at = xml.getAttributeValue(null, "t");
                positions.add(at == null ? Cell.NONE : ArchiveFile.position(at, line()));
            }
            case "AxisDef" -> {
                fields.keySet().removeAll(List.of("MinScaleValue", "MaxScaleValue"));
                fields.put("AxisName", GuardedXml.attribute(xml, "id"));
            }
            case "Table" -> {
                fields = new HashMap<>();
                axes = new ArrayList<>();
                cells = new ArrayList<>();
            }
            default -> {}
        }
    }

    private void end(String element, String content) {
        switch (element) {
            case "Y" -> cells.add(cell(ArchiveFile.value(content, NumberStyle.POINT, line())));
            case "Axis" -> positions.remove(positions.size() - 1);
            case "AxisDef" ->
                axes.add(new Axis(field(fields, "AxisName"), bound("MinScaleValue"), bound("MaxScaleValue")));
            case "Table" ->
                tables.add(new Table(field(fields, "TableDescription"), field(fields, "ScalingFactor"), axes, cells));
            case "KeyWord" ->
                fields.merge(element, content, (all, more) -> all.length() < LONGEST_TEXT ? all + "," + more : all);
            default -> {
                if (KEPT.matcher(element).matches()) {
                    fields.put(element, content);
                }
            }
        }
        text.setLength(0);
    }

    private Cell cell(double value) {
        int outer = Cell.NONE;
        for (int at : positions) {
            if (at != Cell.NONE && outer != Cell.NONE) {
                throw new BadInputException(
                        "line " + line() + ": the table has three axes, but only age with duration or"
                                + " year can be read. Save one slice of it as CSV.");
            }
            outer = at == Cell.NONE ? outer : at;
        }
        return outer == Cell.NONE ? new Cell(position, Cell.NONE, value) : new Cell(outer, position, value);
    }

    private int bound(String name) {
        return ArchiveFile.bound(field(fields, name));
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }

    private static String field(Map<String, String> fields, String name) {
        return fields.getOrDefault(name, "");
    }
}
