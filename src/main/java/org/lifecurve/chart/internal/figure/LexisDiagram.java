package org.lifecurve.chart.internal.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.IntPredicate;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Frame;
import org.lifecurve.chart.internal.draw.Legend;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Pen;
import org.lifecurve.chart.internal.draw.Sketch;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Setting;

/** A Lexis diagram: the period tables as columns, and one year's births as a diagonal through them. */
public final class LexisDiagram {
    private static final Color TABLES = new Color(0xC9DFEE);
    private static final Color PERIOD = Palette.distinct(0);
    private static final Color COHORT = Palette.distinct(1);
    private static final int MARGIN_YEARS = 10;
    private static final int TALLEST = 420;

    /** The exact ages that one year's table covers. */
    private record YearColumn(int year, int fromAge, int toAge) {}

    private final List<YearColumn> columns;
    private final int born;
    private final int oldest;
    private final int firstYear;
    private final int lastYear;

    private LexisDiagram(List<YearColumn> columns, int born) {
        this.columns = columns;
        this.born = born;
        this.oldest = columns.stream().mapToInt(YearColumn::toAge).max().orElse(0);
        this.firstYear = columns.get(0).year();
        this.lastYear = columns.get(columns.size() - 1).year();
    }

    public static Sketch figure(History<DrawnMortality> history, int born, FigureSettings view) {
        if (history.label().basis() == Basis.COHORT) {
            throw new BadInputException(
                    "these are cohort tables, and a Lexis diagram follows a cohort through period tables. Give period tables.");
        }
        AgeRange ages = view.ages(history.members());
        LexisDiagram lexis = new LexisDiagram(
                history.members().stream().map(member -> column(member, ages)).toList(), born);
        if (born > lexis.lastYear + lexis.oldest || born < lexis.firstYear - lexis.oldest) {
            throw new BadInputException("people born in " + born + " are too far from the tables of " + lexis.firstYear
                            + " to " + lexis.lastYear + " to be drawn with them.")
                    .withRemedy(
                            "Choose a cohort from " + (lexis.firstYear - lexis.oldest) + " to "
                                    + (lexis.lastYear + lexis.oldest),
                            Setting.COHORT);
        }
        return new Sketch(
                "Lexis diagram of the cohort born in " + born,
                view.name(history, lexis.firstYear, lexis.lastYear),
                List.of(),
                lexis::draw);
    }

    private static YearColumn column(DrawnMortality member, AgeRange ages) {
        int year = member.label().year().orElseThrow();
        int end = ages.last() + 1;
        return member.findRates()
                .map(rates -> new YearColumn(
                        year,
                        Math.min(end, rates.firstAge()),
                        Math.min(end, rates.lastInterval().end())))
                .orElse(new YearColumn(year, 0, end));
    }

    private void draw(Canvas canvas) {
        drawLegend(canvas);
        int span = Math.max(oldest + 2 * MARGIN_YEARS, (int) (oldest * 1.35));
        int from = born - (span - oldest) / 2;
        Axis years = Axis.across("Year", from, from + span);
        Axis ages = Axis.across("Age", 0, oldest);

        // A year is as long on both axes, so that lives rise at 45 degrees.
        Frame frame = Frame.on(canvas, years, ages, Math.max(80, Frame.width(ages, TALLEST) * oldest / span));
        canvas.within(frame, () -> {
            canvas.tile(outline(frame, year -> year >= from && year < from + span), TABLES);
            canvas.tile(outline(frame, year -> year == born), PERIOD);
            drawLifeLines(canvas, frame);
            drawCohort(canvas, frame);
        });
        frame.drawBorderAndSide(canvas);
        frame.drawFoot(canvas);
    }

    private void drawLegend(Canvas canvas) {
        Legend legend = new Legend();
        legend.add("period tables", Pen.block(TABLES));
        if (columns.stream().anyMatch(column -> column.year() == born)) {
            legend.add("the table of " + born, Pen.block(PERIOD));
        }
        if (born + oldest >= firstYear && born <= lastYear) {
            legend.add("born in " + born, Pen.block(COHORT));
        }
        if (born < firstYear || born + oldest > lastYear) {
            legend.add("the cohort outside the tables' years", Pen.dashed(COHORT));
        }
        legend.draw(canvas);
    }

    private Path2D outline(Frame frame, IntPredicate years) {
        Path2D outline = new Path2D.Double();
        for (YearColumn column : columns) {
            if (years.test(column.year())) {
                outline.append(frame.box(column.year(), column.fromAge(), column.year() + 1, column.toAge()), false);
            }
        }
        return outline;
    }

    private void drawLifeLines(Canvas canvas, Frame frame) {
        Color faint = Palette.translucent(Color.BLACK, 0.14);
        int step = (int) Math.max(1, Axis.roundStep(oldest / 12.0));
        for (int age = step; age < oldest; age += step) {
            canvas.rule(frame.area().getX(), frame.y(age), frame.area().getMaxX(), frame.y(age), faint);
        }
        int earliest = Math.floorDiv((int) frame.across().low() - oldest, step) * step;
        for (int year = earliest; year < frame.across().high(); year += step) {
            canvas.rule(frame.x(year), frame.y(0), frame.x(year + oldest), frame.y(oldest), faint);
        }
    }

    /** Births are spread over their year, so the cohort is a band one year wide. */
    private void drawCohort(Canvas canvas, Frame frame) {
        double enters = Math.max(0, Math.min(oldest, firstYear - born));
        double leaves = Math.max(enters, Math.min(oldest, lastYear + 1 - born));
        Path2D outside = new Path2D.Double();
        for (double[] ages : new double[][] {{0, enters}, {leaves, oldest}}) {
            outside.moveTo(frame.x(born + 0.5 + ages[0]), frame.y(ages[0]));
            outside.lineTo(frame.x(born + 0.5 + ages[1]), frame.y(ages[1]));
        }
        canvas.stroke(outside, COHORT, Pen.dashed(COHORT).stroke());
        Path2D band = new Path2D.Double();
        band.moveTo(frame.x(born + enters), frame.y(enters));
        band.lineTo(frame.x(born + leaves), frame.y(leaves));
        band.lineTo(frame.x(born + 1 + leaves), frame.y(leaves));
        band.lineTo(frame.x(born + 1 + enters), frame.y(enters));
        canvas.fill(band, COHORT);
    }
}
