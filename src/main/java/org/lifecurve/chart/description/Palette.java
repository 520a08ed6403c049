package org.lifecurve.chart.description;

import java.util.HexFormat;
import java.util.List;

/** Colours, as #rrggbb or #rrggbbaa, that readers with any common colour blindness can tell apart. */
public final class Palette {
    public static final String INK = "#222222";
    public static final String QUIET_INK = "#555555";
    public static final String RULE = "#777777";
    public static final String GRID = "#e4e4e4";
    public static final String MISSING = "#cfcfcf";
    public static final String PAPER = "#ffffff";

    /** Okabe and Ito's set, with grey for the yellow that vanishes on white. */
    public static final List<String> DISTINCT =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c");

    // Smith and van der Walt's viridis, and Brewer's red-blue scheme.
    private static final int[] ORDERED = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };
    private static final int[] DIVERGING = {
        0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B
    };

    private Palette() {}

    public static String distinct(int index) {
        return DISTINCT.get(index % DISTINCT.size());
    }

    /** From dark purple at 0 to yellow at 1, growing evenly lighter. */
    public static String ordered(double share) {
        return along(ORDERED, share);
    }

    /** From blue at 0 through white to red at 1. */
    public static String diverging(double share) {
        return along(DIVERGING, share);
    }

    public static String translucent(String colour, double opacity) {
        return colour.substring(0, 7) + HexFormat.of().toHexDigits((byte) Math.round(255 * opacity));
    }

    private static String along(int[] stops, double share) {
        double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        StringBuilder colour = new StringBuilder("#");
        for (int shift = 16; shift >= 0; shift -= 8) {
            int from = (stops[below] >> shift) & 0xFF;
            int to = (stops[below + 1] >> shift) & 0xFF;
            colour.append(HexFormat.of().toHexDigits((byte) Math.round(from + (place - below) * (to - from))));
        }
        return colour.toString();
    }
}
