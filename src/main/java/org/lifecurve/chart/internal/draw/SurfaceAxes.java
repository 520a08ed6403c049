package org.lifecurve.chart.internal.draw;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;

/** The floor, the two far walls and the three axes that a surface stands in, in parallel projection. */
final class SurfaceAxes {
    private static final double LEFT = 92;
    private static final double AGES_ACROSS = 340;
    private static final double AGES_RISE = 38;
    private static final double YEARS_ACROSS = 180;
    private static final double YEARS_RISE = 140;
    private static final double TALL = 230;
    private static final int FOOT = 40;

    private final Canvas canvas;
    private final Axis ages;
    private final Axis years;
    private final Axis rates;
    private final double bottom;

    SurfaceAxes(Canvas canvas, Panel panel, Grid grid) {
        this.canvas = canvas;
        this.ages = panel.up();
        this.years = panel.across();
        DoubleStream all =
                Arrays.stream(grid.values()).flatMapToDouble(Arrays::stream).map(log -> Math.pow(10, log));
        this.rates = Axis.around("Probability of death, q(x)", Axis.Scale.LOG, all);
        double height = TALL + AGES_RISE + YEARS_RISE;
        this.bottom = canvas.take(PlotLayout.AIR + height + FOOT) + PlotLayout.AIR + height;
    }

    Point2D at(double age, double year, double q) {
        return place(ages.share(age), years.share(year), rates.share(q));
    }

    void draw() {
        drawRates();
        drawAges();
        drawYears();
        line(place(0, 0, 1), place(1, 0, 1), Palette.GRID);
        line(place(1, 0, 1), place(1, 1, 1), Palette.GRID);
        line(place(1, 0, 0), place(1, 0, 1), Palette.GRID);
        line(place(1, 1, 0), place(1, 1, 1), Palette.RULE);
        line(place(0, 0, 0), place(0, 0, 1), Palette.RULE);
        line(place(0, 0, 0), place(0, 1, 0), Palette.RULE);
        line(place(0, 1, 0), place(1, 1, 0), Palette.RULE);
    }

    private void drawRates() {
        Ticks ticks = Ticks.of(rates, 7);
        for (double tick : ticks.values()) {
            double up = rates.share(tick);
            line(place(0, 0, up), place(1, 0, up), Palette.GRID);
            line(place(1, 0, up), place(1, 1, up), Palette.GRID);
            Point2D at = place(0, 0, up);
            line(at, place(-0.012, 0, up), Palette.RULE);
            canvas.write(PlacedText.end(
                    ticks.label(tick),
                    Lettering.LABEL,
                    at.getX() - 7,
                    Math.min(at.getY(), place(0, 0, 0).getY() - 7)));
        }
        canvas.write(PlacedText.middle(
                        rates.title(),
                        Lettering.LABEL,
                        Canvas.MARGIN + 5,
                        place(0, 0, 0.5).getY())
                .turned(-Math.PI / 2));
    }

    private void drawAges() {
        Ticks ticks = Ticks.of(ages, 8);
        for (double tick : ticks.values()) {
            double along = ages.share(tick);
            line(place(along, 1, 0), place(along, 0, 0), Palette.GRID);
            line(place(along, 0, 0), place(along, 0, 1), Palette.GRID);
            Point2D at = place(along, 1, 0);
            line(at, place(along, 1.025, 0), Palette.RULE);
            canvas.write(PlacedText.middle(ticks.label(tick), Lettering.LABEL, at.getX() + 9, at.getY() + 15));
        }
        Point2D middle = place(0.5, 1, 0);
        canvas.write(PlacedText.middle(ages.title(), Lettering.LABEL, middle.getX() + 10, middle.getY() + 40));
    }

    private void drawYears() {
        Ticks ticks = Ticks.of(years, 7);
        for (double tick : ticks.values()) {
            double along = years.share(tick);
            line(place(0, along, 0), place(1, along, 0), Palette.GRID);
            line(place(1, along, 0), place(1, along, 1), Palette.GRID);
            Point2D at = place(0, along, 0);
            line(at, place(-0.012, along, 0), Palette.RULE);
            canvas.write(PlacedText.end(ticks.label(tick), Lettering.LABEL, at.getX() - 11, at.getY() + 8));
        }
        Point2D middle = place(0, 0.5, 0);
        canvas.write(PlacedText.end(years.title(), Lettering.LABEL, middle.getX() - 48, middle.getY() + 34));
    }

    /** Each coordinate is a share of its axis. */
    private Point2D place(double age, double year, double rate) {
        return new Point2D.Double(
                LEFT + age * AGES_ACROSS + year * YEARS_ACROSS,
                bottom - age * AGES_RISE - (1 - year) * YEARS_RISE - rate * TALL);
    }

    private void line(Point2D from, Point2D to, String colour) {
        canvas.rule(from.getX(), from.getY(), to.getX(), to.getY(), colour);
    }
}
