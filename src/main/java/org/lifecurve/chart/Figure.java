package org.lifecurve.chart;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Lettering;
import org.lifecurve.chart.internal.draw.Png;
import org.lifecurve.chart.internal.draw.Sketch;
import org.lifecurve.chart.internal.draw.Svg;
import org.lifecurve.io.internal.output.AtomicFile;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Setting;

/** A finished figure from {@link Figures}. It is drawn each time it is asked for. Immutable and thread-safe. */
public final class Figure {
    private static final int NARROWEST = 320;
    private static final int WIDEST = 5120;

    private final String title;
    private final String subtitle;
    private final List<String> notes;
    private final Consumer<Canvas> body;
    private final OptionalInt width;

    Figure(Sketch sketch) {
        this(sketch.title(), sketch.subtitle(), sketch.notes(), sketch.body(), OptionalInt.empty());
    }

    private Figure(String title, String subtitle, List<String> notes, Consumer<Canvas> body, OptionalInt width) {
        this.title = title;
        this.subtitle = subtitle;
        this.notes = List.copyOf(notes);
        this.body = body;
        this.width = width;
    }

    /** What the figure shows. */
    public String title() {
        return title;
    }

    /** The line under the title, which names the data. */
    public String subtitle() {
        return subtitle;
    }

    /** The footnotes, which say what was left out or converted in order to draw the data. */
    public List<String> notes() {
        return notes;
    }

    /** A copy with another title, or with none if it is empty. */
    public Figure withTitle(String newTitle) {
        return new Figure(newTitle, subtitle, notes, body, width);
    }

    /** A copy with another subtitle, or with none if it is empty. */
    public Figure withSubtitle(String newSubtitle) {
        return new Figure(title, newSubtitle, notes, body, width);
    }

    /** A copy with one more footnote. */
    public Figure withNote(String note) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new Figure(title, subtitle, all, body, width);
    }

    /** One figure with another beneath it, such as males over females. A title or a note that they share comes once. */
    public Figure above(Figure lower) {
        List<String> all =
                Stream.concat(notes.stream(), lower.notes.stream()).distinct().toList();
        Consumer<Canvas> both = body.andThen(canvas -> {
            canvas.take(Canvas.MARGIN);
            heading(canvas, lower.title.equals(title) ? "" : lower.title, lower.subtitle);
            lower.body.accept(canvas);
        });
        return new Figure(title, subtitle, all, both, width);
    }

    /** A copy with this many pixels across, from 320 to 5120, instead of 1280, or 640 as SVG. */
    public Figure withWidth(int pixels) {
        if (pixels < NARROWEST || pixels > WIDEST) {
            throw new BadInputException("a width of " + pixels + " pixels is outside " + NARROWEST + " to " + WIDEST
                            + ". An SVG can be enlarged without limit.")
                    .withRemedy("Choose another", Setting.WIDTH);
        }
        return new Figure(title, subtitle, notes, body, OptionalInt.of(pixels));
    }

    /** The figure as pixels. A notebook shows this value as a picture. */
    public BufferedImage image() {
        return Png.image(canvas(), width.orElse(2 * Canvas.WIDTH));
    }

    /** The bytes of a PNG file. */
    public byte[] png() {
        return Png.encode(image());
    }

    /** The text of an SVG file, in which words stay text and nothing refers to another file. */
    public String svg() {
        return Svg.of(canvas(), title, width.orElse(Canvas.WIDTH));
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
        return subtitle.isEmpty() ? title : title + ": " + subtitle;
    }

    Canvas canvas() {
        Canvas canvas = new Canvas();
        heading(canvas, title, subtitle);
        body.accept(canvas);
        canvas.take(notes.isEmpty() ? 0 : 4);
        canvas.paragraph(String.join(" ", notes), Lettering.NOTE, 8);
        return canvas;
    }

    private static void heading(Canvas canvas, String title, String subtitle) {
        canvas.paragraph(title, Lettering.TITLE, 2);
        canvas.paragraph(subtitle, Lettering.SUBTITLE, 2);
        canvas.take(4);
    }
}
