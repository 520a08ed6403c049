package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.cli.Cli;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.Pooling;

/** The days in each expected value were counted on a calendar, and a year is 365.25 of them. */
class MemberFilesTest {
    private static final String HEADINGS = "Member,Date of birth,Date of entry,Date of exit,Status,Pension\n";
    private static final String FIVE = """
Member,Sex,Date of birth,Date of entry,Date of exit,Status,Pension
1,M,1948-07-01,2013-07-01,,Alive,"12,000"
2,M,1947-03-15,2012-03-15,2018-09-30,Died,"4,000"
3,M,1948-02-29,2018-04-01,2019-06-30,Transferred,"6,000"
4,M,1946-11-20,2011-11-20,2020-02-10,Died,"9,000"
5,M,1945-05-05,2010-05-05,2017-12-01,Died,"3,000"
""";
    private static final InputReader READER = InputReader.standard()
            .withPeriod(LocalDate.of(2018, 1, 1), LocalDate.of(2019, 12, 31))
            .accepting(Set.of(Refusal.RECORDS_LEFT_OUT));
    private static final InputReader AMOUNTS = READER.withWeighting(Weighting.AMOUNTS);

    @Test
    void onlyTheDaysAndDeathsInThePeriodCount() {
        Reconciliation account = read(AMOUNTS, FIVE).reconciliations().get(0);
        assertThat(List.of(account.records(), account.outsidePeriod(), account.used(), account.deathsOutsidePeriod()))
                .containsExactly(5, 1, 4, 2);
        assertThat(account.lives()).isEqualTo(new Reconciliation.Totals(1, (730 + 272 + 455 + 730) / 365.25));
        assertThat(account.amounts())
                .contains(new Reconciliation.Totals(4000, (730 * 21_000 + 272 * 4000 + 455 * 6000) / 365.25));
    }

    @Test
    void recordsWithNoHeaderAreRefusedAsSuchAndReadAsTheRefusalAdvises() {
        String bare = FIVE.substring(FIVE.indexOf('\n') + 1);
        assertThatThrownBy(() -> read(READER, bare))
                .hasMessageContainingAll("members' records", "columns")
                .hasMessageNotContaining("1948");
        InputReader named = READER.withColumns(List.of("id", "sex", "birth", "entry", "exit", "status", "-"));
        assertThat(read(named, bare).reconciliations().get(0).lives())
                .isEqualTo(new Reconciliation.Totals(1, (730 + 272 + 455 + 730) / 365.25));
    }

    @Test
    void aLeapDayBirthdayFallsOnTheFirstOfMarch() {
        Rates rates = read(READER, HEADINGS + "1,1948-02-29,2019-02-01,2019-03-11,Died,1\n")
                .tables()
                .get(0);
        assertThat(rates.firstAge()).isEqualTo(70);
        assertThat(rates.values(Measure.EXPOSURE)).containsExactly(28 / 365.25, 10 / 365.25);
        assertThat(rates.values(Measure.DEATHS)).containsExactly(0, 1);
    }

    @Test
    void bothEndsOfThePeriodAreInIt() {
        Reading reading = read(
                READER,
                HEADINGS
                        + "1,1940-06-01,2000-01-01,2018-01-01,Died,1\n2,1950-06-01,2019-12-30,2019-12-31,Died,1\n3,1950-06-01,2019-12-31,2020-01-01,Died,1\n");
        assertThat(reading.reconciliations().get(0).lives()).isEqualTo(new Reconciliation.Totals(2, 2 / 365.25));
        assertThat(reading.tables().get(0).find(Measure.EXPOSURE, 77))
                .as("a death alone at its age")
                .hasValue(0.5 / 365.25);
    }

    @Test
    void theYearsAddUpToThePeriod() {
        Rates whole = read(AMOUNTS, FIVE).tables().get(0);
        List<Rates> years = read(AMOUNTS.byYear(), FIVE).tables();
        assertThat(years).extracting(year -> year.label().year().orElseThrow()).containsExactly(2018, 2019);
        Rates pooled = Pooling.all(History.of(years));
        assertThat(pooled.values(Measure.EXPOSURE)).containsExactly(whole.values(Measure.EXPOSURE), within(1e-9));
        assertThat(pooled.varianceRatios()).containsExactly(whole.varianceRatios(), within(1e-9));
        assertThat(read(READER.withYears(2019, 2019), FIVE)
                        .reconciliations()
                        .get(0)
                        .lives())
                .isEqualTo(new Reconciliation.Totals(0, (365 + 180 + 365) / 365.25));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,dob,start_date,end_date,status,amount|7,15/03/1947,01/02/2018,30/09/2018,D,4000",
                "Scheme extract||Policy No;Birth Date;Commencement Date;Termination Date;Exit Reason;Annuity p.a.|7;15.03.47;01.02.18;30.09.18;Death;4.000,00 €",
                "MemberID,BirthDate,EntryDate,ExitDate,Died,AnnualPension|7,3/15/1947,2/1/2018 0:00,9/30/2018,Y,$4000",
                "Ref,D.O.B.,Date joined,Date of death,Pension (£)|7,15-Mar-47,1 February 2018,30SEP2018,£4000",
                "NINO,Born,Retired,Died,Benefit|7,19470315,20180201,20180930,4000",
                "Ref,Date of Birth (dd/mm/yyyy),Joined,Left,Status,Reason for leaving,Sum assured|7,15/03/1947,01/02/2018,30/09/2018,Pensioner,Died in retirement,4000",
                "Ref,Spouse birth date,Life 1 birth date,Date annuity went on risk (start),Actual date of leaving,Status at 2020,Pension at exit|7,1950-01-01,1947-03-15,2018-02-01,2018-09-30,Deceased - spouse paid,4000",
                "id,birth,entry,exit,event,pension|7,17241,43132,43373,1,4000",
                "id  dob         entry       exit        alive  pension|7   1947-03-15  2018-02-01  2018-09-30  no     4000"
            })
    void theUsualHeadingsWordsAndDatesAreRead(String file) {
        Rates rates = read(AMOUNTS, file.replace('|', '\n') + "\n").tables().get(0);
        assertThat(rates.firstAge()).isEqualTo(70);
        assertThat(rates.values(Measure.DEATHS)).containsExactly(0, 4000);
        assertThat(rates.values(Measure.EXPOSURE)).containsExactly(4000 * 42 / 365.25, 4000 * 199 / 365.25);
    }

    @Test
    void otherHeadingsCanBeNamed() {
        String row = "1947-03-15,2018-02-01,2018-09-30,dead\n";
        for (Reading reading : List.of(
                read(READER.withColumns(List.of("birth=A", "entry=B", "exit=C", "status=D")), "A,B,C,D\n" + row),
                read(READER.withColumns(List.of("birth", "entry", "exit", "status")), row))) {
            assertThat(reading.reconciliations().get(0).lives()).isEqualTo(new Reconciliation.Totals(1, 241 / 365.25));
        }
    }

    @Test
    void oneLateDateSettlesTheOrderAndNoneIsRefused() {
        String unclear = HEADINGS
                + IntStream.range(0, 600)
                        .mapToObj(id -> id + ",01/02/1950,03/04/2019,,Alive,1\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> read(READER, unclear)).hasMessageContainingAll("ambiguous", "day-first");
        assertThat(read(READER.withDateOrder(DateOrder.DAY_FIRST), unclear)
                        .reconciliations()
                        .get(0)
                        .lives()
                        .exposure())
                .isEqualTo(600 * 273 / 365.25);
        String monthFirst = unclear + "x,01/02/1950,12/31/2019,,Alive,1\n";
        assertThat(read(READER, monthFirst).reconciliations().get(0).lives().exposure())
                .isEqualTo((600 * 303 + 1) / 365.25);
        assertThatThrownBy(() -> read(READER.withDateOrder(DateOrder.DAY_FIRST), monthFirst))
                .hasMessageContainingAll("not day-first", "line 602");
        assertThatThrownBy(() -> read(READER, monthFirst + "y,01/02/1950,31/12/2019,,Alive,1\n"))
                .hasMessageContainingAll("mixed", "line 602", "line 603");
    }

    @Test
    void aTwoDigitYearOfBirthCanMakeACentenarian() {
        assertThat(read(READER, HEADINGS + "1,15/01/17,15/06/18,,Widow,1\n")
                        .tables()
                        .get(0)
                        .firstAge())
                .isEqualTo(101);
    }

    @Test
    void impossibleRecordsAreListedByLineAndNeverQuoted() {
        Reading reading = read(AMOUNTS, HEADINGS + """
Ada,1950-01-01,2010-01-01,,Alive,1
Bob,1950-01-01,2019-01-01,2018-01-01,Died,1
ADA,1950-01-01,2010-01-01,,Alive,1
Cy,1950-01-01,2010-01-01,2018-05-05,Quigley,1
Di,1951-02-29,2010-01-01,,Alive,1
Ed,1950-01-01,2010-01-01,,Died,1
Flo,1950-01-01,1940-01-01,,Alive,1
Gus,1950-01-01,2010-01-01,,Alive,-5
Hal,1850-01-01,2010-01-01,,Alive,1
Ivy,1950-01-01,2010-01-01,,Alive,12,000
Jo,1950-01-01,2010-01-01,2018-05-05,,1
Kit,,2010-01-01,,Alive,1
Lee,1950-01-01,2010-01-01,2018-05-05,Spouse died,1
""");
        Reconciliation account = reading.reconciliations().get(0);
        assertThat(account.exclusions())
                .extracting(each -> each.lines() + " " + each.reason())
                .containsExactlyInAnyOrder(
                        "[3] exit before entry",
                        "[5, 12, 14] a status that may or may not mean death",
                        "[6] a date that is impossible or unreadable",
                        "[7] a death or exit with no date",
                        "[8] entry or exit before birth",
                        "[9] an amount that is missing, negative or unreadable",
                        "[10] an age over 122",
                        "[11] more cells than headings",
                        "[13] no date of birth");
        assertThat(account.records()).isEqualTo(13);
        assertThat(List.of(account.used(), account.members())).containsExactly(2, 1);
        assertThat(reading.remarks() + " " + reading.layouts() + account)
                .contains("lines 5, 12, 14")
                .doesNotContain("Ada", "1950", "2010");
    }

    @Test
    void eachSexHasATableUnlessTheTotalIsChosen() {
        String both = FIVE + "6,F,1950-01-01,2010-01-01,,Alive,1\n7,,1950-01-01,2010-01-01,,Alive,1\n";
        assertThat(read(READER, both).tables())
                .extracting(table -> table.label().sex())
                .containsExactlyInAnyOrder(Sex.MALE, Sex.FEMALE);
        Reconciliation women =
                read(READER.withSex(Sex.FEMALE), both).reconciliations().get(0);
        assertThat(List.of(women.otherSex(), women.excluded(), women.used())).containsExactly(5, 1, 1);
        assertThat(read(READER.withSex(Sex.TOTAL), both)
                        .reconciliations()
                        .get(0)
                        .used())
                .isEqualTo(6);
    }

    @Test
    void aWorkbooksDateCellsAreRead(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("scheme.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Females");
            List<LocalDate> dates =
                    List.of(LocalDate.of(1947, 3, 5), LocalDate.of(2018, 2, 1), LocalDate.of(2018, 9, 3));
            for (int column = 0; column < 3; column++) {
                sheet.value(0, column, List.of("DOB", "Entry", "Date of death").get(column));
                sheet.value(1, column, dates.get(column));
                sheet.style(1, column).format("dd/mm/yy").set();
            }
        }
        Rates rates = READER.read(file).tables().get(0);
        assertThat(rates.label().sex()).isEqualTo(Sex.FEMALE);
        assertThat(rates.values(Measure.EXPOSURE)).containsExactly(32 / 365.25, 182 / 365.25);
    }

    @Test
    void aColumnAboutBirthsDoesNotMakeAMemberFile() {
        assertThat(read(InputReader.standard(), "id,enter,exit,event,birthdate\n1,60,72.5,1,1800-05-01\n")
                        .all(Lifetimes.class)
                        .get(0)
                        .exit(0))
                .isEqualTo(72.5);
        assertThat(read(InputReader.standard(), "age,qx,births\n0,0.01,1011950\n")
                        .tables())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "dob,entry,exit|1950-01-01,2010-01-01,2018-01-01 => no heading for the status",
                "dob,entry,status|1950-01-01,2010-01-01,dead => date of exit or of death",
                "dob,entry,exit,status|1950-01-01,2010-01-01,2018-05-01,1|1950-01-01,2010-01-01,2018-05-01,2 => may or may not mean",
                "dob,entry,exit,status|1950-01-01,2010-01-01,2012-01-01,dead => Choose a period"
            })
    void whatCannotBeCountedIsRefused(String file, String message) {
        assertThatThrownBy(() -> read(READER, file.replace('|', '\n') + "\n"))
                .hasMessageContaining(message)
                .hasMessageNotContaining("1950");
    }

    @Test
    void theCommandLineShowsTheAccountAndRefusesAnIdlePeriod() {
        assertThat(new Cli()
                        .input(FIVE)
                        .execute("read", "-", "--period", "2018:2019", "--weight", "amounts")
                        .err())
                .containsPattern("years of exposure +5.99")
                .containsPattern("deaths by amounts +4,000");
        assertThat(new Cli().input(FIVE).execute("read", "-").err()).contains("warning", "--period");
        assertThat(new Cli()
                        .input(FIVE)
                        .execute("read", "-", "--period", "2018-02-30:2019")
                        .err())
                .contains("not two days");
        assertThat(Cli.run("read", "austria-1992-male", "--period", "2018:2019").err())
                .contains("no input is a member file");
    }

    private static Reading read(InputReader reader, String text) {
        return reader.withStandardInput(new ByteArrayInputStream(text.getBytes(UTF_8)))
                .read(List.of("-"));
    }
}
