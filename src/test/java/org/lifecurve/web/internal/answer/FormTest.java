package org.lifecurve.web.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.lifecurve.rates.BadInputException;

class FormTest {
    @Property(tries = 200, seed = "13")
    void anAssignmentReadsBackAsAScriptWritesIt(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double value,
            @ForAll @IntRange(min = -12, max = 0) int power,
            @ForAll @IntRange(min = 1, max = 9999) int year) {
        double number = value * Math.pow(10, power);
        assertThat(new Form(Map.of("set", "F=20, G60=" + number + "@" + year)).assignments("set"))
                .containsExactly(
                        new Form.Assignment("F", 20, Optional.empty()),
                        new Form.Assignment("G60", number, Optional.of(year)));
    }

    @Property(tries = 300, seed = "13")
    void anyTextIsReadOrRefused(
            @ForAll @Chars({'1', '9', '.', '-', ':', '=', '@', '%', 'e', ',', ' ', 'F'}) @StringLength(max = 9)
                    String text) {
        Form form = new Form(Map.of("x", text));
        for (Runnable reading : List.<Runnable>of(
                () -> form.number("x"),
                () -> form.whole("x"),
                () -> form.ages("x"),
                () -> form.years("x"),
                () -> form.assignments("x"))) {
            assertThat(catchThrowable(reading::run))
                    .satisfiesAnyOf(
                            thrown -> assertThat(thrown).isNull(),
                            thrown -> assertThat(thrown).isInstanceOf(BadInputException.class));
        }
    }
}
