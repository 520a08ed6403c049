package org.lifecurve.io.internal.read.members;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Note;

/** Settles whether each column of dates has the day or the month first, from all of its dates. */
final class DateOrders {
    // Up to one contrary date in twenty is taken for slips of typing, and left out. More means that the styles are
    // mixed.
    private static final int OUTVOTED = 19;
    private final Map<MemberField, Evidence> columns = new EnumMap<>(MemberField.class);

    private static final class Evidence {
        int dayFirst;
        int monthFirst;
        int dayFirstLine;
        int monthFirstLine;
    }

    void see(MemberField field, int date, int line) {
        if (!WrittenDate.dependsOnOrder(date)) {
            return;
        }
        Evidence column = columns.computeIfAbsent(field, unused -> new Evidence());

        if (WrittenDate.shows(date, DateOrder.DAY_FIRST) && column.dayFirst++ == 0) {
            column.dayFirstLine = line;
        }
        if (WrittenDate.shows(date, DateOrder.MONTH_FIRST) && column.monthFirst++ == 0) {
            column.monthFirstLine = line;
        }
    }

    /** The order of each column that needs one. A column that shows none follows the others, if they agree. */
    Map<MemberField, DateOrder> settle(@Nullable DateOrder given) {
        Map<MemberField, DateOrder> orders = new EnumMap<>(MemberField.class);
        columns.forEach((field, column) -> {
            if (given != null) {
                check(field, column, given);
                orders.put(field, given);
            } else if (Math.min(column.dayFirst, column.monthFirst) * (long) OUTVOTED
                    > Math.max(column.dayFirst, column.monthFirst)) {
                throw unclear("the dates of " + field + " are mixed: " + column.dayFirst
                        + " can only have the day first, from line " + column.dayFirstLine + ", and "
                        + column.monthFirst + " the month, from line " + column.monthFirstLine
                        + ". Write them all in one way.");
            } else if (column.dayFirst != column.monthFirst) {
                orders.put(field, column.dayFirst > column.monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            }
        });
        List<DateOrder> shown = orders.values().stream().distinct().toList();
        columns.forEach((field, column) -> {
            if (!orders.containsKey(field)) {
                if (shown.size() != 1) {
                    throw unclear("the dates of " + field
                            + " are ambiguous: they could have the day or the month first, and "
                            + (shown.isEmpty() ? "no date in the file tells which." : "the other columns disagree."));
                }
                orders.put(field, shown.get(0));
            }
        });
        return orders;
    }

    /** In the wrong order, the dates that could still be read would be wrong without a sign. */
    private static void check(MemberField field, Evidence column, DateOrder given) {
        boolean dayFirst = given == DateOrder.DAY_FIRST;
        if (dayFirst ? column.monthFirst > column.dayFirst : column.dayFirst > column.monthFirst) {
            throw new BadInputException("the dates of " + field + " are not " + given + ": "
                            + Math.max(column.dayFirst, column.monthFirst)
                            + " can only be read the other way, from line "
                            + (dayFirst ? column.monthFirstLine : column.dayFirstLine) + ".")
                    .withRemedy("Give the other order, or none", "dates");
        }
    }

    private static BadInputException unclear(String problem) {
        return BadInputException.of(Note.failure("date-order-unclear", problem))
                .withRemedy("Say that the day comes first", "dates", DateOrder.DAY_FIRST.toString())
                .withRemedy("Or the month", "dates", DateOrder.MONTH_FIRST.toString());
    }
}
