package org.lifecurve.chart.internal.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cuts an image down to 256 colours, which halves a PNG and the time to write it. A figure has a few flat colours,
 * which are kept, and many blends along their edges, which move to a near neighbour. The JDK's own conversion dithers.
 */
final class ColourReduction {
    private static final int KEPT = 256;
    private static final int BINS = 1 << 18;

    private final int[] counts = new int[BINS];
    private final int[] longestRun = new int[BINS];
    private final int[] typical = new int[BINS];
    private final byte[] nearest = new byte[BINS];
    private final int[] pixels;
    private final int[] colours;

    private ColourReduction(int[] pixels) {
        this.pixels = pixels;
        count();
        this.colours = choose();
    }

    static ColourReduction of(BufferedImage image) {
        return new ColourReduction(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    }

    /** The red, green and blue of each colour that is kept. */
    byte[] palette() {
        ByteBuffer palette = ByteBuffer.allocate(3 * KEPT);
        for (int colour : colours) {
            palette.put((byte) (colour >> 16)).put((byte) (colour >> 8)).put((byte) colour);
        }
        return palette.array();
    }

    /** Each pixel's place in the palette. */
    byte[] indices() {
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = nearest[bin(pixels[i])];
        }
        return indices;
    }

    private void count() {
        int start = 0;
        for (int end = 1; end <= pixels.length; end++) {
            if (end == pixels.length || pixels[end] != pixels[start]) {
                int bin = bin(pixels[start]);
                counts[bin] += end - start;
                if (end - start > longestRun[bin]) {
                    longestRun[bin] = end - start;
                    typical[bin] = pixels[start];
                }
                start = end;
            }
        }
    }

    /** Takes, each time, the colour whose pixels are worst served by those already taken. */
    private int[] choose() {
        int[] bins = IntStream.range(0, BINS).filter(bin -> counts[bin] > 0).toArray();
        int[] errors = new int[bins.length];
        Arrays.fill(errors, Integer.MAX_VALUE);
        int[] palette = new int[KEPT];
        int next = 0xFFFFFF;
        for (int index = 0; index < KEPT; index++) {
            palette[index] = next;
            long worst = 0;
            for (int i = 0; i < bins.length; i++) {
                int error = squaredDistance(typical[bins[i]], palette[index]);
                if (error < errors[i]) {
                    errors[i] = error;
                    nearest[bins[i]] = (byte) index;
                }
                if ((long) errors[i] * counts[bins[i]] > worst) {
                    worst = (long) errors[i] * counts[bins[i]];
                    next = typical[bins[i]];
                }
            }
        }
        return palette;
    }

    private static int bin(int rgb) {
        return ((rgb >> 6) & 0x3F000) | ((rgb >> 4) & 0xFC0) | ((rgb >> 2) & 0x3F);
    }

    private static int squaredDistance(int one, int other) {
        int red = ((one >> 16) & 0xFF) - ((other >> 16) & 0xFF);
        int green = ((one >> 8) & 0xFF) - ((other >> 8) & 0xFF);
        int blue = (one & 0xFF) - (other & 0xFF);
        return red * red + green * green + blue * blue;
    }
}
