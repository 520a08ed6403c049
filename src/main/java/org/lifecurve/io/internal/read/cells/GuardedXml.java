package org.lifecurve.io.internal.read.cells;

import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.lifecurve.rates.BadInputException;

/** XML that is refused as soon as it declares a DTD, which entities need, or nests too deep. */
public final class GuardedXml extends StreamReaderDelegate {
    private static final int DEEPEST = 32;

    private int depth;

    private GuardedXml(XMLStreamReader xml) {
        super(xml);
    }

    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        return new GuardedXml(factory().createXMLStreamReader(text));
    }

    static XMLStreamReader open(InputStream bytes) throws XMLStreamException {
        return new GuardedXml(factory().createXMLStreamReader(bytes));
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** An attribute of the current element, or nothing. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The refusal of XML that cannot be parsed. */
    public static BadInputException malformed(XMLStreamException problem) {
        if (problem.getNestedException() instanceof BadInputException limit) {
            return limit;
        }
        Location at = problem.getLocation();
        String place = at == null ? "" : "line " + at.getLineNumber() + ": ";
        return new BadInputException(place + "the XML is damaged or cut short. Download or save it again.", problem);
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        if (event == DTD) {
            throw new BadInputException("it has a DTD (DOCTYPE), and XML is read with no DTD or outside entity."
                    + " Remove the declaration.");
        }
        depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new BadInputException("line " + getLocation().getLineNumber() + ": the XML is past the limit of "
                    + DEEPEST + " levels of nesting. Check that the file is a table.");
        }
        return event;
    }
}
