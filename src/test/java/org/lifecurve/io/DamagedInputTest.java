package org.lifecurve.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lifecurve.io.internal.write.Format;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** Input that is cut short or garbled gives a result or a refusal, and nothing else. */
class DamagedInputTest {
    private static final Rates TABLE =
            Rates.of(Label.of("town", 2000, Sex.MALE), Measure.QX, 60, 0.011, 0.022, 0.033, 0.044, 0.055);
    private static final byte[] AWKWARD = "\n\n,,;\t\"  0019.-+<>[]{}()eq%/:".getBytes(UTF_8);
    private static final List<byte[]> SAMPLES = Stream.concat(
                    Stream.of(
                                    SavedFormsTest.counts(),
                                    SavedFormsTest.rates(),
                                    LayoutsTest.twoSexes(),
                                    ArchiveTest.selectTables(),
                                    Stream.concat(LayoutsTest.others(), ArchiveTest.tables())
                                            .map(sample -> (String) sample.get()[0]),
                                    Stream.of(
                                            "law,G,H\ngompertz,3e-5,1.1\n",
                                            "enter,exit,event\n1,2.5,1\n0,3,0\n",
                                            "year,age,improvement\n2020,60,0.01\n2021,60,0.02\n",
                                            "age,q[x],q[x-1]+1,qx+2\n0,0.1,0.2,0.3\n149,0.1,0.2,0.3\n"))
                            .flatMap(texts -> texts)
                            .map(text -> text.getBytes(UTF_8)),
                    Stream.of(Samples.write(List.of(TABLE), Format.XLSX)))
            .toList();

    @Property(tries = 500, seed = "5")
    void garbledInputIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = SAMPLES.get(random.nextInt(SAMPLES.size())).clone();
        for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
            int at = random.nextInt(bytes.length);
            int from = random.nextInt(bytes.length);
            switch (random.nextInt(5)) {
                case 0 -> bytes[at] = (byte) random.nextInt(256);
                case 1 -> bytes = Arrays.copyOf(bytes, at + 1);
                case 2 -> System.arraycopy(bytes, from, bytes, at, Math.min(20, bytes.length - Math.max(at, from)));
                default -> bytes[at] = AWKWARD[random.nextInt(AWKWARD.length)];
            }
        }
        attempt(bytes)
                .ifPresent(reading -> assertThat(new String(Samples.write(reading.all(), Format.JSON), UTF_8))
                        .doesNotContain(": NaN", ": Infinity"));
    }

    @Property(tries = 150, seed = "5")
    void whatSurvivesACutIsRight(@ForAll Format format, @ForAll long seed) {
        byte[] whole = Samples.write(List.of(TABLE), format);
        attempt(Arrays.copyOf(whole, new Random(seed).nextInt(whole.length))).ifPresent(reading -> {
            double[] read = reading.tables().get(0).values(Measure.QX);
            // Text ends with the number itself, and nothing shows that its last digits are gone.
            int sure = format == Format.TEXT ? read.length - 1 : read.length;
            assertThat(Arrays.copyOf(read, sure)).isEqualTo(Arrays.copyOf(TABLE.values(Measure.QX), sure));
        });
    }

    private static Optional<Reading> attempt(byte[] bytes) {
        try {
            return Optional.of(Samples.read(Samples.READER, bytes));
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith("standard input")
                    .endsWith(".")
                    .doesNotContain("Exception");
            return Optional.empty();
        }
    }
}
