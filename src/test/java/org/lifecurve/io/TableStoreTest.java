package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lifecurve.io.XtbmlSamples.population;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Sex;

class TableStoreTest {
    @TempDir
    Path folder;

    private TableStore store() {
        return TableStore.of(folder.resolve("tables"), folder.resolve("cache"));
    }

    @Test
    void theFirstFolderThatHasATableWins() {
        Samples.save(folder, "tables/t661.xml", population("ELT 13 Male", "0=0.1 1=0.2"));
        Samples.save(folder, "cache/t661.xml", population("ELT 13 Male", "0=0.3 1=0.4"));
        Samples.save(folder, "cache/t662.xml", population("ELT 13 Female", "0=0.5 1=0.6"));
        assertThat(store().load("elt13-male").label()).isEqualTo(Label.of("elt13-male", 1971, Sex.MALE));
        assertThat(store().load("soa:661").find(Measure.QX, 0)).hasValue(0.1);
        assertThat(InputReader.standard()
                        .withStore(store())
                        .read(List.of("elt"))
                        .tables())
                .extracting(rates -> rates.label().table())
                .containsExactly("elt13-male", "elt13-female");
        assertThat(store().files()).containsOnlyKeys(661, 662).containsEntry(661, folder.resolve("tables/t661.xml"));
        assertThatThrownBy(() -> store().load("elt13")).hasMessageContaining("2 tables");
    }

    @Test
    void theSexThatAFileStatesWinsOverTheCatalogue() {
        Samples.save(folder, "cache/t2747.xml", population("ELT No. 9 - Female", "0=0.1 1=0.2"));
        assertThat(store().load("elt9-female").find(Measure.QX, 0)).hasValue(0.1);
        assertThat(store().has("elt9-male")).isFalse();
    }

    @Test
    void aTableThatIsNotAtHandNamesTheDownload() {
        assertThat(store().has("elt")).isFalse();
        assertThatThrownBy(() -> store().load("elt13-male")).hasMessageContaining("lifecurve tables download elt");
        assertThatThrownBy(() -> store().load("soa:42")).hasMessageContaining("lifecurve tables download 42");
        assertThatThrownBy(() -> store().load("elt17-male")).hasMessageContaining("elt1 to elt16");
        assertThatThrownBy(() -> store().load("atlantis")).hasMessageContaining("england-wales-1991-male");
    }

    @Test
    void theEnvironmentNamesTheFolders() {
        assertThat(TableStore.of(Map.of("LIFECURVE_TABLES", "a", "LIFECURVE_CACHE", "b"))
                        .folders())
                .containsExactly(Path.of("a"), Path.of("b"));
        assertThat(TableStore.of(Map.of("LIFECURVE_TABLES", "")).folders())
                .singleElement()
                .asString()
                .endsWith("lifecurve");
    }

    @Test
    void bundledTablesHaveTheirPrintedFigures() {
        assertThat(TableStore.bundledNames()).allMatch(store()::has);
        assertThat(store().load("england-wales-1991-male").find(Measure.DEATHS, 0))
                .hasValue(8779);
        assertThat(store().load("austria-1992-male").find(Measure.AX, 1)).hasValue(1.626);
        assertThat(store().load("england-wales-1890-male").find(Measure.LX, 15)).hasValue(72492);
        assertThat(store().load("england-wales-1890-cohort-male").label())
                .isEqualTo(Label.of("england-wales-1890-cohort-male", 1890, Sex.MALE)
                        .withBasis(Basis.COHORT));
        assertThat(store().curves("forfar-smith")).hasSize(29);
        assertThat(store().curves("forfar-smith-projections"))
                .extracting(Curve::label)
                .hasSize(8)
                .doesNotHaveDuplicates();
    }

    @Test
    void historiesLeaveOutTheFirstTableAndKeepTheYoungHump() {
        Samples.save(folder, "cache/t2757.xml", population("ELT 1 Male", "0=0.1 1=0.2"));
        Samples.save(folder, "cache/t2761.xml", population("ELT 2 Male", "0=0.1 1=0.2"));
        InputReader reader = InputReader.standard().withStore(store()).asHistories();
        assertThat(reader.read(List.of("elt")).tables())
                .extracting(rates -> rates.label().table())
                .containsExactly("elt2-male");
        List<History<Curve>> histories =
                History.split(reader.read(List.of("forfar-smith")).curves());
        assertThat(histories).hasSize(2).allMatch(history -> history.years().size() == 13);
        assertThat(histories.get(1).find(1961).orElseThrow().value("F")).isEqualTo(19.88);
    }
}
