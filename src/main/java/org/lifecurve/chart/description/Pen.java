package org.lifecurve.chart.description;

/** How a series is drawn. The colour is as in {@link Palette}, and the size a line's width or a point's diameter. */
public record Pen(Kind kind, String colour, double size, PointShape symbol) {
    public static final double THIN = 1;

    /** In the order of drawing, so that points are never hidden by a band. */
    public enum Kind {
        BAND,
        /** A filled outline. */
        BLOCK,
        POINTS_BEHIND,
        BARS,
        SOLID,
        DASHED,
        DOTTED,
        RINGS,
        POINTS,
        POINTS_IN_FRONT
    }

    public static Pen solid(String colour) {
        return solid(colour, 2);
    }

    public static Pen solid(String colour, double width) {
        return new Pen(Kind.SOLID, colour, width, PointShape.CIRCLE);
    }

    public static Pen dashed(String colour) {
        return solid(colour).as(Kind.DASHED);
    }

    /** One of so many lines that only their crowding shows. */
    public static Pen faint(int count) {
        double opacity = Math.max(0.06, Math.min(0.6, 2.5 / Math.sqrt(count)));
        return solid(Palette.translucent(Palette.distinct(0), opacity)).sized(THIN);
    }

    public static Pen band(String colour) {
        return solid(Palette.translucent(colour, 0.2)).as(Kind.BAND);
    }

    public static Pen block(String colour) {
        return solid(colour).as(Kind.BLOCK);
    }

    /** The limits of observed values. */
    public static Pen bars() {
        return new Pen(Kind.BARS, Palette.RULE, THIN, PointShape.CIRCLE);
    }

    public static Pen points(String colour, PointShape symbol, double size) {
        return new Pen(Kind.POINTS, colour, size, symbol);
    }

    /** Observed rates, which lie under the formula drawn through them. */
    public static Pen actual(int count) {
        return new Pen(Kind.POINTS_BEHIND, Palette.RULE, pointSize(count) + 0.6, PointShape.CIRCLE);
    }

    /** Points that are smaller when there are many. */
    public static double pointSize(int count) {
        return count > 130 ? 3 : count > 40 ? 4.2 : 6.5;
    }

    public Pen as(Kind newKind) {
        return new Pen(newKind, colour, size, symbol);
    }

    public Pen sized(double newSize) {
        return new Pen(kind, colour, newSize, symbol);
    }

    public boolean fills() {
        return kind == Kind.BAND || kind == Kind.BLOCK;
    }

    public boolean marksPoints() {
        return kind == Kind.POINTS_BEHIND || kind.compareTo(Kind.RINGS) >= 0;
    }
}
