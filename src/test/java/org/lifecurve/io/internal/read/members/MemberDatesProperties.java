package org.lifecurve.io.internal.read.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;

/** The JDK's calendar is the reference throughout. */
class MemberDatesProperties {
    private static final LocalDate LIMIT = LocalDate.of(2030, 6, 15);
    private static final List<String> DAY_FIRST =
            List.of("d/M/uuuu", "dd-MM-uuuu", "dd.MM.uu", "dd/MM/uuuu 00:00", "ddMMuuuu");
    private static final List<String> MONTH_FIRST = List.of("M/d/uuuu", "MM-dd-uu", "M/d/uuuu '12:00:00 AM'");
    private static final List<String> PLAIN = List.of(
            "uuuu-MM-dd",
            "uuuu/M/d",
            "uuuuMMdd",
            "uuuu-MM-dd'T00:00:00Z'",
            "d-MMM-uu",
            "d MMMM uuuu",
            "MMM d, uuuu",
            "ddMMMuuuu",
            "d'th' MMMM uuuu");

    @Property(seed = "1", tries = 300)
    void everyStyleReadsBack(@ForAll @IntRange(max = 36_500) int daysBack) {
        LocalDate date = LIMIT.minusDays(daysBack);
        DAY_FIRST.forEach(style -> check(date, style, DateOrder.DAY_FIRST));
        MONTH_FIRST.forEach(style -> check(date, style, DateOrder.MONTH_FIRST));
        PLAIN.forEach(style -> Arrays.stream(DateOrder.values()).forEach(order -> check(date, style, order)));
    }

    @Property(seed = "2", tries = 2000)
    void onlyDaysOfTheCalendarAreRead(
            @ForAll @IntRange(min = 1901, max = 2100) int year,
            @ForAll @IntRange(min = 1, max = 14) int month,
            @ForAll @IntRange(min = 27, max = 33) int day) {
        boolean exists = month <= 12 && java.time.YearMonth.of(year, month).isValidDay(day);
        assertThat(WrittenDate.day(WrittenDate.parse(day + "/" + month + "/" + year), DateOrder.DAY_FIRST, LIMIT)
                        != WrittenDate.NO_DAY)
                .isEqualTo(exists);
    }

    @Property(seed = "3", tries = 3000)
    void noTextBreaksTheParser(
            @ForAll
                    @net.jqwik.api.constraints.Chars({'0', '1', '2', '9', '/', '-', '.', ' ', 'm', 'a', 'y', ':'})
                    @net.jqwik.api.constraints.StringLength(max = 14)
                    String text) {
        int day = WrittenDate.day(WrittenDate.parse(text), DateOrder.MONTH_FIRST, LIMIT);
        assertThat(day == WrittenDate.NO_DAY || LocalDate.ofEpochDay(day).getYear() >= 1700)
                .isTrue();
    }

    @Property(seed = "4", tries = 60)
    void exposureAgreesWithCountingDayByDay(
            @ForAll @IntRange(max = 1500) int born,
            @ForAll @IntRange(max = 2000) int entry,
            @ForAll @IntRange(min = 1, max = 2000) int stay) {
        LocalDate birth = born % 5 == 0
                ? LocalDate.of(1948, 2, 29)
                : LocalDate.of(1947, 1, 1).plusDays(born);
        LocalDate first = LocalDate.of(2016, 4, 6);
        LocalDate last = LocalDate.of(2020, 4, 5);
        LocalDate from = LocalDate.of(2015, 6, 1).plusDays(entry);
        LocalDate to = from.plusDays(stay);
        Map<Integer, Long> days = from.datesUntil(to)
                .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                .collect(Collectors.groupingBy(day -> birth.until(day).getYears(), Collectors.counting()));
        ExposureCounts counts = new ExposureCounts(first, last, false);
        assertThat(counts.add(new Spells.Spell(
                        1,
                        (int) birth.toEpochDay(),
                        (int) from.toEpochDay(),
                        (int) to.toEpochDay(),
                        false,
                        false,
                        null,
                        null,
                        1,
                        null)))
                .isEqualTo(!days.isEmpty());
        days.forEach((age, count) -> assertThat(
                        counts.rates(Label.of(""), 2016, false).build().find(Measure.EXPOSURE, age))
                .hasValue(count / 365.25));
    }

    private static void check(LocalDate date, String style, DateOrder order) {
        String text = date.format(java.time.format.DateTimeFormatter.ofPattern(style, Locale.US));
        assertThat(WrittenDate.day(WrittenDate.parse(text), order, LIMIT))
                .as(text)
                .isEqualTo(date.toEpochDay());
    }
}
