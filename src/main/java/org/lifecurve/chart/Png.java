package org.lifecurve.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns a sheet into pixels. */
final class Png {
    private Png() {}

    static BufferedImage image(Sheet sheet, int width) {
        double scale = (double) width / Sheet.WIDTH;
        BufferedImage image = new BufferedImage(width, (int) (sheet.height() * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        sheet.paintShapes(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        AffineTransform level = graphics.getTransform();
        for (Text text : sheet.texts()) {
            graphics.rotate(text.angle(), text.x(), text.y());
            graphics.setFont(text.lettering().font(text.words()));
            graphics.setColor(text.lettering().colour);
            graphics.drawString(text.words(), (float) text.left(), (float) text.baseline());
            graphics.setTransform(level);
        }
        graphics.dispose();
        return image;
    }

    static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Left to itself, ImageIO would buffer through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(ColourReduction.of(image), "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
