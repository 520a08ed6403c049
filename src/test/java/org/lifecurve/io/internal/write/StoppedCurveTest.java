package org.lifecurve.io.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.internal.write.layout.FitRows;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;

class StoppedCurveTest {
    @Test
    void aCurveThatStopsReadsBackWithTheSameLastAge() {
        Law law = Laws.all().stream()
                .filter(each -> each.defaultAges().last() < Law.LEVEL_AGE)
                .findFirst()
                .orElseThrow();
        double[] values = law.parameters().stream()
                .mapToDouble(each -> Math.max(each.lower(), Math.min(each.upper(), 0.01)))
                .toArray();
        AgeRange ages =
                new AgeRange(law.defaultAges().first(), law.defaultAges().last() - 3);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        RowWriter writer = Format.CSV.writer(file);
        writer.write(FitRows.of(List.of(law)).curve(Curve.of(law, values).fittedAt(ages), "projected", Map.of()));
        writer.finish();

        InputReader reader = InputReader.standard().withStandardInput(new ByteArrayInputStream(file.toByteArray()));
        assertThat(reader.read(List.of("-")).curves().get(0).ages()).isEqualTo(ages);
    }
}
