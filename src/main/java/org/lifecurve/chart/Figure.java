package org.lifecurve.chart;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.ChartEncoder;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.PlotLayout;
import org.lifecurve.chart.internal.draw.Svg;
import org.lifecurve.io.internal.write.AtomicFile;
import org.lifecurve.rates.BadInputException;

/** A finished figure from {@link Figures}. It is drawn each time it is asked for. Immutable and thread-safe. */
public final class Figure {
    private static final int NARROWEST = 320;
    private static final int WIDEST = 5120;

    private final List<Plot> plots;
    private final OptionalInt width;

    private Figure(List<Plot> plots, OptionalInt width) {
        this.plots = List.copyOf(plots);
        this.width = width;
    }

    /** The figure of one description. */
    public static Figure of(Plot plot) {
        return new Figure(List.of(plot), OptionalInt.empty());
    }

    /** The description of each of its parts, from the top down. */
    public List<Plot> plots() {
        return plots;
    }

    /** What the figure shows. */
    public String title() {
        return plots.get(0).title();
    }

    /** The line under the title, which names the data. */
    public String subtitle() {
        return plots.get(0).subtitle();
    }

    /** The footnotes, which say what was left out or converted in order to draw the data. */
    public List<String> notes() {
        return PlotLayout.notes(plots);
    }

    /** A copy with another title, or with none if it is empty. */
    public Figure withTitle(String newTitle) {
        return new Figure(
                plots.stream()
                        .map(plot -> plot.title().equals(title())
                                ? plot.withWords(newTitle, plot.subtitle(), plot.notes())
                                : plot)
                        .toList(),
                width);
    }

    /** A copy with another subtitle, or with none if it is empty. */
    public Figure withSubtitle(String newSubtitle) {
        List<Plot> all = new ArrayList<>(plots);
        all.set(0, all.get(0).withWords(title(), newSubtitle, all.get(0).notes()));
        return new Figure(all, width);
    }

    /** A copy with one more footnote. */
    public Figure withNote(String note) {
        List<Plot> all = new ArrayList<>(plots);
        Plot last = all.remove(all.size() - 1);
        all.add(last.withWords(
                last.title(),
                last.subtitle(),
                Stream.concat(last.notes().stream(), Stream.of(note)).toList()));
        return new Figure(all, width);
    }

    /** A copy with no footnotes, for a page that says those things itself. */
    public Figure withoutNotes() {
        return new Figure(
                plots.stream()
                        .map(plot -> plot.withWords(plot.title(), plot.subtitle(), List.of()))
                        .toList(),
                width);
    }

    /** One figure with another beneath it, such as males over females. A title or a note that they share comes once. */
    public Figure above(Figure lower) {
        return new Figure(Stream.concat(plots.stream(), lower.plots.stream()).toList(), width);
    }

    /** A copy with this many pixels across, from 320 to 5120, instead of 1280, or 640 as SVG. */
    public Figure withWidth(int pixels) {
        if (pixels < NARROWEST || pixels > WIDEST) {
            throw new BadInputException("a width of " + pixels + " pixels is outside " + NARROWEST + " to " + WIDEST
                            + ". An SVG can be enlarged without limit.")
                    .withRemedy("Choose another", "width");
        }
        return new Figure(plots, OptionalInt.of(pixels));
    }

    /** The figure as pixels. A notebook shows this value as a picture. */
    public BufferedImage image() {
        return BitmapEncoder.getBufferedImage(PlotLayout.of(plots, width.orElse(2 * Canvas.WIDTH)));
    }

    /** The bytes of a PNG file. */
    public byte[] png() {
        try {
            return ChartEncoder.getBytes(PlotLayout.of(plots, width.orElse(2 * Canvas.WIDTH)), "png");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of an SVG file, in which titles, names and notes stay text and nothing refers to another file. */
    public String svg() {
        return Svg.of(PlotLayout.of(plots, width.orElse(Canvas.WIDTH)), title());
    }

    /**
     * Writes PNG or SVG, by the file's extension. A failure leaves any older file whole.
     *
     * @throws BadInputException for another extension, or a file that cannot be written
     */
    public void save(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new BadInputException("cannot tell the format of " + file + ". End its name with .png or .svg.");
        }
        AtomicFile.write(file, name.endsWith(".png") ? png() : svg().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return subtitle().isEmpty() ? title() : title() + ": " + subtitle();
    }
}
