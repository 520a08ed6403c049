package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lifecurve.rates.AgeRange;

class LawsTest {
    @Test
    void everyLawInheritsTheContract() throws ClassNotFoundException {
        for (Law law : Laws.all()) {
            assertThat(Class.forName("org.lifecurve.law."
                            + Stream.of(law.name().split("-"))
                                    .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                                    .collect(Collectors.joining())
                            + "Test"))
                    .hasSuperclass(LawContract.class);
        }
    }

    @Test
    void aNameIsFoundInAnyLetterCase() {
        assertThat(Laws.named(" Gompertz")).isSameAs(Laws.GOMPERTZ);
        assertThatThrownBy(() -> Laws.named("gompers")).hasMessageContainingAll("'gompers'", "gompertz", "de-moivre");
    }

    @Test
    void onlyLawsWithAChildhoodTermAreFittedFromBirth() {
        assertThat(Laws.SILER.defaultAges()).isEqualTo(new AgeRange(0, 85));
        assertThat(Laws.MAKEHAM.defaultAges()).isEqualTo(new AgeRange(40, 85));
    }

    @Test
    void boundsMustBeARange() {
        assertThatThrownBy(() -> Parameter.of("K", "", 2, 1)).hasMessageContainingAll("K", "not a range");
        assertThatThrownBy(() -> Parameter.of("K", "", 0, Double.NaN)).hasMessageContaining("finite");
    }
}
