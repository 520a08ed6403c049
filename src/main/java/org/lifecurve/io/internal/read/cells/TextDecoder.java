package org.lifecurve.io.internal.read.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns bytes into text, in the encoding that their start shows. */
public final class TextDecoder {
    private static final int SAMPLE = 1 << 18;

    private TextDecoder() {}

    /** The text of a stream that supports marks, without its byte order mark. */
    public static Reader reader(InputStream bytes) throws IOException {
        bytes.mark(SAMPLE);
        String found = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes.readNBytes(SAMPLE)));
        bytes.reset();
        // A table has too few letters to tell one code page from another: an en dash between digits passes for Chinese.
        String charset =
                "US-ASCII".equals(found) ? "UTF-8" : found != null && found.startsWith("UTF") ? found : "windows-1252";
        return new InputStreamReader(new UnicodeBOMInputStream(bytes), charset);
    }
}
