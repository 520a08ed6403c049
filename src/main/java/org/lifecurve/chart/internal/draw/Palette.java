package org.lifecurve.chart.internal.draw;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/** Colours that readers with any common colour blindness can tell apart. */
public final class Palette {
    public static final Color INK = new Color(0x222222);
    public static final Color QUIET_INK = new Color(0x555555);
    public static final Color RULE = new Color(0x777777);
    public static final Color GRID = new Color(0xE4E4E4);
    public static final Color MISSING = new Color(0xCFCFCF);

    /** Okabe and Ito's set, with grey for the yellow that vanishes on white. */
    public static final List<Color> DISTINCT =
            colours(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x8C8C8C);

    // Smith and van der Walt's viridis, and Brewer's red-blue scheme.
    private static final List<Color> ORDERED =
            colours(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725);
    private static final List<Color> DIVERGING =
            colours(0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B);

    private Palette() {}

    public static Color distinct(int index) {
        return DISTINCT.get(index % DISTINCT.size());
    }

    /** From dark purple at 0 to yellow at 1, growing evenly lighter. */
    public static Color ordered(double share) {
        return along(ORDERED, share);
    }

    /** From blue at 0 through white to red at 1. */
    public static Color diverging(double share) {
        return along(DIVERGING, share);
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    private static Color along(List<Color> stops, double share) {
        double place = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int below = Math.min((int) place, stops.size() - 2);
        Color from = stops.get(below);
        Color to = stops.get(below + 1);
        double part = place - below;
        return new Color(
                mix(from.getRed(), to.getRed(), part),
                mix(from.getGreen(), to.getGreen(), part),
                mix(from.getBlue(), to.getBlue(), part));
    }

    private static int mix(int from, int to, double part) {
        return (int) Math.round(from + part * (to - from));
    }

    private static List<Color> colours(int... codes) {
        return IntStream.of(codes).mapToObj(Color::new).toList();
    }
}
