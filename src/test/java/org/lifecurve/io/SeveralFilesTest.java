package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Folders, pairs of files, names that collide, and selection. */
class SeveralFilesTest {
    @TempDir
    Path folder;

    private Path save(String name, String text) {
        return Samples.save(folder, name, text);
    }

    @Test
    void deathsArePairedWithExposuresInTheYearsThatBothHave() {
        Path deaths = save("Deaths_1x1.txt", "Year Age Male\n2000 0 5\n2000 1+ 9\n2001 0 4\n2001 1+ 8\n");
        Path exposures =
                save("b.txt", "Land, Exposure to risk (period 1x1)\n\nYear Age Male\n2000 0 100\n2000 1+ 900\n");
        Reading reading = Samples.READER.read(exposures, deaths);
        assertThat(Samples.spell(reading)).isEqualTo("Deaths_1x1 2000 male: 0 1+ deaths 5 9 exposure 100 900");
        assertThat(reading.remarks()).extracting(Note::kind).containsExactly("tables-left-out");
        assertThat(reading.notes().get(0)).contains("2001");
    }

    @Test
    void eachFolderAndEachGroupingHasItsOwnPair() {
        for (String name : List.of("a/%s_1x1", "a/%s_5x1", "b/%s_1x1")) {
            int mark = name.charAt(0) + name.charAt(5);
            save(name.formatted("Deaths") + ".txt", "Age Male\n0 " + mark + "\n");
            save(name.formatted("Exposures") + ".txt", "Age Male\n0 " + mark + "0\n");
        }
        save("a/Population.txt", "Age Male\n0 7\n");
        Reading reading = Samples.READER.read(folder);
        assertThat(reading.tables())
                .hasSize(3)
                .allMatch(rates -> rates.values(Measure.EXPOSURE)[0] == 10 * rates.values(Measure.DEATHS)[0]);
        assertThat(reading.tables())
                .extracting(rates -> rates.label().table())
                .containsExactly("Deaths_1x1-a", "Deaths_5x1", "Deaths_1x1-b");
        assertThat(reading.refusals()).singleElement().asString().contains("Population.txt", "no deaths");
    }

    @Test
    void deathsAndExposuresInDifferentGroupsAreRefused() {
        Path deaths = save("d.csv", "age,deaths\n0,5\n5,9\n");
        Path exposures = save("e.csv", "age,exposure\n0,1\n1,1\n2,1\n3,1\n4,1\n5,1\n");
        assertThatThrownBy(() -> Samples.READER.read(deaths, exposures))
                .hasMessageContaining("age 1 has a row in only one");
    }

    @Test
    void aFolderSkipsWhatIsNotDataAndKeepsGoingPastABadFile() {
        save("b.csv", "age,qx\n0,0.2\n");
        save("a.txt", "age qx\n0 0.1\n");
        save("bad.csv", "age,qx\n0,2\n");
        save(".hidden.csv", "x");
        save("~$open.xlsx", "x");
        save("notes.pdf", "x");
        Reading reading = Samples.READER.read(folder);
        assertThat(Samples.spell(reading))
                .startsWith("a: 0 qx 0.1 | b: 0 qx 0.2 | failed: " + folder.resolve("bad.csv"));
        assertThat(reading.refusals()).hasSize(1);
        assertThat(reading.remarks()).extracting(Note::kind).containsExactly("files-left-out");
        assertThat(reading.notes().get(0)).contains("notes.pdf");
    }

    @Test
    void filesOfOneNameAreToldApart() {
        Path csv = save("t.csv", "age,qx\n0,0.1\n");
        Path text = save("t.txt", "age qx\n0 0.1\n");
        assertThat(Samples.READER.read(csv, text).tables())
                .extracting(rates -> rates.label().table())
                .containsExactly("t-csv", "t-txt");
        assertThat(Samples.READER.read(csv, csv, csv).tables())
                .extracting(rates -> rates.label().table())
                .containsExactly("t", "t-2", "t-3");
    }

    @Test
    void theFileNameGivesTheSexAndBasisWhenTheTitleIsLost() {
        Path file = save("SWE.fltcoh_1x1.txt", "Year Age qx\n1900 0 0.1\n");
        assertThat(Samples.spell(Samples.READER.read(file))).isEqualTo("SWE.fltcoh_1x1 born 1900 female: 0 qx 0.1");
    }

    @Test
    void sexAndYearSelectAmongTablesOrLabelThoseThatHaveNone() {
        Path many = save("many.csv", "year,sex,age,qx\n1990,m,0,0.1\n1991,m,0,0.2\n1991,f,0,x\n1991,,0,0.4\n");
        Path bare = save("bare.csv", "age,qx\n0,0.5\n");
        assertThat(Samples.spell(
                        Samples.READER.withSex(Sex.MALE).withYears(1991, 1993).read(many, bare)))
                .isEqualTo("many 1991 male: 0 qx 0.2 | bare 1992 male: 0 qx 0.5");
        assertThatThrownBy(() -> Samples.READER.withYears(2000, 2000).read(many))
                .hasMessageContaining("no table matches 2000. It has period tables for male, female in 1990:1991.");
        assertThatThrownBy(() -> Samples.READER.withBasis(Basis.COHORT).read(bare))
                .hasMessageContaining("no table matches cohort");
    }

    @Test
    void theFirstMeasureIsUsedUnlessAnotherIsChosen() {
        Path file = save("t.csv", "age,lx,mx,qx\n0,100,0.2,0.1\n");
        assertThat(Samples.READER.read(file).tables().get(0).measure()).isEqualTo(Measure.QX);
        assertThat(Samples.READER
                        .withMeasure(Measure.LX)
                        .read(file)
                        .tables()
                        .get(0)
                        .measure())
                .isEqualTo(Measure.LX);
        assertThatThrownBy(() -> Samples.READER.withMeasure(Measure.DX).read(file))
                .hasMessageContaining("no dx to use");
    }
}
