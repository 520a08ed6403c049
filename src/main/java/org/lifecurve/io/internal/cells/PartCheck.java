package org.lifecurve.io.internal.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Holds one part of an xlsx workbook to the limits on size and on XML before a library parses it. */
final class PartCheck {
    private PartCheck() {}

    /** The part's true size. */
    static long measure(String name, InputStream bytes, long unpackedBefore) throws IOException {
        BoundedInputStream counted = BoundedInputStream.builder()
                .setInputStream(Limits.UNPACKED.guard(bytes, unpackedBefore))
                .get();
        if (name.matches("(?i).*(?:workbook|sheet|strings|styles|content_types)[^/]*\\.(?:xml|rels)")) {
            try {
                XMLStreamReader xml = GuardedXml.open(
                        TextDecoder.reader(new BufferedInputStream(CloseShieldInputStream.wrap(counted))));
                while (xml.hasNext()) {
                    xml.next();
                }
            } catch (XMLStreamException e) {
                throw GuardedXml.malformed(e);
            }
        }
        counted.transferTo(OutputStream.nullOutputStream());
        return counted.getCount();
    }
}
