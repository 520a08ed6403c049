package org.lifecurve.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.rates.Basis;
import org.lifecurve.table.LifeTable;

class DefaultFitTest {
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"hmd-recent", "un"})
    void aFitWithNoOptionGivesTheDatasExpectationOfLife(String source) {
        DoubleSummaryStatistics errors = DefaultFitBenchmark.fits(source, false).stream()
                .mapToDouble(DefaultFitBenchmark::error)
                .summaryStatistics();
        assertThat(errors.getCount()).isGreaterThan(1000);
        assertThat(errors.getAverage()).isLessThan(0.1);
        assertThat(errors.getMax()).isLessThan(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"hmd", "hmd-recent"})
    void warsAndSmallPopulationsKeepTheirTables(String source) {
        Reading reading = InputReader.standard().read(TestData.shared(source));
        assertThat(reading.refusals()).isEmpty();
        assertThat(reading.tables())
                .filteredOn(table -> table.label().basis() == Basis.PERIOD)
                .isNotEmpty()
                .allMatch(table -> LifeTable.of(table).isClosed());
    }
}
