package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Sex;

/** What is written reads back equal, to the last bit. */
class RoundTripTest {
    @Provide
    Arbitrary<Label> labels() {
        Arbitrary<String> awkward = Arbitraries.of(
                "=1+1",
                "<script>",
                "@x",
                "-5",
                "'=x",
                "a,\"b\"",
                "x;y;z",
                "a|b",
                "age",
                "law",
                "Total",
                "NA",
                "1-4",
                "2019",
                "0.5",
                "two\nlines",
                "Zürich 東京");
        Arbitrary<String> names = Arbitraries.oneOf(
                awkward,
                Arbitraries.strings().withCharRange('!', '~').ofMinLength(1).ofMaxLength(12));
        Arbitrary<OptionalInt> years = Arbitraries.integers()
                .between(1, 2300)
                .optional(0.8)
                .map(year -> year.map(OptionalInt::of).orElse(OptionalInt.empty()));
        return Combinators.combine(names, years, Arbitraries.of(Sex.class), Arbitraries.of(Basis.class))
                .as(Label::new);
    }

    @Provide
    Arbitrary<Format> machineFormats() {
        return Arbitraries.frequencyOf(
                Tuple.of(9, Arbitraries.of(Format.CSV, Format.JSON)), Tuple.of(1, Arbitraries.just(Format.XLSX)));
    }

    @Property(tries = 150, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void anyMixtureOfValuesReadsBack(
            @ForAll("labels") Label label, @ForAll("machineFormats") Format format, @ForAll long seed) {
        Random random = new Random(seed);
        List<Labelled> values = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            values.add(value(label.withTable(label.table() + "x".repeat(i)), random));
        }
        Reading reading = Samples.read(Samples.LENIENT, Samples.write(values, format));
        assertThat(reading.refusals()).isEmpty();
        assertThat(reading.all()).containsExactlyInAnyOrderElementsOf(values);
    }

    @Property(tries = 50, seed = "5")
    void textReadsBackUnderTheNameOfItsFile(@ForAll long seed, @ForAll Sex sex, @ForAll Basis basis) {
        Random random = new Random(seed);
        Label label = Label.of("stdin", 1900, sex).withBasis(basis);
        List<Rates> tables = List.of(rates(label, random), rates(label.withYear(1901), random));
        String text = new String(Samples.write(tables, Format.TEXT), UTF_8);
        assertThat(Samples.read(Samples.LENIENT, text).all()).as(text).isEqualTo(tables);
    }

    @Example
    void lifetimesReadBack() {
        Lifetimes spells = Lifetimes.builder(Label.of("town", 1870, Sex.MALE))
                .add(60, 70.25, true)
                .add(0.1, 3, false)
                .build();
        byte[] written = Samples.write(List.of(spells), Format.CSV);
        assertThat(Samples.write(Samples.read(Samples.LENIENT, written).all(), Format.CSV))
                .isEqualTo(written);
    }

    static Rates rates(Label label, Random random) {
        List<AgeInterval> ages = new ArrayList<>();
        int rows = 2 + random.nextInt(10);
        for (int age = random.nextInt(60);
                ages.size() < rows;
                age = ages.get(ages.size() - 1).end()) {
            boolean open = ages.size() == rows - 1 && random.nextBoolean();
            ages.add(new AgeInterval(age, open ? 0 : 1 + random.nextInt(5)));
        }
        Rates.Builder table = Rates.builder(label, ages);
        table.column(
                random.nextBoolean() ? Measure.QX : Measure.MX,
                random.doubles(rows).map(u -> Math.pow(u, 12)).toArray());
        for (Measure extra : List.of(Measure.DEATHS, Measure.EXPOSURE, Measure.LX, Measure.DX, Measure.AX)) {
            if (random.nextInt(3) == 0) {
                double[] column = random.doubles(rows)
                        .map(u -> extra == Measure.AX ? u : u < 0.5 ? Math.floor(u * 5000) : u * 1e6)
                        .toArray();
                column[random.nextInt(rows)] *= random.nextBoolean() ? Double.NaN : 1;
                table.column(extra, column);
            }
        }
        return table.build();
    }

    private static Labelled value(Label label, Random random) {
        Label undated = new Label(label.table(), OptionalInt.empty(), label.sex(), label.basis());
        Law law = Laws.all().get(random.nextInt(Laws.all().size()));
        return switch (random.nextInt(9)) {
            case 0, 1 ->
                Curve.of(
                                law,
                                random.doubles(law.parameters().size())
                                        .map(u -> 500 * Math.pow(u, 20))
                                        .toArray())
                        .withLabel(label);
            case 2 ->
                SelectRates.builder(label, Measure.QX)
                        .value(30, 0, random.nextDouble())
                        .value(35, 2, random.nextDouble())
                        .ultimate(rates(label, random))
                        .build();
            case 3 ->
                SelectionFactors.builder(label)
                        .value(30, 0, random.nextDouble())
                        .value(30, 1, 1.5)
                        .build();
            case 4 ->
                ImprovementScale.byAge(undated, 20, random.doubles(3, -0.1, 0.1).toArray());
            case 5 ->
                ImprovementScale.byAgeAndYear(undated, 20, 2000, new double[][] {
                    {0.01, random.nextDouble() / 10}, {0, -0.01}
                });
            default -> rates(label, random);
        };
    }
}
