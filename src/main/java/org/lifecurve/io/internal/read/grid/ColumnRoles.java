package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.io.internal.read.words.Sexes;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Sex;

/** Completes a header: from the names that the user gave, and from the first row where a heading says nothing. */
final class ColumnRoles {
    private static final List<String> SKIPS = List.of("", "-", "_", "skip");

    // Actuaries on the Continent write x for a man's age and y for a woman's.
    private static final Pattern WOMENS_SYMBOL = Pattern.compile("(?<![\\p{L}])(n?[qQmldeLT][_(]?)y(?!\\p{L})");
    private static final Pattern LIVES =
            Pattern.compile("(?i)(?:(?:number of|no\\.? of|n)[ _]?)?(?:lives|members|pensioners)");
    private static final Set<Field> CODED = EnumSet.of(Field.AGE, Field.SEX, Field.YEAR);

    private ColumnRoles() {}

    static Header complete(Header header, Row data, List<String> given) {
        List<HeadedColumn> columns = new ArrayList<>(header.columns());
        boolean byHeading = Lists.any(given, name -> name.contains("="));
        if (!given.isEmpty() && !byHeading) {
            return header.with(inOrder(columns, data, given));
        }
        given.forEach(pair -> rename(columns, pair));
        boolean byAge =
                header.find(Field.LAW).isEmpty() && header.find(Field.EXIT).isEmpty();
        if (byAge && !header.text().isEmpty()) {
            infer(columns, data);
            byNeighbours(columns);
        }
        return header.with(columns);
    }

    private static List<HeadedColumn> inOrder(List<HeadedColumn> columns, Row data, List<String> names) {
        int width = Math.max(columns.size(), data.size());
        int[] used = IntStream.range(0, width)
                .filter(i -> !data.cell(i).isEmpty()
                        || (i < columns.size() && !columns.get(i).text().isEmpty()))
                .toArray();
        if (names.size() > width) {
            throw new BadInputException(names.size() + " columns are named, but line " + data.line() + " has " + width
                            + ": " + data.excerpt() + ".")
                    .withRemedy("Name each column once, with - for one to skip", "columns");
        }
        List<HeadedColumn> named = new ArrayList<>();
        IntStream.range(0, width).forEach(i -> named.add(new HeadedColumn(i, Heading.BLANK.as(Field.DERIVED), "")));
        for (int i = 0; i < names.size(); i++) {
            int index = names.size() <= used.length ? used[i] : i;
            if (!SKIPS.contains(Words.plain(names.get(i)))) {
                named.set(index, new HeadedColumn(index, Heading.of(names.get(i).strip()), ""));
            }
        }
        return named;
    }

    private static void rename(List<HeadedColumn> columns, String pair) {
        String[] sides = pair.split("=", 2);
        String old = Words.plain(sides[sides.length - 1]);
        Optional<HeadedColumn> column =
                Lists.first(columns, each -> Words.plain(each.text()).equals(old));
        if (sides.length < 2 || column.isEmpty()) {
            String headings = Lists.join(columns.subList(0, Math.min(20, columns.size())), ", ", HeadedColumn::name);
            throw new BadInputException(Row.quote(pair) + " matches no heading.")
                    .withRemedy("Write NAME=HEADING with one of " + headings, "columns");
        }
        Heading heading =
                SKIPS.contains(Words.plain(sides[0])) ? Heading.BLANK.as(Field.DERIVED) : Heading.of(sides[0].strip());
        Predicate<Heading> same = other -> other.field() == heading.field()
                && other.sex() == heading.sex()
                && other.year().equals(heading.year());
        columns.replaceAll(each -> same.test(each.heading()) ? each.as(Field.DERIVED) : each);
        columns.set(column.get().index(), new HeadedColumn(column.get().index(), heading, ""));
    }

    private static void infer(List<HeadedColumn> columns, Row data) {
        // The name of a stacked measure is surer than the heading over it.
        columns.replaceAll(column -> column.field() == Field.INDICATOR ? column.as(Field.UNKNOWN) : column);
        boolean stacked = Lists.none(columns, column -> column.field().isQuantity());
        for (HeadedColumn column : List.copyOf(columns)) {
            String cell = column.in(data);
            boolean unnamed = column.text().isEmpty();
            if ((column.field() != Field.UNKNOWN && !unnamed) || cell.isEmpty() || NumberStyle.looksNumeric(cell)) {
                continue;
            }
            Field content = RowKinds.heading(cell).field();
            if (AgeLabel.find(cell).isPresent()) {
                claim(columns, column, Field.AGE);
            } else if (Sexes.ofCell(cell) != Sex.UNKNOWN
                    && (unnamed || (cell.length() > 1 && !Words.plain(cell).matches("total|all")))) {
                claim(columns, column, Field.SEX);
            } else if (stacked
                    && (content.isQuantity() || content == Field.DERIVED || content == Field.EX)
                    && cell.length() > 1) {
                claim(columns, column, Field.INDICATOR);
            } else if (unnamed && cell.length() < 12 && Periods.ofCell(cell).isPresent()) {
                claim(columns, column, Field.YEAR);
            }
        }
        for (HeadedColumn column : List.copyOf(columns)) {
            String cell = column.in(data);
            if (column.field() == Field.NONE && column.text().isEmpty() && NumberStyle.looksNumeric(cell)) {
                boolean margin = Lists.none(
                        columns.subList(0, column.index()),
                        left -> left.field().isQuantity() || left.heading().labelsSeries());
                if (margin && !RowKinds.isFigure(cell)) {
                    claim(columns, column, Field.YEAR);
                } else if (margin && AgeLabel.find(cell).isPresent()) {
                    claim(columns, column, Field.AGE);
                }
            }
        }
    }

    private static void byNeighbours(List<HeadedColumn> columns) {
        List<HeadedColumn> written = List.copyOf(columns);
        boolean paired = Lists.any(
                        written, column -> WOMENS_SYMBOL.matcher(column.name()).find())
                && Lists.any(written, column -> column.letter() != 0);
        boolean onlyAmounts =
                HeadedColumn.has(written, Field.EXPOSURE_AMOUNTS) && !HeadedColumn.has(written, Field.EXPOSURE);
        List<HeadedColumn> coded = Lists.filter(written, column -> CODED.contains(column.field()));
        columns.replaceAll(column -> {
            String name = column.name();
            Matcher women = WOMENS_SYMBOL.matcher(name);
            Heading asMens = women.find() ? Heading.of(women.replaceFirst("$1x")) : Heading.BLANK;
            if (asMens.letter() != 0) {
                return column.with(asMens.about(name, paired ? Sex.FEMALE : Sex.UNKNOWN));
            } else if (paired && column.letter() != 0 && column.heading().sex() == Sex.UNKNOWN) {
                return column.with(column.heading().about(name, Sex.MALE));
            } else if (onlyAmounts && LIVES.matcher(name).matches()) {
                return column.as(Field.EXPOSURE);
            } else if (name.equalsIgnoreCase("total") && HeadedColumn.has(written, Field.SEX)) {
                return column.with(column.heading().about(name, Sex.UNKNOWN));
            }
            boolean code = Lists.any(coded, other -> name.equalsIgnoreCase(other.name() + " code"));
            return code && column.field() == Field.UNKNOWN ? column.as(Field.DERIVED) : column;
        });
    }

    private static void claim(List<HeadedColumn> columns, HeadedColumn column, Field field) {
        if (Lists.none(columns, other -> other.field() == field)) {
            columns.set(column.index(), column.as(field));
        }
    }
}
