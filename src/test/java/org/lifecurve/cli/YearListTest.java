package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.lifecurve.cli.internal.option.YearList;
import org.lifecurve.rates.BadInputException;

class YearListTest {
    @Property(tries = 100, seed = "1")
    void aRangeHoldsEveryStepUpToItsEnd(
            @ForAll @IntRange(max = 3000) int first,
            @ForAll @IntRange(max = 200) int length,
            @ForAll @IntRange(min = 1, max = 30) int step) {
        assertThat(YearList.of("--to", List.of(first + ":" + (first + length) + ":" + step, "" + first)))
                .hasSize(length / step + 1)
                .startsWith(first)
                .endsWith(first + length / step * step);
    }

    @Property(tries = 500, seed = "1")
    void anyTextIsYearsOrAClearError(
            @ForAll @StringLength(max = 24) @Chars({'0', '1', '9', ':', '-', ' '}) String text) {
        try {
            assertThat(YearList.of("--to", List.of(text))).isNotEmpty().isSorted();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("--to " + text);
        }
    }
}
