package org.lifecurve.chart.internal.draw;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Turns a canvas into pixels. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BIT_DEPTH = 8;
    private static final byte INDEXED = 3;
    private static final int COMPRESSION = 3;

    private Png() {}

    public static BufferedImage image(Canvas canvas, int width) {
        double scale = (double) width / Canvas.WIDTH;
        BufferedImage image = new BufferedImage(width, (int) (canvas.height() * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        canvas.paintShapes(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        AffineTransform level = graphics.getTransform();
        for (PlacedText text : canvas.texts()) {
            graphics.rotate(text.angle(), text.x(), text.y());
            graphics.setFont(text.lettering().font(text.words()));
            graphics.setColor(text.lettering().colour);
            graphics.drawString(text.words(), (float) text.left(), (float) text.baseline());
            graphics.setTransform(level);
        }
        graphics.dispose();
        return image;
    }

    /** An 8-bit palette PNG, as in ISO/IEC 15948. ImageIO writes as many bytes, but takes several times as long. */
    public static byte[] encode(BufferedImage image) {
        ColourReduction reduced = ColourReduction.of(image);
        int width = image.getWidth();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(image.getHeight())
                        .put(BIT_DEPTH)
                        .put(INDEXED)
                        .array());
        chunk(file, "PLTE", reduced.palette());
        chunk(file, "IDAT", deflate(scanlines(reduced.indices(), width)));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    /** Each row starts with a 0, which says that it is not filtered. */
    private static byte[] scanlines(byte[] indices, int width) {
        byte[] lines = new byte[indices.length + indices.length / width];
        for (int row = 0; row < indices.length / width; row++) {
            System.arraycopy(indices, row * width, lines, row * (width + 1) + 1, width);
        }
        return lines;
    }

    private static byte[] deflate(byte[] data) {
        Deflater deflater = new Deflater(COMPRESSION);
        deflater.setInput(data);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
