package org.lifecurve.chart.internal.draw;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.chart.description.Palette;

/** Sets each contour's value along its straightest stretches, clear of the edges, the gaps and other labels. */
final class ContourLabels {
    private static final double SPACING = 3;
    private static final int FOR_EACH_LEVEL = 2;
    private static final double APART = 190;

    private record Place(PlacedText text, double cost) {}

    private final Rectangle2D area;
    private final Shape gaps;
    private final List<PlacedText> placed = new ArrayList<>();
    private final List<Shape> taken = new ArrayList<>();

    ContourLabels(Rectangle2D area, Shape gaps) {
        this.area = area;
        this.gaps = gaps;
    }

    void place(String words, List<List<Point2D>> rings) {
        List<Place> places = new ArrayList<>();
        rings.forEach(ring -> places.addAll(places(words, evenly(ring))));
        places.sort(Comparator.comparingDouble(Place::cost));
        List<PlacedText> own = new ArrayList<>();
        for (Place place : places) {
            PlacedText text = place.text();
            boolean apart =
                    own.stream().allMatch(other -> Math.hypot(other.x() - text.x(), other.y() - text.y()) > APART);
            if (own.size() < FOR_EACH_LEVEL && apart && isFree(text.box(3).getBounds2D())) {
                own.add(text);
                taken.add(text.box(3));
            }
        }
        placed.addAll(own);
    }

    void draw(Canvas canvas) {
        for (PlacedText text : placed) {
            canvas.fill(text.box(1.5), Palette.translucent(Palette.PAPER, 0.85));
            canvas.write(text);
        }
    }

    private boolean isFree(Rectangle2D box) {
        return area.contains(box) && taken.stream().noneMatch(other -> other.intersects(box)) && !gaps.intersects(box);
    }

    private List<Place> places(String words, List<Point2D> line) {
        double width = Lettering.SMALL.width(words);
        int reach = (int) Math.ceil(width / SPACING * 0.7);
        List<Place> places = new ArrayList<>();
        for (int i = reach; i < line.size() - reach; i += 2) {
            Line2D chord = new Line2D.Double(line.get(i - reach), line.get(i + reach));
            Point2D at = line.get(i);
            if (chord.getP1().distance(chord.getP2()) > 0.6 * width) {
                double wobble = line.subList(i - reach, i + reach).stream()
                        .mapToDouble(chord::ptSegDist)
                        .max()
                        .orElse(0);
                double angle = Math.atan((chord.getY2() - chord.getY1()) / (chord.getX2() - chord.getX1()));
                double offCentre = Math.abs(at.getX() - area.getCenterX()) / area.getWidth();
                PlacedText text = PlacedText.middle(words, Lettering.SMALL, at.getX(), at.getY())
                        .turned(angle);
                places.add(new Place(text, wobble + 2 * Math.abs(angle) + 4 * Math.abs(offCentre - 0.22)));
            }
        }
        return places;
    }

    private static List<Point2D> evenly(List<Point2D> ring) {
        List<Point2D> points = new ArrayList<>();
        double along = 0;
        for (int i = 0; i < ring.size(); i++) {
            Point2D from = ring.get(i);
            Point2D to = ring.get((i + 1) % ring.size());
            double length = from.distance(to);
            for (; along < length; along += SPACING) {
                points.add(new Point2D.Double(
                        from.getX() + along / length * (to.getX() - from.getX()),
                        from.getY() + along / length * (to.getY() - from.getY())));
            }
            along -= length;
        }
        return points;
    }
}
