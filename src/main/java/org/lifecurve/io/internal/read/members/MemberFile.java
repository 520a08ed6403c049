package org.lifecurve.io.internal.read.members;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Alignment;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;

/** A sheet with a row for each member: dates of birth, entry and exit, a status and an amount. Messages quote only statuses. */
public record MemberFile(MemberColumns columns, int rowsAbove, Alignment alignment, Title title) {
    /** The rows that {@link #find} needs: any titles, the headings, and enough records to show what each column holds. */
    public static final int ROWS_NEEDED = 60;

    private static final int MOST_TITLES = 25;
    // An exit may be notified ahead, but a two-digit year further on than this is in the century before.
    private static final int YEARS_AHEAD = 5;

    /** The member file that starts with these rows, if they are the start of one. */
    public static Optional<MemberFile> find(List<Row> start, Title known, Choices choices) {
        boolean inOrder = !choices.columns.isEmpty() && Lists.none(choices.columns, name -> name.contains("="));
        if (inOrder) {
            return MemberColumns.find(Row.of(0, choices.columns), List.of(), List.of())
                    .flatMap(columns -> IntStream.range(0, start.size())
                            .filter(row -> hasBirth(start.get(row), columns))
                            .mapToObj(row -> new MemberFile(columns, row, Alignment.NONE, known))
                            .findFirst());
        }
        for (int row = 0; row < Math.min(MOST_TITLES, start.size() - 1); row++) {
            if (!MemberColumns.mayHead(start.get(row), choices.columns)) {
                continue;
            }
            Alignment alignment = Alignment.of(start.get(row), start.get(row + 1));
            Row headings = alignment.placeHeadings(start.get(row));
            List<Row> sample = Lists.map(start.subList(row + 1, start.size()), alignment::place);
            Optional<MemberColumns> found = MemberColumns.find(headings, choices.columns, sample)
                    .filter(columns -> isOfMembers(columns, headings, sample, choices));
            if (found.isPresent()) {
                return Optional.of(new MemberFile(found.get(), row + 1, alignment, known));
            }
        }
        return Optional.empty();
    }

    /** What to say of rows that gave no table, if each has dates of its own, as people do and a table's periods do not. */
    public static Optional<Note> findMissingHeader(List<Row> start) {
        long people = Lists.count(Lists.distinct(start, MemberFile::dates), dates -> dates.size() > 1);
        Note problem = Note.failure(
                "members-without-header",
                "its rows look like members' records, but no heading for the date of birth was recognised. Give it a header, such as Member, Sex, Date of birth, Date of entry, Date of exit, Status.");
        String advice = "Or name the columns in order, as in id,-,sex,birth,entry,exit,status with - for one to skip";
        return people * 2 < start.size() || people == 0
                ? Optional.empty()
                : Optional.of(problem.withRemedy(advice, "columns"));
    }

    /** Reads the whole sheet into tables of deaths and exposure. */
    public void read(CellGrid sheet, Drafts drafts) {
        Choices choices = drafts.choices();
        drafts.sheet = sheet.name();
        List.of("period", "weight", "dates", "by-year", "status").forEach(drafts::take);
        boolean byAmounts = choices.weighting == Weighting.AMOUNTS;
        checkColumns(choices);
        StatusWords words = new StatusWords(choices.statuses);
        MemberCells cells = new MemberCells(columns, sheet, byAmounts, words);
        MemberRecords records = new MemberRecords();
        Iterator<Row> rows = sheet.rows();
        for (int row = 0; rows.hasNext(); row++) {
            Row next = rows.next();
            if (row >= rowsAbove && !cells.read(alignment.place(next), records)) {
                drafts.skip("rows with neither a date nor a status");
            }
        }
        words.doubtCodes();
        Map<MemberField, DateOrder> orders = cells.orders.settle(choices.dateOrder);
        Optional<Choices.Period> chosen = Optional.ofNullable(choices.period);
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        LocalDate end = chosen.map(Choices.Period::last).filter(today::isBefore).orElse(today);
        LocalDate latest = end.plusYears(YEARS_AHEAD);
        Spells spells =
                new Spells(columns, orders, latest, chosen.map(Choices.Period::first), words, cells.anyDateOfDeath);
        Choices.Period period = chosen.orElseGet(() -> spanOf(records, spells, today, drafts));
        Investigation investigation = new Investigation(period, choices, sexOfEveryone(cells, choices, drafts));
        investigation.count(records, spells);
        investigation.finish(sheet.name(), words, drafts);
        drafts.recognise(sheet.kind() + " of members, with " + columns.describe(byAmounts));
        noteAssumptions(cells, orders, latest, drafts);
    }

    private static List<Integer> dates(Row row) {
        List<String> words = Lists.filter(row.filled(), cell -> !NumberStyle.looksNumeric(cell));
        return Lists.filter(Lists.map(words, WrittenDate::parse), date -> date > 0);
    }

    private static boolean hasBirth(Row row, MemberColumns columns) {
        return WrittenDate.parse(row.cell(columns.place(MemberField.BIRTH))) > 0;
    }

    /** Lifetimes, with their ages at exit, may have a date of birth too, and a table by age may have a column of births. */
    private static boolean isOfMembers(MemberColumns columns, Row headings, List<Row> sample, Choices choices) {
        boolean ages = IntStream.range(0, headings.size())
                .anyMatch(column -> Heading.of(headings.cell(column)).field() == Field.EXIT
                        && Lists.any(sample, row -> NumberStyle.EITHER.parse(row.cell(column)) <= AgeInterval.MAX_AGE));
        boolean dated = columns.hasAny(MemberField.ENTRY, MemberField.EXIT, MemberField.DEATH);
        boolean born = sample.stream()
                .map(row -> WrittenDate.parse(row.cell(columns.place(MemberField.BIRTH))))
                .anyMatch(date -> date > 0 && !WrittenDate.isSerial(date));
        return (columns.guessed.contains(MemberField.BIRTH) ? born && dated : born || dated)
                && (!ages || (dated && choices.period != null));
    }

    private void checkColumns(Choices choices) {
        boolean status = columns.hasAny(MemberField.REASON, MemberField.STATUS, MemberField.DIED, MemberField.SURVIVED);
        if (!columns.has(MemberField.DEATH) && !columns.has(MemberField.EXIT)) {
            throw missing("date of exit or of death", MemberField.EXIT);
        }
        if (!columns.has(MemberField.DEATH) && !status) {
            throw missing("status to tell deaths from other exits", MemberField.STATUS);
        }
        if (choices.weighting == Weighting.AMOUNTS && !columns.has(MemberField.AMOUNT)) {
            throw missing("amount", MemberField.AMOUNT);
        }
        if (choices.period == null && !columns.has(MemberField.ENTRY)) {
            throw missing("date of entry", MemberField.ENTRY)
                    .withRemedy("Or give a period at whose start all were members", "period");
        }
    }

    private BadInputException missing(String what, MemberField field) {
        return new BadInputException(
                        "it has members' dates of birth, but no heading for the " + what + " was recognised.")
                .withRemedy("Name the column, as in " + field + "=HEADING", "columns");
    }

    private Optional<Sex> sexOfEveryone(MemberCells cells, Choices choices, Drafts drafts) {
        if (choices.sex == Sex.TOTAL && columns.has(MemberField.SEX)) {
            return Optional.of(Sex.TOTAL);
        }
        if (cells.anySex()) {
            return Optional.empty();
        }
        if (columns.has(MemberField.SEX)) {
            String problem = "its sexes are blank or are codes, which differ between schemes";
            if (choices.sex != Sex.UNKNOWN) {
                throw new BadInputException(problem + ". Write M and F in their place, or choose no sex.");
            }
            drafts.warn(
                    "sex-unclear", problem + ", so all the members are taken together. Write M and F to part them.");
        }
        return Optional.of(title.sex());
    }

    /** From the start of the first year of entry to the last date that has passed. */
    private static Choices.Period spanOf(MemberRecords records, Spells spells, LocalDate today, Drafts drafts) {
        IntSummaryStatistics days = IntStream.range(0, records.size())
                .mapToObj(i -> spells.of(records.get(i)))
                .filter(spell -> spell.fault() == null)
                .flatMapToInt(spell -> IntStream.of(spell.entry(), spell.exit()))
                .filter(day -> day <= today.toEpochDay())
                .summaryStatistics();
        Choices.Period period = days.getCount() == 0
                ? new Choices.Period(today, today)
                : new Choices.Period(
                        LocalDate.ofEpochDay(days.getMin()).withDayOfYear(1), LocalDate.ofEpochDay(days.getMax()));
        drafts.note(Note.warning(
                        "period-assumed",
                        "no period was given, so it runs over all the dates in the file. The rates are too low if the file omits members who died in its early years.")
                .withRemedy("Give the days for which the records are complete", "period"));
        return period;
    }

    private void noteAssumptions(
            MemberCells cells, Map<MemberField, DateOrder> orders, LocalDate latest, Drafts drafts) {
        if (orders.values().stream().distinct().count() > 1) {
            String each = Numerals.list(Lists.map(orders.keySet(), field -> field + " " + orders.get(field)));
            drafts.warn(
                    "date-orders-differ",
                    "the columns write their dates in different orders, and each is read in its own: " + each + ".");
        } else {
            orders.values().stream().findFirst().ifPresent(order -> drafts.recognise("dates " + order));
        }
        columns.guessed.stream()
                .filter(field -> field != MemberField.AMOUNT || drafts.choices().weighting == Weighting.AMOUNTS)
                .forEach(field -> drafts.note(Note.information(
                                "column-inferred",
                                "the column " + Row.quote(columns.heading(field)) + " is taken as the " + field + ".")
                        .withRemedy("If it is not, name the right one, as in " + field + "=HEADING", "columns")));
        if (cells.anyShortYear) {
            drafts.inform(
                    "two-digit-years",
                    "years of two digits are read as " + (latest.getYear() - 99) + " to " + latest.getYear()
                            + ", and those of birth so that the age at entry is from " + Spells.YOUNGEST_ENTRANT
                            + " to " + (Spells.YOUNGEST_ENTRANT + 99) + ".");
        }
        if (cells.anySerial) {
            drafts.inform(
                    "dates-as-numbers",
                    "some dates are plain numbers, and are read as a spreadsheet's, in which 43831 is 2020-01-01.");
        }
        if (!columns.has(MemberField.ENTRY)) {
            drafts.note(Note.warning(
                            "no-entry-dates",
                            "no date of entry was recognised, so all are taken to be members from the start of the period.")
                    .withRemedy("If there is one, name it, as in entry=HEADING", "columns"));
        }
        if (!columns.has(MemberField.ID)) {
            drafts.note(Note.information(
                            "repeats-unchecked",
                            "no column of members' numbers was recognised, so a repeated member cannot be found.")
                    .withRemedy("If there is one, name it, as in id=HEADING", "columns"));
        }
    }
}
