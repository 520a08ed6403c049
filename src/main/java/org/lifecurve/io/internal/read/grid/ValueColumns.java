package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Heading.Select;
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
 * @param expectation the column of ex beside them, or -1
 */
record ValueColumns(Sex sex, OptionalInt year, String group, List<HeadedColumn> columns, int expectation) {
    private static final Pattern DURATION =
            Pattern.compile("(?i)(?:(?:dur(?:ation)?|(?:policy )?year|t)[ _]?)?(\\d{1,3})");
    private static final Pattern RATE = Pattern.compile("(?i)rate|mortality");
    private static final Pattern ULTIMATE = Pattern.compile("(?i)ult.*");

    /** The series among the columns that go with one age column. Values that name no measure are {@code unnamed}. */
    static List<ValueColumns> of(List<HeadedColumn> columns, Row data, Field unnamed) {
        List<HeadedColumn> values = withRateBesidePeople(durations(columns), unnamed);
        boolean named = Lists.any(values, column -> column.field().isQuantity());
        List<HeadedColumn> candidates = new ArrayList<>(named ? values : unnamed(values, data, unnamed));
        if (!named) {
            values.stream().filter(column -> column.field() == Field.EX).forEach(candidates::add);
        }
        Map<ValueColumns, List<HeadedColumn>> bySeries = new LinkedHashMap<>();
        for (HeadedColumn column : candidates) {
            Heading heading = column.heading();
            boolean measure = heading.field().isQuantity() || heading.letter() != 0 || heading.field() == Field.EX;
            if (measure || (!named && heading.field() == Field.VALUE)) {
                ValueColumns series = new ValueColumns(heading.sex(), heading.year(), column.group(), List.of(), -1);
                bySeries.computeIfAbsent(series, key -> new ArrayList<>()).add(column);
            }
        }
        // Rates are found from ex only if no other column could be holding them.
        List<HeadedColumn> unknown = Lists.filter(values, column -> column.field() == Field.UNKNOWN);
        boolean onlyExpectations = Lists.all(candidates, column -> column.field() == Field.EX)
                && (unnamed == Field.EX || Lists.none(unknown, column -> NumberStyle.looksNumeric(column.in(data))));
        List<ValueColumns> all = new ArrayList<>();
        bySeries.forEach((key, members) -> {
            List<HeadedColumn> settled = onlyExpectations ? members : new Symbols(members, data).settled();
            List<HeadedColumn> kept = Lists.filter(
                    settled,
                    column -> onlyExpectations || column.field().isQuantity() || column.field() == Field.VALUE);
            int expectation = HeadedColumn.indexOf(settled, column -> !onlyExpectations && column.field() == Field.EX);
            if (!kept.isEmpty()) {
                all.add(new ValueColumns(key.sex, key.year, key.group, distinct(kept), expectation));
            }
        });
        return all;
    }

    /** A rate beside nothing but a population is per head of it, which makes it a central rate. */
    private static List<HeadedColumn> withRateBesidePeople(List<HeadedColumn> columns, Field unnamed) {
        List<Field> named = Lists.filter(Lists.map(columns, HeadedColumn::field), Field::isQuantity);
        if (named.isEmpty() || !Lists.all(named, Field::countsPeople)) {
            return columns;
        }
        boolean initial = unnamed != Field.MX && named.contains(Field.INITIAL_EXPOSURE);
        Field rate = unnamed == Field.QX || initial ? Field.QX : Field.MX;
        Predicate<HeadedColumn> isRate = column ->
                column.field() == Field.VALUE && RATE.matcher(column.name()).find();
        return Lists.map(columns, column -> isRate.test(column) ? column.as(rate) : column);
    }

    static boolean isDuration(String heading) {
        return DURATION.matcher(heading).matches() || ULTIMATE.matcher(heading).matches();
    }

    /** The identity of this series' table in a row that has this one. */
    Identity within(Identity row) {
        Label label = sex == Sex.UNKNOWN ? row.label() : row.label().withSex(sex);
        return row.withLabel(year.isPresent() ? label.withYear(year.getAsInt()) : label)
                .withGroup(Identity.HEADING, group);
    }

    private static List<HeadedColumn> unnamed(List<HeadedColumn> columns, Row data, Field field) {
        List<HeadedColumn> plain = columns.stream()
                .filter(column -> column.field() == Field.VALUE
                        || (column.field() == Field.NONE && !column.text().isEmpty()))
                .filter(column -> holdsNumber(data, column) || column.name().equalsIgnoreCase("value"))
                .toList();
        if (!plain.isEmpty() || field == Field.VALUE) {
            return Lists.map(plain, column -> column.as(field));
        }
        List<HeadedColumn> groups = new ArrayList<>();
        for (HeadedColumn column : columns) {
            if (column.field() == Field.UNKNOWN && column.letter() == 0 && holdsNumber(data, column)) {
                String group = column.group().isEmpty() ? column.heading().subject() : column.group();
                groups.add(new HeadedColumn(column.index(), column.heading().as(field), group));
            }
        }
        return groups;
    }

    private static boolean holdsNumber(Row data, HeadedColumn column) {
        String cell = column.in(data);
        return NumberStyle.looksNumeric(cell)
                || NumberStyle.isMissing(cell)
                || column.heading().labelsSeries();
    }

    /** Headings 1, 2, 3 and so on are durations, and one that starts "ult" after them is the ultimate rate. */
    private static List<HeadedColumn> durations(List<HeadedColumn> columns) {
        List<HeadedColumn> read = new ArrayList<>();
        int count = 0;
        int first = 0;
        for (HeadedColumn column : columns) {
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

    private static List<HeadedColumn> distinct(List<HeadedColumn> columns) {
        Map<List<Object>, HeadedColumn> seen = new LinkedHashMap<>();
        for (HeadedColumn column : columns) {
            HeadedColumn twin = seen.putIfAbsent(
                    List.of(column.field(), column.heading().select().duration()), column);
            if (twin != null && column.field() != Field.VALUE) {
                String places = "columns " + (twin.index() + 1) + " and " + (column.index() + 1);
                String names = Row.quote(twin.name()) + " and " + Row.quote(column.name());
                String example = "age,male " + column.field() + ",female " + column.field();
                throw new BadInputException(places + " (" + names + ") both hold " + column.field() + ".")
                        .withRemedy("Name the columns, such as " + example + ", with - for one to skip", "columns");
            }
        }
        return List.copyOf(seen.values());
    }
}
