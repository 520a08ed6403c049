package org.lifecurve.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static Rates table(String name, int year, Sex sex) {
        return Rates.of(Label.of(name, year, sex), Measure.QX, 0, 0.1);
    }

    @Test
    void tablesThatShareANameAndSexMakeOneHistory() {
        List<History<Rates>> histories = History.split(List.of(
                table("north", 2001, Sex.MALE),
                table("south", 2000, Sex.MALE),
                table("north", 2000, Sex.MALE),
                table("south", 2005, Sex.MALE)));

        assertThat(histories).map(History::describe).containsExactly("north male", "south male");
        assertThat(histories).map(History::years).containsExactly(List.of(2000, 2001), List.of(2000, 2005));
    }

    @Test
    void namesWithOneYearEachAreJoinedBySex() {
        List<History<Rates>> histories = History.split(List.of(
                table("elt12-male", 1961, Sex.MALE),
                table("elt12-female", 1961, Sex.FEMALE),
                table("elt11-male", 1951, Sex.MALE)));

        assertThat(histories).map(History::years).containsExactly(List.of(1951, 1961), List.of(1961));
        assertThat(histories.get(0).describe()).isEqualTo("elt male");
    }

    @Test
    void aRepeatedYearNamesBothTables() {
        List<Rates> tables = List.of(table("elt1-male", 1841, Sex.MALE), table("elt2-male", 1841, Sex.MALE));

        assertThatThrownBy(() -> History.of(tables)).hasMessageContainingAll("1841 is repeated", "elt1-", "elt2-");
    }

    @Test
    void aTableWithNoYearCannotJoin() {
        List<Rates> tables = List.of(Rates.of(Label.of("mine"), Measure.QX, 0, 0.1));

        assertThat(Spelt.refusal(() -> History.of(tables))).contains("mine has no year", "(YEAR)");
    }
}
