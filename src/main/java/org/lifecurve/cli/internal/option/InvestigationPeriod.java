package org.lifecurve.cli.internal.option;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.BadInputException;

/** The first and last days of an investigation. */
public record InvestigationPeriod(LocalDate first, LocalDate last) {
    /** From two days, or two years, with a colon between them. */
    public static InvestigationPeriod parse(String text) {
        String[] ends = text.strip().split("\\s*:\\s*", 2);
        try {
            return new InvestigationPeriod(day(ends[0], "-01-01"), day(ends[ends.length - 1], "-12-31"));
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "the period '" + text
                            + "' is not two days of the calendar. Write 2016-01-01:2020-12-31, or 2016:2020 for whole years.",
                    e);
        }
    }

    public InputReader applyTo(InputReader reader) {
        return reader.withPeriod(first, last);
    }

    private static LocalDate day(String text, String restOfYear) {
        return LocalDate.parse(text.length() == 4 ? text + restOfYear : text);
    }
}
