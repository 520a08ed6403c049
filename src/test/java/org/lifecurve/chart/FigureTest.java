package org.lifecurve.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.figure.YearlyRates;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.w3c.dom.Document;

class FigureTest {
    private static final Figure FIGURE = Figures.standard().rates(List.of(Samples.austria()));

    @TempDir
    Path folder;

    @Test
    void thePngKeepsTheImagesColours() throws Exception {
        Figure figure = FIGURE.withWidth(800);
        BufferedImage drawn = figure.image();
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(figure.png()));
        int[] before = drawn.getRGB(0, 0, 800, drawn.getHeight(), null, 0, 800);
        int[] after = read.getRGB(0, 0, 800, read.getHeight(), null, 0, 800);

        assertThat(after).hasSameSizeAs(before).contains(Palette.distinct(0).getRGB());
        assertThat(IntStream.range(0, before.length)
                        .map(i -> Math.abs((before[i] & 0xFF00) - (after[i] & 0xFF00)) >> 8)
                        .max()
                        .orElseThrow())
                .isLessThan(32);
    }

    @Test
    void manyThreadsGiveTheSameBytes() {
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(i -> Arrays.hashCode(FIGURE.withWidth(320).png()) + FIGURE.svg())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aNameStaysTextInSvg() throws Exception {
        String name = "<script>alert(1)</script> & \"more\"";
        Document svg = parse(Figures.standard().rates(List.of(Samples.austria().withLabel(Label.of(name)))));

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(name);
    }

    @Property(tries = 15, seed = "1")
    void anyTitleGivesWellFormedAndLegibleSvg(@ForAll @StringLength(max = 600) String title) throws Exception {
        Figure figure = FIGURE.withTitle(title).withSubtitle(title).withNote(title);

        assertThat(parse(figure).getDocumentElement().getTagName()).isEqualTo("svg");
        new Drawing(figure).assertLegible();
    }

    @Test
    void stackedFiguresShareTheirTitleAndNotes() {
        Figure both = FIGURE.above(FIGURE.withSubtitle("again"));
        Drawing drawing = new Drawing(both);

        assertThat(drawing.panels()).isEqualTo(2);
        assertThat(drawing.words()).containsOnlyOnce(FIGURE.title(), "again", YearlyRates.GROUPS);
    }

    @Test
    void theExtensionChoosesTheFormat() throws Exception {
        FIGURE.save(folder.resolve("a.PNG"));
        FIGURE.save(folder.resolve("a.svg"));

        assertThat(ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth()).isEqualTo(1280);
        assertThat(Files.readString(folder.resolve("a.svg"))).startsWith("<svg");
        assertThatThrownBy(() -> FIGURE.save(folder.resolve("a.pdf")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".png or .svg");
        assertThat(folder.resolve("a.pdf")).doesNotExist();
    }

    @Test
    void aWidthPastTheLimitIsRefused() {
        assertThatThrownBy(() -> FIGURE.withWidth(100_000)).hasMessageContaining("320 to 5120");
    }

    private static Document parse(Figure figure) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)));
    }
}
