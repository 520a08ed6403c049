package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.cells.NumberStyle;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.draft.Identity;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Heading;
import org.lifecurve.io.internal.words.Heading.Select;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/**
 * The value columns of one population, such as those under "Males" or under "1981".
 *
 * @param sex the sex, if the headings give it
 * @param year the year, if the headings give it
 * @param group any other name that the headings give
 * @param columns the columns, each with its measure, or {@link Field#VALUE} if each row names its own
 */
record Series(Sex sex, OptionalInt year, String group, List<Column> columns) {
    private static final Pattern DURATION =
            Pattern.compile("(?i)(?:(?:dur(?:ation)?|(?:policy )?year|t)[ _]?)?(\\d{1,3})");
    private static final Pattern ULTIMATE = Pattern.compile("(?i)ult.*");

    /** The series among the columns that go with one age column. Values that name no measure are {@code unnamed}. */
    static List<Series> of(List<Column> columns, Row data, Field unnamed) {
        List<Column> values = durations(columns);
        boolean named = values.stream().anyMatch(column -> column.field().isQuantity());
        Map<Series, List<Column>> bySeries = new LinkedHashMap<>();
        for (Column column : named ? values : unnamed(values, data, unnamed)) {
            Heading heading = column.heading();
            if (heading.field().isQuantity() || heading.letter() != 0 || (!named && heading.field() == Field.VALUE)) {
                bySeries.computeIfAbsent(
                                new Series(heading.sex(), heading.year(), column.group(), List.of()),
                                key -> new ArrayList<>())
                        .add(column);
            }
        }
        List<Series> all = new ArrayList<>();
        bySeries.forEach((key, members) -> {
            List<Column> kept = Symbols.settle(members).stream()
                    .filter(column -> column.field().isQuantity() || column.field() == Field.VALUE)
                    .toList();
            if (!kept.isEmpty()) {
                all.add(new Series(key.sex, key.year, key.group, distinct(kept)));
            }
        });
        return all;
    }

    static boolean isDuration(String heading) {
        return DURATION.matcher(heading).matches() || ULTIMATE.matcher(heading).matches();
    }

    /** The identity of this series' table in a row that has this one. */
    Identity within(Identity row) {
        Label label = sex == Sex.UNKNOWN ? row.label() : row.label().withSex(sex);
        return row.withLabel(year.isPresent() ? label.withYear(year.getAsInt()) : label)
                .withGroup("heading", group);
    }

    private static List<Column> unnamed(List<Column> columns, Row data, Field field) {
        List<Column> plain = columns.stream()
                .filter(column -> column.field() == Field.VALUE
                        || (column.field() == Field.NONE
                                && !column.heading().text().isEmpty()))
                .filter(column -> holdsNumber(data, column))
                .toList();
        if (plain.isEmpty() && field != Field.VALUE) {
            plain = columns.stream()
                    .filter(column -> column.field() == Field.UNKNOWN
                            && column.heading().letter() == 0
                            && holdsNumber(data, column))
                    .map(column -> new Column(
                            column.index(),
                            column.heading(),
                            column.group().isEmpty() ? column.heading().subject() : column.group()))
                    .toList();
        }
        return plain.stream().map(column -> column.as(field)).toList();
    }

    private static boolean holdsNumber(Row data, Column column) {
        String cell = data.cell(column.index());
        return NumberStyle.looksNumeric(cell)
                || NumberStyle.isMissing(cell)
                || column.heading().labelsSeries();
    }

    /** Headings 1, 2, 3 and so on are durations, and one that starts "ult" after them is the ultimate rate. */
    private static List<Column> durations(List<Column> columns) {
        List<Column> read = new ArrayList<>();
        int count = 0;
        int first = 0;
        for (Column column : columns) {
            Heading heading = column.heading();
            Matcher number = DURATION.matcher(heading.text());
            int duration = number.matches() ? Integer.parseInt(number.group(1)) : -1;
            first = count == 0 ? duration : first;
            if (first >= 0 && first <= 1 && duration == first + count) {
                heading = heading.as(Field.VALUE).at(new Select(count++, 0));
            } else if (count > 0 && ULTIMATE.matcher(heading.text()).matches()) {
                heading = heading.as(Field.VALUE).at(new Select(-1, count));
            }
            read.add(column.with(heading));
        }
        return read;
    }

    private static List<Column> distinct(List<Column> columns) {
        Map<List<Object>, Column> seen = new LinkedHashMap<>();
        for (Column column : columns) {
            Column twin = seen.putIfAbsent(
                    List.of(column.field(), column.heading().select().duration()), column);
            if (twin != null && column.field() != Field.VALUE) {
                throw new BadInputException("columns " + (twin.index() + 1) + " and " + (column.index() + 1) + " ("
                        + Row.quote(twin.name()) + " and " + Row.quote(column.name()) + ") both hold " + column.field()
                        + ". Name the columns with --columns, such as age,male " + column.field() + ",female "
                        + column.field() + ", with - for one to skip.");
            }
        }
        return List.copyOf(seen.values());
    }
}
