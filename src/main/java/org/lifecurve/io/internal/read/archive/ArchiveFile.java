package org.lifecurve.io.internal.read.archive;

import java.util.List;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.rates.BadInputException;

/**
 * One entry of the archive, as it is printed, whether it came as XTbML or as CSV.
 *
 * @param id the entry's id in the archive, as printed
 * @param name the entry's title
 * @param content its content type, such as "Population Mortality"
 * @param description its description
 * @param comments the archive's notes on its source and use
 * @param keywords its keywords, joined by commas
 * @param tables its blocks of values
 */
public record ArchiveFile(
        String id,
        String name,
        String content,
        String description,
        String comments,
        String keywords,
        List<Table> tables) {
    /**
     * One block of values.
     *
     * @param description what the block holds
     * @param scaling the power of ten that the values are said to be scaled by
     * @param axes the declared axes, outermost first
     * @param cells the values
     */
    record Table(String description, String scaling, List<Axis> axes, List<Cell> cells) {}

    /** An axis and its declared range, which is -1 where it is not given. */
    record Axis(String name, int min, int max) {}

    /** A value, which is NaN if blank. In a block with one axis the inner position is {@link #NONE}. */
    record Cell(int outer, int inner, double value) {
        static final int NONE = Integer.MIN_VALUE;

        boolean isGiven() {
            return !Double.isNaN(value);
        }

        Cell moved(int years) {
            return new Cell(outer + years, inner, value);
        }

        Cell turned() {
            return new Cell(/* outer= */ inner, /* inner= */ outer, value);
        }
    }

    /** A value, or NaN for a blank. */
    static double value(String text, NumberStyle style, int line) {
        double value = style.parse(text);
        if (Double.isNaN(value) && !text.isEmpty()) {
            throw new BadInputException(
                    "line " + line + ": " + Row.quote(text) + " is not a number. Download the table again.");
        }
        return value;
    }

    /** A place on an axis. */
    static int position(String text, int line) {
        int position = bound(text);
        if (position < 0) {
            throw new BadInputException("line " + line + ": " + Row.quote(text)
                    + " is not a whole age, duration or year. Download the table again.");
        }
        return position;
    }

    /** The declared end of an axis, or -1. */
    static int bound(String text) {
        double number = NumberStyle.POINT.parse(text.strip());
        return number >= 0 && number < 1e6 && number <= Math.floor(number) ? (int) number : -1;
    }
}
