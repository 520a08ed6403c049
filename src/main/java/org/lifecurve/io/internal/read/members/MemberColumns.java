package org.lifecurve.io.internal.read.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Words;

/** Where each field of a member file is. Every other column is never looked at. */
final class MemberColumns {
    private static final Pattern LIKE_BIRTH = Pattern.compile("(?i)birth|born|d\\W?o\\W?b|bda|geb|naiss|nas?ci");
    private static final int MOST_COLUMNS = 500;
    private static final int LONGEST_HEADING = 80;
    private static final List<String> SKIPS = List.of("", "-", "_", "skip");
    private final Map<MemberField, Integer> places = new EnumMap<>(MemberField.class);
    /** The fields that were found by one word of a heading and the look of the cells. */
    final Set<MemberField> guessed = EnumSet.noneOf(MemberField.class);

    private final Row headings;

    private MemberColumns(Row headings) {
        this.headings = headings;
    }

    /** The columns under a row of headings, if one is a date of birth. The user's {@code NAME=HEADING} pairs come first. */
    static Optional<MemberColumns> find(Row headings, List<String> pairs, List<Row> sample) {
        MemberColumns columns = new MemberColumns(headings);
        List<Integer> free = new ArrayList<>(Lists.of(Math.min(MOST_COLUMNS, headings.size()), i -> i));
        free.removeIf(i -> headings.cell(i).length() > LONGEST_HEADING);
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            Optional<Integer> place =
                    Lists.first(free, i -> Words.plain(headings.cell(i)).equals(Words.plain(sides[sides.length - 1])));
            if (place.isEmpty()) {
                return Optional.empty();
            }
            free.remove(place.get());
            if (!SKIPS.contains(sides[0].strip())) {
                Optional<MemberField> field = named(sides[0]);
                if (field.isEmpty()) {
                    return Optional.empty();
                }
                columns.places.put(field.get(), place.get());
            }
        }
        for (MemberField field : MemberField.values()) {
            if (!columns.has(field)) {
                free.stream()
                        .filter(i -> columns.rank(field, i, sample) >= 0)
                        .min(Comparator.comparingInt(i -> columns.rank(field, i, sample)))
                        .ifPresent(place -> {
                            columns.places.put(field, place);
                            free.remove(place);
                        });
            }
        }
        for (MemberField field : MemberField.values()) {
            List<Integer> hinted = Lists.filter(free, i -> !columns.has(field) && columns.isHinted(field, i, sample));
            // Any number of a member's own will do to find their other rows.
            if (hinted.size() == 1 || (field == MemberField.ID && !hinted.isEmpty())) {
                columns.places.put(field, hinted.get(0));
                columns.guessed.add(field);
                free.remove(hinted.get(0));
            }
        }
        return Optional.of(columns).filter(found -> found.has(MemberField.BIRTH));
    }

    /** A quick test that spares most rows of most files the slow one. */
    static boolean mayHead(Row row, List<String> pairs) {
        return Stream.concat(pairs.stream(), row.filled().stream())
                .limit(MOST_COLUMNS)
                .anyMatch(cell -> cell.length() > 2 && LIKE_BIRTH.matcher(cell).find());
    }

    int place(MemberField field) {
        return places.getOrDefault(field, -1);
    }

    boolean has(MemberField field) {
        return places.containsKey(field);
    }

    boolean hasAny(MemberField... fields) {
        return Arrays.stream(fields).anyMatch(this::has);
    }

    String heading(MemberField field) {
        return headings.cell(place(field));
    }

    int width() {
        return headings.size();
    }

    /** Such as {@code birth=DOB, exit=Date left}. */
    String describe(boolean withAmount) {
        List<MemberField> used = Lists.filter(places.keySet(), field -> withAmount || field != MemberField.AMOUNT);
        return Lists.join(used, ", ", field -> field + "=" + heading(field));
    }

    /** A bare "Died" may hold dates or marks, and "Retired" or "State" may have nothing to do with either. */
    private int rank(MemberField field, int column, List<Row> sample) {
        String heading = headings.cell(column);
        int rank = field.rank(heading);
        if (field == MemberField.DEATH && rank < 0) {
            return MemberField.DIED.rank(heading) >= 0 && holds(field, column, sample) ? Integer.MAX_VALUE : -1;
        }
        boolean bareDate = rank >= 0 && field.isDate() && !Words.plain(heading).contains("date");
        boolean doubtful = (field == MemberField.STATUS && rank > 0)
                || (bareDate && !Lists.all(sample, row -> WrittenDate.isBlank(row.cell(column))));
        return doubtful && !holds(field, column, sample) ? -1 : rank;
    }

    private boolean isHinted(MemberField field, int column, List<Row> sample) {
        Predicate<Row> serial = row -> WrittenDate.isSerial(WrittenDate.parse(row.cell(column)));
        return field.isHintedBy(headings.cell(column))
                && holds(field, column, sample)
                && !(field.isDate() && Lists.any(sample, serial));
    }

    private static boolean holds(MemberField field, int column, List<Row> sample) {
        List<String> cells = Lists.distinct(sample, row -> row.cell(column));
        return switch (field) {
            case ID -> cells.size() * 3 > Math.max(3, sample.size());
            case BIRTH, DEATH, ENTRY, EXIT -> Lists.any(cells, cell -> WrittenDate.parse(cell) > 0);
            case STATUS ->
                Lists.any(
                        cells, cell -> cell.length() > 2 && Fate.ofStatus(cell).isTelling());
            default -> Lists.any(cells, cell -> cell.matches("\\P{L}*\\d\\P{L}*"));
        };
    }

    private static Optional<MemberField> named(String name) {
        List<MemberField> all = List.of(MemberField.values());
        return Lists.first(all, field -> field.toString().equalsIgnoreCase(name.strip()))
                .or(() -> Lists.first(all, field -> field.rank(name) >= 0));
    }
}
