package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.Note;

/** A column that is not read, whose first values are watched in case they are rates. */
final class SkippedColumn {
    static final int SAMPLE = 100;

    // The sexes differ by less than this at nearly every age.
    private static final double TIMES = 4;
    private static final Pattern COMPANION = Words.anyOf(
            "lower|upper|low|high|[lu]c[il]|se|sd|ci|error|variance|residual|ratio|weight|share|percent|%|qx_period|fitted|expected|mu_?x?|force");

    private final HeadedColumn column;
    private final int rates;
    private int seen;
    private int near;
    private int small;
    private int rises;
    private double last = Double.NaN;

    private SkippedColumn(HeadedColumn column, int rates) {
        this.column = column;
        this.rates = rates;
    }

    /** The columns that are neither read nor known to be something else. */
    static List<SkippedColumn> among(List<HeadedColumn> unread, List<HeadedColumn> read) {
        int rates = HeadedColumn.indexOf(read, column -> column.field() == Field.QX || column.field() == Field.MX);
        return unread.stream()
                .filter(column -> Set.of(Field.UNKNOWN, Field.NONE, Field.VALUE).contains(column.field()))
                .filter(column -> !COMPANION.matcher(column.name()).find())
                .map(column -> new SkippedColumn(column, rates))
                .toList();
    }

    void see(Row row, NumberStyle numbers) {
        double value = numbers.parse(column.in(row));
        if (value > 0) {
            double ratio = value / numbers.parse(row.cell(rates));
            seen++;
            near += ratio > 1 / TIMES && ratio < TIMES ? 1 : 0;
            small += value < 0.5 ? 1 : 0;
            rises += value > last ? 1 : 0;
            last = value;
        }
    }

    /** Rates are near those that were read, or are mostly small fractions that rise with age. */
    void report(Drafts drafts) {
        if (seen > 0 && (4 * near >= 3 * seen || (4 * small >= 3 * seen && 2 * rises >= seen))) {
            String name = Row.quote(column.name());
            drafts.skippedRates = name;
            drafts.note(Note.warning("rates-skipped", "the column " + name + " looks like rates, but is skipped.")
                    .withRemedy("Name the columns to read it, or to skip it with -", "columns"));
        }
    }
}
