package org.lifecurve.io.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and any byte that is not UTF-8 as Windows-1252, so that one pass serves for both. */
public final class TextDecoder extends CharsetDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    private TextDecoder() {
        super(StandardCharsets.UTF_8, 1, 1);
    }

    /** The text of a stream that supports marks, without its byte order mark. UTF-16 is known by its mark or zeros. */
    public static Reader reader(InputStream bytes) throws IOException {
        bytes.mark(4);
        int first = bytes.read();
        int second = bytes.read();
        int third = bytes.read();
        if (first == 0xEF && second == 0xBB && third == 0xBF) {
            return new InputStreamReader(bytes, new TextDecoder());
        }
        bytes.reset();
        if ((first == 0xFF && second == 0xFE) || (first == 0xFE && second == 0xFF)) {
            return new InputStreamReader(bytes, StandardCharsets.UTF_16);
        }
        if (first == 0 || second == 0) {
            return new InputStreamReader(bytes, first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return new InputStreamReader(bytes, new TextDecoder());
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        while (result.isError()) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            result = utf8.decode(in, out, false);
        }
        return result;
    }
}
