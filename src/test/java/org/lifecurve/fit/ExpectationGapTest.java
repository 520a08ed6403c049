package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

class ExpectationGapTest {
    private static final Curve TODAY =
            Curve.of(Laws.HELIGMAN_POLLARD_BEND, 0.0003, 0.02, 0.1, 0.0004, 9, 22, 0.004, 1.07, 1.09, 1.17);

    // The Human Mortality Database's figures are 87.45 and 24.63.
    @Test
    void japaneseWomenAreMissedByHeligmanPollardAndMetByTheBends() {
        Rates japan = InputReader.standard()
                .withSex(Sex.FEMALE)
                .withYears(2019, 2019)
                .read(TestData.shared("hmd/JPN"))
                .tables()
                .get(0);
        assertThat(gap(Fitter.of(Laws.HELIGMAN_POLLARD).fit(japan))
                        .orElseThrow()
                        .text())
                .contains("e0 is 91.08", "87.45", "24.63");
        assertThat(gap(Fitter.of(Laws.HELIGMAN_POLLARD_BEND).fit(japan))).isEmpty();
    }

    @Test
    void theRemedyEndsTheWarning() {
        Note note = gap(Fitter.of(Laws.HELIGMAN_POLLARD).withHump(Hump.YOUNG).fit(TODAY.rates()))
                .orElseThrow();
        assertThat(note.weight()).isEqualTo(Note.Weight.WARNING);
        assertThat(gap(Fitter.of(Laws.named(note.remedies().get(0).value())).fit(TODAY.rates())))
                .isEmpty();
    }

    // A constant force m gives (1 − e^(−10m))/m years in ten: 9.06 at 0.02, 8.64 at 0.03 and 8.85 at 0.025.
    @Test
    void aShortTableIsComparedOnItsOwnAgesOnly() {
        Rates flat = Rates.of(
                Label.of("flat"),
                Measure.QX,
                65,
                DoubleStream.generate(() -> -Math.expm1(-0.02)).limit(10).toArray());
        Fitter level = Fitter.of(Laws.GOMPERTZ).withFixed("H", 1);
        assertThat(gap(level.withFixed("G", 0.03).fit(flat)).orElseThrow().text())
                .containsSubsequence("e65", "75", "8.64", "9.06");
        assertThat(gap(level.withFixed("G", 0.025).fit(flat))).isEmpty();
    }

    @Test
    void aHumpAt59IsNotCalledYoung() {
        Rates rates = SimulatedDeaths.TRUTH.with("F", 59).with("D", 0.005).rates();
        assertThat(Fitter.of(Laws.HELIGMAN_POLLARD)
                        .withHump(Hump.YOUNG)
                        .fit(rates)
                        .verdict()
                        .status())
                .isEqualTo("middle-age-hump");
    }

    @Test
    void aCurveThatFallsOrSoarsPastItsDataIsFlagged() {
        assertThat(kinds("mu = exp(a + b*x + c*x^2)", -13, 0.22, -0.001)).contains("curve-stops-rising");
        assertThat(kinds("q = a*b^x", 3e-5, 1.11)).contains("curve-too-steep");
        assertThat(kinds("mu = a*b^x", 3e-5, 1.1)).isEmpty();
    }

    private static List<String> kinds(String formula, double... values) {
        Curve curve = Curve.of(Laws.formula(formula), values);
        return Fitter.of(curve.law())
                .fit(Rates.of(
                        curve.label(),
                        Measure.QX,
                        60,
                        IntStream.range(60, 85).mapToDouble(curve::q).toArray()))
                .remarks()
                .stream()
                .map(Note::kind)
                .toList();
    }

    private static Optional<Note> gap(Fit fit) {
        return fit.remarks().stream()
                .filter(note -> note.kind().equals("expectation-gap"))
                .findFirst();
    }
}
