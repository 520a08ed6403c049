package org.lifecurve.io.internal.read.archive;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** What an entry's own words say about how its improvement scale is to be applied. */
final class ScaleMeaning {
    private static final Pattern FALL_IS_NEGATIVE = Pattern.compile(
            "(?i)negative[^.]{0,60}(?:decreas|declin|reduc|improv|fall)|(?:decreas|declin|reduc|improv|fall)[^.]{0,60}negative");
    private static final Pattern EXPONENTIAL = Pattern.compile("(?i)(?<![a-z])(?:e ?\\^|exp ?[(\\[{])|\\blamb?da\\b|λ");
    // Some years and ages do worsen, but no published scale has mortality rise nearly everywhere.
    private static final double NEARLY_ALL = 0.9;

    private ScaleMeaning() {}

    /**
     * 1 if a fall in mortality is printed as positive, and -1 if as negative.
     *
     * @throws BadInputException if the values are negative and nothing says why
     */
    static double signOfFall(ArchiveFile file, Consumer<Note> notes) {
        String words = file.name() + ". " + file.description() + ". " + file.comments();
        if (EXPONENTIAL.matcher(words).find()) {
            notes.accept(
                    Note.warning(
                            "scale-has-own-formula",
                            "its comments apply it by a formula of their own, but here each value i multiplies q by 1 - i a year, so the results will differ from its publisher's. To follow them, give each year's improvement in a file of age, year and improvement."));
        }
        double negative = file.tables().stream()
                .flatMap(table -> table.cells().stream())
                .filter(cell -> Math.abs(cell.value()) > 0)
                .mapToInt(cell -> cell.value() < 0 ? 1 : 0)
                .average()
                .orElse(0);
        if (negative > 0.5 && FALL_IS_NEGATIVE.matcher(words).find()) {
            notes.accept(
                    Note.information(
                            "scale-signs-changed",
                            "it says that a fall in mortality is negative, so its signs are changed: here a fall is positive."));
            return -1;
        }
        if (negative > NEARLY_ALL) {
            throw new BadInputException(
                    "nearly all of the scale is negative, and it does not say whether that is a rise or a fall in mortality. Save it with the columns age and improvement, and a fall as positive.");
        }
        return 1;
    }
}
