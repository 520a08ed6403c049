package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Weighting;

/** The manual's scheme, made untidy, gives the deaths and exposure of the clean file or is refused. */
class UntidyMembersTest {
    private static final int ENTRY = 3;
    private static final int EXIT = 4;
    private static final int STATUS = 5;
    private static final int PENSION = 6;
    private static final InputReader LIVES =
            Samples.READER.withPeriod(LocalDate.of(2015, 1, 1), LocalDate.of(2019, 12, 31));
    private static final InputReader AMOUNTS = LIVES.withWeighting(Weighting.AMOUNTS);

    @ParameterizedTest
    @CsvSource({
        "Died,Ceased,DIED",
        "Died,Terminated,DIED",
        "Died,Inactive,DIED",
        "Died,Exited,DIED",
        "Died,Zq,DIED",
        "Died,Pensioner,DIED",
        "Alive,Zq,ALIVE"
    })
    void anUnclearWordIsRefusedUntilItIsSettled(String was, String word, MemberStatus meaning) throws IOException {
        String file = scheme(0.3, 1, row -> List.of(row.get(STATUS).equals(was) ? with(row, STATUS, word) : row));
        long count = file.lines().filter(line -> line.contains(word)).count();

        assertThat(refusal(LIVES, file)).satisfies(note -> {
            assertThat(note.kind()).isEqualTo("status-unclear");
            assertThat(note.text()).contains(word, "(" + count + " ");
        });
        assertClean(AMOUNTS.withStatus(" " + word + " ", meaning), file, true);
    }

    @ParameterizedTest
    @CsvSource({"0", "0.01", "1"})
    void pensionsOfNothingAtDeathAreRefusedByAmountsOnly(String pension) throws IOException {
        String file =
                scheme(0.3, 1, row -> List.of(row.get(STATUS).equals("Died") ? with(row, PENSION, pension) : row));
        assertThat(refusal(AMOUNTS, file).kind()).isEqualTo("records-left-out");
        assertClean(LIVES, file, false);
        String alike = scheme(0.1, 1, row -> List.of(with(row, PENSION, pension)));
        assertThat(account(AMOUNTS, alike).excluded())
                .as("as many of the living have none")
                .isZero();
    }

    @Property(seed = "1", tries = 3)
    void aMembersRowsAreMergedInAnyOrder(@ForAll long seed) throws IOException {
        Function<List<String>, List<String>> open = row -> with(with(row, EXIT, ""), STATUS, "Retired");
        assertClean(AMOUNTS, scheme(0.3, seed, row -> List.of(open.apply(row), row)), true);
        assertClean(AMOUNTS, scheme(0.3, seed, row -> List.of(row, row)), true);
        assertClean(AMOUNTS, scheme(0.3, seed, row -> List.of(scaled(row, 0.25), scaled(row, 0.75))), true);
        assertClean(
                AMOUNTS,
                scheme(
                        0.3,
                        seed,
                        row -> row.get(ENTRY).compareTo("2014") > 0
                                ? List.of(row)
                                : List.of(scaled(open.apply(row), 0.9), with(row, ENTRY, "2014-06-01"))),
                true);
        assertClean(
                AMOUNTS,
                scheme(
                        0.3,
                        seed,
                        row -> row.get(ENTRY).compareTo("2014") > 0
                                ? List.of(row)
                                : List.of(
                                        with(with(row, EXIT, "2014-02-01"), STATUS, "Ceased"),
                                        with(row, ENTRY, "2014-06-01"))),
                true);
    }

    @ParameterizedTest
    @CsvSource({"Scheme Ref", "Contract", "Cert. No", "Mitgliedsnummer", "UPN", "ClientID", "N° de police", "Member #"})
    void aMembersNumberIsFoundUnderOtherHeadings(String heading) throws IOException {
        String file = scheme(0.3, 1, row -> List.of(with(with(row, EXIT, ""), STATUS, "Retired"), row));
        assertClean(AMOUNTS, file.replaceFirst("^\\w+", heading), true);
    }

    @Test
    void aNumberThatManyPeopleShareMergesNobody() throws IOException {
        assertClean(AMOUNTS, scheme(0.9, 1, row -> List.of(with(row, 0, "TBC"))), true);
    }

    @Test
    void recordsAreLeftOutOnlyWhileTheyAreFew() throws IOException {
        assertThat(Samples.read(LIVES, scheme(0.002, 1, row -> List.of(with(row, 2, ""))))
                        .remarks())
                .extracting(Note::kind)
                .contains("records-left-out");
        String undated = scheme(0.05, 1, row -> List.of(with(row, EXIT, "")));
        assertThat(refusal(LIVES, undated).kind()).isEqualTo("records-left-out");
        Reconciliation account = account(LIVES.accepting(Set.of(Refusal.RECORDS_LEFT_OUT)), undated);
        assertThat(account.deathsLost() + account.lives().deaths()).isEqualTo(541);
    }

    @Test
    void exitsOfThoseSaidToBeAliveAreWarnedOf() throws IOException {
        String file = scheme(0.3, 1, row -> List.of(with(row, STATUS, "Alive")));
        assertThat(Samples.doubts(LIVES, file)).containsExactly("exits-not-deaths");
    }

    @Test
    void totalsAndFootnotesAreNoRecords() throws IOException {
        assertClean(AMOUNTS, scheme(0, 1, List::of) + "Total,,,,,,27000000\nEnd of extract\n", true);
    }

    @Test
    void theUntidyCaseHasItsIndependentAnswer() {
        Path file = TestData.smallCase("members-untidy.csv");
        assertThat(Cli.run("read", file, "--period", "2018:2019").err()).contains("--status Ceased=died");
        assertThat(Cli.run("read", file, "--period", "2018:2019", "--status", "Ceased=died")
                        .err())
                .containsPattern("lives +5\\n")
                .containsPattern("deaths used +4\\n")
                .containsPattern("years of exposure +5.99")
                .containsPattern("Dec'd: died +1");
        assertThat(Cli.run("read", file, "--period", "2018:2019", "--status", "Ceased=died", "--weight", "amounts")
                        .exit())
                .isEqualTo(2);
    }

    @Test
    void aWorkbookMayHaveBirthsBefore1906() {
        Reconciliation.Totals lives = LIVES.withPeriod(LocalDate.of(2000, 1, 1), LocalDate.of(2000, 12, 31))
                .read(TestData.smallCase("workbooks/born-before-1906.xlsx"))
                .reconciliations()
                .get(0)
                .lives();
        assertThat(lives.deaths()).isEqualTo(2);
        assertThat(lives.exposure()).isCloseTo(1.83, within(0.005));
    }

    private static void assertClean(InputReader reader, String file, boolean byAmounts) throws IOException {
        Reconciliation clean = account(byAmounts ? AMOUNTS : LIVES, scheme(0, 1, List::of));
        Reconciliation read = account(reader, file);
        assertThat(read.lives()).isEqualTo(clean.lives());
        assertThat(read.amounts()).isEqualTo(clean.amounts());
    }

    /** The scheme in shuffled order, with a share of its rows rewritten. */
    private static String scheme(double share, long seed, Function<List<String>, List<List<String>>> change)
            throws IOException {
        List<String> lines = Files.readAllLines(Path.of("docs", "scheme.csv"));
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> row = List.of(line.split(",", -1));
            (random.nextDouble() < share ? change.apply(row) : List.of(row))
                    .forEach(each -> rows.add(String.join(",", each)));
        }
        Collections.shuffle(rows, random);
        return lines.get(0) + "\n" + String.join("\n", rows) + "\n";
    }

    private static List<String> with(List<String> row, int column, String cell) {
        List<String> changed = new ArrayList<>(row);
        changed.set(column, cell);
        return changed;
    }

    private static List<String> scaled(List<String> row, double share) {
        return with(row, PENSION, Double.toString(share * Double.parseDouble(row.get(PENSION))));
    }

    private static Reconciliation account(InputReader reader, String file) {
        return Samples.read(reader, file).reconciliations().get(0);
    }

    private static Note refusal(InputReader reader, String file) {
        return catchThrowableOfType(BadInputException.class, () -> Samples.read(reader, file))
                .note();
    }
}
